package org.geomis.records.columns;

import static org.geomis.formats.Refusal.quote;

import java.math.BigDecimal;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Row;
import org.geomis.records.value.Numbers;
import org.geomis.records.value.Values;

/** A column that was found, and its name as written. */
public record Field(int index, String name) {
    public String text(Row row) {
        return row.field(index);
    }

    public BigDecimal number(Row row, Values values) {
        long digits = row.digits(index);
        return digits != Row.NOT_DIGITS
                ? BigDecimal.valueOf(digits)
                : row.isNumber(index) ? Numbers.plain(text(row), name) : values.number(text(row), name);
    }

    public BigDecimal notNegative(Row row, Values values) {
        BigDecimal number = number(row, values);
        if (number.signum() < 0) {
            throw new BadRecord(describe(row) + ", which is negative");
        }
        return number;
    }

    /** Returns the start of a message about a row's value. */
    public String describe(Row row) {
        return name + " is " + quote(text(row));
    }
}
