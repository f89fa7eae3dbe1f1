package org.geomis.cli.shape;

import static org.geomis.cli.io.Refusal.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.geomis.cli.format.Extent;
import org.geomis.cli.format.Records;
import org.geomis.cli.io.BadRecord;
import org.geomis.cli.io.Refusal;
import org.geomis.cli.shape.Columns.Field;
import org.geomis.cli.value.Values;

/**
 * Where a record lies before it is given a size: a point, a box, or the bounds of a geometry.
 *
 * @param low the columns of the least coordinates; none for a geometry
 * @param high those of the greatest, which for a point are the same
 * @param geographic whether y is known to point north
 */
record Anchor(List<Field> low, List<Field> high, boolean geographic) {
    private static final int MAX_DIMENSIONS = 8;

    /** The corners of one record's anchor. */
    record Place(List<BigDecimal> low, List<BigDecimal> high) {
        boolean isPoint() {
            for (int axis = 0; axis < low.size(); axis++) {
                if (low.get(axis).compareTo(high.get(axis)) != 0) {
                    return false;
                }
            }
            return true;
        }
    }

    static boolean isNamed(ShapeOptions options) {
        return options.x != null || options.y != null || options.longitude != null || options.latitude != null;
    }

    static Anchor ofGeometry() {
        return new Anchor(List.of(), List.of(), true);
    }

    static boolean hasBox(Columns columns) {
        return (hasAxis(columns, 0, false) && hasAxis(columns, 1, false)) || hasAxis(columns, 0, true);
    }

    private static boolean hasAxis(Columns columns, int axis, boolean numbered) {
        return columns.has(Column.side(axis, false, numbered)) || columns.has(Column.side(axis, true, numbered));
    }

    static Anchor ofBox(Columns columns, ShapeOptions options) {
        boolean numbered = hasAxis(columns, 0, true) && !hasAxis(columns, 0, false);
        int axes = numbered ? 1 : 2;
        for (int axis = axes; axis <= (numbered ? MAX_DIMENSIONS : 2); axis++) {
            axes = hasAxis(columns, axis, numbered) ? axis + 1 : axes;
        }
        if (axes > MAX_DIMENSIONS || (options.zoom != null && axes != 2)) {
            throw new Refusal(
                    options.zoom == null
                            ? "boxes have at most " + MAX_DIMENSIONS + " dimensions"
                            : "--zoom takes boxes of 2 dimensions, not " + axes);
        }
        List<Field> low = new ArrayList<>();
        List<Field> high = new ArrayList<>();
        for (int axis = 0; axis < axes; axis++) {
            low.add(columns.require(Column.side(axis, false, numbered), null));
            high.add(columns.require(Column.side(axis, true, numbered), null));
        }
        return new Anchor(low, high, columns.firstOf("north") != null);
    }

    static Anchor ofPoint(Columns columns, ShapeOptions options) {
        boolean plain = columns.has(Column.X) && columns.has(Column.Y);
        boolean degrees = options.longitude != null
                || options.latitude != null
                || (!isNamed(options) && columns.has(Column.LONGITUDE) && (options.zoom != null || !plain));
        List<Field> axes = new ArrayList<>();
        if (degrees) {
            axes.add(columns.require(Column.LONGITUDE, options.longitude));
            axes.add(columns.require(Column.LATITUDE, options.latitude));
            if (options.zoom == null) {
                throw new Refusal("longitude and latitude need a zoom level, such as --zoom 5, for sizes in pixels."
                        + " For sizes in degrees, give --x " + axes.get(0).name() + " --y "
                        + axes.get(1).name());
            }
        } else {
            axes.add(columns.require(Column.X, options.x));
            axes.add(columns.require(Column.Y, options.y));
            if (options.zoom == null && !isNamed(options) && columns.has(Column.Z)) {
                axes.add(columns.require(Column.Z, null));
            }
        }
        return new Anchor(axes, axes, axes.get(1).equals(columns.firstOf("lat", "latitude")));
    }

    boolean isGeometry() {
        return low.isEmpty();
    }

    int dimensions() {
        return isGeometry() ? 2 : low.size();
    }

    /** Returns this anchor without its z. */
    Anchor flat() {
        return new Anchor(low.subList(0, 2), high.subList(0, 2), geographic);
    }

    Place read(Records record, Values values, boolean onGlobe) {
        if (isGeometry()) {
            Extent found = record.extent();
            if (found == null) {
                throw new BadRecord("the feature has no geometry");
            }
            Extent extent = onGlobe ? found.onGlobe() : found;
            return new Place(List.of(extent.west(), extent.south()), List.of(extent.east(), extent.north()));
        }
        List<BigDecimal> least = new ArrayList<>(low.size());
        List<BigDecimal> greatest = new ArrayList<>(low.size());
        for (int axis = 0; axis < low.size(); axis++) {
            Field from = low.get(axis);
            Field to = high.get(axis);
            least.add(from.number(record, values));
            greatest.add(to.equals(from) ? least.get(axis) : to.number(record, values));
            if (least.get(axis).compareTo(greatest.get(axis)) > 0) {
                throw new BadRecord(to.name() + " " + quote(to.text(record)) + " is below " + from.name() + " "
                        + quote(from.text(record)));
            }
        }
        return new Place(least, greatest);
    }
}
