package org.geomis.records;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.geomis.formats.Records;
import org.geomis.formats.io.BadRecord;
import org.geomis.formats.io.Refusal;
import org.geomis.records.Columns.Field;
import org.geomis.records.geometry.Extent;
import org.geomis.records.value.Numbers;
import org.geomis.records.value.Values;

/** A box whose four numbers are in one field, such as COCO's {@code bbox}. */
record ListedBox(Field field, Order order) implements Position {
    private static final Splitter NUMBERS = Splitter.on(CharMatcher.whitespace().or(CharMatcher.anyOf("[](),;")))
            .omitEmptyStrings();

    /** The least x and y with the size or with the greatest, or else the centre with the size. */
    enum Order {
        XYWH,
        XYXY,
        CXCYWH
    }

    static ListedBox of(Columns columns, ShapeOptions options, Consumer<String> notes) {
        Field field = columns.require(Column.BBOX, options.bbox);
        if (options.bboxOrder != null || options.zoom != null) {
            return new ListedBox(field, options.bboxOrder != null ? options.bboxOrder : Order.XYXY);
        }
        if (columns.firstOf("imageid") == null) {
            notes.accept(field.name() + " is read as left, top, width and height, as in COCO; for two corners, give"
                    + " --bbox-format xyxy");
        }
        return new ListedBox(field, Order.XYWH);
    }

    @Override
    public boolean geographic() {
        return false;
    }

    @Override
    public Place read(Records record, Values values, boolean onGlobe) {
        String text = record.list(field.index());
        List<BigDecimal> numbers = NUMBERS.splitToStream(text)
                .limit(5)
                .map(number -> Numbers.plain(number, "a part of " + field.name()))
                .toList();
        if (numbers.size() != 4) {
            throw new BadRecord(field.name() + " is " + Refusal.quote(text) + ", which is not four numbers");
        }
        BigDecimal left = near(numbers.get(0), numbers.get(2));
        BigDecimal top = near(numbers.get(1), numbers.get(3));
        BigDecimal right = order == Order.XYXY ? numbers.get(2) : left.add(numbers.get(2));
        BigDecimal bottom = order == Order.XYXY ? numbers.get(3) : top.add(numbers.get(3));
        boolean reversed = left.compareTo(right) > 0;
        if (top.compareTo(bottom) > 0 || (reversed && !(onGlobe && order == Order.XYXY))) {
            throw new BadRecord(field.name() + " is " + Refusal.quote(text) + ", which gives a negative size");
        }
        return reversed
                ? Place.of(Extent.acrossAntimeridian(left, top, right, bottom))
                : new Place(List.of(left, top), List.of(right, bottom));
    }

    private BigDecimal near(BigDecimal first, BigDecimal size) {
        return order == Order.CXCYWH ? first.subtract(size.divide(BigDecimal.valueOf(2))) : first;
    }
}
