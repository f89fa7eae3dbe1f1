package org.geomis.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.geomis.formats.Bytes;

/** A cursor over lines that end in LF, CRLF or CR. It copies nothing, and never waits for input beyond a line's end. */
public final class Lines {
    private final InputStream source;
    private final int longest;
    private byte[] buffer = new byte[1 << 17];
    private int filled;
    private int start;
    private int end;
    private int next;
    private long number;
    private byte terminator;
    private String breakBefore = "";

    public Lines(InputStream source) {
        this(source, Limits.RECORD_BYTES);
    }

    /** Reads lines of up to {@code longest} bytes. */
    public Lines(InputStream source, int longest) {
        this.source = source;
        this.longest = longest;
    }

    /** Moves to the next line, if there is one. */
    public boolean next() throws IOException {
        number++;
        start = next;
        breakBefore = terminator == '\r' ? "\r" : "\n";
        if (terminator == '\r' && (start < filled || fill()) && buffer[start] == '\n') {
            breakBefore = "\r\n";
            start++;
        }
        int length = 0;
        do {
            length = endOfLine(start + length) - start;
            if (length > longest) {
                throw Limits.tooLong("line");
            }
        } while (start + length == filled && fill());
        end = start + length;
        terminator = end < filled ? buffer[end] : 0;
        next = Math.min(end + 1, filled);
        return length > 0 || isTerminated();
    }

    private int endOfLine(int from) {
        byte[] bytes = buffer;
        int at = from;
        while (at < filled && bytes[at] != '\n' && bytes[at] != '\r') {
            at++;
        }
        return at;
    }

    private boolean fill() throws IOException {
        if (start > 0) {
            filled -= start;
            System.arraycopy(buffer, start, buffer, 0, filled);
            start = 0;
        } else if (filled == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * filled);
        }
        int count = source.read(buffer, filled, buffer.length - filled);
        filled += Math.max(count, 0);
        return count > 0;
    }

    /** Returns the number of the line, from 1; after a failure, of the line that could not be read. */
    public long number() {
        return number;
    }

    /** Returns the line without its end. It is valid until the next move. */
    public Bytes bytes() {
        return new Bytes(buffer, start, end - start);
    }

    public String text() {
        return new String(buffer, start, end - start, UTF_8);
    }

    /** Returns whether the line holds only spaces and control characters. */
    public boolean isBlank() {
        int at = start;
        while (at < end && buffer[at] >= 0 && buffer[at] <= ' ') {
            at++;
        }
        return at == end;
    }

    /** Returns whether the line has a line end, which only the last can lack. */
    public boolean isTerminated() {
        return terminator != 0;
    }

    /** Returns what ended the line before this one. */
    public String breakBefore() {
        return breakBefore;
    }
}
