package org.geomis.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

/** A view of UTF-8 text within someone else's array. */
@SuppressWarnings("ArrayRecordComponent") // Sharing the array is its purpose, and views are never compared.
public record Bytes(byte[] array, int offset, int length) {
    public static Bytes of(String text) {
        byte[] encoded = text.getBytes(UTF_8);
        return new Bytes(encoded, 0, encoded.length);
    }

    /** Returns the part between two positions of this view. */
    public Bytes slice(int from, int to) {
        return new Bytes(array, offset + from, to - from);
    }

    @Override
    public String toString() {
        return new String(array, offset, length, UTF_8);
    }
}
