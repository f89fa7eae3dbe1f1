package org.geomis.formats.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes BGZF, which tabix can index: gzip members of under 64 KiB that state their size, and an empty one to end. */
final class Bgzip extends DeflaterOutputStream {
    /** A member's header, up to its size. */
    private static final byte[] HEADER = {0x1F, (byte) 0x8B, 8, 4, 0, 0, 0, 0, 0, (byte) 0xFF, 6, 0, 'B', 'C', 2, 0};

    private static final int FLAGS = 3;
    private static final int EXTRA_FIELD = 12;

    /** So much fits a member even if it does not compress. */
    private static final int BLOCK = 0xFF00;

    private final ByteBuffer plain = ByteBuffer.allocate(BLOCK);
    private final ByteBuffer member = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    private boolean finished;

    Bgzip(OutputStream target) {
        super(target, new Deflater(Deflater.DEFAULT_COMPRESSION, true));
    }

    /** Returns whether a file of this name is expected to be BGZF. */
    static boolean isNamed(String file) {
        return file.matches("(?is).*\\.(bgz|vcf\\.gz)");
    }

    /** Returns whether gzip that starts with these bytes is BGZF. */
    static boolean starts(byte[] gzip) {
        return gzip.length >= HEADER.length
                && gzip[FLAGS] == HEADER[FLAGS]
                && Arrays.equals(gzip, EXTRA_FIELD, HEADER.length, HEADER, EXTRA_FIELD, HEADER.length);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, plain.remaining());
            plain.put(bytes, offset + done, count);
            done += count;
            if (!plain.hasRemaining()) {
                writeMember();
            }
        }
    }

    private void writeMember() throws IOException {
        int length = plain.position();
        CRC32 crc = new CRC32();
        crc.update(plain.array(), 0, length);
        def.reset();
        def.setInput(plain.array(), 0, length);
        def.finish();
        member.clear().put(HEADER).putShort((short) 0);
        while (!def.finished()) {
            def.deflate(member);
        }
        member.putInt((int) crc.getValue()).putInt(length);
        member.putShort(HEADER.length, (short) (member.position() - 1));
        out.write(member.array(), 0, member.position());
        plain.clear();
    }

    @Override
    public void finish() throws IOException {
        if (!finished) {
            finished = true;
            if (plain.position() > 0) {
                writeMember();
            }
            writeMember();
            def.end();
        }
    }
}
