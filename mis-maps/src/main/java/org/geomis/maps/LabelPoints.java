package org.geomis.maps;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The points at which a JTS geometry can have its label: up to five, the best first, with no more digits than they need.
 *
 * <ul>
 *   <li>In a polygon, the middle of the widest circle in its largest part, and then other points well inside that part.
 *   <li>On a line, the middle of its longest stretch, and then points to either side.
 *   <li>Of points, those nearest to their middle.
 * </ul>
 *
 * <p>A collection counts by its polygons, or else its lines. An invalid polygon is repaired, as by {@link Outline#of}.
 */
public final class LabelPoints {
    private static final int MOST = 5;

    /** Other points of a polygon are taken from a grid of this side. */
    private static final int GRID = 8;

    /** They have at least this share of the best point's room. */
    private static final double LEAST_ROOM = 0.4;

    private static final ImmutableList<Double> ALONG = ImmutableList.of(0.5, 0.35, 0.65, 0.2, 0.8);

    /** A point, and how far it may move to become a round number. */
    private record Spot(Coordinate at, double slack) {}

    private LabelPoints() {}

    /**
     * Returns the points of a geometry in the plane.
     *
     * @throws IllegalArgumentException if it is empty, or a coordinate is not finite
     */
    public static List<Coordinate> inPlane(Geometry geometry) {
        Geometry valid = Outline.of(geometry).geometry();
        checkArgument(valid.getEnvelopeInternal().maxExtent() < 1e100, "the geometry is too large to find a point in");
        return spots(valid, Geometry::getArea).stream()
                .map(spot -> new Coordinate(round(spot.at.x, spot.slack), round(spot.at.y, spot.slack)))
                .distinct()
                .toList();
    }

    /**
     * Returns the longitudes and latitudes for a geometry in degrees, as it looks in Web Mercator. It may be cut at the
     * antimeridian, or run on past 180. An edge from 179 to -179 goes the long way, as in GeoJSON, unless only the short way makes a valid polygon.
     * The largest part is that on the ground.
     *
     * @throws IllegalArgumentException if it is empty, or a coordinate is not degrees
     */
    public static List<Coordinate> onMap(Geometry degrees) {
        if (degrees.getDimension() == 0) {
            for (Coordinate point : degrees.getCoordinates()) {
                Checks.longitude(point.x);
                Checks.latitude(point.y);
            }
            Geometry east = Outline.mapped(degrees, x -> x < 0 ? x + 360 : x, y -> y);
            if (east.getEnvelopeInternal().getWidth() + 1e-9
                    >= degrees.getEnvelopeInternal().getWidth()) {
                return inPlane(degrees);
            }
            List<Coordinate> moved = List.of(east.getCoordinates());
            Coordinate[] given = degrees.getCoordinates();
            return inPlane(east).stream()
                    .map(point -> given[moved.indexOf(point)].copy())
                    .toList();
        }
        Geometry straight = Outline.mapped(degrees, Mercator::shareEast, Mercator::shareSouth);
        Geometry around = degrees.isValid() ? straight : unwrapped(straight.copy());
        Geometry map = joined(Outline.of(around.isValid() ? around : straight).geometry());
        return spots(
                        map,
                        part -> part.getArea()
                                * Math.pow(shrinkage(part.getEnvelopeInternal().centre().y), 2))
                .stream()
                .map(spot -> new Coordinate(
                        round(360 * (spot.at.x - Math.floor(spot.at.x)) - 180, 360 * spot.slack),
                        round(Mercator.latitude(spot.at.y), 360 * spot.slack * shrinkage(spot.at.y))))
                .distinct()
                .toList();
    }

    private static double shrinkage(double shareSouth) {
        return StrictMath.cos(Math.toRadians(Mercator.latitude(shareSouth)));
    }

    private static double round(double value, double slack) {
        return slack == 0
                ? value
                : BigDecimal.valueOf(value)
                        .setScale((int) Math.ceil(-Math.log10(slack)), RoundingMode.HALF_EVEN)
                        .doubleValue();
    }

    /** Moves points by whole worlds so that no edge is longer than half of one, but for edges from side to side and rings around a pole. */
    private static Geometry unwrapped(Geometry map) {
        map.apply((GeometryComponentFilter) part -> {
            if (part instanceof Polygon polygon) {
                unwrap(polygon.getExteriorRing(), Double.NaN);
                IntStream.range(0, polygon.getNumInteriorRing())
                        .forEach(hole -> unwrap(
                                polygon.getInteriorRingN(hole),
                                polygon.getExteriorRing().getEnvelopeInternal().centre().x));
            } else if (part instanceof LineString line && !(part instanceof LinearRing)) {
                unwrap(line, Double.NaN);
            }
        });
        map.geometryChanged();
        return map;
    }

    /** A hole starts on the copy of the world that is {@code near} its shell. */
    private static void unwrap(LineString line, double near) {
        CoordinateSequence points = line.getCoordinateSequence();
        double[] turns = new double[points.size()];
        for (int i = 0; i < turns.length; i++) {
            double jump = i > 0 ? points.getX(i - 1) - points.getX(i) : Double.isNaN(near) ? 0 : near - points.getX(0);
            turns[i] = (i > 0 ? turns[i - 1] : 0) + (i > 0 && Math.abs(jump) == 1 ? 0 : Math.rint(jump));
        }
        for (int i = 0; i < turns.length && !(line instanceof LinearRing && turns[0] != turns[turns.length - 1]); i++) {
            points.setOrdinate(i, CoordinateSequence.X, points.getX(i) + turns[i]);
        }
        line.geometryChanged();
    }

    /** Joins parts that were cut at the antimeridian. */
    private static Geometry joined(Geometry map) {
        if (map.getNumGeometries() == 1 || map.getEnvelopeInternal().getWidth() < 1) {
            return map;
        }
        List<Geometry> parts = IntStream.range(0, map.getNumGeometries())
                .mapToObj(map::getGeometryN)
                .map(part -> part.getEnvelopeInternal().getMinX() <= 0
                                && part.getEnvelopeInternal().getMaxX() < 1
                        ? Outline.mapped(part, x -> x + 1, y -> y)
                        : part)
                .toList();
        return map.getDimension() == 2
                ? OverlayNGRobust.union(parts)
                : map.getFactory().buildGeometry(parts);
    }

    private static List<Spot> spots(Geometry geometry, ToDoubleFunction<Geometry> area) {
        List<Geometry> polygons = new ArrayList<>();
        LineMerger lines = new LineMerger();
        geometry.apply((GeometryComponentFilter) part -> {
            if (part instanceof Polygon && part.getArea() > 0) {
                polygons.add(part);
            }
        });
        if (!polygons.isEmpty()) {
            return inside(Collections.max(polygons, Comparator.comparingDouble(area)));
        }
        if (geometry.getLength() == 0) {
            Coordinate middle = geometry.getCentroid().getCoordinate();
            return Stream.of(geometry.getCoordinates())
                    .distinct()
                    .sorted(Comparator.comparingDouble(middle::distance))
                    .limit(MOST)
                    .map(point -> new Spot(point, 0))
                    .toList();
        }
        lines.add(geometry);
        Collection<?> stretches = lines.getMergedLineStrings();
        Geometry longest = stretches.stream()
                .map(line -> (Geometry) line)
                .max(Comparator.comparingDouble(Geometry::getLength))
                .orElseThrow();
        LengthIndexedLine line = new LengthIndexedLine(longest);
        return ALONG.stream()
                .map(share -> new Spot(line.extractPoint(share * longest.getLength()), longest.getLength() * 1e-6))
                .toList();
    }

    private static List<Spot> inside(Geometry polygon) {
        // A long, thin polygon has a small circle, and the search has to be as fine.
        MaximumInscribedCircle circle =
                new MaximumInscribedCircle(polygon, polygon.getArea() / polygon.getLength() / 20);
        Coordinate middle = circle.getCenter().getCoordinate();
        double radius = circle.getRadiusLine().getLength();
        Envelope bounds = polygon.getEnvelopeInternal();
        IndexedPointInAreaLocator area = new IndexedPointInAreaLocator(polygon);
        IndexedFacetDistance border = new IndexedFacetDistance(polygon);
        List<Spot> others = new ArrayList<>();
        Stream.concat(
                        IntStream.range(0, 4)
                                .mapToObj(side -> new Coordinate(
                                        middle.x + radius / 2 * (side < 2 ? 0 : 2 * side - 5),
                                        middle.y + radius / 2 * (side < 2 ? 2 * side - 1 : 0))),
                        IntStream.range(0, GRID * GRID)
                                .mapToObj(cell -> new Coordinate(
                                        bounds.getMinX() + (cell % GRID + 0.5) / GRID * bounds.getWidth(),
                                        bounds.getMinY()
                                                + (Math.floorDiv(cell, GRID) + 0.5) / GRID * bounds.getHeight())))
                .filter(point -> area.locate(point) == Location.INTERIOR)
                .forEach(point -> others.add(
                        new Spot(point, border.distance(polygon.getFactory().createPoint(point)))));
        List<Spot> best = new ArrayList<>(List.of(new Spot(middle, radius)));
        ToDoubleFunction<Spot> distance = spot -> best.stream()
                .mapToDouble(each -> each.at.distance(spot.at))
                .min()
                .orElseThrow();
        while (best.size() < MOST) {
            others.removeIf(
                    spot -> spot.slack < LEAST_ROOM * radius || distance.applyAsDouble(spot) < LEAST_ROOM * radius);
            if (others.isEmpty()) {
                break;
            }
            best.add(Collections.max(
                    others,
                    Comparator.comparingDouble(
                            spot -> spot.slack * Math.min(distance.applyAsDouble(spot), 4 * radius))));
        }
        return best.stream().map(spot -> new Spot(spot.at, spot.slack / 50)).toList();
    }
}
