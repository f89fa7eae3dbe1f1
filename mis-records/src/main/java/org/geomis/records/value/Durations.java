package org.geomis.records.value;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geomis.formats.io.Limits;

/** Lengths of time, such as 1:30, 1:30:00, PT1H30M, 1h 30min, 1 day, 2:00:00 and Slurm's 1-02:00:00, in microseconds. */
public final class Durations {
    private static final Pattern AMOUNT = Pattern.compile("(\\d++(?:\\.\\d++|,\\d\\d?+)?+)\\h*+([a-z]++)[\\h,]*+");
    private static final Pattern CLOCK = Pattern.compile("(\\d++):([0-5]\\d)(?::([0-5]\\d))?([.,]\\d++)?");
    private static final Pattern ISO = Pattern.compile("p(?=.*\\d)((?:[\\d.,]++[wd])*+)(?:t((?:[\\d.,]++[hms])++))?");

    /** The units of a fixed length. A day is 24 hours. */
    public enum Unit {
        MS(1, "ms|msecs?|millis|milliseconds?"),
        S(1000, "s|secs?|seconds?"),
        MIN(60_000, "m|mins?|minutes?"),
        H(3_600_000, "h|hrs?|hours?"),
        D(86_400_000, "d|days?"),
        W(604_800_000, "w|wks?|weeks?");

        private final BigDecimal micros;
        private final Pattern words;

        Unit(long millis, String words) {
            micros = BigDecimal.valueOf(1000 * millis);
            this.words = Pattern.compile(words);
        }

        /** Returns the unit of this name, in lower case. */
        public static Optional<Unit> named(String word) {
            return Stream.of(values())
                    .filter(unit -> unit.words.matcher(word).matches())
                    .findFirst();
        }

        /** Returns so many of this unit in microseconds. */
        public BigDecimal times(BigDecimal amount) {
            return amount.multiply(micros);
        }
    }

    private Durations() {}

    /** Returns nothing for other text, such as a bare number. */
    public static Optional<BigDecimal> read(String field) {
        if (field.isEmpty() || field.length() > Limits.NUMBER_LENGTH) {
            return Optional.empty();
        }
        String text = field.toLowerCase(Locale.ROOT);
        // Slurm gives hours after the days, whatever the number of parts.
        text = text.indexOf('-') > 0 ? text.replaceFirst("^(\\d++)-(?=[012]?\\d:)", "$1d ") : text;
        Matcher iso = ISO.matcher(text);
        text = iso.matches() ? iso.replaceFirst("$1$2") : text;
        BigDecimal sum = BigDecimal.ZERO;
        Matcher amount = AMOUNT.matcher(text);
        int at = 0;
        for (; amount.region(at, text.length()).lookingAt(); at = amount.end()) {
            Optional<Unit> unit = Unit.named(amount.group(2));
            if (unit.isEmpty()) {
                return Optional.empty();
            }
            sum = sum.add(unit.get().times(decimal(amount.group(1))));
        }
        return at == text.length()
                ? Optional.of(sum)
                : clock(text.substring(at)).map(sum::add);
    }

    /** Two parts are hours and minutes, unless a fraction shows the second to be seconds. */
    private static Optional<BigDecimal> clock(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            return Optional.empty();
        }
        BigDecimal sixty = BigDecimal.valueOf(60);
        BigDecimal total = decimal(clock.group(1)).multiply(sixty).add(decimal(clock.group(2)));
        if (clock.group(3) != null) {
            total = total.multiply(sixty).add(decimal(clock.group(3)));
        }
        if (clock.group(4) != null) {
            total = total.add(decimal(clock.group(4)));
        }
        return Optional.of((clock.group(3) == null && clock.group(4) == null ? Unit.MIN : Unit.S).times(total));
    }

    private static BigDecimal decimal(String digits) {
        return new BigDecimal(digits.replace(',', '.'));
    }
}
