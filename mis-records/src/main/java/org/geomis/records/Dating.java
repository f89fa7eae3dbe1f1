package org.geomis.records;

import static org.geomis.formats.io.Refusal.quote;

import com.google.common.collect.ImmutableSet;
import java.util.regex.Pattern;
import org.geomis.formats.Records;
import org.geomis.formats.io.BadRecord;
import org.geomis.records.Columns.Field;
import org.geomis.records.value.Moment;
import org.geomis.records.value.Values;
import org.jspecify.annotations.Nullable;

/** The column that says on which day a time is, and those that say in which week, month or year that day is. */
record Dating(
        Field day,
        @Nullable Field week,
        @Nullable Field month,
        @Nullable Field year) {
    /** Every day of a month exists in it. */
    private static final String LEAP_YEAR = "2000";

    private static final ImmutableSet<String> DAY_WORDS =
            ImmutableSet.of("date", "dates", "day", "days", "weekday", "weekdays");

    /** With these words, a name is about something else than when the interval is. */
    private static final Pattern ABOUT_THE_RECORD = Pattern.compile(
            "(creat|updat|modif|chang|edit|submi|approv|export|import|invoic|regist|expir|cancel|publi)\\w*"
                    + "|added|booked|birth|hire|due|paid|last|end|stop|finish|to|all");

    Dating(Field day) {
        this(day, null, null, null);
    }

    /** Finds the column that dates both ends. One that makes the groups keeps the days apart already. */
    static @Nullable Dating shared(Columns columns, ShapeOptions options) {
        Field day = columns.find(Column.DATE, options.date);
        if (day == null
                || (options.date == null
                        && options.groups.stream().anyMatch(name -> day.equals(columns.lookUp(Column.GROUP, name))))) {
            return null;
        }
        return new Dating(day, columns.firstOf("week"), columns.firstOf("month"), columns.firstOf("year"));
    }

    /** Finds a column such as "Date worked" or "Days", which dates clock times that have no other date. */
    static @Nullable Dating likely(Columns columns, ShapeOptions options) {
        if (options.date != null || options.startDate != null || columns.has(Column.DATE)) {
            return null;
        }
        Field day = columns.firstByWords(words -> words.stream().anyMatch(DAY_WORDS::contains)
                && words.stream()
                        .noneMatch(word -> ABOUT_THE_RECORD.matcher(word).matches()));
        return day == null || options.groups.stream().anyMatch(name -> day.equals(columns.lookUp(Column.GROUP, name)))
                ? null
                : new Dating(day, columns.firstOf("week"), null, null);
    }

    /** Returns whether a record has a date or a day of the week here. A bare number may be a count of days. */
    boolean isPlainIn(Records record, Values values) {
        String text = day.text(record);
        return !text.matches("\\d{1,6}") && values.times().day(text, day.name()) != null;
    }

    Moment read(Records record, Values values) {
        String text = day.text(record);
        if (month != null && text.matches("\\d\\d?")) {
            text = (year == null ? LEAP_YEAR : year.text(record)) + "-" + month.text(record) + "-" + text;
        }
        Moment moment = values.times().day(text, day.name());
        if (moment == null) {
            throw new BadRecord(
                    day.name() + " is " + quote(text) + ", which is no date or day; to keep its values apart"
                            + " give --group " + quote(day.name()) + ", and to ignore it --date=");
        }
        if (week != null && moment.isClock()) {
            long weeks = record.digits(week.index());
            if (weeks == Records.NOT_DIGITS || weeks > Integer.MAX_VALUE) {
                throw new BadRecord(week.name() + " is " + quote(week.text(record)) + ", which is no number of a week");
            }
            return moment.plusDays(7 * weeks);
        }
        return moment;
    }
}
