package org.geomis.formats.io;

import static org.geomis.formats.FileOptions.ENCODING;
import static org.geomis.formats.Refusal.refuseIf;

import com.google.common.io.ByteStreams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.geomis.formats.Decisions;
import org.geomis.formats.Input;
import org.geomis.formats.Refusal;
import org.jspecify.annotations.Nullable;

/** A file or standard input, unpacked. */
public final class InputFile implements Input, AutoCloseable {

    /** What genome formats have before their records. */
    public static final Pattern COMMENT = Pattern.compile("(?s)#.*|(track|browser)(\\s.*)?");

    private static final int MOST_PREVIEW_BYTES = 1 << 20;

    private final String name;
    private final Progress progress;
    private final Decoding decoding;
    private final Decisions decisions;
    private final Console console;
    private @Nullable Path file;
    private @Nullable InputStream text;
    private @Nullable List<String> firstLines;
    private String firstRecord = "";

    /**
     * Opens a file, or standard input for {@code -}.
     *
     * @param name for messages and as a clue to the format; null for its own
     * @param onPause runs before any read that may have to wait; null for input that is read in one go, with progress
     */
    public InputFile(
            String path, @Nullable String name, Decisions decisions, Console console, @Nullable Runnable onPause) {
        boolean piped = path.equals(Console.STANDARD_INPUT);
        this.name = name != null ? name : nameOf(path);
        this.decisions = decisions;
        this.console = console;
        try {
            InputStream raw = piped ? console.in() : openFile(Path.of(path));
            progress = onPause != null
                    ? Progress.NONE
                    : console.progress("Reading", piped ? 0 : Files.size(Path.of(path)));
            try {
                decoding = new Decoding(new Watched(raw, progress, onPause));
            } catch (IOException | Refusal failure) {
                progress.close();
                raw.close();
                throw failure;
            }
        } catch (IOException failure) {
            throw Refusal.of("cannot read " + this.name, failure);
        } catch (Refusal refusal) {
            throw refusal.at(this.name);
        }
        file = isRegular(path) && !decoding.isCompressed() ? Path.of(path) : null;
    }

    public static String nameOf(String path) {
        return path.equals(Console.STANDARD_INPUT) ? "standard input" : path;
    }

    /** Returns whether a path can be read twice. */
    public static boolean isRegular(String path) {
        return !path.equals(Console.STANDARD_INPUT) && Files.isRegularFile(Path.of(path));
    }

    /** Unlike a channel's stream, this one can tell whether a named pipe has paused. */
    private static InputStream openFile(Path path) throws IOException {
        path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
        if (Files.isDirectory(path)) {
            throw new IOException("it is a directory");
        }
        return new FileInputStream(path.toFile());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void note(String message) {
        console.note(name + ": " + message);
    }

    @Override
    public boolean isNamed(String extensions) {
        return name.matches("(?is).*\\.(" + extensions + ")(\\.b?gz)?");
    }

    @Override
    public boolean startsWith(String signature) {
        return decoding.head().startsWith(signature);
    }

    @Override
    public Path file(long most) throws IOException {
        if (file == null) {
            Path copy = Files.createTempFile("mis-", ".tmp");
            copy.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(copy)) {
                ByteStreams.limit(decoding.bytes(), most).transferTo(out);
            }
            refuseIf(decoding.bytes().read() >= 0, "the file is larger than the limit of " + (most >> 20) + " MiB");
            file = copy;
        }
        return file;
    }

    @Override
    public InputStream text() throws IOException {
        if (text == null) {
            try {
                text = decoding.text(
                        name,
                        decisions.stated().get(ENCODING),
                        () -> decisions.doubt(
                                ENCODING,
                                "windows-1252",
                                "the text is not UTF-8, so it is read as Windows-1252; --encoding names another encoding"));
            } catch (Refusal foreign) {
                throw foreign.at(name);
            }
        }
        return text;
    }

    @Override
    public List<String> firstLines() throws IOException {
        if (firstLines == null) {
            firstLines = new ArrayList<>();
            ByteArrayOutputStream seen = new ByteArrayOutputStream();
            InputStream rest = text();
            Lines lines = new Lines(new BlockStream(rest) {
                @Override
                public int read(byte[] target, int offset, int length) throws IOException {
                    int count = seen.size() < MOST_PREVIEW_BYTES ? source.read(target, offset, length) : -1;
                    seen.write(target, offset, Math.max(count, 0));
                    return count;
                }
            });
            try {
                while (firstRecord.isEmpty() && lines.next()) {
                    String line = lines.text();
                    if (!lines.isBlank()) {
                        firstLines.add(line);
                        firstRecord = COMMENT.matcher(line).matches() && (line.startsWith("#") || !line.contains("\t"))
                                ? ""
                                : line;
                    }
                }
            } catch (Refusal unreadable) {
                throw unreadable.at(name, lines.number());
            }
            text = new SequenceInputStream(new ByteArrayInputStream(seen.toByteArray()), rest);
        }
        return firstLines;
    }

    @Override
    public String firstRecord() throws IOException {
        firstLines();
        return firstRecord;
    }

    @Override
    public void close() {
        progress.close();
        try {
            decoding.bytes().close();
        } catch (IOException failure) {
            throw Refusal.of("cannot read " + name, failure);
        }
    }

    private static final class Watched extends BlockStream {
        private final Progress progress;
        private final @Nullable Runnable onPause;
        private boolean ended;

        Watched(InputStream source, Progress progress, @Nullable Runnable onPause) {
            super(source);
            this.progress = progress;
            this.onPause = onPause;
        }

        /** Remembers the end, which a terminal reports only once. */
        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            if (ended) {
                return -1;
            }
            if (onPause != null && source.available() == 0) {
                onPause.run();
            }
            int count = source.read(target, offset, length);
            ended = count < 0;
            progress.advance(Math.max(count, 0));
            return count;
        }
    }
}
