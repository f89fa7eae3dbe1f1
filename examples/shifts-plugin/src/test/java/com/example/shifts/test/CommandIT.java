package com.example.shifts.test;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged mis command with the packaged plug-in. */
class CommandIT {
    private record Run(int status, String output) {}

    @Test
    void listsTheEngineAndTheBackend(@TempDir Path directory) throws Exception {
        Run run = mis("--plugins", install(directory), "engines");

        assertEquals(0, run.status(), run::output);
        assertTrue(run.output().contains("at most one short of the optimum"), run::output);
        assertTrue(run.output().contains("sorted-list"), run::output);
    }

    @Test
    void usesTheBackendOnlyIfItIsPluggedIn(@TempDir Path directory) throws Exception {
        String events = Files.writeString(directory.resolve("events.csv"), "op,id,start,end\nput,a,0,10\nput,b,1,4\n")
                .toString();

        Run with = mis("--plugins", install(directory), "stream", "--backend", "sorted-list", events);
        Run without = mis("stream", "--backend", "sorted-list", events);

        assertEquals(0, with.status(), with::output);
        assertTrue(with.output().contains("1,add,a\n2,remove,a\n2,add,b\n"), with::output);
        assertEquals(2, without.status(), without::output);
        assertTrue(without.output().contains("there is no backend named 'sorted-list'"), without::output);
    }

    private static String install(Path directory) throws IOException {
        Files.copy(Path.of(System.getProperty("plugin.jar")), directory.resolve("shifts.jar"));
        return directory.toString();
    }

    private static Run mis(String... arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-jar", System.getProperty("command.jar")));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), output);
    }
}
