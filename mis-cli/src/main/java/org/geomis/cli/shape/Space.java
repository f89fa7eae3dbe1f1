package org.geomis.cli.shape;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.geomis.Ball;
import org.geomis.Box;
import org.geomis.Geometry;
import org.geomis.Interval;
import org.geomis.cli.shape.Figure.Block;
import org.geomis.cli.shape.Figure.Round;
import org.geomis.cli.shape.Figure.Span;
import org.geomis.cli.shape.Figure.WholeSpan;
import org.geomis.cli.value.Values;

/**
 * A geometry of the library, and the figures whose overlaps it gets exactly right.
 *
 * @param <S> the type of its shapes
 */
public record Space<S>(Geometry<S> geometry, Predicate<Figure> holds, Function<Figure, S> shape) {
    private static final List<Space<?>> INTERVALS = List.of(
            new Space<>(
                    Geometry.intervals(Long.class),
                    WholeSpan.class::isInstance,
                    figure -> Interval.of(((WholeSpan) figure).from(), ((WholeSpan) figure).to())),
            new Space<>(
                    Geometry.intervals(Double.class),
                    figure -> Values.survivesRounding(((Span) figure).start())
                            && Values.survivesRounding(((Span) figure).end()),
                    figure -> Interval.of(figure.min(0), figure.max(0))),
            new Space<>(
                    Geometry.intervals(BigDecimal.class),
                    figure -> true,
                    figure -> Interval.of(((Span) figure).start(), ((Span) figure).end())));

    /** Returns the spaces for one kind of shape, the fastest first. The last holds every figure. */
    public static List<Space<?>> of(Kind kind) {
        double world = kind.worldWidth();
        Predicate<Figure> clearOfSeam = figure -> world == 0 || (figure.min(0) > 0 && figure.max(0) < world);
        Function<Figure, Box> box = figure -> ((Block) figure).box();
        Function<Figure, Ball> ball = figure -> ((Round) figure).ball();
        return switch (kind.family()) {
            case INTERVALS -> INTERVALS;
            case BOXES ->
                List.of(
                        new Space<>(Geometry.boxes(kind.dimensions()), clearOfSeam, box),
                        new Space<>(WrappedGeometry.boxes(world), figure -> true, box));
            case BALLS ->
                List.of(
                        new Space<>(
                                Geometry.balls(kind.dimensions()),
                                clearOfSeam.and(
                                        figure -> ((Round) figure).decimals().isEmpty()),
                                ball),
                        world > 0
                                ? new Space<>(WrappedGeometry.discs(world), figure -> true, ball)
                                : new Space<>(new DecimalBalls(kind.dimensions()), figure -> true, Round.class::cast));
        };
    }

    /** Returns the first of {@code spaces} that holds all of these figures. */
    public static Space<?> fastest(List<Space<?>> spaces, List<Figure> figures) {
        for (Space<?> space : spaces) {
            if (figures.stream().allMatch(space.holds)) {
                return space;
            }
        }
        throw new AssertionError("the last space holds every figure");
    }

    /** Returns a space that need only be exact for these figures, and so may be faster than this one. */
    public Space<?> narrowedTo(List<Figure> figures) {
        return geometry instanceof WrappedGeometry<S> wrapped
                ? wrapped.unrolled(figures, shape).orElse(this)
                : this;
    }

    public S shapeOf(Figure figure) {
        return shape.apply(figure);
    }
}
