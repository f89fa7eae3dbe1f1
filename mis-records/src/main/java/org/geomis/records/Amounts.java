package org.geomis.records;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geomis.formats.io.BadRecord;
import org.geomis.maps.Mercator;
import org.geomis.records.value.Durations;
import org.geomis.records.value.Numbers;
import org.geomis.records.value.Values;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The values of the options that take a number, perhaps with a unit. All are finite and not negative. */
final class Amounts {
    private static final Pattern GROUND = Pattern.compile("(.*[\\d.])\\h*(km|m|mi)");
    private static final Pattern RANGE = Pattern.compile("([\\d.]+)-([\\d.]+)");

    private Amounts() {}

    private static BigDecimal plain(String text) {
        return times(text, BigDecimal.ONE);
    }

    private static BigDecimal times(String text, BigDecimal unit) {
        try {
            BigDecimal amount = Numbers.plain(text, "it").multiply(unit);
            if (Values.finite(amount, "it") < 0 || amount.signum() < 0) {
                throw new BadRecord("it is negative");
            }
            return amount;
        } catch (BadRecord bad) {
            throw new TypeConversionException(bad.getMessage());
        }
    }

    static final class Length implements ITypeConverter<BigDecimal> {
        @Override
        public BigDecimal convert(String text) {
            return plain(text);
        }
    }

    /** A length in the units of the coordinates, or in metres on the ground. */
    record Radius(BigDecimal length, boolean onGround) {
        static final class Converter implements ITypeConverter<Radius> {
            @Override
            public Radius convert(String text) {
                Matcher ground = GROUND.matcher(text.toLowerCase(Locale.ROOT));
                return ground.matches()
                        ? new Radius(times(ground.group(1), metres(ground.group(2))), true)
                        : new Radius(plain(text), false);
            }

            private static BigDecimal metres(String unit) {
                return switch (unit) {
                    case "km" -> BigDecimal.valueOf(1000);
                    case "mi" -> new BigDecimal("1609.344");
                    default -> BigDecimal.ONE;
                };
            }
        }
    }

    /** A bare number, or a duration in microseconds. */
    record Padding(BigDecimal amount, boolean isDuration) {
        static final Padding NONE = new Padding(BigDecimal.ZERO, false);

        /** A saved state compares this with what was typed, to tell the default. */
        @Override
        public String toString() {
            return amount.toString();
        }

        static final class Converter implements ITypeConverter<Padding> {
            @Override
            public Padding convert(String text) {
                return Durations.read(text)
                        .map(micros -> new Padding(micros, true))
                        .orElseGet(() -> new Padding(plain(text), false));
            }
        }
    }

    /** One zoom, whole or not, or a range of whole levels. */
    record Zoom(double first, double last, boolean isRange) {
        static final class Converter implements ITypeConverter<Zoom> {
            @Override
            public Zoom convert(String text) {
                Matcher range = RANGE.matcher(text);
                boolean isRange = range.matches();
                double first = plain(isRange ? range.group(1) : text).doubleValue();
                double last = isRange ? plain(range.group(2)).doubleValue() : first;
                if (isRange && (first > last || first % 1 != 0 || last % 1 != 0)) {
                    throw new TypeConversionException("a range is two whole levels, the lower first, such as 2-12");
                }
                if (last > Mercator.MAX_ZOOM) {
                    throw new TypeConversionException("--zoom must be from 0 to " + Mercator.MAX_ZOOM);
                }
                return new Zoom(first, last, isRange);
            }
        }
    }
}
