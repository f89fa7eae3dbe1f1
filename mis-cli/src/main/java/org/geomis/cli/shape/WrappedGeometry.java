package org.geomis.cli.shape;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.geomis.Ball;
import org.geomis.BoundedGeometry;
import org.geomis.Box;
import org.geomis.Geometry;
import org.geomis.Touching;

/**
 * Shapes on a map whose east and west edges are joined. Each has its centre on the map, and no box is wider than it.
 *
 * <p>Two shapes conflict as they lie, or with one moved west by the map's width. {@link Mercator#snap} makes that
 * subtraction exact. For bounds, the map is folded along its middle,
 * which puts both edges at 0 and keeps a shape that crosses them as small as any other.
 *
 * @param <S> the type of the shapes
 */
record WrappedGeometry<S>(BoundedGeometry<S> plane, double width, UnaryOperator<S> west) implements BoundedGeometry<S> {
    static WrappedGeometry<Box> boxes(double width) {
        return new WrappedGeometry<>(
                Geometry.boxes(2),
                width,
                box -> Box.of(box.min(0) - width, box.min(1), box.max(0) - width, box.max(1)));
    }

    static WrappedGeometry<Ball> discs(double width) {
        return new WrappedGeometry<>(
                Geometry.balls(2), width, disc -> Ball.of(disc.center(0) - width, disc.center(1), disc.radius()));
    }

    /**
     * Cuts the map along a meridian that no shape meets, if there is one, and moves what lies east of it to the west.
     * The same shapes then overlap in the plane, where engines are faster and promise more.
     */
    Optional<Space<?>> unrolled(List<Figure> figures, Function<Figure, S> shapeOf) {
        List<Figure> eastwards = figures.stream()
                .sorted(Comparator.comparingDouble(figure -> figure.min(0)))
                .toList();
        double limit = eastwards.get(0).min(0) + width - slack();
        double reach =
                figures.stream().mapToDouble(figure -> figure.max(0)).max().orElseThrow() - width;
        for (Figure next : eastwards) {
            double cut = next.min(0);
            if (reach + slack() < cut && reach < limit) {
                return Optional.of(new Space<>(
                        plane,
                        figure -> true,
                        figure -> cut > 0 && figure.min(0) >= cut
                                ? west.apply(shapeOf.apply(figure))
                                : shapeOf.apply(figure)));
            }
            reach = Math.max(reach, next.max(0));
        }
        return Optional.empty();
    }

    @Override
    public String name() {
        return plane.name() + " that cross the antimeridian";
    }

    @Override
    public boolean overlaps(S a, S b, Touching touching) {
        return plane.overlaps(a, b, touching) || reachesRound(a, b, touching) || reachesRound(b, a, touching);
    }

    private boolean reachesRound(S eastern, S western, Touching touching) {
        return plane.max(eastern, 0) - plane.min(western, 0) >= width - slack()
                && plane.overlaps(west.apply(eastern), western, touching);
    }

    @Override
    public int dimensions() {
        return 2;
    }

    @Override
    public double min(S shape, int axis) {
        double low = plane.min(shape, axis);
        return axis == 0 ? Math.max(0, Math.min(low, width - plane.max(shape, 0))) - slack() : low;
    }

    @Override
    public double max(S shape, int axis) {
        double high = plane.max(shape, axis);
        if (axis != 0) {
            return high;
        }
        double low = plane.min(shape, 0);
        return (low <= width / 2 && width / 2 <= high ? width / 2 : Math.max(fold(low), fold(high))) + slack();
    }

    private double fold(double x) {
        return Math.min(Math.abs(x), Math.abs(width - x));
    }

    /** Covers the rounding of a disc's bounds, which is coarser at the east edge than at the west. */
    private double slack() {
        return 4 * Math.ulp(width);
    }
}
