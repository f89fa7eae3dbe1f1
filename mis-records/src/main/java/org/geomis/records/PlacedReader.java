package org.geomis.records;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.geomis.formats.Records;
import org.geomis.formats.io.BadRecord;
import org.geomis.formats.io.Refusal;
import org.geomis.maps.Anchor;
import org.geomis.records.Position.Place;
import org.geomis.records.Size.Form;
import org.geomis.records.shape.Figure;
import org.geomis.records.shape.ShapeKind;
import org.geomis.records.value.Values;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads boxes, balls and outlines: a site and a size, of which a {@link Projection} makes figures.
 *
 * @param anchors empty if boxes are centred on their points
 * @param names those of the anchors, if there are several
 */
record PlacedReader(
        @Override ShapeKind kind,
        Position position,
        Size size,
        boolean sizesOnlyPoints,
        Projection projection,
        boolean outlines,
        List<Anchor> anchors,
        List<String> names)
        implements ShapeReader {
    private static final List<String> CENTRED = List.of(Anchor.CENTER.toString());

    static PlacedReader of(Position found, Size size, ShapeOptions options, Consumer<String> notes) {
        PlacingOptions placing = options.placing;
        List<Anchor> anchors = placing.isAnchored() ? placing.anchors() : List.of();
        check(size.form(), options);
        Position position = found;
        if ((size.form() == Form.RECTANGLE || !anchors.isEmpty()) && position.dimensions() == 3) {
            notes.accept("the column z is not used, since rectangles and labels are flat");
            position = position.flat();
        }
        Amounts.Zoom zoom = options.zoom;
        if (position.isGeometry() && zoom == null && (size.form() != Form.UNKNOWN && size.form() != Form.OWN)) {
            notes.accept("sizes are in the units of the coordinates; for pixels on a map, give --zoom");
        }
        ShapeKind kind = new ShapeKind(
                size.form() == Form.BALL ? ShapeKind.Family.BALLS : ShapeKind.Family.BOXES,
                position.dimensions(),
                zoom == null ? OptionalDouble.empty() : OptionalDouble.of(zoom.last()),
                position.geographic() && zoom == null,
                placing.tileSize,
                placing.overlap());
        BigDecimal padding = options.padding.amount();
        Projection projection = zoom == null
                ? new PlaneProjection(padding, placing.marker, kind.northUp())
                : new MapProjection(
                        kind.map().orElseThrow(), padding.doubleValue(), placing.marker.doubleValue(), zoom.isRange());
        // A lake is an obstacle by its shores, whatever it is called.
        boolean onlyPoints = size.fromColumns() || (options.ofObstacles && options.isSizedByLabel());
        return new PlacedReader(
                kind, position, size, onlyPoints, projection, placing.outlines, anchors, options.anchors());
    }

    private static void check(Form form, ShapeOptions options) {
        if (options.padding.isDuration()) {
            throw new Refusal("--padding is a duration, but these are not intervals; give a plain number");
        }
        if (options.placing.isAnchored() && (form == Form.OWN || form == Form.BALL)) {
            throw new Refusal("--anchor puts a box or a label at a point, but these are "
                    + (form == Form.BALL ? "discs" : "boxes with places of their own"));
        }
        if (options.placing.maxOverlap != null && form == Form.BALL) {
            throw new Refusal("--max-overlap is for boxes, but these are discs");
        }
    }

    @Override
    public Figure read(Records record, Values values) {
        return placement(record, values, List.of(Anchor.CENTER)).figures().get(0);
    }

    @Override
    public @Nullable Placement placement(Records record, Values values) {
        return anchors.isEmpty() ? null : placement(record, values, anchors);
    }

    private Placement placement(Records record, Values values, List<Anchor> wanted) {
        Place place = position.read(record, values, kind.zoom().isPresent());
        boolean point = place.isPoint();
        Geometry outline = point ? null : outline(record);
        if (outline != null) {
            return single(() -> projection.outline(outline));
        }
        if (point && size.form() == Form.UNKNOWN) {
            throw new BadRecord("the point has no size; " + Size.ADVICE);
        }
        if (size.form() == Form.BALL) {
            if (!point) {
                throw new BadRecord(
                        "only a point can have a radius; for a mix of geometries, give --outlines or --size N");
            }
            BigDecimal radius = size.width().apply(record, values);
            return single(() -> projection.ball(place.low(), radius));
        }
        boolean sized = point || !sizesOnlyPoints;
        BigDecimal width = sized ? size.width().apply(record, values) : BigDecimal.ZERO;
        BigDecimal height = sized ? size.height().apply(record, values) : BigDecimal.ZERO;
        if (!point || anchors.isEmpty()) {
            return single(() -> projection.box(place, width, height, values));
        }
        return checked(() -> new Placement(
                projection.labels(place.low(), width, height, wanted, values), names, projection.point(place.low())));
    }

    /** Returns the record's lines and polygons, if it has any and is to be taken by them. */
    @Nullable
    Geometry outline(Records record) {
        Geometry geometry = outlines ? position.outline(record) : null;
        return geometry == null || geometry.getDimension() <= 0 ? null : geometry;
    }

    private Placement single(Supplier<Figure> figure) {
        return new Placement(List.of(checked(figure)), names.isEmpty() ? names : CENTRED, null);
    }

    /** The library refuses degrees that are off the globe, and sizes that are not finite. */
    static <T> T checked(Supplier<T> shapes) {
        try {
            return shapes.get();
        } catch (IllegalArgumentException refused) {
            throw new BadRecord(String.valueOf(refused.getMessage()));
        }
    }
}
