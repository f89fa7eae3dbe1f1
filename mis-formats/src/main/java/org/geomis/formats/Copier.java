package org.geomis.formats;

import java.util.List;
import java.util.function.Function;

/** Writes some rows of a file in its own format: the same bytes for text, and otherwise the same values and schema. */
public interface Copier {
    /**
     * A row to write.
     *
     * @param raw what {@link Rows#raw} gave
     * @param values one for each added field, which may be empty; none for a comment
     */
    record Kept(Bytes raw, List<String> values) {}

    /** Writes the rows, which come in the file's order and can be gone through more than once. */
    void copy(Output out, List<AddedField> added, Iterable<Kept> rows);

    /** Writes each row as a line; {@code extended} gives the text of one that has values to add. */
    static void copyLines(Output out, Iterable<Kept> rows, Function<Kept, String> extended) {
        for (Kept row : rows) {
            out.write(row.values.isEmpty() ? row.raw : Bytes.of(extended.apply(row)));
            out.write('\n');
        }
    }
}
