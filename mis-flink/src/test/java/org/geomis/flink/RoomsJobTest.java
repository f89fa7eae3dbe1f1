package org.geomis.flink;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The job in the manual is the one in this directory, and prints what the manual says. */
class RoomsJobTest {
    @Test
    void matchesTheManual() throws Exception {
        String manual = Files.readString(Path.of("../docs/flink.md"));
        String source = Files.readString(Path.of("src/test/java/org/geomis/flink/RoomsJob.java"));
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream console = System.out;
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            RoomsJob.main(new String[0]);
        } finally {
            System.setOut(console);
        }

        assertTrue(manual.contains(source.substring(source.indexOf("/**"))));
        assertEquals(5, records(manual.lines()).size());
        assertEquals(
                records(manual.lines()),
                records(printed.toString(UTF_8).lines().map(line -> line.replaceFirst("^\\d+> ", ""))));
    }

    private static List<String> records(Stream<String> lines) {
        return lines.filter(line -> line.startsWith("GroupChange[") || line.startsWith("Rejection["))
                .sorted()
                .toList();
    }
}
