package org.geomis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** One run of the command in this process. Arguments are words; those that follow the command line are kept whole. */
record Run(int status, String out, String err) {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    static Run of(String input, String command, Object... more) {
        return of(input.getBytes(UTF_8), command, more);
    }

    static Run of(byte[] input, String command, Object... more) {
        return of(new ByteArrayInputStream(input), new ByteArrayOutputStream(), command, more);
    }

    static Run of(InputStream input, OutputStream out, String command, Object... more) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] args = Stream.concat(
                        Splitter.on(' ').omitEmptyStrings().splitToStream(command),
                        Stream.of(more).map(Object::toString))
                .toArray(String[]::new);
        int status = Main.run(new Terminal(input, out, err, null), args);
        return new Run(
                status, out instanceof ByteArrayOutputStream bytes ? bytes.toString(UTF_8) : "", err.toString(UTF_8));
    }

    static Run select(String input, String options, Object... more) {
        return of(input, "select - " + options, more);
    }

    /** Returns the output of a run that must have succeeded. */
    String ok() {
        assertEquals(0, status, err);
        return out;
    }

    /** Returns the words of an explanation's first line, as a shell would. */
    List<String> pins() {
        return Pattern.compile("(?:[^\\s'\\\\]++|'[^']*+'|\\\\')++")
                .matcher(ok().lines().findFirst().orElseThrow())
                .results()
                .map(word -> word.group().replaceAll("'([^']*+)'|\\\\(')", "$1$2"))
                .toList();
    }

    /** Returns the first field of each row of a table. */
    List<String> ids() {
        return ok().lines().skip(1).map(row -> row.replaceAll("[,;\t|].*", "")).toList();
    }

    /** Asserts status 2, and a message with each of these parts and no stack trace. */
    void refused(String... parts) {
        assertEquals(2, status, out + err);
        assertFalse(err.contains("\tat "), err);
        says(parts);
    }

    Run says(String... parts) {
        for (String part : parts) {
            assertTrue(err.contains(part), () -> "expected <" + part + "> in: " + err);
        }
        return this;
    }

    /** Adds up the changes that streams have printed, each of which must fit those before it. */
    static Set<String> selection(String changes) {
        Set<String> selected = new TreeSet<>();
        changes.lines().filter(line -> !line.startsWith("event")).forEach(line -> {
            String id = line.substring(line.lastIndexOf(',') + 1);
            assertTrue(line.contains(",add,") ? selected.add(id) : selected.remove(id), line);
        });
        return selected;
    }

    static byte[] gzip(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(bytes)) {
            gzip.write(text.getBytes(UTF_8));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    /** Returns a pipe that pauses after every byte. */
    static InputStream trickle(byte[] bytes) {
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(length, 1));
            }

            @Override
            public synchronized int available() {
                return 0;
            }
        };
    }
}
