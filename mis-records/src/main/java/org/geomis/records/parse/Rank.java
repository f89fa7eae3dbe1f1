package org.geomis.records.parse;

import static java.util.Objects.requireNonNull;
import static org.geomis.formats.Refusal.quote;
import static org.geomis.records.options.RecordOptions.WEIGHT;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Decision;
import org.geomis.formats.Header;
import org.geomis.formats.Option;
import org.geomis.formats.Refusal;
import org.geomis.formats.Row;
import org.geomis.formats.Rows;
import org.geomis.formats.io.Limits;
import org.geomis.maps.Outline;
import org.geomis.records.columns.Columns;
import org.geomis.records.columns.Field;
import org.geomis.records.reading.Reading;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Figure;
import org.geomis.records.shape.ShapeKind;
import org.geomis.records.value.Values;
import org.jspecify.annotations.Nullable;

/** The weights or the priorities of one run: from a column, or measured on the shapes. */
public final class Rank {
    /** How databases, R and the genome formats write that there is no value. */
    private static final Pattern NOTHING = Pattern.compile("(?i)|\\.|NA|#?N/A|NULL|None|\\\\N");

    private static final ImmutableList<String> WORDS =
            ImmutableList.of("lowest", "low", "normal", "medium", "high", "highest", "urgent", "critical");

    /** Areas that are equal on paper differ only beyond this, once their sides are rounded. */
    private static final MathContext AREA_DIGITS = new MathContext(9);

    private static final int LEAST_EXPONENT = -300;

    /** What the 52 bits of a subnormal double leave for the digits, beside ten for the exponent. */
    private static final int TINY_BITS = 42;

    /** Reads the rank of records that share a header. */
    interface Reader {
        double read(Row row, Values values, Figure figure);
    }

    public final Gaps gaps;
    private final Option<String> option;
    private final boolean weight;
    private @Nullable Amounts amounts;
    private boolean fromColumn;
    private boolean measured;
    private boolean expected;
    private @Nullable Boolean inWords;

    public Rank(Option<String> option) {
        this.option = option;
        weight = option.equals(WEIGHT);
        gaps = new Gaps(option, weight ? "weighs 0" : "comes last");
    }

    /** Says whether the objects of a saved state have this rank, so that an event of JSON without the key lacks it. */
    public void expect(boolean saved) {
        expected = saved;
    }

    /** Only the keys of JSON may lack a column that an option names, since other records may have it. */
    Reader in(Reading reading, ShapeKind kind, Consumer<Decision> doubts) {
        if (amounts == null) {
            amounts = new Amounts(reading, doubts);
        }
        Columns columns = reading.columns();
        String named = reading.options().text(option);
        if (named.isEmpty()) {
            if (!reading.options().has(option) && expected && columns.header().varies()) {
                gaps.call(option.name().substring(2));
            }
            return (row, values, figure) -> lacking();
        }
        boolean reversed = named.length() > 1
                && named.startsWith("-")
                && !columns.header().names().contains(named);
        if (reversed && weight) {
            throw new Refusal("weights cannot be reversed; for the lowest first, give --priority=" + named);
        }
        String name = reversed ? named.substring(1) : named;
        int sign = reversed ? -1 : 1;
        boolean measure = name.matches("(?i)length|area");
        Field field = measure ? columns.firstOf(name.toLowerCase(Locale.ROOT)) : columns.lookUp(option, name);
        if (field != null) {
            return of(
                    field,
                    !weight && field.name().equals(columns.header().roles().get(Header.Role.RANK)) ? -1 : sign);
        }
        gaps.call(name);
        if (measure && !fromColumn) {
            return measured(name, kind, sign);
        }
        return columns.header().varies() ? (row, values, figure) -> lacking() : of(columns.named(option, name), sign);
    }

    public static boolean isMissing(String text) {
        return NOTHING.matcher(text).matches();
    }

    private double lacking() {
        gaps.count(false);
        if (!gaps.isInUse()) {
            return weight ? Entry.DEFAULT_WEIGHT : Entry.DEFAULT_PRIORITY;
        }
        return weight ? Entry.NO_WEIGHT : Entry.NO_PRIORITY;
    }

