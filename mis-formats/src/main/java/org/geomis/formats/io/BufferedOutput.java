package org.geomis.formats.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;
import org.geomis.formats.Output;
import org.geomis.formats.Refusal;

/** A buffered stream, for one thread at a time, whose failures are a {@link Failure} that names it. */
public final class BufferedOutput extends Output {
    private final OutputStream target;
    private final String name;
    private final byte[] buffer = new byte[1 << 16];
    private int filled;
    private boolean prefersBgzip;

    public BufferedOutput(OutputStream target, String name) {
        this.target = target;
        this.name = name;
    }

    @Override
    public void preferBgzip() {
        prefersBgzip = true;
    }

    boolean prefersBgzip() {
        return prefersBgzip;
    }

    @Override
    public void write(int oneByte) {
        if (filled == buffer.length) {
            flush();
        }
        buffer[filled++] = (byte) oneByte;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        int done = 0;
        while (done < length) {
            if (filled == buffer.length) {
                flush();
            }
            int count = Math.min(length - done, buffer.length - filled);
            System.arraycopy(bytes, offset + done, buffer, filled, count);
            filled += count;
            done += count;
        }
    }

    @Override
    public void flush() {
        int count = filled;
        filled = 0;
        try {
            if (count > 0) {
                target.write(buffer, 0, count);
                target.flush();
            }
        } catch (IOException failure) {
            throw new Failure(name, failure);
        }
    }

    /** A failed write. It is no {@link Refusal}, so that it is never blamed on a line of the input. */
    public static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final String reason;

        public Failure(String name, IOException cause) {
            super("cannot write " + name + ": " + Refusal.reason(cause), cause);
            reason = Refusal.reason(cause);
        }

        /**
         * Returns whether the reader has gone, as {@code head} does. Java tells so only in the words of the user's
         * locale, so this breaks a pipe of its own to learn them.
         */
        public boolean isClosedPipe() {
            try {
                Pipe pipe = Pipe.open();
                pipe.source().close();
                try (Pipe.SinkChannel sink = pipe.sink()) {
                    sink.write(ByteBuffer.allocate(1));
                }
                return false;
            } catch (IOException broken) {
                return Objects.equals(broken.getMessage(), reason);
            }
        }
    }
}
