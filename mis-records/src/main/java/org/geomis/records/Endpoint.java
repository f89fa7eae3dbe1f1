package org.geomis.records;

import static org.geomis.formats.io.Refusal.quote;

import java.util.regex.Pattern;
import org.geomis.formats.Records;
import org.geomis.formats.io.BadRecord;
import org.geomis.records.Columns.Field;
import org.geomis.records.value.Moment;
import org.geomis.records.value.Scale;
import org.geomis.records.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * The columns of one end of an interval. A time without a date takes that of the column beside it.
 *
 * @param main the column that counts where the two do not make a pair; it is one of them
 * @param time the column that may hold a time without a date
 * @param paired whether the names or options say that the two belong together, so that 0900 is a time
 */
record Endpoint(Field main, Field time, @Nullable Dating dating, boolean paired) {
    private static final Pattern COMPACT_TIME = Pattern.compile("\\d{3,6}");

    /** Finds the columns; {@code shared} dates both ends. */
    static Endpoint of(Columns columns, ShapeOptions options, boolean end, @Nullable Dating shared) {
        Column column = end ? Column.END : Column.START;
        Column dates = end ? Column.END_DATE : Column.START_DATE;
        String named = end ? options.end : options.start;
        String namedDate = end ? options.endDate : options.startDate;
        Field date = columns.find(dates, namedDate);
        Columns others = date == null ? columns : columns.without(date);
        Field main = named == null
                        && date != null
                        && !others.has(column.usual())
                        && !others.has(end ? Column.END_TIME : Column.START_TIME)
                ? date
                : (named == null ? others : columns).require(column, named);
        String key = columns.key(main);
        if (main.equals(date) || key.contains("date")) {
            Field time = main.equals(date) ? others.find(end ? Column.END_TIME : Column.START_TIME, null) : null;
            time = time != null ? time : columns.without(main).firstOf(key.replace("date", "time"));
            if (time == null && shared != null && main.equals(shared.day())) {
                time = columns.firstOf("time");
            }
            if (time != null && !"".equals(namedDate)) {
                return new Endpoint(main, time, new Dating(main), true);
            }
            if (main.equals(date)) {
                return new Endpoint(main, main, null, false);
            }
        }
        if (namedDate == null && options.date == null) {
            Field sibling = columns.without(main).firstOf(key.replace("time", "date"), key + "date");
            date = sibling != null ? sibling : date;
        }
        if (date != null && (namedDate != null || options.date == null)) {
            return new Endpoint(main, main, new Dating(date), namedDate != null || key.contains("time"));
        }
        return new Endpoint(main, main, shared, options.date != null && shared != null);
    }

    /** Returns this end with a column that dates it, unless it has one. */
    Endpoint orDatedBy(Dating shared) {
        return dating != null ? this : new Endpoint(main, time, shared, false);
    }

    /** Returns whether this end has a date of its own in a record. */
    boolean isDated(Records record) {
        return dating != null && !dating.day().text(record).isEmpty();
    }

    /** Returns the record's moment, or null for a number. A time whose date is empty stays without one. */
    @Nullable
    Moment read(Records record, Values values) {
        if (dating == null) {
            return values.moment(main.text(record), main.name());
        }
        String text = time.text(record);
        Moment moment = values.moment(isCompactTime(text, values) ? compact(text) : text, time.name());
        if (moment != null && moment.isClock()) {
            if (!isDated(record)) {
                return moment;
            }
            Moment day = dating.read(record, values);
            return !main.equals(time) && day.isPastMidnight() ? day : moment.on(day);
        }
        if (paired && text.isEmpty() && isDated(record)) {
            Moment day =
                    values.times().day(dating.day().text(record), dating.day().name());
            if (day != null && !day.isClock()) {
                return day;
            }
        }
        if (main.equals(time)) {
            return moment;
        }
        if (moment == null && !text.isEmpty()) {
            throw new BadRecord(time.name() + " is " + quote(text) + ", which is not a time of day; to go by "
                    + main.name() + " alone, give --start-date= and --end-date=");
        }
        return moment != null ? moment : values.moment(main.text(record), main.name());
    }

    /** Beside a date that may be about something else, only a leading zero tells a time from a number. */
    private boolean isCompactTime(String text, Values values) {
        return COMPACT_TIME.matcher(text).matches()
                && (paired
                        || (values.pendingScale() == null
                                ? hasLeadingZero(text)
                                : values.pendingScale() != Scale.NUMBER));
    }

    static boolean hasLeadingZero(String text) {
        return text.matches("0\\d[0-5]\\d([0-5]\\d)?");
    }

    private static String compact(String digits) {
        return (digits.length() % 2 == 0 ? "T" : "T0") + digits;
    }

    /** Names this end and quotes it, for messages. */
    String describe(Records record) {
        String date = dating == null || !paired ? "" : dating.day().text(record) + " ";
        return time.name() + " " + quote((date + time.text(record)).strip());
    }
}
