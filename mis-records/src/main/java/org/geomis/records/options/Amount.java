package org.geomis.records.options;

import static org.geomis.formats.Refusal.refuseIf;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geomis.records.value.Durations;
import org.geomis.records.value.Numbers;
import org.geomis.records.value.Values;

/**
 * The value of an option that takes a size: a number that is not negative, or the column that has one for each record.
 *
 * @param column empty for a constant
 */
public record Amount(BigDecimal number, Unit unit, String column) {
    public static final Amount ZERO = new Amount(BigDecimal.ZERO, Unit.COORDINATES, "");

    private static final Pattern GROUND = Pattern.compile("(?i)([-+\\d.e]*[\\d.])\\h*(km|m|mi)");
    private static final Pattern MEANT_AS_NUMBER =
            Pattern.compile("(?i)[-+]?([\\d.,]*(?<=[\\d.])(e[-+]?\\d+)?|nan|infinity)|");

    /** What the number counts. */
    public enum Unit {
        COORDINATES,
        METRES,
        MICROSECONDS
    }

    public boolean isColumn() {
        return !column.isEmpty();
    }

    /** Returns whether it can be more than 0. */
    public boolean isPositive() {
        return isColumn() || number.signum() > 0;
    }

    static Amount length(String text) {
        return MEANT_AS_NUMBER.matcher(text).matches()
                ? new Amount(plain(text), Unit.COORDINATES, "")
                : new Amount(BigDecimal.ZERO, Unit.COORDINATES, text);
    }

    static Amount radius(String text) {
        Matcher ground = GROUND.matcher(text);
        if (!ground.matches()) {
            return length(text);
        }
        String metres = switch (ground.group(2).toLowerCase(Locale.ROOT)) {
            case "km" -> "1000";
            case "mi" -> "1609.344";
            default -> "1";
        };
        BigDecimal radius = plain(ground.group(1)).multiply(new BigDecimal(metres));
        Values.finite(radius, "it");
        return new Amount(radius, Unit.METRES, "");
    }

    static Amount padding(String text) {
        return Durations.read(text)
                .map(micros -> new Amount(micros, Unit.MICROSECONDS, ""))
                .orElseGet(() -> length(text));
    }

    static BigDecimal plain(String text) {
        BigDecimal amount = Numbers.plain(text, "it");
        refuseIf(Values.finite(amount, "it") < 0 || amount.signum() < 0, "it is negative");
        return amount;
    }
}
