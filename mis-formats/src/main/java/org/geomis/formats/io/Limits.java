package org.geomis.formats.io;

import org.geomis.formats.BadRecord;
import org.geomis.formats.Refusal;

/** The limits on input that docs/formats.md states. */
public final class Limits {
    public static final int RECORD_BYTES = 16 << 20;
    public static final int COLUMNS = 16_384;
    public static final int NESTING = 64;
    public static final int NUMBER_LENGTH = 1000;
    public static final int EXPONENT = 1000;

    private Limits() {}

    /** Returns the refusal of a header or row that passes {@link #COLUMNS}. */
    public static BadRecord tooManyFields(String what) {
        return new BadRecord("the " + what + " has more than the limit of " + COLUMNS + " fields");
    }

    /** Returns the refusal of a line or record that passes {@link #RECORD_BYTES}. */
    public static Refusal tooLong(String what) {
        return new Refusal("the " + what + " is longer than the limit of " + (RECORD_BYTES >> 20) + " MiB");
    }
}
