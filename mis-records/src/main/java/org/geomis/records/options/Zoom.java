package org.geomis.records.options;

import static org.geomis.formats.Refusal.refuseIf;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geomis.formats.Refusal;
import org.geomis.maps.Mercator;

/** One zoom, whole or not, or a range of whole levels. */
public record Zoom(double first, double last, boolean isRange) {
    private static final Pattern RANGE = Pattern.compile("([\\d.]+)-([\\d.]+)");

    static Zoom parse(String text) {
        Matcher range = RANGE.matcher(text);
        boolean isRange = range.matches();
        double first = Amount.plain(isRange ? range.group(1) : text).doubleValue();
        double last = isRange ? Amount.plain(range.group(2)).doubleValue() : first;
        refuseIf(
                isRange && (first > last || first % 1 != 0 || last % 1 != 0),
                "a range is two whole levels, the lower first, such as 2-12");
        refuseIf(last > Mercator.MAX_ZOOM, "--zoom must be from 0 to " + Mercator.MAX_ZOOM);
        return new Zoom(first, last, isRange);
    }

    /** Reads a step such as 0.25 or 1/4. */
    static BigDecimal step(String text) {
        return IntStream.of(1, 2, 4, 8, 16)
                .filter(steps -> text.contains("/")
                        ? text.equals("1/" + steps)
                        : Amount.plain(text).doubleValue() * steps == 1)
                .mapToObj(steps -> BigDecimal.valueOf(1.0 / steps))
                .findFirst()
                .orElseThrow(() -> new Refusal("it must be 1, 0.5, 0.25, 0.125 or 0.0625"));
    }
}
