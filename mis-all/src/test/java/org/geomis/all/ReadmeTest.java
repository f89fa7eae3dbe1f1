package org.geomis.all;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
    @Test
    void theLibraryExamplePrintsWhatItsCommentsSay(@TempDir Path folder) throws Exception {
        String readme = Files.readString(Path.of("..", "README.md"));
        int start = readme.indexOf("```java") + "```java".length();
        assertPrintsItsComments(readme.substring(start, readme.indexOf("```", start)), folder);
    }

    @Test
    void soDoTheManualsExamplesOfLabelsAndRooms(@TempDir Path folder) throws Exception {
        List<String> examples = Pattern.compile("(?s)```java(.*?)```")
                .matcher(Files.readString(Path.of("..", "docs", "library.md")))
                .results()
                .map(match -> "{" + match.group(1) + "}")
                .toList();
        assertEquals(3, examples.size());
        assertPrintsItsComments(
                "import java.util.*; import java.util.function.*; import org.geomis.*;"
                        + "class Example { public static void main(String[] args) {"
                        + String.join("", examples) + "}}",
                folder);
    }

    private static void assertPrintsItsComments(String source, Path folder) throws Exception {
        List<String> expected = source.lines()
                .filter(line -> line.contains("// "))
                .map(line -> line.substring(line.indexOf("// ") + 3))
                .toList();
        assertFalse(expected.isEmpty());

        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dlogback.configurationFile=" + System.getProperty("logback.configurationFile"),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Files.writeString(folder.resolve("Example.java"), source)
                                .toString())
                .redirectErrorStream(true)
                .start();
        assertEquals(
                expected,
                new String(process.getInputStream().readAllBytes(), UTF_8)
                        .lines()
                        .toList());
        assertEquals(0, process.waitFor());
    }
}
