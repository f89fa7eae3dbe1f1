package org.geomis.view.svg;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.geomis.records.value.Scale;
import org.jspecify.annotations.Nullable;

/** Round places on an axis of numbers, or of times in microseconds. */
final class Ticks {
    private static final long MINUTE = 60;
    private static final long HOUR = 60 * MINUTE;
    private static final long DAY = 24 * HOUR;
    private static final int MICRO_DIGITS = 6;

    record Tick(double value, String text) {}

    private Ticks() {}

    /** Returns up to about {@code most} ticks. */
    static List<Tick> of(Stretch range, @Nullable Scale scale, int most) {
        double least = range.halfLength() / most * 2;
        if (least < Double.MIN_NORMAL) {
            return List.of();
        }
        if (scale == null || scale == Scale.NUMBER) {
            return multiples(range, round(least), Ticks::number);
        }
        double seconds = least / 1e6;
        long step = LongStream.of(
                        1,
                        5,
                        15,
                        30,
                        MINUTE,
                        5 * MINUTE,
                        15 * MINUTE,
                        30 * MINUTE,
                        HOUR,
                        3 * HOUR,
                        6 * HOUR,
                        12 * HOUR,
                        DAY)
                .filter(each -> each >= seconds)
                .findFirst()
                .orElseGet(() -> round(seconds / DAY).longValue() * DAY);
        String clock = step < MINUTE ? "HH:mm:ss" : "HH:mm";
        String pattern = scale == Scale.CLOCK
                ? clock
                : step >= DAY ? "uuuu-MM-dd" : "uuuu-MM-dd " + clock + (scale == Scale.INSTANT ? "'Z'" : "");
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ROOT);
        return multiples(
                range,
                BigDecimal.valueOf(step).movePointRight(MICRO_DIGITS),
                micros -> format.format(LocalDateTime.ofEpochSecond(
                        micros.movePointLeft(MICRO_DIGITS).longValue(), 0, ZoneOffset.UTC)));
    }

    /** Returns the first of 1, 2 and 5 times a power of ten that is at least {@code least}. */
    private static BigDecimal round(double least) {
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(least)));
        double lead = least / power.doubleValue();
        return power.multiply(BigDecimal.valueOf(lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10));
    }

    private static List<Tick> multiples(Stretch range, BigDecimal step, Function<BigDecimal, String> text) {
        List<Tick> ticks = new ArrayList<>();
        BigDecimal last = BigDecimal.valueOf(range.high());
        BigDecimal at = BigDecimal.valueOf(range.low())
                .divide(step, 0, RoundingMode.CEILING)
                .multiply(step);
        for (; at.compareTo(last) <= 0; at = at.add(step)) {
            ticks.add(new Tick(at.doubleValue(), text.apply(at)));
        }
        return ticks;
    }

    private static String number(BigDecimal value) {
        BigDecimal shortest = value.stripTrailingZeros();
        return Math.abs(shortest.scale()) > 12
                ? shortest.toString()
                : String.format(Locale.ROOT, "%,." + Math.max(0, shortest.scale()) + "f", shortest);
    }
}
