package org.geomis.records;

import static org.geomis.formats.io.Refusal.quote;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.Consumer;
import org.geomis.formats.Header;
import org.geomis.formats.Records;
import org.geomis.formats.io.BadRecord;
import org.geomis.formats.io.Refusal;
import org.geomis.records.Columns.Field;
import org.geomis.records.shape.Figure;
import org.geomis.records.shape.ShapeKind;
import org.geomis.records.value.Durations;
import org.geomis.records.value.Moment;
import org.geomis.records.value.Scale;
import org.geomis.records.value.Values;
import org.jspecify.annotations.Nullable;

/** Reads intervals: a start, and an end or a duration. */
final class SpanReader implements ShapeReader {
    private Endpoint start;
    private @Nullable Endpoint end;

    /** A column that may date the times, until the first record with a value there has shown whether it does. */
    private @Nullable Dating likely;

    private final @Nullable DurationColumn duration;
    private boolean onDays;
    private final boolean overnight;
    private final Amounts.Padding padding;
    private final Durations.@Nullable Unit unit;
    private final Consumer<String> notes;

    /** Whether positions count from 1 and include the end, as the format says, or a column of widths may show. */
    private final boolean oneBased;

    private final @Nullable Field width;

    SpanReader(Columns columns, ShapeOptions options, Consumer<String> notes) {
        this.notes = notes;
        overnight = options.overnight;
        padding = options.padding;
        unit = options.durationUnit;
        oneBased = columns.style() == Header.Style.ONE_BASED;
        if (columns.style().isGenome()) {
            start = position(columns, Column.START, options.start);
            end = options.duration == null ? position(columns, Column.END, options.end) : null;
            width = null;
        } else {
            Dating shared = Dating.shared(columns, options);
            start = Endpoint.of(columns, options, false, shared);
            boolean ends = options.end != null
                    || options.endDate != null
                    || (options.duration == null
                            && (columns.has(Column.END) || DurationColumn.find(columns, options) == null));
            end = ends ? Endpoint.of(columns, options, true, shared) : null;
            likely = start.dating() == null ? Dating.likely(columns, options) : null;
            width = columns.has(Column.CHROMOSOME) ? columns.firstOf("width") : null;
            if (width == null && columns.has(Column.CHROMOSOME) && columns.firstOf("startposition") != null) {
                notes.accept(
                        "intervals do not include their ends; if they should, as in MAF, give --touching conflict");
            }
        }
        duration = end != null
                ? null
                : DurationColumn.of(Objects.requireNonNull(DurationColumn.find(columns, options)), columns, options);
    }

    private static Endpoint position(Columns columns, Column column, @Nullable String named) {
        Field field = columns.require(column, named == null ? column.name() : named);
        return new Endpoint(field, field, null, false);
    }

    @Override
    public ShapeKind kind() {
        return ShapeKind.INTERVALS;
    }

    @Override
    public Figure read(Records record, Values values) {
        if (end != null && start.dating() == null) {
            long first = record.digits(start.main().index());
            long last = record.digits(end.main().index());
            if (first != Records.NOT_DIGITS && first <= last && values.takesNumbers()) {
                return new Figure.WholeSpan(isClosed(record, first, last) ? first - 1 : first, last);
            }
        }
        Moment begins = start.read(record, values);
        if (begins != null && begins.isClock() && takesLikelyDate(record, values)) {
            begins = start.read(record, values);
        }
        if (begins == null && duration != null && duration.isTime(record)) {
            begins = values.compactDate(start.main().text(record), start.main().name());
        }
        BigDecimal from = place(start, begins, record, values);
        onDays = begins != null && begins.isClock() && start.isDated(record);
        if (duration != null) {
            BigDecimal length = duration.read(record, values, begins != null);
            if (begins != null && begins.isClock() && mayBeMinutes(duration, record)) {
                notes.accept(duration.field().name() + " is read as hours:minutes; for minutes:seconds, put 0: first");
            }
            from = oneBased ? from.subtract(BigDecimal.ONE) : from;
            return Figure.Span.of(from, from.add(length));
        }
        BigDecimal to = readEnd(Objects.requireNonNull(end), begins, from, record, values);
        boolean closed = begins == null && isClosed(record, from.longValue(), to.longValue());
        return Figure.Span.of(closed ? from.subtract(BigDecimal.ONE) : from, to);
    }

