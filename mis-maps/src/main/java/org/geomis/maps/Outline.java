package org.geomis.maps;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.function.DoubleUnaryOperator;
import org.geomis.Ball;
import org.geomis.Box;
import org.geomis.Touching;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.relateng.IntersectionMatrixPattern;
import org.locationtech.jts.operation.relateng.RelateNG;
import org.locationtech.jts.operation.relateng.RelatePredicate;

/**
 * JTS points, lines and polygons by their true outline, with everything within a padding of it. Immutable, and safe to
 * use from several threads.
 *
 * <p>Where touching is allowed, an outline conflicts with a footprint only if their interiors meet: parcels may share a
 * border, and a line may end on another but not cross it. With padding, or against a disc, the distance decides, and that
 * is rounded.
 */
public final class Outline implements Footprint {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final Geometry geometry;
    private final double padding;
    private final int points;
    private final double area;
    private final Box bounds;

    // Built when first needed, and guarded by this outline's lock, as JTS's indexes are not thread-safe.
    private @Nullable RelateNG topology;
    private @Nullable IndexedFacetDistance edges;
    private @Nullable Outline lastShifted;
    private double lastShift;

    /** Takes over a geometry that is not empty. */
    Outline(Geometry geometry, double padding) {
        this.geometry = geometry;
        this.padding = padding;
        points = geometry.getNumPoints();
        area = geometry.getArea();
        // JTS fills in each part's envelope when first asked, which must not happen on several threads.
        geometry.apply((GeometryComponentFilter) Geometry::getEnvelopeInternal);
        Envelope envelope = geometry.getEnvelopeInternal();
        bounds = Box.of(
                envelope.getMinX() - padding,
                envelope.getMinY() - padding,
                envelope.getMaxX() + padding,
                envelope.getMaxY() + padding);
    }

    /**
     * Returns the outline of a copy of a geometry. An invalid one, such as a polygon that crosses itself, is repaired by
     * JTS's {@link GeometryFixer}.
     *
     * @throws IllegalArgumentException if it is empty, or a coordinate is not finite
     */
    public static Outline of(Geometry geometry) {
        checkArgument(!geometry.isEmpty(), "the geometry is empty");
        for (Coordinate point : geometry.getCoordinates()) {
            checkArgument(Double.isFinite(point.x) && Double.isFinite(point.y), "the point %s is not finite", point);
        }
        Geometry copy = FACTORY.createGeometry(geometry);
        if (!copy.isValid()) {
            GeometryFixer fixer = new GeometryFixer(copy);
            fixer.setKeepCollapsed(true);
            Geometry fixed = fixer.getResult();
            // A hole as large as its shell leaves nothing but the rings.
            copy = fixed.isEmpty() ? copy.getBoundary() : fixed;
        }
        return new Outline(copy, 0);
    }

    /**
     * Returns a box that is turned about its centre, by degrees from the x axis toward the y axis.
     *
     * @throws IllegalArgumentException if the box has other than 2 dimensions, or the angle is not finite
     */
    public static Outline turned(Box box, double degrees) {
        checkArgument(box.dimensions() == 2 && Double.isFinite(degrees), "cannot turn %s by %s degrees", box, degrees);
        double radians = Math.toRadians(degrees % 180);
        // Right angles are exact, so that boxes which touch on paper touch here.
        double sine = StrictMath.sin(radians);
        double cosine = Math.abs(degrees % 180) == 90 ? 0 : StrictMath.cos(radians);
        AffineTransformation turn = AffineTransformation.rotationInstance(
                sine, cosine, box.min(0) / 2 + box.max(0) / 2, box.min(1) / 2 + box.max(1) / 2);
        return of(radians == 0 ? of(box).geometry : turn.transform(of(box).geometry));
    }

    static Outline of(Box box) {
        return new Outline(FACTORY.toGeometry(new Envelope(box.min(0), box.max(0), box.min(1), box.max(1))), 0);
    }

    static Outline of(Ball disc) {
        return new Outline(FACTORY.createPoint(new Coordinate(disc.center(0), disc.center(1))), disc.radius());
    }

