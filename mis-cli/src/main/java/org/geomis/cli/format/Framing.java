package org.geomis.cli.format;

import java.util.Collection;
import org.geomis.cli.io.Bytes;
import org.geomis.cli.io.Output;

/** Writes records in the format that they came in. */
public interface Framing {
    /** The name of the field that rejected records gain. */
    String BLOCKED_BY = "blocked_by";

    /** Writes what comes before the records, which will all be {@linkplain #annotate annotated} or none. */
    default void begin(Output out, boolean annotated) {}

    /** Writes one record. */
    default void write(Output out, Bytes record, boolean first) {
        out.write(record);
        out.write('\n');
    }

    /** Writes what comes after the records. */
    default void end(Output out) {}

    /** Returns a record with one more field, for the id that blocks it; empty if none does. */
    Bytes annotate(Bytes record, String blocker);

    /** Returns {@link #BLOCKED_BY}, with a number after it if that name is taken. */
    static String freeName(Collection<String> taken) {
        String name = BLOCKED_BY;
        for (int number = 2; taken.contains(name); number++) {
            name = BLOCKED_BY + "_" + number;
        }
        return name;
    }
}
