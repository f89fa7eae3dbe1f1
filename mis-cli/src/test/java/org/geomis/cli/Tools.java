package org.geomis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Other people's programs, which judge what the command writes. A test that needs one is skipped without it, but not in CI. */
final class Tools {
    private Tools() {}

    /** Runs a program that must succeed, and returns all that it printed. */
    static String run(Object... command) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(
                            Stream.of(command).map(Object::toString).toList())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException missing) {
            if (Boolean.getBoolean("tools.required")) {
                throw missing;
            }
            System.err.println("Skipped a test of the output files, since " + command[0] + " is not installed");
            return Assumptions.abort(command[0] + " is not installed");
        }
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), printed);
        return printed;
    }
}
