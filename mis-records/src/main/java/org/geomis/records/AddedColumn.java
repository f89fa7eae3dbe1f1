package org.geomis.records;

import org.geomis.formats.Header;
import org.geomis.formats.Records;
import org.geomis.records.Columns.Field;
import org.jspecify.annotations.Nullable;

/** Reads the field that a selection adds to the records of a file, such as their lane. */
public final class AddedColumn {
    private final String name;
    private final int ownFields;
    private @Nullable Header header;
    private @Nullable Field field;

    /** Where fields have no names, it is the last, if a record has more than the {@code ownFields} of the file. */
    public AddedColumn(String name, int ownFields) {
        this.name = name;
        this.ownFields = ownFields;
    }

    /** Returns the value; empty if the record has none. */
    public String read(Records record) {
        int fields = record.unnamedFields();
        if (fields > ownFields) {
            return record.fieldOrEmpty(fields - 1);
        }
        if (!record.header().equals(header)) {
            header = record.header();
            field = find(new Columns(header));
        }
        return field == null ? "" : record.fieldOrEmpty(field.index());
    }

    /** The name has a number after it if the file had taken it. */
    private @Nullable Field find(Columns columns) {
        String last = name;
        for (int number = 2; columns.hasExactly(name + "_" + number); number++) {
            last = name + "_" + number;
        }
        return columns.lookUp(Column.of(name, null, ""), last);
    }
}
