package org.geomis.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples of docs/cli.md print what it shows, where a line of dots stands for any lines. */
class ManualTest {
    private static final Path MANUAL = Run.ROOT.resolve("docs/cli.md");

    @TempDir
    Path directory;

    @Test
    void examples() throws IOException {
        List<MatchResult> examples = Pattern.compile("(?m)^\\$ (.*)\n((?:[^$`].*\n)*)")
                .matcher(Files.readString(MANUAL) + Files.readString(MANUAL.resolveSibling("formats.md")))
                .results()
                .toList();
        assertTrue(examples.size() > 10);
        for (MatchResult example : examples) {
            String expected = example.group(2)
                    .lines()
                    .map(line -> line.equals("...") ? ".*" : Pattern.quote(line + "\n"))
                    .collect(joining());
            String printed = run(example.group(1), expected.equals(".*"));
            assertTrue(printed.matches("(?s)" + expected), example.group(1) + " printed\n" + printed);
        }
    }

    private String run(String pipeline, boolean mustSucceed) throws IOException {
        String text = "";
        for (String command : Splitter.on(" | ").split(pipeline)) {
            List<String> words = Splitter.on(' ').splitToList(command);
            Object[] args = words.stream().skip(1).map(this::resolve).toArray();
            if (words.get(0).equals("mis")) {
                Run run = Run.of(text, "", args);
                text = (mustSucceed ? run.ok() : run.out()) + run.err().replace(Run.ROOT + "/", "");
            } else {
                text = words.get(0).equals("cat")
                        ? Files.readString((Path) args[0])
                        : words.get(1).replace("'", "") + "\n";
            }
        }
        return text;
    }

    private Object resolve(String word) {
        return word.matches("[a-z/]+\\.[a-z.]+") ? (word.contains("/") ? Run.ROOT : directory).resolve(word) : word;
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "select", "stream", "verify", "engines", "completion"})
    void everyOptionIsInTheManualAndCompletes(String command) throws IOException {
        String help = Run.of("", command + " --help").ok();
        assertTrue(help.contains("Example"), help);
        String manual = Files.readString(MANUAL) + Files.readString(MANUAL.resolveSibling("formats.md"));
        String script = Run.of("", "completion").ok();
        assertEquals(
                List.of(),
                Pattern.compile("--[a-z-]+")
                        .matcher(help)
                        .results()
                        .map(MatchResult::group)
                        .filter(option -> !Pattern.compile(option + "[` ]")
                                        .matcher(manual)
                                        .find()
                                || !script.contains(option))
                        .toList());
    }
}
