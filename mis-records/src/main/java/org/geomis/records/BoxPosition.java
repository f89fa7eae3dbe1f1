package org.geomis.records;

import static org.geomis.formats.io.Refusal.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.geomis.formats.Records;
import org.geomis.formats.io.BadRecord;
import org.geomis.formats.io.Refusal;
import org.geomis.records.Columns.Field;
import org.geomis.records.geometry.Extent;
import org.geomis.records.value.Values;
import org.jspecify.annotations.Nullable;

/** A box with two columns for each axis. */
record BoxPosition(List<Axis> axes, @Override boolean geographic) implements Position {
    private static final int MAX_DIMENSIONS = 8;

    /** How particular tools name a box, the best first: its least x and y, and then the rest. */
    private static final List<Spelling> SPELLINGS = List.of(
            Spelling.of(Far.SIDE, "x1 y1 z1 x2 y2 z2"),
            Spelling.of(Far.SIDE, "x1 y1 x2 y2"),
            Spelling.of(Far.SIDE, "x0 y0 z0 x1 y1 z1"),
            Spelling.of(Far.SIDE, "x0 y0 x1 y1"),
            Spelling.of(Far.EITHER_SIDE, "left top right bottom"),
            Spelling.of(Far.EITHER_SIDE, "x0 top x1 bottom"),
            Spelling.of(Far.SIZE, "left top width height"),
            Spelling.of(Far.SIZE, "left top w h"),
            Spelling.of(Far.SIZE, "bbleft bbtop bbwidth bbheight"),
            Spelling.of(Far.SIZE, "bboxx bboxy bboxwidth bboxheight"),
            Spelling.of(Far.SIZE, "bboxx bboxy bboxw bboxh"),
            Spelling.of(Far.SIZE, "xmin ymin width height"));

    /** What the second column of an axis holds. */
    enum Far {
        SIDE,
        /** The top of a box is its greater y on a map, and its smaller on a screen. */
        EITHER_SIDE,
        SIZE
    }

    record Axis(Field near, Field far, Far meaning) {}

    private record Spelling(Far far, List<String> names) {
        static Spelling of(Far far, String names) {
            return new Spelling(far, Column.words(names));
        }

        /** A third corner makes the first two those of a polygon. */
        boolean isIn(Columns columns) {
            return names.stream().allMatch(name -> columns.firstOf(name) != null)
                    && !(names.contains("y1") && columns.firstOf("x3") != null);
        }

        List<Axis> axes(Columns columns) {
            List<Field> fields = names.stream()
                    .map(name -> columns.require(Column.of(name, null, ""), null))
                    .toList();
            List<Axis> axes = new ArrayList<>();
            for (int axis = 0; axis < fields.size() / 2; axis++) {
                Far meaning = far == Far.EITHER_SIDE && axis == 0 ? Far.SIDE : far;
                axes.add(new Axis(fields.get(axis), fields.get(axis + fields.size() / 2), meaning));
            }
            return axes;
        }
    }

    /** Returns whether there are columns such as xmin or min1. */
    static boolean isUsualIn(Columns columns) {
        return (hasAxis(columns, 0, false) && hasAxis(columns, 1, false)) || hasAxis(columns, 0, true);
    }

    static boolean isIn(Columns columns) {
        return isUsualIn(columns) || spelling(columns) != null;
    }

    private static @Nullable Spelling spelling(Columns columns) {
        return SPELLINGS.stream().filter(each -> each.isIn(columns)).findFirst().orElse(null);
    }

    private static boolean hasAxis(Columns columns, int axis, boolean numbered) {
        return columns.has(Column.side(axis, false, numbered)) || columns.has(Column.side(axis, true, numbered));
    }

    static BoxPosition of(Columns columns, ShapeOptions options) {
        boolean complete =
                hasAxis(columns, 0, true) || (isUsualIn(columns) && columns.has(Column.side(0, true, false)));
        Spelling spelling = options.namesSides() || complete ? null : spelling(columns);
        List<Axis> axes = spelling != null
                ? spelling.axes(columns)
                : options.namesSides() ? named(columns, options) : usual(columns);
        if (options.zoom != null && axes.size() != 2) {
            throw new Refusal("--zoom takes boxes of 2 dimensions, not " + axes.size());
        }
        return new BoxPosition(axes, columns.firstOf("north") != null);
    }

    private static List<Axis> named(Columns columns, ShapeOptions options) {
        return List.of(
                axis(columns, 0, options.xMin, options.xMax, options.boxWidth),
                axis(columns, 1, options.yMin, options.yMax, options.boxHeight));
    }

    private static Axis axis(
            Columns columns, int axis, @Nullable String min, @Nullable String max, @Nullable String size) {
        Field near = columns.require(Column.side(axis, false, false), min);
        Column side = Column.side(axis, true, false);
        Column length = axis == 0 ? Column.of("width", "--box-width", "") : Column.of("height", "--box-height", "");
        return size != null || (max == null && !columns.has(side) && columns.has(length))
                ? new Axis(near, columns.require(length, size), Far.SIZE)
                : new Axis(near, columns.require(side, max), Far.SIDE);
    }

    private static List<Axis> usual(Columns columns) {
        boolean numbered = hasAxis(columns, 0, true) && !hasAxis(columns, 0, false);
        int count = numbered ? 1 : 2;
        for (int axis = count; axis <= (numbered ? MAX_DIMENSIONS : 2); axis++) {
            count = hasAxis(columns, axis, numbered) ? axis + 1 : count;
        }
        if (count > MAX_DIMENSIONS) {
            throw new Refusal("boxes have at most " + MAX_DIMENSIONS + " dimensions");
        }
        List<Axis> axes = new ArrayList<>();
        for (int axis = 0; axis < count; axis++) {
            axes.add(new Axis(
                    columns.require(Column.side(axis, false, numbered), null),
                    columns.require(Column.side(axis, true, numbered), null),
                    Far.SIDE));
        }
        return axes;
    }

    @Override
    public int dimensions() {
        return axes.size();
    }

    @Override
    public Place read(Records record, Values values, boolean onGlobe) {
        List<BigDecimal> low = new ArrayList<>(axes.size());
        List<BigDecimal> high = new ArrayList<>(axes.size());
        boolean wraps = false;
        for (Axis axis : axes) {
            BigDecimal near = axis.near.number(record, values);
            BigDecimal far = axis.meaning == Far.SIZE
                    ? near.add(axis.far.notNegative(record, values))
                    : axis.far.number(record, values);
            if (near.compareTo(far) > 0 && axis.meaning != Far.EITHER_SIDE) {
                boolean mayWrap = low.isEmpty() && (geographic || (near.signum() > 0 && far.signum() < 0));
                if (!mayWrap || !onGlobe) {
                    throw new BadRecord(axis.far.name() + " " + quote(axis.far.text(record)) + " is below "
                            + axis.near.name() + " " + quote(axis.near.text(record))
                            + (mayWrap && geographic ? "; a box across the antimeridian needs --zoom" : ""));
                }
                wraps = true;
            }
            low.add(near.min(far));
            high.add(near.max(far));
        }
        return wraps
                ? Place.of(Extent.acrossAntimeridian(high.get(0), low.get(1), low.get(0), high.get(1)))
                : new Place(low, high);
    }
}
