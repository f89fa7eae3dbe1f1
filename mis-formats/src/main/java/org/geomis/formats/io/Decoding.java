package org.geomis.formats.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Unpacks bytes, and turns text into UTF-8 with no byte-order mark. */
public final class Decoding {
    private static final int SIGNATURE_BYTES = 4;
    private static final int GZIP_HEADER_BYTES = 16;

    /** UTF-32LE comes before UTF-16LE, whose mark it starts with. */
    private static final ImmutableList<String> UNICODE =
            ImmutableList.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

    private static final CharMatcher RECORD_ENDS = CharMatcher.anyOf("\n\r}");
    private static final Pattern BARE_UTF_16 = Pattern.compile("([^\0]\0){2}|(\0[^\0]){2}");

    private final PushbackInputStream plain;
    private final boolean compressed;
    private final String head;

    public Decoding(InputStream raw) throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, GZIP_HEADER_BYTES);
        compressed = peek(in, SIGNATURE_BYTES).startsWith("\37\213");
        byte[] header = in.readNBytes(compressed ? GZIP_HEADER_BYTES : 0);
        in.unread(header);
        plain = new PushbackInputStream(
                compressed ? StrictGzip.open(in, Bgzip.starts(header)) : in, ForeignFiles.SIGNATURE_BYTES);
        head = peek(plain, ForeignFiles.SIGNATURE_BYTES);
    }

    public boolean isCompressed() {
        return compressed;
    }

    /** Returns a character for each of the first bytes. */
    public String head() {
        return head;
    }

    public InputStream bytes() {
        return plain;
    }

    /**
     * Returns the text, and refuses a file that is known to be none.
     *
     * @param given for text that has no byte-order mark; null to detect it
     * @param onWestern runs if the text turns out not to be UTF-8
     */
    public InputStream text(String file, @Nullable Charset given, Runnable onWestern) throws IOException {
        ForeignFiles.refuse(head, file);
        Charset charset = given;
        if (charset == null && BARE_UTF_16.matcher(head).lookingAt()) {
            charset = Charset.forName(head.charAt(0) == 0 ? "UTF-16BE" : "UTF-16LE");
        }
        for (String unicode : UNICODE) {
            String mark = new String("\uFEFF".getBytes(Charset.forName(unicode)), ISO_8859_1);
            if (head.startsWith(mark)) {
                plain.skipNBytes(mark.length());
                charset = Charset.forName(unicode);
                break;
            }
        }
        return new Utf8Stream(plain, charset, onWestern);
    }

    /** Looks at the first bytes. A pipe may pause after a record, so none is awaited beyond that. */
    private static String peek(PushbackInputStream in, int most) throws IOException {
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
}
