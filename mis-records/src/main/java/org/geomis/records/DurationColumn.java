package org.geomis.records;

import static org.geomis.formats.io.Refusal.quote;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.geomis.formats.Records;
import org.geomis.formats.io.BadRecord;
import org.geomis.formats.io.Refusal;
import org.geomis.records.Columns.Field;
import org.geomis.records.value.Durations;
import org.geomis.records.value.Durations.Unit;
import org.geomis.records.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * The column that says how long an interval is, in place of its end.
 *
 * @param unit that of a bare number, if the options or the column's name give one
 * @param inUnitOfStart whether such a number can be added to a start that is a number too
 */
record DurationColumn(Field field, @Nullable Unit unit, boolean inUnitOfStart) {
    private static final Column DURATION = Column.of("duration", "--duration", "");
    private static final Pattern WORD = Pattern.compile("duration|length|dur");
    private static final Pattern FILLER = Pattern.compile("^\\W*(in)?|\\W");

    static @Nullable Field find(Columns columns, ShapeOptions options) {
        if (options.duration != null) {
            return columns.find(DURATION, options.duration);
        }
        Field own = columns.firstOf("duration");
        return own != null ? own : columns.first(DurationColumn::isName);
    }

    private static boolean isName(String key) {
        return WORD.matcher(key).matches()
                || key.matches("hours|minutes|seconds|days|duration\\W*(decimal|hh?:mm.*)\\W*")
                || (WORD.matcher(key).lookingAt() && unitIn(key).isPresent() && !key.equals("lengthm"));
    }

    private static Optional<Unit> unitIn(String key) {
        String rest = FILLER.matcher(WORD.matcher(key).replaceFirst("")).replaceAll("");
        return rest.equals("decimal") ? Optional.of(Unit.H) : Unit.named(rest);
    }

    static DurationColumn of(Field field, Columns columns, ShapeOptions options) {
        Unit named = unitIn(columns.key(field)).orElse(null);
        return new DurationColumn(
                field,
                options.durationUnit != null ? options.durationUnit : named,
                options.durationUnit == null && (named == null || options.duration != null));
    }

    /** Returns whether the record's length is one of time, whatever its start is. */
    boolean isTime(Records record) {
        return (unit != null && !inUnitOfStart)
                || Durations.read(field.text(record)).isPresent();
    }

    /** Returns the length: in microseconds if the start is a time, and else in the unit of the start. */
    BigDecimal read(Records record, Values values, boolean timed) {
        String text = field.text(record);
        if (!timed) {
            if (isTime(record)) {
                throw new BadRecord(field.name() + " is a length of time, but the start is a number; if both are"
                        + " numbers of one unit, give --duration " + quote(field.name()));
            }
            return field.notNegative(record, values);
        }
        return Durations.read(text).orElseGet(() -> {
            BigDecimal amount = field.notNegative(record, values);
            if (unit == null && amount.signum() > 0) {
                throw new Refusal(field.name() + " is " + quote(text) + ", without a unit; give one with"
                        + " --duration-unit s, min, h or d");
            }
            return unit == null ? amount : unit.times(amount);
        });
    }
}
