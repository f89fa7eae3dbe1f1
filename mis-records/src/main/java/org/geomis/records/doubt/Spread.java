package org.geomis.records.doubt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Row;
import org.geomis.records.columns.Field;
import org.geomis.records.shape.Entry;

/** A sample from all over a file, in short runs of records. The top of a sorted file would show only one document. */
public final class Spread {
    private static final int MOST = 1024;
    private static final int RUN = 16;

    /** A record, with its values in the columns that are not used. */
    record Seen(long run, Entry.Alternative place, Map<String, String> unused) {}

    private final List<Seen> seen = new ArrayList<>();
    private long count;
    private long stride = 1;

    /** Takes note of a record, and returns whether the sample has just filled for the first time. */
    public boolean add(Entry entry, Row row, Supplier<List<Field>> unused) {
        long run = count++ / RUN;
        if ((run & (stride - 1)) == 0) {
            if (seen.size() == MOST) {
                stride *= 2;
                seen.removeIf(each -> each.run % stride != 0);
            }
            Map<String, String> values = new LinkedHashMap<>();
            unused.get().forEach(field -> values.put(field.name(), brief(row, field)));
            seen.add(new Seen(run, entry.first(), values));
        }
        return count == MOST;
    }

    /** Long values differ at their ends, as paths do, and a row of a ragged table may lack the column. */
    private static String brief(Row row, Field field) {
        try {
            String text = row.fieldOrEmpty(field.index());
            return text.length() <= MOST / 4 ? text : text.hashCode() + text.substring(text.length() - RUN);
        } catch (BadRecord notOneValue) {
            return "";
        }
    }

    List<Seen> seen() {
        return seen;
    }

    boolean isThinned() {
        return stride > 1;
    }
}
