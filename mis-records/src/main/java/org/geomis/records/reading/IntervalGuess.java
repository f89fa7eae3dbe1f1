package org.geomis.records.reading;

import static java.util.Objects.requireNonNull;
import static org.geomis.formats.Refusal.quote;
import static org.geomis.formats.Refusal.refuseIf;
import static org.geomis.records.options.RecordOptions.DATE;
import static org.geomis.records.options.RecordOptions.DATES;
import static org.geomis.records.options.RecordOptions.DURATION;
import static org.geomis.records.options.RecordOptions.DURATION_UNIT;
import static org.geomis.records.options.RecordOptions.END;
import static org.geomis.records.options.RecordOptions.ENDS;
import static org.geomis.records.options.RecordOptions.END_DATE;
import static org.geomis.records.options.RecordOptions.START;
import static org.geomis.records.options.RecordOptions.START_DATE;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.geomis.formats.Header;
import org.geomis.formats.Option;
import org.geomis.formats.Options;
import org.geomis.formats.Row;
import org.geomis.records.columns.Column;
import org.geomis.records.columns.Columns;
import org.geomis.records.columns.Field;
import org.geomis.records.options.Amount;
import org.geomis.records.options.RecordOptions;
import org.geomis.records.value.Durations;
import org.geomis.records.value.Numbers;
import org.geomis.records.value.Times;
import org.jspecify.annotations.Nullable;

/** Finds the columns of an interval: a start, and an end or a duration. */
final class IntervalGuess {
    private static final Pattern DURATION_WORD = Pattern.compile("duration|length|dur");
    private static final Pattern FILLER = Pattern.compile("^\\W*(in)?|\\W");

    private IntervalGuess() {}

    static void fill(Guess guess) {
        Map<Header.Role, String> roles = guess.columns.header().roles();
        boolean declared = roles.containsKey(Header.Role.START);
        boolean hasEnd = guess.stated.has(END)
                || guess.stated.has(END_DATE)
                || (!guess.stated.has(DURATION)
                        && (declared || guess.columns.has(Column.END) || duration(guess) == null));
        if (declared) {
            guess.decisions.fill(START, requireNonNull(roles.get(Header.Role.START)), "the format says so");
            if (hasEnd) {
                guess.decisions.fill(END, requireNonNull(roles.get(Header.Role.END)), "the format says so");
            }
        } else {
            new DayGuess(guess).fill(hasEnd);
        }
        Options found = guess.decisions.options();
        Field start = guess.columns.named(START, found.text(START));
        if (!hasEnd) {
            fillDuration(guess, start);
        } else if (!declared) {
            fillEnds(guess, start, guess.columns.named(END, found.text(END)));
        }
    }

    static @Nullable Field duration(Guess guess) {
        if (guess.stated.has(DURATION)) {
            return guess.columns.named(DURATION, guess.stated.text(DURATION));
        }
        Field own = guess.columns.firstOf("duration");
        return own != null
                ? own
                : guess.columns.first(key -> DURATION_WORD.matcher(key).matches()
                        || key.matches("hours|minutes|seconds|days|duration\\W*(decimal|hh?:mm.*)\\W*")
                        || (DURATION_WORD.matcher(key).lookingAt()
                                && unitIn(key).isPresent()
                                && !key.equals("lengthm")));
    }

    private static Optional<Durations.Unit> unitIn(String key) {
        String rest =
                FILLER.matcher(DURATION_WORD.matcher(key).replaceFirst("")).replaceAll("");
        return rest.equals("decimal") ? Optional.of(Durations.Unit.H) : Durations.Unit.named(rest);
    }

    /** A column that the user names beside a start that is a number has the start's unit, whatever it is called. */
    private static void fillDuration(Guess guess, Field start) {
        Field field = requireNonNull(duration(guess));
        guess.pin(DURATION, field, "the column's name");
        Durations.Unit unit = unitIn(Columns.key(field.name())).orElse(null);
        if (unit == null || guess.stated.has(DURATION_UNIT)) {
            return;
        }
        boolean dated = guess.decisions.options().hasAny(DATE, START_DATE);
        String first = guess.stated.has(DURATION) ? guess.text(start) : "";
        if (!Numbers.looksLikeOne(first) || (dated && Times.isCompactClock(first))) {
            BigDecimal padding = guess.request.padding().number();
            refuseIf(
                    guess.request.padding().unit() == Amount.Unit.COORDINATES
                            && padding.signum() > 0
                            && !guess.text(start).isEmpty(),
                    "the intervals are times, so --padding needs a unit, such as " + padding + "min");
            guess.decisions.fill(DURATION_UNIT, Option.word(unit), "the column's name");
        }
    }

    /** Decides whether ends that are whole numbers are dates, and whether they are covered. */
    private static void fillEnds(Guess guess, Field start, Field end) {
        if (!guess.columns.has(Column.CHROMOSOME)) {
            if (!guess.stated.has(DATES)
                    && Times.isCompactDate(guess.text(start))
                    && Times.isCompactDate(guess.text(end))) {
                if (guess.stated.get(ENDS) == RecordOptions.Ends.INCLUSIVE) {
                    guess.decisions.fill(DATES, "ymd", end.name() + " is " + guess.text(end) + ", a date");
                }
                guess.decisions.doubt(
                        ENDS,
                        "exclusive",
                        end.name() + " is " + quote(guess.text(end))
                                + ", which is read as a number, as with --ends exclusive;"
                                + " for dates give --dates ymd, and for last days --ends inclusive");
            }
            return;
        }
        Field width = guess.columns.firstOf("width");
        if (width == null && guess.columns.firstOf("startposition") != null) {
            guess.decisions.doubt(
                    ENDS,
                    "exclusive",
                    "intervals do not include their ends, as with --ends exclusive; if they should, as in MAF, give --ends inclusive");
        }
        if (width == null || guess.stated.has(ENDS)) {
            return;
        }
        Predicate<Row> closed =
                row -> row.digits(width.index()) == row.digits(end.index()) - row.digits(start.index()) + 1;
        if (!guess.text(width).isEmpty() && closed.test(guess.sample().row())) {
            guess.decisions.fill(ENDS, "inclusive", "the width is one more than the difference, as in Bioconductor");
            guess.assume(
                    row -> closed.test(row)
                            ? ""
                            : "ends are included, as the first width shows, but " + width.describe(row)
                                    + "; say which with --ends",
                    ENDS);
        }
    }
}