    private Reader of(Field field, int sign) {
        if (measured) {
            throw new Refusal("this record has " + quote(field.name()) + ", but those before it have none and were"
                    + " measured; give every record one, or rename it");
        }
        fromColumn = true;
        gaps.call(field.name());
        return (row, values, figure) -> {
            long digits = row.digits(field.index());
            String text = digits == Rows.NOT_DIGITS ? row.fieldOrEmpty(field.index()) : "0";
            if (digits == Rows.NOT_DIGITS && NOTHING.matcher(text).matches()) {
                return lacking();
            }
            double rank = sign * value(field, text, row, values) + 0.0;
            gaps.count(true);
            return rank;
        };
    }

    private double value(Field field, String text, Row row, Values values) {
        int word = weight ? -1 : WORDS.indexOf(text.toLowerCase(Locale.ROOT));
        BigDecimal number =
                word >= 0 ? BigDecimal.valueOf(word) : requireNonNull(amounts).read(field, text, row, values);
        if (weight && number.signum() < 0) {
            throw new BadRecord(field.describe(row) + ", which is negative");
        }
        if (inWords != null && inWords != (word >= 0)) {
            throw new BadRecord(field.name() + " is " + quote(field.text(row)) + ", but those before it are "
                    + (inWords ? "words" : "numbers"));
        }
        inWords = word >= 0;
        return weight
                ? Values.finite(number, field.name())
                : isTiny(number) ? tiny(number) : values.rounded(number, field.name());
    }

    private static boolean isTiny(BigDecimal number) {
        return number.signum() != 0
                && number.precision() - number.scale() < LEAST_EXPONENT
                && number.abs().doubleValue() < Double.MIN_NORMAL;
    }

    /** Spreads the priorities below a double's range, as p-values can be, over the subnormal doubles by their logarithms. */
    private static double tiny(BigDecimal number) {
        int exponent = number.precision() - number.scale();
        double digits = Math.log10(number.abs().scaleByPowerOfTen(1 - exponent).doubleValue());
        return number.signum()
                * Double.longBitsToDouble(
                        ((long) (exponent + Limits.EXPONENT) << TINY_BITS) + (long) Math.scalb(digits, TINY_BITS));
    }

    private Reader measured(String name, ShapeKind kind, int sign) {
        boolean intervals = kind.family() == ShapeKind.Family.INTERVALS;
        if (intervals != name.equalsIgnoreCase("length")) {
            throw new BadRecord(option.name() + " names " + quote(name) + ", which is no column; " + kind.words()
                    + " have " + (intervals ? "a length" : "an area"));
        }
        measured = true;
        return (row, values, figure) -> {
            BigDecimal size = BigDecimal.ZERO;
            for (Figure piece : figure instanceof Figure.Parted parted
                    ? parted.parts().stream()
                            .filter(part -> !part.room().isOfText())
                            .map(Figure.Part::figure)
                            .toList()
                    : figure.pieces()) {
                size = size.add(
                        piece instanceof Figure.Span span
                                ? values.length(span.end().subtract(span.start()))
                                : area(piece.body(), kind.dimensions()));
            }
            gaps.count(true);
            return sign * Values.finite(size, "the " + name) + 0.0;
        };
    }

    /** Beyond two dimensions, this is the volume. */
    private static BigDecimal area(Figure figure, int dimensions) {
        if (figure instanceof Figure.Zooming zooming) {
            return area(Figure.of(zooming.footprint()), dimensions);
        }
        if (figure.footprint() instanceof Outline outline) {
            return BigDecimal.valueOf(Math.min(outline.geometry().getArea(), Double.MAX_VALUE))
                    .round(AREA_DIGITS);
        }
        if (figure instanceof Figure.Ground ground) {
            return BigDecimal.valueOf(ground.disc().radius()).pow(2).multiply(BigDecimal.valueOf(Math.PI));
        }
        if (figure instanceof Figure.Round round) {
            double factor = dimensions == 2 ? Math.PI : 4 * Math.PI / 3;
            return round.exact(dimensions).pow(dimensions).multiply(BigDecimal.valueOf(factor));
        }
        BigDecimal product = BigDecimal.ONE;
        for (int axis = 0; axis < dimensions; axis++) {
            product = product.multiply(
                    BigDecimal.valueOf(figure.max(axis)).subtract(BigDecimal.valueOf(figure.min(axis))));
        }
        return product.round(AREA_DIGITS);
    }
}
