package org.geomis.records.columns;

import static org.geomis.formats.Refusal.quote;

import java.util.Objects;
import java.util.stream.Stream;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Row;
import org.geomis.records.value.Moment;
import org.geomis.records.value.Values;
import org.jspecify.annotations.Nullable;

/** The column that says on which day a time is, and those that say in which week, month or year that day is. */
public record DayColumn(
        Field day,
        @Nullable Field week,
        @Nullable Field month,
        @Nullable Field year) {
    /** Every day of a month exists in it. */
    private static final String LEAP_YEAR = "2000";

    /** Returns the column that dates both ends of an interval. */
    public static DayColumn shared(Field day, Columns columns) {
        return new DayColumn(day, columns.firstOf("week"), columns.firstOf("month"), columns.firstOf("year"));
    }

    /** Returns the column that dates one end. */
    public static DayColumn own(Field day) {
        return new DayColumn(day, null, null, null);
    }

    public Stream<Field> fields() {
        return Stream.of(day, week, month, year).filter(Objects::nonNull);
    }

    public Moment read(Row row, Values values) {
        String text = day.text(row);
        if (month != null && text.matches("\\d\\d?")) {
            text = (year == null ? LEAP_YEAR : year.text(row)) + "-" + month.text(row) + "-" + text;
        }
        Moment moment = values.times().day(text, day.name());
        if (moment == null) {
            throw new BadRecord(
                    day.name() + " is " + quote(text) + ", which is no date or day; to keep its values apart"
                            + " give --group " + quote(day.name()) + ", and to ignore it --date=");
        }
        if (week != null && moment.isClock()) {
            long weeks = row.digits(week.index());
            if (weeks == Row.NOT_DIGITS || weeks > Integer.MAX_VALUE) {
                throw new BadRecord(week.describe(row) + ", which is no number of a week");
            }
            return moment.plusDays(7 * weeks);
        }
        return moment;
    }
}