    static Outline hullOf(Coordinate[] points) {
        return new Outline(FACTORY.createMultiPointFromCoords(points).convexHull(), 0);
    }

    /** Returns a copy that covers everything within this distance of the geometry, such as half a road's width. */
    public Outline withPadding(double padding) {
        return new Outline(geometry(), Checks.size(padding, "padding"));
    }

    /** Returns a copy of the geometry. */
    public Geometry geometry() {
        return geometry.copy();
    }

    /** Returns the padding; 0 by default. */
    public double padding() {
        return padding;
    }

    double area() {
        return area;
    }

    /** Either order of the two gives the same, so rounding cannot break a symmetry. */
    double sharedArea(Outline other) {
        boolean ordered = geometry.compareTo(other.geometry) <= 0;
        return OverlayNGRobust.overlay(
                        (ordered ? this : other).polygons(),
                        (ordered ? other : this).polygons(),
                        OverlayNG.INTERSECTION)
                .getArea();
    }

    /** An overlay takes no mix of lines and polygons. */
    private Geometry polygons() {
        return geometry instanceof Polygonal ? geometry : geometry.buffer(0);
    }

    Box bounds() {
        return bounds;
    }

    boolean overlaps(Outline other, Touching touching) {
        if (!bounds.overlaps(other.bounds, Touching.CONFLICT)) {
            return false;
        }
        // The larger is indexed. Either order of the two picks the same, so rounding cannot break the symmetry.
        int order = points != other.points ? Integer.compare(points, other.points) : geometry.compareTo(other.geometry);
        double reach = padding + other.padding;
        return order == 0 || (order > 0 ? meets(other, reach, touching) : other.meets(this, reach, touching));
    }

    /** Compares the two geometries with {@code reach} in place of their paddings. */
    synchronized boolean meets(Outline smaller, double reach, Touching touching) {
        if (topology == null) {
            topology = RelateNG.prepare(geometry);
        }
        if (topology.evaluate(smaller.geometry, RelatePredicate.intersects())) {
            return reach > 0
                    || touching == Touching.CONFLICT
                    || topology.evaluate(smaller.geometry, IntersectionMatrixPattern.INTERIOR_INTERSECTS);
        }
        if (reach == 0) {
            return false;
        }
        if (edges == null) {
            edges = new IndexedFacetDistance(geometry);
        }
        double distance = edges.distance(smaller.geometry);
        return distance < reach || (distance == reach && touching == Touching.CONFLICT);
    }

    /** Remembers its last result, with the indexes of that, since a map always asks for the same shift. */
    synchronized Outline shifted(double east) {
        if (lastShifted == null || lastShift != east) {
            lastShifted = mapped(x -> x + east, y -> y, padding);
            lastShift = east;
        }
        return lastShifted;
    }

    Outline mapped(DoubleUnaryOperator newX, DoubleUnaryOperator newY, double newPadding) {
        return new Outline(mapped(geometry, newX, newY), newPadding);
    }

    static Geometry mapped(Geometry geometry, DoubleUnaryOperator newX, DoubleUnaryOperator newY) {
        Geometry copy = FACTORY.createGeometry(geometry);
        copy.apply(new CoordinateSequenceFilter() {
            @Override
            public void filter(CoordinateSequence points, int i) {
                points.setOrdinate(i, CoordinateSequence.X, newX.applyAsDouble(points.getX(i)));
                points.setOrdinate(i, CoordinateSequence.Y, newY.applyAsDouble(points.getY(i)));
            }

            @Override
            public boolean isDone() {
                return false;
            }

            @Override
            public boolean isGeometryChanged() {
                return true;
            }
        });
        return copy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Outline that && padding == that.padding && geometry.equalsExact(that.geometry);
    }

    @Override
    public int hashCode() {
        return 31 * bounds.hashCode() + points;
    }

    @Override
    public String toString() {
        return geometry + (padding == 0 ? "" : " padded by " + padding);
    }
}
