package org.geomis.records.shape;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.List;
import org.geomis.Ball;
import org.geomis.Box;
import org.geomis.formats.BadRecord;
import org.geomis.maps.Footprint;
import org.geomis.maps.GlobeDisc;
import org.geomis.maps.Mercator;
import org.geomis.maps.Symbol;
import org.geomis.records.value.Values;
import org.jspecify.annotations.Nullable;

/** The shape of a record as it was read, before a {@link Representation} is chosen for it. Equal shapes are equal figures. */
public sealed interface Figure {
    /** Returns the figure as it lies in the plane; null for an interval, a solid, or a disc on the globe. */
    default @Nullable Footprint footprint() {
        return null;
    }

    /** Returns about where the shape begins on an axis. */
    default double min(int axis) {
        return Footprint.geometry().min(requireNonNull(footprint()), axis);
    }

    /** Returns about where the shape ends on an axis. */
    default double max(int axis) {
        return Footprint.geometry().max(requireNonNull(footprint()), axis);
    }

    /** Returns a label without its marker, and any other figure as it is. */
    default Figure body() {
        return footprint() instanceof Footprint.Marked marked ? new Block(marked.label()) : this;
    }

    /** Returns the figure of a footprint. */
    static Figure of(Footprint shape) {
        if (shape instanceof Footprint.Rectangle rectangle) {
            return new Block(rectangle.box());
        }
        return shape instanceof Footprint.Disc disc ? new Round(disc.ball(), List.of()) : new Flat(shape);
    }

    /** Returns the figure that needs all of these. */
    static Figure ofAll(List<Figure> figures) {
        return figures.size() == 1
                ? figures.get(0)
                : new Parted(figures.stream()
                        .map(figure -> new Part(Room.PLAIN, figure))
                        .toList());
    }

    /** Returns the figures of its parts, or else itself. */
    default List<Figure> pieces() {
        return List.of(this);
    }

    /** A figure that has no parts itself, in a room. */
    record Part(Room room, Figure figure) {}

    /** A figure that conflicts wherever one of its parts does. */
    record Parted(List<Part> parts) implements Figure {
        private static final int MOST = 1 << 16;

        public Parted {
            if (parts.size() > MOST) {
                throw new BadRecord("an object has more than the limit of 65,536 parts");
            }
        }

        @Override
        public List<Figure> pieces() {
            return Lists.transform(parts, Part::figure);
        }

        @Override
        public double min(int axis) {
            return pieces().stream().mapToDouble(piece -> piece.min(axis)).min().orElseThrow();
        }

        @Override
        public double max(int axis) {
            return pieces().stream().mapToDouble(piece -> piece.max(axis)).max().orElseThrow();
        }
    }

    /** Any part of the plane but a plain box or disc. */
    record Flat(@Override Footprint footprint) implements Figure {}

    /** A shape for a range of zooms. Its footprint is that on the closest map. */
    record Zooming(Symbol symbol, Mercator closest) implements Figure {
        @Override
        public Footprint footprint() {
            return closest.project(symbol);
        }
    }

    /** A disc on the globe. Its bounds are in degrees, around a longitude from -180 to 180. */
    record Ground(GlobeDisc disc) implements Figure {
        private static final double METRES_A_DEGREE = 111_195;

        @Override
        public double min(int axis) {
            return side(axis, -1);
        }

        @Override
        public double max(int axis) {
            return side(axis, 1);
        }

        private double side(int axis, int sign) {
            double degrees = disc.radius() / METRES_A_DEGREE;
            return axis == 0
                    ? Math.IEEEremainder(disc.longitude(), 360)
                            + sign * Math.min(180, degrees / Math.cos(Math.toRadians(disc.latitude())))
                    : Math.max(-90, Math.min(disc.latitude() + sign * degrees, 90));
        }
    }

    /** An interval. */
    sealed interface Span extends Figure {
        static Span of(BigDecimal start, BigDecimal end) {
            BigDecimal from = start.stripTrailingZeros();
            BigDecimal to = end.stripTrailingZeros();
            return isLong(from) && isLong(to)
                    ? new WholeSpan(from.longValue(), to.longValue())
                    : new DecimalSpan(from, to);
        }

        private static boolean isLong(BigDecimal value) {
            return value.scale() <= 0 && value.toBigInteger().bitLength() < Long.SIZE;
        }

        BigDecimal start();

        BigDecimal end();

        @Override
        default double min(int axis) {
            return start().doubleValue();
        }

        @Override
        default double max(int axis) {
            return end().doubleValue();
        }
    }

    /** An interval whose endpoints both fit a long. */
    record WholeSpan(long from, long to) implements Span {
        @Override
        public BigDecimal start() {
            return BigDecimal.valueOf(from);
        }

        @Override
        public BigDecimal end() {
            return BigDecimal.valueOf(to);
        }
    }

    /** Any other interval. */
    record DecimalSpan(@Override BigDecimal start, @Override BigDecimal end) implements Span {}

    /** A box. */
    record Block(Box box) implements Figure {
        @Override
        public @Nullable Footprint footprint() {
            return box.dimensions() == 2 ? new Footprint.Rectangle(box) : null;
        }

        @Override
        public double min(int axis) {
            return box.min(axis);
        }

        @Override
        public double max(int axis) {
            return box.max(axis);
        }
    }

    /**
     * A disc or a ball.
     *
     * @param ball the nearest in doubles
     * @param decimals its centre and then its radius, exactly; empty if {@code ball} is exact
     */
    record Round(Ball ball, List<BigDecimal> decimals) implements Figure {
        @Override
        public @Nullable Footprint footprint() {
            return ball.dimensions() == 2 ? new Footprint.Disc(ball) : null;
        }

        /** Returns the ball whose centre and then radius these are. */
        public static Round of(List<BigDecimal> decimals) {
            int axes = decimals.size() - 1;
            double[] center = new double[axes];
            boolean exact = true;
            for (int i = 0; i <= axes; i++) {
                double nearest = Values.finite(decimals.get(i), i < axes ? "the centre" : "the radius");
                exact &= new BigDecimal(nearest).compareTo(decimals.get(i)) == 0;
                if (i < axes) {
                    center[i] = nearest;
                }
            }
            return new Round(
                    Ball.of(center, decimals.get(axes).doubleValue()),
                    exact
                            ? List.of()
                            : decimals.stream()
                                    .map(BigDecimal::stripTrailingZeros)
                                    .toList());
        }

        /** Returns a coordinate of the centre, or the radius for the index after the last axis. */
        public BigDecimal exact(int index) {
            if (!decimals.isEmpty()) {
                return decimals.get(index);
            }
            return new BigDecimal(index < ball.dimensions() ? ball.center(index) : ball.radius());
        }

        @Override
        public double min(int axis) {
            return ball.center(axis) - ball.radius();
        }

        @Override
        public double max(int axis) {
            return ball.center(axis) + ball.radius();
        }
    }
}
