package org.geomis.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.geomis.formats.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Text of any encoding as well-formed UTF-8. With no encoding given, ASCII passes as it is, and the first other
 * character decides between UTF-8 and Windows-1252. All text before a fault is delivered first, so that the caller
 * knows its line, and no read waits for more input than one character needs.
 */
final class Utf8Stream extends BlockStream {
    private static final int BLOCK = 1 << 16;
    private static final String ADVICE =
            "; name the encoding with --encoding, such as windows-1252, windows-1251 or gbk";

    /** Western words do not have this many accented letters in a row, but those of other code pages do. */
    private static final int FOREIGN_RUN = 4;

    private final Runnable onWestern;
    private final ByteBuffer pending = ByteBuffer.allocate(BLOCK).limit(0);
    private final CharBuffer decoded = CharBuffer.allocate(BLOCK);
    private ByteBuffer ready = ByteBuffer.allocate(0);
    private @Nullable CharsetDecoder decoder;
    private boolean guessedWestern;

    Utf8Stream(InputStream source, @Nullable Charset charset, Runnable onWestern) {
        super(source);
        this.onWestern = onWestern;
        decoder = charset == null ? null : charset.newDecoder();
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        while (!ready.hasRemaining()) {
            if (!pending.hasRemaining() && !fill()) {
                return -1;
            }
            if (decoder != null) {
                decode(decoder);
            } else if (pending.get(pending.position()) < 0) {
                decoder = guess().newDecoder();
            } else {
                int count = endOfAscii(pending.position()) - pending.position();
                ready = pending.slice(pending.position(), count);
                pending.position(pending.position() + count);
            }
        }
        int count = Math.min(length, ready.remaining());
        ready.get(target, offset, count);
        return count;
    }

    private boolean fill() throws IOException {
        pending.compact();
        int count = pending.hasRemaining() ? source.read(pending.array(), pending.position(), pending.remaining()) : -1;
        pending.position(pending.position() + Math.max(count, 0)).flip();
        return count > 0;
    }

    private Charset guess() throws IOException {
        boolean more = true;
        while (more && endOfRun(pending.position()) == pending.limit()) {
            more = fill();
        }
        int run = endOfRun(pending.position()) - pending.position();
        if (run == BLOCK || Utf8.isWellFormed(pending.array(), pending.position(), run)) {
            return UTF_8;
        }
        guessedWestern = true;
        onWestern.run();
        return Charset.forName("windows-1252");
    }

    private void decode(CharsetDecoder charset) throws IOException {
        int limit = pending.limit();
        if (guessedWestern) {
            pending.limit(endOfWestern());
        }
        CoderResult result = charset.decode(pending, decoded.clear(), false);
        pending.limit(limit);
        if (decoded.position() > 0) {
            ready = ByteBuffer.wrap(decoded.flip().toString().getBytes(UTF_8));
        } else if (guessedWestern) {
            throw new Refusal("the text is neither UTF-8 nor Windows-1252 throughout" + ADVICE);
        } else if (result.isError() || (pending.hasRemaining() && !fill())) {
            throw new Refusal("the text is not valid " + charset.charset() + ADVICE);
        }
    }

    private int endOfWestern() {
        int at = endOfAscii(pending.position());
        while (at < pending.limit()) {
            int end = endOfRun(at);
            if (end - at >= FOREIGN_RUN || Utf8.isWellFormed(pending.array(), at, end - at)) {
                break;
            }
            at = endOfAscii(end);
        }
        return at;
    }

    private int endOfAscii(int from) {
        byte[] bytes = pending.array();
        int limit = pending.limit();
        int at = from;
        while (at < limit && bytes[at] >= 0) {
            at++;
        }
        return at;
    }

    private int endOfRun(int from) {
        int at = from;
        while (at < pending.limit() && pending.get(at) < 0) {
            at++;
        }
        return at;
    }
}
