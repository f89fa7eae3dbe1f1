package org.geomis.records;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.geomis.formats.Records;
import org.geomis.formats.io.BadRecord;
import org.geomis.formats.io.Refusal;
import org.geomis.maps.TextMeasure;
import org.geomis.records.Columns.Field;
import org.geomis.records.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * How large a record is around its site.
 *
 * @param width its side along x and z, or its radius
 * @param height its side along y
 * @param fromColumns whether it comes from columns that no option names; on a polygon those may mean anything
 */
record Size(Form form, Measure width, Measure height, boolean fromColumns) {
    static final String ADVICE = "give --size N, --radius N, --width N with --height N, or --label COLUMN";

    static final BigDecimal DEFAULT_FONT_SIZE = BigDecimal.valueOf(12);

    /** Text is measured in thousandths of the font size, which this rounding gives back from a double. */
    private static final MathContext EM_DIGITS = new MathContext(12);

    /** For a box, which has a size of its own. */
    static final Size NONE = new Size(Form.OWN, Size::zero, Size::zero, false);

    /** For a geometry, which has a size of its own unless it is a point. */
    private static final Size UNKNOWN = new Size(Form.UNKNOWN, Size::zero, Size::zero, false);

    enum Form {
        OWN,
        UNKNOWN,
        CUBE,
        RECTANGLE,
        BALL
    }

    interface Measure extends BiFunction<Records, Values, BigDecimal> {}

    private static BigDecimal zero(Records record, Values values) {
        return BigDecimal.ZERO;
    }

    static boolean isKnown(Columns columns, ShapeOptions options) {
        return options.givesSize() || options.label != null || formsIn(columns) > 0;
    }

    private static long formsIn(Columns columns) {
        return Stream.of(
                        columns.has(Column.SIZE),
                        columns.has(Column.RADIUS),
                        columns.has(Column.WIDTH) && columns.has(Column.HEIGHT))
                .filter(present -> present)
                .count();
    }

    /** Options come first, then the label, and then columns. */
    static Size of(Columns columns, ShapeOptions options, Position position) {
        if (options.isSizedByLabel()) {
            return ofLabel(
                    columns.optional(Column.LABEL, Objects.requireNonNull(options.label)),
                    Objects.requireNonNullElse(options.fontSize, DEFAULT_FONT_SIZE));
        }
        boolean fromColumns = !options.givesSize();
        if (fromColumns && formsIn(columns) != 1) {
            if (formsIn(columns) > 1) {
                throw new Refusal("more than one of size, radius and width,height are columns; rename those that are"
                        + " not meant, or " + ADVICE);
            }
            if (position.isGeometry()) {
                return UNKNOWN;
            }
            throw new BadRecord("the points have no size; " + ADVICE + ", or add a column size or radius");
        }
        if (fromColumns ? columns.has(Column.SIZE) : options.size != null) {
            Measure side = measure(options.size, columns, Column.SIZE);
            return new Size(Form.CUBE, side, side, fromColumns);
        }
        if (fromColumns ? columns.has(Column.RADIUS) : options.radius != null) {
            BigDecimal radius = options.radius == null ? null : options.radius.length();
            return new Size(Form.BALL, measure(radius, columns, Column.RADIUS), Size::zero, fromColumns);
        }
        return new Size(
                Form.RECTANGLE,
                measure(options.width, columns, Column.WIDTH),
                measure(options.height, columns, Column.HEIGHT),
                fromColumns);
    }

    /** A record without the column is not shown, and so never measured. */
    private static Size ofLabel(@Nullable Field label, BigDecimal fontSize) {
        Function<ToDoubleBiFunction<String, Double>, Measure> measure = metric -> (record, values) ->
                fontSize.multiply(BigDecimal.valueOf(metric.applyAsDouble(label == null ? "" : label.text(record), 1.0))
                        .round(EM_DIGITS)
                        .stripTrailingZeros());
        TextMeasure font = TextMeasure.helvetica();
        return new Size(Form.RECTANGLE, measure.apply(font::width), measure.apply(font::height), false);
    }

    private static Measure measure(@Nullable BigDecimal given, Columns columns, Column column) {
        if (given != null) {
            return (record, values) -> given;
        }
        if (!columns.has(column)) {
            throw new BadRecord("the points have no " + column.name() + "; give --" + column.name() + " N");
        }
        return columns.require(column, null)::notNegative;
    }
}
