package org.geomis.formats;

import java.util.List;
import org.geomis.formats.io.Bytes;
import org.geomis.formats.io.Output;

/** Writes records in the format that they came in. */
public interface Framing {
    /** Writes what comes before the records, which will all be {@linkplain #annotate given} the added fields. */
    default void begin(Output out, List<AddedField> added) {}

    /** Writes one record. */
    default void write(Output out, Bytes record, boolean first) {
        out.write(record);
        out.write('\n');
    }

    /** Writes what comes after the records. */
    default void end(Output out) {}

    /** Returns a record with one more field, whose value may be empty. */
    Bytes annotate(Bytes record, AddedField added, String value);

    /** Returns a record with a value for each of the added fields. */
    default Bytes annotate(Bytes record, List<AddedField> added, List<String> values) {
        Bytes annotated = record;
        for (int at = 0; at < added.size(); at++) {
            annotated = annotate(annotated, added.get(at), values.get(at));
        }
        return annotated;
    }
}
