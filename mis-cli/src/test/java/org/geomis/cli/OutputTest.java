package org.geomis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Files appear whole or not at all, and failed writes are told apart. */
class OutputTest {
    private static final String ROWS = "op,id,start,end\nput,a,1,2\nput,b,0,3\n";

    @TempDir
    Path directory;

    private static InputStream rows() {
        return new ByteArrayInputStream(ROWS.getBytes(UTF_8));
    }

    private static OutputStream fullDisk() {
        return new OutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
                throw new IOException("No space left on device");
            }
        };
    }

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void aFailedRunLeavesOldFilesAndMakesNoNewOnes() throws IOException {
        Path old = Files.writeString(directory.resolve("old.csv"), "old");
        Path svg = directory.resolve("new.svg");
        Run.select(ROWS + "put,c,x,y\n", "--rejected", old, "--svg", svg).refused("line 4");
        Run.select(ROWS, "--rejected", old, "--svg", directory.resolve("missing/new.svg"))
                .refused("cannot write");
        Run.of(rows(), fullDisk(), "select - --rejected", old, "--svg", svg).refused("standard output", "No space");
        Run.of(rows(), fullDisk(), "stream --state", directory.resolve("state")).refused("No space");
        assertEquals(List.of("old.csv"), files());
        assertEquals("old", Files.readString(old));
    }

    @Test
    void aClosedPipeEndsQuietlyAndKeepsTheFiles() throws IOException {
        for (String command : List.of("select - --rejected", "stream --svg")) {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
                assertEquals(
                        new Run(0, "", ""),
                        Run.of(rows(), closed, command, directory.resolve(command.substring(0, 6))));
            }
        }
        assertEquals(List.of("select", "stream"), files());
    }

    @Test
    void noOutputReplacesTheInputOrAnother() throws IOException {
        Path input = Files.writeString(directory.resolve("in.csv"), ROWS);
        Path other = directory.resolve("out");
        Run.of("", "select", input, "--svg", directory.resolve("./in.csv")).refused("would overwrite the input");
        Run.of("", "select", input, "-o", other, "--rejected", other).refused("would overwrite the file of --output");
        assertEquals(ROWS, Files.readString(input));
        assertFalse(Files.exists(other));
    }

    @Test
    void aLinkIsWrittenThrough() throws IOException {
        Path target = Files.writeString(directory.resolve("target"), "old");
        Path link = Files.createSymbolicLink(directory.resolve("link"), target);
        Run.select(ROWS, "-o", link).ok();
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("op,id,start,end\nput,a,1,2\n", Files.readString(target));
    }

    @Test
    void aDanglingLinkIsWrittenThrough() throws IOException {
        Path link = Files.createSymbolicLink(directory.resolve("link"), Path.of("next"));
        Files.createSymbolicLink(directory.resolve("next"), Path.of("target"));
        Run.select(ROWS, "-o", link).ok();
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("op,id,start,end\nput,a,1,2\n", Files.readString(directory.resolve("target")));
        Run.select(ROWS, "-o", Files.createSymbolicLink(directory.resolve("loop"), Path.of("loop")))
                .refused("symbolic links");
    }

    @Test
    void oneFileIsKnownByAnyPath() throws IOException {
        Path inner = Files.createDirectories(directory.resolve("real/inner"));
        Path alias = Files.createSymbolicLink(directory.resolve("alias"), inner);
        Path missing = directory.resolve("real/out");
        Path dangling = Files.createSymbolicLink(directory.resolve("dangling"), missing);
        for (Path same : List.of(alias.resolve("../out"), dangling)) {
            Run.select(ROWS, "-o", missing, "--rejected", same).refused("would overwrite the file of --output");
            Run.of(ROWS, "stream --state", same, "--svg", missing).refused("would overwrite the file of --state");
        }
        Run.select(ROWS, "-o", alias.resolve("../out"), "--rejected", directory.resolve("out"))
                .ok();
        Path hard = Files.createLink(directory.resolve("hard"), missing);
        Run.select(ROWS, "-o", missing, "--rejected", hard).refused("would overwrite the file of --output");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it has no POSIX modes")
    void aReplacedFileKeepsItsModeAndOwner() throws IOException {
        Path old = Files.writeString(directory.resolve("old"), "old");
        Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rw--w----"));
        if (Files.getAttribute(old, "unix:uid").equals(0)) {
            Files.setAttribute(old, "unix:uid", 4321);
            Files.setAttribute(old, "unix:gid", 8765);
        }
        Map<String, Object> before = Files.readAttributes(old, "unix:mode,uid,gid");
        Run.select(ROWS, "-o", old).ok();
        assertEquals(before, Files.readAttributes(old, "unix:mode,uid,gid"));
    }

    @Test
    void progressShowsOnATerminalOnly() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertEquals(0, Main.run(new Terminal(rows(), new ByteArrayOutputStream(), err, Duration.ZERO), "select", "-"));
        String summary = "mis: selected 1 of 2 intervals (k-valid)\n";
        assertTrue(err.toString(UTF_8).contains("Selecting"), err.toString(UTF_8));
        assertTrue(err.toString(UTF_8).endsWith("\033[K" + summary));
        assertEquals(summary, Run.select(ROWS, "").err());
    }
}