    /** A track list has starts such as 00:03:45, and lengths such as 4:10. */
    private boolean mayBeMinutes(DurationColumn length, Records record) {
        return start.dating() == null
                && CharMatcher.is(':').countIn(start.time().text(record)) == 2
                && length.field().text(record).matches("\\d+:\\d\\d");
    }

    /** Returns whether the last record is on a day without a date, such as Tuesday. */
    boolean isOnDays() {
        return onDays;
    }

    private boolean takesLikelyDate(Records record, Values values) {
        Dating dating = likely;
        if (dating == null || dating.day().text(record).isEmpty()) {
            return false;
        }
        String name = quote(dating.day().name());
        boolean plain = dating.isPlainIn(record, values);
        likely = null;
        if (plain) {
            start = start.orDatedBy(dating);
            end = end == null ? null : end.orDatedBy(dating);
        }
        notes.accept(
                plain
                        ? "the column " + name + " dates the times; --date= ignores it"
                        : "the column " + name + " is not used; if it keeps records apart, name it with --date or"
                                + " --group");
        return plain;
    }

    @Override
    public Figure padded(Figure figure, Values values) {
        BigDecimal room = padding.amount();
        if (room.signum() == 0) {
            return figure;
        }
        boolean times = values.pendingScale() != Scale.NUMBER;
        if (padding.isDuration() && !times) {
            throw new Refusal("--padding is a duration, but the intervals are numbers; give it in their unit");
        }
        if (!padding.isDuration() && times) {
            if (unit == null) {
                throw new Refusal("the intervals are times, so --padding needs a unit, such as " + room + "min");
            }
            room = unit.times(room);
        }
        Figure.Span span = (Figure.Span) figure;
        return Figure.Span.of(span.start().subtract(room), span.end().add(room));
    }

    /** Bioconductor's ranges are closed, which shows in a width of one more than the difference. */
    private boolean isClosed(Records record, long first, long last) {
        return oneBased || (width != null && record.digits(width.index()) == last - first + 1);
    }

    private BigDecimal readEnd(Endpoint last, @Nullable Moment begins, BigDecimal from, Records record, Values values) {
        Moment ends = last.read(record, values);
        boolean clockTime = ends != null && ends.seconds() != null && (ends.isClock() || last.dating() != null);
        if (begins != null && ends != null && ends.isClock() && !last.isDated(record)) {
            if (start.dating() != null && start.isDated(record) && begins.isClock()) {
                ends = ends.on(start.dating().read(record, values));
            } else if (!begins.isClock() && begins.seconds() != null) {
                ends = ends.on(begins);
            }
        }
        // A calendar leaves out the times of an event that takes the whole day.
        if (ends != null
                && last.dating() != null
                && ends.equals(begins)
                && last.time().text(record).isEmpty()) {
            ends = ends.plusDays(1);
        }
        BigDecimal to = place(last, ends, record, values);
        if (ends != null && clockTime && overnight && from.compareTo(to) > 0) {
            to = place(last, ends.plusDays(1), record, values);
        }
        if (from.compareTo(to) > 0) {
            throw new BadRecord(last.describe(record) + " is before " + start.describe(record)
                    + (clockTime && !overnight ? "; if it is on the next day, give --overnight" : ""));
        }
        return to;
    }

    private BigDecimal place(Endpoint endpoint, @Nullable Moment moment, Records record, Values values) {
        Field field = moment == null ? endpoint.main() : endpoint.time();
        String text = field.text(record);
        Dating dating = endpoint.dating();
        if (dating != null && moment != null && moment.isClock() && !start.isDated(record) && values.hasDates()) {
            throw new BadRecord(dating.day().name() + " is empty");
        }
        if (dating != null && moment == null && Values.looksLikeOne(text)) {
            String name = quote(dating.day().name());
            if (Endpoint.hasLeadingZero(text)) {
                throw new Refusal(
                        field.name() + " is " + quote(text) + ", which may be a number or a time; give --date " + name
                                + " for times, or --date= for numbers");
            }
            notes.accept("the column " + name + " is not used, since the intervals are numbers; --group " + name
                    + " keeps its values apart");
        }
        return values.endpoint(moment, text, field.name());
    }
}
