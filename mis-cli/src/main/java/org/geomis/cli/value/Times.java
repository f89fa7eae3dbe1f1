package org.geomis.cli.value;

import static org.geomis.cli.io.Refusal.quote;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geomis.cli.io.BadRecord;
import org.geomis.cli.io.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Reads the dates and times of one file as microseconds from the start of 1970, or of the day. A date alone is its
 * first moment. The first date that can be read in only one way fixes the order of day and month.
 */
public final class Times {
    private static final String CLOCK = "(?<hour>\\d{1,2})(?::(?<minute>\\d\\d)(?::(?<second>\\d\\d)"
            + "(?:[.,](?<fraction>\\d+))?)?)?(?:\\h?(?<half>[ap])\\.?m\\.?)?";
    private static final String ZONE =
            "(?:\\h?(?<zone>Z|(?:UTC|GMT)?[+-]\\d\\d(?::?\\d\\d)?|UTC|GMT)(?:\\[[\\w/+-]+])?)?";
    private static final Pattern TIME_OF_DAY = Pattern.compile("(?i)(?=.*[:m])" + CLOCK);
    private static final Pattern DATE_TIME = Pattern.compile("(?i)(?<a>\\d{1,4}|[a-z]{3,9})(?<mark>[-/. ]) ?"
            + "(?<b>\\d{1,2}|[a-z]{3,9}),?\\k<mark> ?(?<c>\\d{1,4})(?:(?:T|,? +)" + CLOCK + ZONE + ")?");
    private static final Pattern COMPACT =
            Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)T(\\d\\d)(\\d\\d)(\\d\\d)(Z|[+-]\\d{4})?");
    private static final int SECONDS_A_DAY = 86_400;
    private static final int MICRO_DIGITS = 6;

    /** The order of a date that ends with its year. */
    public enum Order {
        DMY,
        MDY
    }

    /** A date or time, in microseconds. */
    record Time(Scale scale, BigDecimal micros) {}

    private final @Nullable ZoneId zone;
    private final Supplier<Optional<String>> evidence;
    private final boolean given;
    private @Nullable Order order;
    private String precedent = "";

    /**
     * Starts a file.
     *
     * @param zone that of its times without one
     * @param evidence looks further on for a date that can be read in only one way
     */
    public Times(@Nullable Order order, @Nullable ZoneId zone, Supplier<Optional<String>> evidence) {
        this.evidence = evidence;
        this.order = order;
        this.zone = zone;
        given = order != null;
    }

    /** Returns null for text that is not written like a date or a time. */
    @Nullable
    Time read(String text, String what) {
        try {
            Matcher compact = COMPACT.matcher(text);
            Matcher match = DATE_TIME.matcher(compact.matches() ? compact.replaceFirst("$1-$2-$3T$4:$5:$6$7") : text);
            if (match.matches()) {
                return dateTime(match, text, what);
            }
            match = TIME_OF_DAY.matcher(text);
            return match.matches() ? time(Scale.CLOCK, secondOfDay(match), match) : null;
        } catch (DateTimeException impossible) {
            throw new BadRecord(what + " is " + quote(text) + ", and there is no such date or time");
        }
    }

    private Time dateTime(Matcher match, String text, String what) {
        LocalDateTime local = date(match, text, what).atStartOfDay().plusSeconds(secondOfDay(match));
        String written = match.group("zone");
        if (written != null) {
            ZoneId offset = ZoneId.of(written.toUpperCase(Locale.ROOT));
            return time(Scale.INSTANT, local.atZone(offset).toEpochSecond(), match);
        }
        if (zone == null) {
            return time(Scale.LOCAL, local.toEpochSecond(ZoneOffset.UTC), match);
        }
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        if (offsets.size() != 1 && match.group("hour") != null) {
            throw new BadRecord(what + " is " + quote(text) + ", which the clocks of " + zone
                    + (offsets.isEmpty() ? " skip" : " show twice") + "; write it with its offset");
        }
        return time(Scale.INSTANT, local.atZone(zone).toEpochSecond(), match);
    }

    private static Time time(Scale scale, long seconds, Matcher match) {
        String fraction = match.group("fraction");
        BigDecimal exact =
                BigDecimal.valueOf(seconds).add(fraction == null ? BigDecimal.ZERO : new BigDecimal("0." + fraction));
        return new Time(scale, exact.movePointRight(MICRO_DIGITS));
    }

    private static int secondOfDay(Matcher match) {
        int hour = number(match.group("hour"));
        int minute = number(match.group("minute"));
        int second = number(match.group("second"));
        String half = match.group("half");
        if (half != null) {
            if (hour > 12) {
                throw new DateTimeException("past noon");
            }
            hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        }
        return hour == 24 && minute == 0 && second == 0
                ? SECONDS_A_DAY
                : LocalTime.of(hour, minute, second).toSecondOfDay();
    }

    private LocalDate date(Matcher match, String text, String what) {
        String a = match.group("a");
        String b = match.group("b");
        String c = match.group("c");
        if (a.length() == 4 && !isWord(a)) {
            return LocalDate.of(number(a), month(b), number(c));
        }
        if (c.length() != 4) {
            throw new BadRecord(what + " is " + quote(text) + "; a date needs a year of four digits");
        }
        boolean dayFirst = isWord(b) || (!isWord(a) && order(a, b, match.group("mark"), text, what) == Order.DMY);
        String day = dayFirst ? a : b;
        if (isWord(day)) {
            throw new DateTimeException("two months");
        }
        return LocalDate.of(number(c), month(dayFirst ? b : a), number(day));
    }

    private Order order(String a, String b, String mark, String text, String what) {
        if (given && order != null) {
            return order;
        }
        if (mark.equals(".") || number(a) == number(b) || Math.min(number(a), number(b)) > 12) {
            return Order.DMY;
        }
        if (order == null && Math.max(number(a), number(b)) <= 12) {
            evidence.get().ifPresent(date -> {
                order = date.matches("(0?\\d|1[0-2])\\D.*") ? Order.MDY : Order.DMY;
                precedent = date;
            });
        }
        Order evident = number(a) > 12 ? Order.DMY : number(b) > 12 ? Order.MDY : order;
        if (evident == null || (order != null && order != evident)) {
            throw new Refusal(
                    what + " is " + quote(text) + (order == null ? "" : ", in a file with " + quote(precedent))
                            + ", and it is unclear whether the day or the month comes first; say which with --dates dmy or"
                            + " --dates mdy");
        }
        if (order == null) {
            order = evident;
            precedent = text;
        }
        return evident;
    }

    private static int month(String text) {
        return !isWord(text)
                ? number(text)
                : Stream.of(Month.values())
                        .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                        .findFirst()
                        .orElseThrow(() -> new DateTimeException("no month"))
                        .getValue();
    }

    private static boolean isWord(String text) {
        return Character.isLetter(text.charAt(0));
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
