package org.geomis.formats;

import java.io.OutputStream;

/** Where a {@link Copier} writes. It is buffered, and a failed write ends the run by an unchecked exception. */
public abstract class Output extends OutputStream {
    protected Output() {}

    /** Writes text in UTF-8. */
    public final void write(String text) {
        write(Bytes.of(text));
    }

    public final void write(Bytes bytes) {
        write(bytes.array(), bytes.offset(), bytes.length());
    }

    @Override
    public abstract void write(int oneByte);

    @Override
    public abstract void write(byte[] bytes, int offset, int length);

    @Override
    public abstract void flush();

    /** Asks, before the first write, that any compression be of the kind that tabix can index. */
    public void preferBgzip() {}
}
