package org.geomis.records.parse;

import static java.util.stream.Collectors.joining;
import static org.geomis.records.options.RecordOptions.PADDING;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.ToDoubleBiFunction;
import org.geomis.formats.Option;
import org.geomis.formats.Row;
import org.geomis.formats.io.HeadFinder;
import org.geomis.records.columns.Field;
import org.geomis.records.options.Amount;
import org.geomis.records.reading.Reading;
import org.geomis.records.value.Values;
import org.jspecify.annotations.Nullable;

/** A length that each row has: a constant, the value of a column, or a side of its label. */
interface Measure {

    BigDecimal read(Row row, Values values);

    static Measure of(Reading reading, Option<Amount> option, Amount otherwise) {
        Field field = column(reading, option);
        BigDecimal constant = reading.options().get(option, otherwise).number();
        return field != null ? field::notNegative : (row, values) -> constant;
    }

    /** Returns the column that an option names; null for a constant. Obstacles need not have the records' padding. */
    static @Nullable Field column(Reading reading, Option<Amount> option) {
        Amount amount = reading.options().get(option, Amount.ZERO);
        if (!amount.isColumn()) {
            return null;
        }
        boolean optional = option.equals(PADDING) && reading.purpose() == Reading.Purpose.OBSTACLES;
        return optional
                ? reading.columns().lookUp(option, amount.column())
                : reading.columns().named(option, amount.column());
    }

    /** Returns a label's lines as MapLibre draws them: each without the spaces around it, and an empty one too unless it is the last. */
    private static String drawn(String text) {
        if (text.indexOf('\n') < 0) {
            return HeadFinder.PADDING.trimFrom(text);
        }
        // A space of no width keeps a line from being dropped.
        return Splitter.on('\n')
                .trimResults(HeadFinder.PADDING)
                .splitToStream(text.replaceFirst("\n\\z", ""))
                .collect(joining("\n", "", "\u200B"));
    }

    /** Text is measured in thousandths of the font size, which the rounding gives back from a double. */
    static Measure ofText(@Nullable Field label, Measure fontSize, ToDoubleBiFunction<String, Double> metric) {
        MathContext digits = new MathContext(12);
        return (row, values) -> fontSize.read(row, values)
                .multiply(BigDecimal.valueOf(
                                metric.applyAsDouble(label == null ? "" : drawn(row.untrimmed(label.index())), 1.0))
                        .round(digits)
                        .stripTrailingZeros());
    }
}
