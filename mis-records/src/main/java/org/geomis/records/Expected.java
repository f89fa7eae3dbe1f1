package org.geomis.records;

import static org.geomis.records.options.RecordOptions.CHOICE;
import static org.geomis.records.options.RecordOptions.TOGETHER;

import java.util.List;
import java.util.stream.Stream;
import org.geomis.formats.Expectation;
import org.geomis.formats.Header;
import org.geomis.formats.Options;
import org.geomis.records.columns.Column;
import org.geomis.records.columns.Columns;
import org.geomis.records.options.Request;
import org.geomis.records.reading.Reading;
import org.geomis.records.value.Values;

/** A header has to give a shape, unless the file is of removals alone. */
record Expected(Options stated, boolean events) implements Expectation {
    @Override
    public void check(Header header) {
        Columns columns = new Columns(header);
        if (!hasOnlyKeys(columns)) {
            Reading.checkShape(columns, stated);
        }
    }

    /** Returns whether there is room for op, the id and any choice, and for nothing else. */
    boolean hasOnlyKeys(Columns columns) {
        int width = columns.header().names().size();
        return events
                && columns.has(Column.OP)
                && (width == 2
                        || (width == 3
                                && Stream.of(CHOICE, TOGETHER)
                                        .anyMatch(key ->
                                                stated.hasAny(key) && columns.lookUp(key, stated.text(key)) != null)));
    }

    @Override
    public List<Integer> numberedColumns() {
        return new Request(stated).numberedColumns();
    }

    @Override
    public boolean isValue(String text) {
        return Values.looksLikeOne(text);
    }
}
