package org.geomis.xlsx;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.geomis.formats.io.HeadFinder;
import org.jspecify.annotations.Nullable;

/**
 * What a cell holds. A formula counts for the value that was saved with it.
 *
 * @param content a string, a boolean or a number; null for a formula that was saved without a value
 * @param format how a number is shown, which alone tells a date from a count
 */
record Value(@Nullable Object content, String format) {
    static final Value EMPTY = new Value("", "");

    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|(?<=[s\\]])\\.0+|;.*");
    private static final long MILLIS_A_DAY = 86_400_000;

    /** Day 0, if one counts the 29 February 1900 that Excel believes in. */
    private static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);

    private static final BigDecimal DAYS_TO_1904 = BigDecimal.valueOf(1462);
    private static final double LAST_DAY = 2_958_466;

    /** A time within so many days of the epoch is a duration, or a time of day. */
    private static final int LONGEST_DURATION = 366;

    /** Excel shows this many digits, and saves two more of noise. */
    private static final MathContext DIGITS = new MathContext(15);

    /** What a number is shown as. */
    private enum Look {
        NUMBER,
        DURATION,
        TIME,
        DATE,
        DATE_AND_TIME
    }

    /** A sheet has few formats, and many cells. */
    private static final LoadingCache<String, Look> LOOKS =
            CacheBuilder.newBuilder().maximumSize(1024).build(CacheLoader.from(Value::lookOf));

    /** Dates come out as counted from 1900, whichever epoch the workbook has. */
    static Value of(@Nullable Cell cell, boolean from1904, boolean uncalculated) {
        if (cell == null || (cell.getValue() == null && cell.getFormula() == null)) {
            return EMPTY;
        }
        if (uncalculated && cell.getFormula() != null && "0".equals(cell.getRawValue())) {
            return new Value(null, "");
        }
        Value value = new Value(cell.getValue(), cell.getValue() instanceof BigDecimal ? formatOf(cell) : "");
        return from1904 && value.content instanceof BigDecimal serial && value.hasDate()
                ? new Value(serial.add(DAYS_TO_1904), value.format)
                : value;
    }

    /** The formats that follow the reader's region have a number and no code. */
    private static String formatOf(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String code = Strings.nullToEmpty(cell.getDataFormatString());
        if (id == 14
                || (code.isEmpty()
                        && ((id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58) || (id >= 71 && id <= 74)))) {
            return "yyyy-mm-dd";
        }
        return id == 22
                ? "yyyy-mm-dd hh:mm"
                : id == 47 ? "mm:ss.0" : code.isEmpty() && id >= 32 && id <= 35 ? "hh:mm:ss" : code;
    }

    private static Look lookOf(String format) {
        String code = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        boolean time = CharMatcher.anyOf("hs").matchesAnyOf(code);
        if (code.contains("general")
                || CharMatcher.anyOf("0#?@").matchesAnyOf(code)
                || CharMatcher.anyOf("ymdhs").matchesNoneOf(code)) {
            return Look.NUMBER;
        }
        return code.contains("[")
                ? Look.DURATION
                : !time ? Look.DATE : CharMatcher.anyOf("yd").matchesAnyOf(code) ? Look.DATE_AND_TIME : Look.TIME;
    }

    private Look look() {
        return content instanceof BigDecimal serial
                        && !format.isEmpty()
                        && serial.signum() >= 0
                        && serial.doubleValue() < LAST_DAY
                ? LOOKS.getUnchecked(format)
                : Look.NUMBER;
    }

    private boolean hasDate() {
        Look look = look();
        return content instanceof BigDecimal serial
                && look != Look.NUMBER
                && look != Look.DURATION
                && serial.doubleValue() >= (look == Look.DATE ? 1 : LONGEST_DURATION);
    }

    boolean isNumber() {
        return content instanceof BigDecimal && look() == Look.NUMBER;
    }

    boolean isBlank() {
        return content instanceof String text && HeadFinder.PADDING.matchesAllOf(text);
    }

    /** Returns it as a table of text would have it, with dates and times in the ISO's order. */
    String text() {
        if (!(content instanceof BigDecimal number)) {
            return content instanceof Boolean truth
                    ? (truth ? "TRUE" : "FALSE")
                    : HeadFinder.PADDING.trimFrom(Objects.toString(content, ""));
        }
        if (isNumber()) {
            BigDecimal shown = withoutNoise(number);
            return Math.abs(shown.scale()) <= 2 * DIGITS.getPrecision() ? shown.toPlainString() : shown.toString();
        }
        long millis = Math.round(number.doubleValue() * MILLIS_A_DAY);
        if (!hasDate()) {
            return clock(millis);
        }
        long days = millis / MILLIS_A_DAY;
        String date = EPOCH.plusDays(days < 61 ? days + 1 : days).toString();
        return look() == Look.DATE && millis % MILLIS_A_DAY == 0 ? date : date + " " + clock(millis % MILLIS_A_DAY);
    }

    /** A sum such as 0.30000000000000004 is 0.3, but a number that needs its digits keeps them. */
    private static BigDecimal withoutNoise(BigDecimal number) {
        BigDecimal rounded = number.round(DIGITS).stripTrailingZeros();
        double near = number.doubleValue();
        boolean noise = rounded.doubleValue() == near
                || (rounded.precision() < DIGITS.getPrecision() - 1
                        && Math.abs(rounded.doubleValue() - near) <= 2 * Math.ulp(near));
        return noise && (number.scale() > 0 || rounded.compareTo(number) == 0) ? rounded : number.stripTrailingZeros();
    }

    private static String clock(long millis) {
        return millis / 3_600_000 + ":" + padded(millis / 60_000 % 60, 2) + ":" + padded(millis / 1000 % 60, 2)
                + (millis % 1000 == 0 ? "" : "." + padded(millis % 1000, 3));
    }

    private static String padded(long number, int digits) {
        return Strings.padStart(Long.toString(number), digits, '0');
    }

    /** Text stays text, even if it starts like a formula. */
    void write(Worksheet sheet, int row, int column) {
        if (content instanceof BigDecimal number) {
            sheet.value(row, column, number);
            if (!format.isEmpty()) {
                sheet.style(row, column).format(format).set();
            }
        } else if (content instanceof Boolean truth) {
            sheet.value(row, column, truth);
        } else if (content instanceof String text && !text.isEmpty()) {
            sheet.value(row, column, text);
        }
    }
}
