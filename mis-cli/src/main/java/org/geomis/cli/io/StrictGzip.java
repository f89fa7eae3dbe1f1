package org.geomis.cli.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Reads gzip of any number of members, as bgzip writes it. The JDK's reader alone ends in silence where a pipe pauses
 * between two members, and where a file is cut off within a member's header.
 */
final class StrictGzip extends GZIPInputStream {
    private static final int TRAILER_BYTES = 8;

    private final Counted counted;

    private StrictGzip(Counted counted) throws IOException {
        super(counted, 1 << 16);
        this.counted = counted;
    }

    static InputStream open(InputStream compressed) throws IOException {
        try {
            return new StrictGzip(new Counted(compressed));
        } catch (EOFException | ZipException failure) {
            throw damaged();
        }
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        counted.sinceFill = 0;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        try {
            int count = super.read(target, offset, length);
            if (count < 0 && inf.getRemaining() + counted.sinceFill != TRAILER_BYTES) {
                throw damaged();
            }
            return count;
        } catch (EOFException | ZipException failure) {
            throw damaged();
        }
    }

    private static Refusal damaged() {
        return new Refusal("the gzip data is cut off or damaged");
    }

    private static final class Counted extends BlockStream {
        long sinceFill;

        Counted(InputStream source) {
            super(source);
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = source.read(target, offset, length);
            sinceFill += Math.max(count, 0);
            return count;
        }

        /** Makes the JDK always look for another member. */
        @Override
        public int available() {
            return 1;
        }
    }
}
