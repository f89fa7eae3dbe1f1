package org.geomis.formats.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file or standard input, decompressed and turned into UTF-8 with no byte-order mark. */
public final class Input implements AutoCloseable {
    public static final String STANDARD_INPUT = "-";

    private static final int SIGNATURE_BYTES = 4;
    private static final int GZIP_HEADER_BYTES = 16;

    /** UTF-32LE comes before UTF-16LE, whose mark it starts with. */
    private static final ImmutableList<String> UNICODE =
            ImmutableList.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

    private static final CharMatcher RECORD_ENDS = CharMatcher.anyOf("\n\r}");
    private static final Pattern BARE_UTF_16 = Pattern.compile("([^\0]\0){2}|(\0[^\0]){2}");

    private final String name;
    private final Progress progress;
    private final InputStream bytes;

    private Input(String name, Progress progress, InputStream bytes) {
        this.name = name;
        this.progress = progress;
        this.bytes = bytes;
    }

    /**
     * Opens a file, or standard input for {@code -}.
     *
     * @param encoding for text that has no byte-order mark; null to detect it
     * @param onPause runs before any read that may have to wait; null for input that is read in one go, with progress
     */
    public static Input open(String file, @Nullable Charset encoding, Console console, @Nullable Runnable onPause) {
        boolean piped = file.equals(STANDARD_INPUT);
        String name = piped ? "standard input" : file;
        try {
            InputStream raw = piped ? console.in() : openFile(Path.of(file));
            Progress progress = onPause != null
                    ? Progress.NONE
                    : console.progress("Reading", piped ? 0 : Files.size(Path.of(file)));
            try {
                InputStream plain = decompress(new Watched(raw, progress, onPause));
                return new Input(name, progress, decode(plain, encoding, console, name));
            } catch (IOException | Refusal failure) {
                progress.close();
                raw.close();
                throw failure;
            }
        } catch (IOException failure) {
            throw Refusal.of("cannot read " + name, failure);
        } catch (Refusal refusal) {
            throw refusal.at(name);
        }
    }

    /** Unlike a channel's stream, this one can tell whether a named pipe has paused. */
    private static InputStream openFile(Path path) throws IOException {
        path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
        if (Files.isDirectory(path)) {
            throw new IOException("it is a directory");
        }
        return new FileInputStream(path.toFile());
    }

    private static InputStream decompress(InputStream raw) throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, GZIP_HEADER_BYTES);
        if (!signature(in, SIGNATURE_BYTES).startsWith("\37\213")) {
            return in;
        }
        byte[] header = in.readNBytes(GZIP_HEADER_BYTES);
        in.unread(header);
        return StrictGzip.open(in, Bgzip.starts(header));
    }

    private static InputStream decode(InputStream plain, @Nullable Charset given, Console console, String name)
            throws IOException {
        PushbackInputStream in = new PushbackInputStream(plain, ForeignFiles.SIGNATURE_BYTES);
        String signature = signature(in, ForeignFiles.SIGNATURE_BYTES);
        ForeignFiles.refuse(signature, name);
        Charset charset = given;
        if (charset == null && BARE_UTF_16.matcher(signature).lookingAt()) {
            charset = Charset.forName(signature.charAt(0) == 0 ? "UTF-16BE" : "UTF-16LE");
        }
        for (String unicode : UNICODE) {
            String mark = new String("\uFEFF".getBytes(Charset.forName(unicode)), ISO_8859_1);
            if (signature.startsWith(mark)) {
                in.skipNBytes(mark.length());
                charset = Charset.forName(unicode);
                break;
            }
        }
        return new Utf8Stream(in, charset, note -> console.note(name + " " + note));
    }

    /** Looks at the first bytes. A pipe may pause after a record, so none is awaited beyond that. */
    private static String signature(PushbackInputStream in, int most) throws IOException {
        StringBuilder first = new StringBuilder(new String(in.readNBytes(SIGNATURE_BYTES), ISO_8859_1));
        while (first.length() < most && RECORD_ENDS.matchesNoneOf(first)) {
            int next = in.read();
            if (next < 0) {
                break;
            }
            first.append((char) next);
        }
        in.unread(first.toString().getBytes(ISO_8859_1));
        return first.toString();
    }

    /** Returns the name for messages. */
    public String name() {
        return name;
    }

    public InputStream bytes() {
        return bytes;
    }

    @Override
    public void close() {
        progress.close();
        try {
            bytes.close();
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
