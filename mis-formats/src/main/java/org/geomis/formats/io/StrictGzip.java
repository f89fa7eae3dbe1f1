package org.geomis.formats.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.geomis.formats.Refusal;

/**
 * Reads gzip of any number of members, as bgzip writes it. The JDK's reader alone ends in silence where a pipe pauses
 * between two members, and where a file is cut off within a member's header.
 */
final class StrictGzip extends GZIPInputStream {
    private static final int TRAILER_BYTES = 8;

    private final Counted counted;
    private final boolean bgzip;

    private StrictGzip(Counted counted, boolean bgzip) throws IOException {
        super(counted, 1 << 16);
        this.counted = counted;
        this.bgzip = bgzip;
    }

    /** Starts reading. A file of bgzip has to end in an empty member, since it may be cut between any two. */
    static InputStream open(InputStream compressed, boolean bgzip) throws IOException {
        try {
            return new StrictGzip(new Counted(compressed), bgzip);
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
            if (count < 0 && bgzip && counted.lastFourBytes != 0) {
                throw new Refusal("the bgzip data lacks its end marker, so it is probably cut off; to read it as it is,"
                        + " pipe it through gzip -dc");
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

        /** At the end, the size of what the last member holds. */
        int lastFourBytes;

        Counted(InputStream source) {
            super(source);
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = source.read(target, offset, length);
            sinceFill += Math.max(count, 0);
            for (int at = Math.max(0, count - Integer.BYTES); at < count; at++) {
                lastFourBytes = (lastFourBytes << Byte.SIZE) | (target[offset + at] & 0xFF);
            }
            return count;
        }

        /** Makes the JDK always look for another member. */
        @Override
        public int available() {
            return 1;
        }
    }
}
