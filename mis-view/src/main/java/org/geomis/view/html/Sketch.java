package org.geomis.view.html;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.geomis.maps.Footprint;
import org.geomis.maps.Mercator;
import org.geomis.maps.Outline;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Figure;
import org.geomis.records.shape.ShapeKind;
import org.geomis.view.Mark;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;

/**
 * Says how the page draws a mark, in a plane whose y grows downwards. Boxes are left, top, right and bottom.
 *
 * <ul>
 *   <li>{@code at}: its place, which scales with the zoom.
 *   <li>{@code boxes}: if its size is not that of its place, a box for each alternative, as seen from the middle of that.
 *   <li>{@code round}, {@code marker}: whether it is a disc, and the padded side of its point's marker.
 *   <li>{@code centre}: the longitude and latitude of a disc on the globe.
 *   <li>{@code paths}: the rings and lines of an outline, each as x, y, x, y and so on.
 *   <li>{@code around}: those of a geometry in which a label is placed.
 * </ul>
 */
final class Sketch {
    /** The page subtracts and scales coordinates, which must stay finite. */
    private static final double FARTHEST = 1e150;

    private static final double SIZE_STEPS_A_PIXEL = 1024;

    private final JsonGenerator json;
    private final ShapeKind kind;

    Sketch(JsonGenerator json, ShapeKind kind) {
        this.json = json;
        this.kind = kind;
    }

    /** Returns the width at which the plane wraps, or 0. */
    static double world(ShapeKind kind) {
        return kind.family() == ShapeKind.Family.GLOBE ? GroundShape.MAP.width() : kind.worldWidth();
    }

    static double[] bounds(Figure figure, ShapeKind kind) {
        if (figure instanceof Figure.Ground ground) {
            return new GroundShape(ground.disc()).bounds();
        }
        if (kind.dimensions() == 1) {
            return new double[] {finite(figure.min(0)), 0, finite(figure.max(0)), 0};
        }
        double low = down(figure.min(1), kind);
        double high = down(figure.max(1), kind);
        return new double[] {finite(figure.min(0)), Math.min(low, high), finite(figure.max(0)), Math.max(low, high)};
    }

    private static double finite(double value) {
        return Math.max(-FARTHEST, Math.min(value, FARTHEST));
    }

    private static double down(double y, ShapeKind kind) {
        return finite(kind.northUp() ? -y : y);
    }

    /** Writes the fields of a mark's shape. */
    void write(Mark mark) throws IOException {
        Figure figure = mark.figure();
        Footprint footprint = figure.footprint();
        Entry.Point point = mark.shown().point();
        if (point != null) {
            beside(
                    point.x(),
                    down(point.y(), kind),
                    mark.alternatives().stream()
                            .filter(each -> each.point() == null
                                    || (each.point().x() == point.x()
                                            && each.point().y() == point.y()))
                            .toList());
            if (point.around() != null) {
                outline("around", point.around().geometry());
            }
        } else if (mark.figure() instanceof Figure.Zooming zooming && !(footprint instanceof Outline)) {
            zooming(zooming, bounds(figure, kind));
        } else {
            numbers("at", bounds(figure, kind));
        }
        if (figure instanceof Figure.Ground ground) {
            numbers("centre", ground.disc().longitude(), ground.disc().latitude());
        }
        if (footprint instanceof Footprint.Marked marked) {
            json.writeNumberField(
                    "marker", marked.marker().max(0) - marked.marker().min(0));
        } else if (footprint instanceof Outline outline) {
            outline("paths", outline.geometry());
        } else if (figure instanceof Figure.Ground ground && !new GroundShape(ground.disc()).looksRound()) {
            paths("paths", List.of(new GroundShape(ground.disc()).ring()), List.of());
        } else if (footprint instanceof Footprint.Disc || figure instanceof Figure.Ground) {
            json.writeBooleanField("round", true);
        }
    }

    private void beside(double x, double y, List<Entry.Alternative> alternatives) throws IOException {
        double world = world(kind);
        List<double[]> boxes = new ArrayList<>();
        for (Entry.Alternative alternative : alternatives) {
            double[] box = bounds(alternative.figure().body(), kind);
            double turns = world == 0 ? 0 : world * Math.rint(((box[0] + box[2]) / 2 - x) / world);
            boxes.add(
                    new double[] {size(box[0] - turns - x), size(box[1] - y), size(box[2] - turns - x), size(box[3] - y)
                    });
        }
        numbers("at", x, y, x, y);
        arrays("boxes", boxes);
    }

    /** Pixels are rounded, so that equal sizes are written alike and compress well. */
    private double size(double length) {
        return kind.zoom().isPresent() ? Math.rint(length * SIZE_STEPS_A_PIXEL) / SIZE_STEPS_A_PIXEL : length;
    }

    /** Tells a symbol's place from its size: the place is what doubles from one level to the next. */
    private void zooming(Figure.Zooming figure, double[] bounds) throws IOException {
        double[] far = sizeAt(figure, Mercator.MAX_ZOOM - 1);
        double[] near = sizeAt(figure, Mercator.MAX_ZOOM);
        double scale = Math.pow(2, kind.zoom().orElseThrow() - Mercator.MAX_ZOOM);
        double across = Math.rint(near[0] - far[0]) * scale;
        double down = Math.rint(near[1] - far[1]) * scale;
        double[] least = across + down == 0 ? near : sizeAt(figure, 0);
        double x = (bounds[0] + bounds[2]) / 2;
        double y = (bounds[1] + bounds[3]) / 2;
        numbers("at", x - across, y - down, x + across, y + down);
        double right = size(least[0] / 2);
        double bottom = size(least[1] / 2);
        arrays("boxes", List.of(new double[] {-right, -bottom, right, bottom}));
    }

    private double[] sizeAt(Figure.Zooming figure, int zoom) {
        Footprint footprint = Mercator.of(zoom, kind.tileSize()).project(figure.symbol());
        double[] bounds = bounds(Figure.of(footprint), kind);
        return new double[] {bounds[2] - bounds[0], bounds[3] - bounds[1]};
    }

    private void outline(String name, Geometry geometry) throws IOException {
        List<double[]> rings = new ArrayList<>();
        List<double[]> lines = new ArrayList<>();
        geometry.apply((GeometryComponentFilter) part -> {
            if (part instanceof LineString || part instanceof Point) {
                Coordinate[] points = part.getCoordinates();
                double[] path = new double[2 * points.length];
                for (int i = 0; i < points.length; i++) {
                    path[2 * i] = finite(points[i].x);
                    path[2 * i + 1] = down(points[i].y, kind);
                }
                (part instanceof LinearRing ? rings : lines).add(path);
            }
        });
        paths(name, rings, lines);
    }

    private void paths(String name, List<double[]> rings, List<double[]> lines) throws IOException {
        json.writeObjectFieldStart(name);
        arrays("rings", rings);
        arrays("lines", lines);
        json.writeEndObject();
    }

    private void numbers(String name, double... values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values, 0, values.length);
    }

    private void arrays(String name, List<double[]> arrays) throws IOException {
        json.writeArrayFieldStart(name);
        for (double[] values : arrays) {
            json.writeArray(values, 0, values.length);
        }
        json.writeEndArray();
    }
}
