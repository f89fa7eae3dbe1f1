package org.geomis.records.value;

import static org.geomis.formats.Refusal.quote;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Refusal;
import org.jspecify.annotations.Nullable;

/** Makes dates of the three parts that one file writes. The first that can be read in only one way fixes their order. */
public final class Dates {
    /** As in POSIX, years of two digits run from this one. */
    private static final int FIRST_SHORT_YEAR = 1969;

    private static final int MONTHS = 12;

    /** The order of day, month and year. A year of four digits may always come first. */
    public enum Order {
        DMY,
        MDY,
        YMD
    }

    private final IntFunction<Optional<String>> evidence;
    private final Consumer<String> notes;
    private final boolean given;
    private @Nullable Order order;
    private boolean dotted;
    private String precedent = "";

    /**
     * Starts a file.
     *
     * @param evidence looks further on for a date that can be read in only one way, with a year of so many digits
     */
    public Dates(@Nullable Order order, IntFunction<Optional<String>> evidence, Consumer<String> notes) {
        this.order = order;
        this.evidence = evidence;
        this.notes = notes;
        given = order != null;
    }

    /** Returns the order that the dates so far have shown, if stating it would read them all the same; else null. */
    public @Nullable Order shown() {
        return given || (dotted && order != Order.DMY) ? null : order;
    }

    /** Reads the parts of {@code text}, which {@code mark} separates. */
    LocalDate read(String a, String b, String c, String mark, String text, String what) {
        if (!isWord(a) && (a.length() == 4 || (order == Order.YMD && a.length() == 2 && c.length() <= 2))) {
            return LocalDate.of(year(a), month(b), Integer.parseInt(c));
        }
        if (c.length() != 4 && c.length() != 2) {
            throw new BadRecord(what + " is " + quote(text) + "; a date needs a year of two or four digits");
        }
        boolean dayFirst = isWord(b) || (!isWord(a) && order(a, b, c, mark, text, what) == Order.DMY);
        String day = dayFirst ? a : b;
        if (isWord(day)) {
            throw new DateTimeException("two months");
        }
        if (dayFirst && !given && c.length() == 2 && a.length() == 2 && !isWord(b) && !mark.equals(".")) {
            if (mark.equals("-")) {
                throw new Refusal(what + " is " + quote(text) + ", where the year may come first or last; say which"
                        + " with --dates ymd, --dates dmy or --dates mdy");
            }
            notes.accept("a year of two digits is taken to come last; if it comes first, give --dates ymd");
        }
        return LocalDate.of(year(c), month(dayFirst ? b : a), Integer.parseInt(day));
    }

    private Order order(String a, String b, String year, String mark, String text, String what) {
        if (given && order != null) {
            if (order == Order.YMD) {
                throw new BadRecord(what + " is " + quote(text) + ", which does not start with its year");
            }
            return order;
        }
        int first = Integer.parseInt(a);
        int second = Integer.parseInt(b);
        dotted |= mark.equals(".");
        if (mark.equals(".") || Math.min(first, second) > MONTHS) {
            return Order.DMY;
        }
        if (first == second) {
            return Order.MDY;
        }
        if (order == null && Math.max(first, second) <= MONTHS) {
            evidence.apply(year.length()).ifPresent(date -> {
                order = date.matches("(0?\\d|1[0-2])\\D.*") ? Order.MDY : Order.DMY;
                precedent = date;
            });
        }
        Order evident = first > MONTHS ? Order.DMY : second > MONTHS ? Order.MDY : order;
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

    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() == 2 ? FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100) : year;
    }

    private static int month(String text) {
        return !isWord(text)
                ? Integer.parseInt(text)
                : Stream.of(Month.values())
                        .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                        .findFirst()
                        .orElseThrow(() -> new DateTimeException("no month"))
                        .getValue();
    }

    private static boolean isWord(String text) {
        return Character.isLetter(text.charAt(0));
    }
}
