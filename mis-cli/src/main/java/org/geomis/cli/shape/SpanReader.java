package org.geomis.cli.shape;

import static org.geomis.cli.io.Refusal.quote;

import java.math.BigDecimal;
import org.geomis.cli.format.Records;
import org.geomis.cli.io.BadRecord;
import org.geomis.cli.shape.Columns.Field;
import org.geomis.cli.value.Values;

/** Reads intervals. */
record SpanReader(Field start, Field end) implements ShapeReader {
    @Override
    public Kind kind() {
        return Kind.INTERVALS;
    }

    @Override
    public Figure read(Records record, Values values) {
        long first = record.digits(start.index());
        long last = record.digits(end.index());
        if (first != Records.NOT_DIGITS && first <= last && values.takesNumbers()) {
            return new Figure.WholeSpan(first, last);
        }
        BigDecimal from = values.endpoint(start.text(record), start.name());
        BigDecimal to = values.endpoint(end.text(record), end.name());
        if (from.compareTo(to) > 0) {
            throw new BadRecord(end.name() + " " + quote(end.text(record)) + " is before " + start.name() + " "
                    + quote(start.text(record)));
        }
        return Figure.Span.of(from, to);
    }
}
