package org.geomis.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The files that other tools write, each with its right answer. The samples' own first lines explain their form. */
class ExportsTest {
    /** An input; {@code says} is part of a note, or of the message if it is {@code refused}. */
    record Sample(String file, String options, boolean refused, String says, String text) {}

    @TempDir
    Path directory;

    static List<Named<Sample>> samples() throws IOException {
        Pattern sample = Pattern.compile("(?m)^== (\\S+)(.*?)(?: ([!?])[!?] (.*))?\n((?:(?!== |// ).*\n)*)");
        List<Named<Sample>> samples = new ArrayList<>();
        for (String topic : List.of("tables", "times", "ranks", "genomes", "boxes", "doubts", "forms", "parts")) {
            try (InputStream in = ExportsTest.class.getResourceAsStream("/exports/" + topic + ".txt")) {
                String text = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
                sample.matcher(text)
                        .results()
                        .forEachOrdered(match -> samples.add(Named.of(
                                match.group(1) + match.group(2),
                                new Sample(
                                        match.group(1),
                                        match.group(2),
                                        "!".equals(match.group(3)),
                                        Objects.requireNonNullElse(match.group(4), ""),
                                        match.group(5).replace("→", "\t").replace("␞", "\u001E")))));
            }
        }
        return samples;
    }

    private static List<String> marks(String pattern, String text) {
        return Pattern.compile("\\b" + pattern + "\\d\\b")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** Every byte counts here. With -Drecord the file is written anew, for its difference to be read. */
    @Test
    void printsWhatWasRecorded() throws IOException {
        StringBuilder printed = new StringBuilder();
        for (Named<Sample> named : samples()) {
            Sample sample = named.getPayload();
            if (!sample.refused) {
                Path file = Files.writeString(directory.resolve(sample.file), sample.text);
                Path rejected = directory.resolve("rejected-" + sample.file);
                Run run = Run.of("", "select" + sample.options, file, "--rejected", rejected);
                printed.append("== " + named.getName() + "\n" + run.ok() + "-- rejected\n" + Files.readString(rejected))
                        .append(run.err().replace(directory + "/", ""));
            }
        }
        Path recorded = Path.of("src/test/resources/exports/recorded.txt");
        if (Boolean.getBoolean("record")) {
            Files.writeString(recorded, printed);
        }
        assertEquals(Files.readString(recorded), printed.toString());
    }

    /** The pinned options need no name, leave no doubt, and are their own explanation. */
    @ParameterizedTest
    @MethodSource("accepted")
    void itsExplanationReadsItTheSameWay(Sample sample) throws IOException {
        Path file = Files.writeString(directory.resolve(sample.file), sample.text);
        Run guessed = Run.of("", "select" + sample.options, file, "--rejected", directory.resolve("guessed"));
        List<String> pins =
                Run.of("", "select --explain" + sample.options, file).pins();
        Run told = Run.select(
                sample.text,
                "",
                Iterables.toArray(
                        Iterables.concat(pins, List.of("--rejected", directory.resolve("told"))), Object.class));
        assertEquals(guessed.ok(), told.ok(), pins::toString);
        assertEquals(Files.readString(directory.resolve("guessed")), Files.readString(directory.resolve("told")));
        Run again = Run.select(sample.text, "--explain", pins.toArray());
        assertEquals(Set.copyOf(pins), Set.copyOf(again.pins()));
        assertFalse(again.out().contains("a doubt"), again.out());
    }

    static Stream<Named<Sample>> accepted() throws IOException {
        return samples().stream().filter(sample -> !sample.getPayload().refused);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void givesTheRightAnswerWhichVerifies(Sample sample) throws IOException {
        Path file = Files.writeString(directory.resolve(sample.file), sample.text);
        Path rejected = directory.resolve("rejected-" + sample.file);
        Run run = Run.of("", "select" + sample.options, file, "--rejected", rejected);
        if (sample.refused) {
            run.refused(sample.says);
            return;
        }
        assertEquals(
                marks("k", sample.text),
                marks(
                        "[kh]",
                        run.says(sample.says.equals("nothing") ? "" : sample.says)
                                .ok()));
        if (sample.says.equals("nothing")) {
            assertEquals(1, run.err().lines().count(), run.err());
        }
        assertEquals(marks("h", sample.text), marks("h", Files.readString(rejected)));
        Path chosen = Files.writeString(directory.resolve("chosen-" + sample.file), run.out());
        Run.of("", "verify" + sample.options, file, chosen).ok();
    }
}
