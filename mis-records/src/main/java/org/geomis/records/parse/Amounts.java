package org.geomis.records.parse;

import static org.geomis.records.options.RecordOptions.DECIMAL;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Consumer;
import org.geomis.formats.Decision;
import org.geomis.formats.Row;
import org.geomis.records.columns.Field;
import org.geomis.records.reading.Reading;
import org.geomis.records.value.Prices;
import org.geomis.records.value.Values;

/** Reads the numbers, prices or durations of a column of ranks. Durations count in seconds. */
final class Amounts {
    private final Prices prices = new Prices();
    private final DurationText durations;
    private final Consumer<Decision> doubts;
    private final boolean markIsStated;

    Amounts(Reading reading, Consumer<Decision> doubts) {
        this.doubts = doubts;
        durations = new DurationText(reading, doubts);
        markIsStated = reading.options().has(DECIMAL);
    }

    BigDecimal read(Field field, String text, Row row, Values values) {
        String price = prices.amount(text, field.name());
        if (price == null) {
            Optional<BigDecimal> duration =
                    text.indexOf(':') > 0 ? durations.read(text, field.name(), false) : Optional.empty();
            return duration.map(Values::inSeconds).orElseGet(() -> field.number(row, values));
        }
        BigDecimal amount = values.number(price, field.name());
        if (amount.scale() == 3 && !markIsStated && price.matches("[-+]?[1-9]\\d{0,2}[.,]\\d{3}")) {
            boolean point = price.contains(".");
            doubts.accept(Decision.doubt(
                    DECIMAL,
                    point ? "point" : "comma",
                    field.describe(row) + ", which is read with three decimals; if those are thousands, give --decimal "
                            + (point ? "comma" : "point")));
        }
        return amount;
    }
}
