package org.geomis.maps;

import java.util.ArrayList;
import java.util.List;
import org.geomis.BoundedGeometry;
import org.geomis.Box;
import org.geomis.Touching;
import org.locationtech.jts.geom.Coordinate;

/**
 * A symbol from one zoom level on. Two sweeps conflict if their symbols overlap at that zoom or at any closer one.
 *
 * <p>In the pixels of this level, zooming in leaves every place where it is, and multiplies every size by some t in (0, 1].
 * A shape that holds its place then shrinks within itself, so its footprint at this level decides. Only a label beside a
 * marker does not: it slides towards its point, through room that it did not cover, but within the bounds of the two.
 */
final class Sweep {
    static final BoundedGeometry<Sweep> GEOMETRY = new BoundedGeometry<>() {
        @Override
        public String name() {
            return "symbols from a zoom level on";
        }

        @Override
        public boolean overlaps(Sweep a, Sweep b, Touching touching) {
            return a.overlaps(b, touching);
        }

        @Override
        public int dimensions() {
            return 2;
        }

        @Override
        public double min(Sweep shape, int axis) {
            return axis == 0 ? shape.minX : shape.minY;
        }

        @Override
        public double max(Sweep shape, int axis) {
            return axis == 0 ? shape.maxX : shape.maxY;
        }

        @Override
        public double solidity(Sweep shape) {
            return FootprintGeometry.INSTANCE.solidity(shape.footprint);
        }
    };

    final Footprint footprint;
    final double minX;
    final double minY;
    final double maxX;
    final double maxY;

    private final Symbol symbol;
    private final double world;
    final boolean fillsBounds;
    private final boolean slides;

    // The middle of the place.
    private final double x;
    private final double y;

    Sweep(Symbol symbol, Mercator map) {
        this(symbol, map.width(), symbol.on(map), symbol.place().middle() * map.width() - symbol.turns(map));
    }

    private Sweep(Symbol symbol, double world, Footprint footprint, double x) {
        this.symbol = symbol;
        this.world = world;
        this.footprint = footprint;
        this.x = x;
        y = (symbol.place().north() + symbol.place().south()) / 2 * world;
        minX = FootprintGeometry.INSTANCE.min(footprint, 0);
        minY = FootprintGeometry.INSTANCE.min(footprint, 1);
        maxX = FootprintGeometry.INSTANCE.max(footprint, 0);
        maxY = FootprintGeometry.INSTANCE.max(footprint, 1);
        fillsBounds = footprint instanceof Footprint.Rectangle;
        slides = symbol.left() > 0 || symbol.right() < 0 || symbol.top() > 0 || symbol.bottom() < 0;
    }

    /** Returns the same symbol on another copy of the world. */
    Sweep turned(int east) {
        return east == 0
                ? this
                : new Sweep(symbol, world, FootprintGeometry.shifted(footprint, east * world), x + east * world);
    }

    /** Compares the two on a map that wraps. */
    boolean conflicts(Sweep other, Touching touching) {
        for (int turn = -WrappedGeometry.MOST_TURNS; turn <= WrappedGeometry.MOST_TURNS; turn++) {
            if (minX + turn * world <= other.maxX
                    && maxX + turn * world >= other.minX
                    && turned(turn).overlaps(other, touching)) {
                return true;
            }
        }
        return false;
    }

    /** Compares the two in the plane, as they lie. */
    boolean overlaps(Sweep other, Touching touching) {
        if (minX > other.maxX || other.minX > maxX || minY > other.maxY || other.minY > maxY) {
            return false;
        }
        boolean deep = minX < other.maxX && other.minX < maxX && minY < other.maxY && other.minY < maxY;
        return (deep && fillsBounds && other.fillsBounds)
                || FootprintGeometry.INSTANCE.overlaps(footprint, other.footprint, touching)
                || (slides && slidesInto(other, touching))
                || (other.slides && other.slidesInto(this, touching));
    }

    private boolean slidesInto(Sweep other, Touching touching) {
        Symbol that = other.symbol;
        Box box = that.offsets();
        Box marker = that.marker();
        return switch (that.form()) {
            case BOX ->
                meets(other, 0, 0, box, box, touching)
                        || (marker != null && meets(other, 0, 0, marker, marker, touching));
            case AREA -> {
                // On each axis, an area is the union of its padded extent and its least size.
                double across = (that.place().east() - that.place().west()) / 2 * world;
                double down = (that.place().south() - that.place().north()) / 2 * world;
                Box padding = Box.around(0, 0, 2 * that.padding(), 2 * that.padding());
                yield meets(other, 0, 0, box, box, touching)
                        || meets(other, across, 0, padding, box, touching)
                        || meets(other, 0, down, box, padding, touching)
                        || meets(other, across, down, padding, padding, touching);
            }
            case DISC, OUTLINE -> {
                Outline padded = FootprintGeometry.outline(other.footprint);
                yield padded.meets(path(padded.padding()), 0, touching);
            }
        };
    }

    /**
     * Returns whether this label ever meets a box that reaches {@code across} and {@code down} from the other's middle, and
     * then t times the x axis of {@code wide} and the y axis of {@code high} further. Each side gives one linear condition.
     */
    private boolean meets(Sweep other, double across, double down, Box wide, Box high, Touching touching) {
        Box label = symbol.offsets();
        double east = other.x - x;
        double south = other.y - y;
        return new Scales(touching)
                .where(across + east, wide.max(0) - label.min(0))
                .where(across - east, label.max(0) - wide.min(0))
                .where(down + south, high.max(1) - label.min(1))
                .where(down - south, label.max(1) - high.min(1))
                .exist();
    }

    /**
     * Returns the room that this label passes through on the way to its point, if it is grown by a radius that shrinks with
     * it: the hull of the point and of where the tangents from it touch the rounded corners.
     */
    private Outline path(double radius) {
        Box label = symbol.offsets();
        List<Coordinate> points = new ArrayList<>(List.of(new Coordinate(x, y)));
        for (double east : new double[] {label.min(0), label.max(0)}) {
            for (double south : new double[] {label.min(1), label.max(1)}) {
                double sine = Math.min(1, radius / StrictMath.hypot(east, south));
                double along = 1 - sine * sine;
                double aside = sine * Math.sqrt(along);
                points.add(new Coordinate(x + along * east - aside * south, y + along * south + aside * east));
                points.add(new Coordinate(x + along * east + aside * south, y + along * south - aside * east));
            }
        }
        return Outline.hullOf(points.toArray(Coordinate[]::new));
    }

    /** The values of t in (0, 1] at which some depths of overlap, each linear in t, are all enough for a conflict. */
    private static final class Scales {
        private final boolean closed;
        private double least = 0;
        private double most = 1;

        Scales(Touching touching) {
            closed = touching == Touching.CONFLICT;
        }

        Scales where(double depth, double slope) {
            if (slope > 0) {
                least = Math.max(least, -depth / slope);
            } else if (slope < 0) {
                most = Math.min(most, -depth / slope);
            } else if (depth < 0 || (depth == 0 && !closed)) {
                most = 0;
            }
            return this;
        }

        boolean exist() {
            return most > 0 && (least < most || (closed && least == most));
        }
    }
}
