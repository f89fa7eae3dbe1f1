package org.geomis.formats.io;

import java.io.IOException;
import java.io.InputStream;

/** A stream over another that only has to say how it reads a block. */
public abstract class BlockStream extends InputStream {
    protected final InputStream source;

    protected BlockStream(InputStream source) {
        this.source = source;
    }

    @Override
    public abstract int read(byte[] target, int offset, int length) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public final void close() throws IOException {
        source.close();
    }
}
