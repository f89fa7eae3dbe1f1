package org.geomis.records.value;

import static org.geomis.formats.Refusal.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Refusal;
import org.geomis.formats.io.Limits;
import org.jspecify.annotations.Nullable;

/** Reads the fields of one file, and holds them to one scale. In each method, {@code what} names the field. */
public final class Values {
    /** Decimals of this many digits all round to different doubles, away from the ends of their range. */
    private static final int SAFE_DIGITS = 15;

    private static final int SAFE_EXPONENT = 300;

    /** The start of WKT, or of a list of numbers. */
    private static final Pattern COMPOUND = Pattern.compile("(?i)(SRID=\\d+;)?[a-z ]*+[(\\[]++ *+-?\\d[\\d.]*+[ ,]");

    private final Numbers numbers;
    private final Times times;
    private final Consumer<String> notes;
    private @Nullable Scale scale;
    private @Nullable Scale pending;
    private boolean notedRounding;

    /** Starts a file; {@code scale} is that of earlier intervals, if there are any. */
    public Values(Numbers numbers, Times times, @Nullable Scale scale, Consumer<String> notes) {
        this.numbers = numbers;
        this.times = times;
        this.scale = scale;
        this.notes = notes;
    }

    /** Returns whether comparing this number's double with that of any other such number is exact. */
    public static boolean survivesRounding(BigDecimal value) {
        return value.precision() <= SAFE_DIGITS && Math.abs(value.precision() - value.scale()) <= SAFE_EXPONENT;
    }

    /** Returns whether text is written like a value of a shape, as the name of a column is not. */
    public static boolean looksLikeOne(String text) {
        return COMPOUND.matcher(text).lookingAt()
                || (text.length() <= Limits.NUMBER_LENGTH && (Numbers.looksLikeOne(text) || Times.looksLikeOne(text)));
    }

    public static BigDecimal inSeconds(BigDecimal micros) {
        return micros.movePointLeft(Times.MICRO_DIGITS);
    }

    /** Starts a record. The scale is fixed only by one that is {@linkplain #accept accepted}. */
    public void begin() {
        pending = scale;
    }

    public void accept() {
        scale = pending;
    }

    /** Returns the scale of the intervals so far. */
    public @Nullable Scale scale() {
        return scale;
    }

    /** Takes note of endpoints that were read as whole numbers, and returns false if those do not fit the scale. */
    public boolean takesNumbers() {
        if (pending == null) {
            pending = Scale.NUMBER;
        }
        return pending == Scale.NUMBER;
    }

    public BigDecimal number(String text, String what) {
        return numbers.read(text, what);
    }

    public Numbers numbers() {
        return numbers;
    }

    public Times times() {
        return times;
    }

    /** Returns the scale of the endpoints so far, with those of the current record. */
    public @Nullable Scale pendingScale() {
        return pending;
    }

    /** Returns whether those have dates. */
    public boolean hasDates() {
        return pending != null && isDate(pending);
    }

    /** Reads a date or a time; null for anything else. Among dates, eight digits are one too. */
    public @Nullable Moment moment(String text, String what) {
        Moment moment = times.read(text, what);
        return moment == null && hasDates() ? compactDate(text, what) : moment;
    }

    /** Reads a date such as 20270301; null for anything else. */
    public @Nullable Moment compactDate(String text, String what) {
        return text.matches("\\d{8}") ? times.day(text, what) : null;
    }

    /** Returns the difference of two of the record's endpoints, in seconds if those are times. */
    public BigDecimal length(BigDecimal difference) {
        return pending == Scale.NUMBER ? difference : inSeconds(difference);
    }

    /** Returns the microseconds of a moment that was read from {@code text}, or without one the number there. */
    public BigDecimal endpoint(@Nullable Moment moment, String text, String what, Supplier<BigDecimal> number) {
        Times.Time time = moment == null ? null : times.place(moment, text, what);
        BigDecimal value = time == null ? endpointNumber(text, what, number) : time.micros();
        Scale found = time == null ? Scale.NUMBER : time.scale();
        if (pending != null && pending != found) {
            String clash = what + " is " + quote(text) + ", " + found.words() + ", but the endpoint before it is "
                    + pending.words();
            throw isDate(found) && isDate(pending)
                    ? new Refusal(clash + "; name the zone of times without one with --zone, such as --zone UTC")
                    : new BadRecord(clash);
        }
        pending = found;
        return value;
    }

    private BigDecimal endpointNumber(String text, String what, Supplier<BigDecimal> number) {
        if (pending != null && pending != Scale.NUMBER && !text.matches("[-+\\d.,]*")) {
            throw new BadRecord(what + " is " + quote(text) + ", which is not " + pending.words());
        }
        return number.get();
    }

    private static boolean isDate(Scale scale) {
        return scale == Scale.LOCAL || scale == Scale.INSTANT;
    }

    /** Returns the nearest double, and says so once if that loses digits. */
    public double rounded(BigDecimal value, String what) {
        double nearest = finite(value, what);
        if (!notedRounding
                && !survivesRounding(value)
                && new BigDecimal(nearest)
                                .round(new MathContext(value.precision()))
                                .compareTo(value)
                        != 0) {
            notedRounding = true;
            notes.accept(what + " is " + quote(value.toString()) + ", which is rounded to " + nearest
                    + ", as are any later values with more digits than a 64-bit float holds");
        }
        return nearest;
    }

    /** Returns the nearest double. */
    public static double finite(BigDecimal value, String what) {
        double nearest = value.doubleValue();
        if (Double.isInfinite(nearest)) {
            throw new BadRecord(what + " is " + quote(value.toString()) + ", which is too large for a 64-bit float");
        }
        return nearest;
    }
}
