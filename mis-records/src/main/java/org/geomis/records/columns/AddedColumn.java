package org.geomis.records.columns;

import org.geomis.formats.Header;
import org.geomis.formats.Row;
import org.jspecify.annotations.Nullable;

/** Reads the field that a selection adds to the records of a file, such as their lane. */
public final class AddedColumn {
    private final String name;
    private final int ownFields;
    private final int fromEnd;
    private @Nullable Header header;
    private @Nullable Field field;

    /** Where fields have no names, it is counted from the end, if a record has more than the {@code ownFields} that each of the file has. */
    public AddedColumn(String name, int ownFields, int fromEnd) {
        this.fromEnd = fromEnd;
        this.name = name;
        this.ownFields = ownFields;
    }

    /** Returns the value; empty if the record has none. */
    public String read(Row row) {
        String attribute = row.added(name);
        if (attribute != null) {
            return attribute;
        }
        int fields = row.unnamedFields();
        if (fields - fromEnd >= ownFields) {
            return row.fieldOrEmpty(fields - fromEnd);
        }
        if (!row.header().equals(header)) {
            header = row.header();
            // The name has a number after it if the file had taken it.
            String last = name;
            for (int number = 2; header.names().contains(name + "_" + number); number++) {
                last = name + "_" + number;
            }
            Columns columns = new Columns(header);
            field = header.names().contains(last)
                    ? new Field(header.names().indexOf(last), last)
                    : columns.firstOf(last);
        }
        return field == null ? "" : row.fieldOrEmpty(field.index());
    }
}
