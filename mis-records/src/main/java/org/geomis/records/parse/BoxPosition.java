package org.geomis.records.parse;

import static java.util.Objects.requireNonNull;
import static org.geomis.formats.Refusal.quote;
import static org.geomis.formats.Refusal.refuseIf;
import static org.geomis.records.options.RecordOptions.BOX_HEIGHT;
import static org.geomis.records.options.RecordOptions.BOX_WIDTH;
import static org.geomis.records.options.RecordOptions.EITHER_ORDER;
import static org.geomis.records.options.RecordOptions.MAX;
import static org.geomis.records.options.RecordOptions.MIN;
import static org.geomis.records.options.RecordOptions.XMAX;
import static org.geomis.records.options.RecordOptions.XMIN;
import static org.geomis.records.options.RecordOptions.YMAX;
import static org.geomis.records.options.RecordOptions.YMIN;

import com.google.common.collect.Streams;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Option;
import org.geomis.formats.Row;
import org.geomis.records.columns.Field;
import org.geomis.records.geometry.Extent;
import org.geomis.records.reading.Reading;
import org.geomis.records.value.Values;

/** A box with two columns for each axis. */
record BoxPosition(List<Axis> axes, boolean geographic, boolean eitherOrder) implements Position {
    private static final int MOST_DIMENSIONS = 8;

    /** @param sized whether the second column holds the size, and not the far side */
    record Axis(Field near, Field far, boolean sized) {}

    static BoxPosition of(Reading reading) {
        List<Axis> axes = reading.options().has(MIN)
                ? Streams.zip(
                                reading.fields(MIN).stream(),
                                reading.fields(MAX).stream(),
                                (near, far) -> new Axis(near, far, false))
                        .toList()
                : List.of(axis(reading, XMIN, XMAX, BOX_WIDTH), axis(reading, YMIN, YMAX, BOX_HEIGHT));
        refuseIf(axes.size() > MOST_DIMENSIONS, "boxes have at most " + MOST_DIMENSIONS + " dimensions");
        return new BoxPosition(axes, reading.isGeographic(), reading.options().has(EITHER_ORDER));
    }

    private static Axis axis(Reading reading, Option<String> near, Option<String> far, Option<String> size) {
        boolean sized = reading.options().hasAny(size);
        return new Axis(requireNonNull(reading.field(near)), requireNonNull(reading.field(sized ? size : far)), sized);
    }

    @Override
    public int dimensions() {
        return axes.size();
    }

    @Override
    public Place read(Row row, Values values, boolean onGlobe) {
        List<BigDecimal> low = new ArrayList<>(axes.size());
        List<BigDecimal> high = new ArrayList<>(axes.size());
        boolean wraps = false;
        for (Axis axis : axes) {
            BigDecimal near = axis.near.number(row, values);
            BigDecimal far = axis.sized ? near.add(axis.far.notNegative(row, values)) : axis.far.number(row, values);
            if (near.compareTo(far) > 0) {
                boolean mayWrap = low.isEmpty() && (geographic || (near.signum() > 0 && far.signum() < 0));
                wraps |= mayWrap && onGlobe;
                if (!(mayWrap && onGlobe) && !eitherOrder) {
                    throw new BadRecord(axis.far.name() + " " + quote(axis.far.text(row)) + " is below "
                            + axis.near.name() + " " + quote(axis.near.text(row))
                            + (mayWrap && geographic
                                    ? "; a box across the antimeridian needs --zoom"
                                    : "; if sides come in either order, give --either-order"));
                }
            }
            low.add(near.min(far));
            high.add(near.max(far));
        }
        return wraps
                ? Place.of(Extent.acrossAntimeridian(high.get(0), low.get(1), low.get(0), high.get(1)))
                : new Place(low, high);
    }
}
