package org.geomis.records.parse;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.List;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Refusal;
import org.geomis.formats.Row;
import org.geomis.records.columns.Field;
import org.geomis.records.geometry.Extent;
import org.geomis.records.options.RecordOptions.BboxFormat;
import org.geomis.records.value.Numbers;
import org.geomis.records.value.Values;

/** A box whose four numbers are in one field, such as COCO's {@code bbox}. */
record ListedBox(Field field, BboxFormat order) implements Position {
    private static final Splitter NUMBERS = Splitter.on(CharMatcher.whitespace().or(CharMatcher.anyOf("[](),;")))
            .omitEmptyStrings();

    @Override
    public Place read(Row row, Values values, boolean onGlobe) {
        String text = row.list(field.index());
        List<BigDecimal> numbers = NUMBERS.splitToStream(text)
                .limit(5)
                .map(number -> Numbers.plain(number, "a part of " + field.name()))
                .toList();
        if (numbers.size() != 4) {
            throw new BadRecord(field.name() + " is " + Refusal.quote(text) + ", which is not four numbers");
        }
        BigDecimal left = near(numbers.get(0), numbers.get(2));
        BigDecimal top = near(numbers.get(1), numbers.get(3));
        BigDecimal right = order == BboxFormat.XYXY ? numbers.get(2) : left.add(numbers.get(2));
        BigDecimal bottom = order == BboxFormat.XYXY ? numbers.get(3) : top.add(numbers.get(3));
        boolean reversed = left.compareTo(right) > 0;
        if (top.compareTo(bottom) > 0 || (reversed && !(onGlobe && order == BboxFormat.XYXY))) {
            throw new BadRecord(field.name() + " is " + Refusal.quote(text) + ", which gives a negative size");
        }
        return reversed
                ? Place.of(Extent.acrossAntimeridian(left, top, right, bottom))
                : new Place(List.of(left, top), List.of(right, bottom));
    }

    private BigDecimal near(BigDecimal first, BigDecimal size) {
        return order == BboxFormat.CXCYWH ? first.subtract(size.divide(BigDecimal.valueOf(2))) : first;
    }
}
