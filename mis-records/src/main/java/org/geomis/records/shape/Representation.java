package org.geomis.records.shape;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.geomis.Ball;
import org.geomis.BoundedGeometry;
import org.geomis.Box;
import org.geomis.Geometry;
import org.geomis.Interval;
import org.geomis.maps.Footprint;
import org.geomis.maps.GlobeDisc;
import org.geomis.maps.MaxOverlap;
import org.geomis.maps.Mercator;
import org.geomis.maps.WrappedGeometry;
import org.geomis.records.shape.Figure.Block;
import org.geomis.records.shape.Figure.Ground;
import org.geomis.records.shape.Figure.Round;
import org.geomis.records.shape.Figure.Span;
import org.geomis.records.shape.Figure.WholeSpan;
import org.geomis.records.value.Values;

/**
 * A geometry of the library, and the figures whose overlaps it gets exactly right.
 *
 * @param <S> the type of its shapes
 */
public record Representation<S>(Geometry<S> geometry, Predicate<Figure> holds, Function<Figure, S> shape) {
    private static final List<Representation<?>> INTERVALS = List.of(
            new Representation<>(
                    Geometry.intervals(Long.class),
                    WholeSpan.class::isInstance,
                    figure -> Interval.of(((WholeSpan) figure).from(), ((WholeSpan) figure).to())),
            new Representation<>(
                    Geometry.intervals(Double.class),
                    figure -> Values.survivesRounding(((Span) figure).start())
                            && Values.survivesRounding(((Span) figure).end()),
                    figure -> Interval.of(figure.min(0), figure.max(0))),
            new Representation<>(
                    Geometry.intervals(BigDecimal.class),
                    figure -> true,
                    figure -> Interval.of(((Span) figure).start(), ((Span) figure).end())));

    /** Returns the spaces for one kind of shape, the fastest first. The last holds every figure. */
    public static List<Representation<?>> of(ShapeKind kind) {
        return switch (kind.family()) {
            case INTERVALS ->
                kind.maxOverlap().isEmpty()
                        ? INTERVALS
                        : List.of(new Representation<>(
                                MaxOverlap.intervals(
                                        BigDecimal.class, kind.maxOverlap().getAsDouble(), kind.share()),
                                figure -> true,
                                figure -> Interval.of(((Span) figure).start(), ((Span) figure).end())));
            case GLOBE ->
                List.of(new Representation<>(GlobeDisc.geometry(), figure -> true, figure -> ((Ground) figure).disc()));
            case BOXES, BALLS -> kind.map().map(map -> onMap(kind, map)).orElseGet(() -> inPlane(kind));
        };
    }

    private static List<Representation<?>> inPlane(ShapeKind kind) {
        Representation<?> footprints =
                new Representation<>(footprints(kind), figure -> true, Representation::footprint);
        if (kind.family() == ShapeKind.Family.BOXES) {
            return List.of(new Representation<>(boxes(kind), Block.class::isInstance, Representation::box), footprints);
        }
        return List.of(
                new Representation<>(
                        Geometry.balls(kind.dimensions()),
                        figure -> figure instanceof Round round
                                && round.decimals().isEmpty(),
                        Representation::ball),
                new Representation<>(new DecimalBalls(kind.dimensions()), Round.class::isInstance, Round.class::cast),
                footprints);
    }

    private static List<Representation<?>> onMap(ShapeKind kind, Mercator map) {
        Predicate<Figure> clearOfSeam = figure -> figure.min(0) > 0 && figure.max(0) < map.width();
        Representation<?> footprints =
                new Representation<>(map.wrap(footprints(kind)), figure -> true, Representation::footprint);
        return kind.family() == ShapeKind.Family.BOXES
                ? List.of(
                        new Representation<>(
                                boxes(kind), clearOfSeam.and(Block.class::isInstance), Representation::box),
                        new Representation<>(map.boxes(boxes(kind)), Block.class::isInstance, Representation::box),
                        footprints)
                : List.of(
                        new Representation<>(
                                Geometry.balls(2), clearOfSeam.and(Round.class::isInstance), Representation::ball),
                        new Representation<>(map.discs(), Round.class::isInstance, Representation::ball),
                        footprints);
    }

    private static BoundedGeometry<Box> boxes(ShapeKind kind) {
        return kind.maxOverlap().isPresent()
                ? MaxOverlap.boxes(kind.dimensions(), kind.maxOverlap().getAsDouble(), kind.share())
                : Geometry.boxes(kind.dimensions());
    }

    private static BoundedGeometry<Footprint> footprints(ShapeKind kind) {
        return kind.maxOverlap().isPresent()
                ? MaxOverlap.areas(kind.maxOverlap().getAsDouble(), kind.share())
                : Footprint.geometry();
    }

    private static Box box(Figure figure) {
        return ((Block) figure).box();
    }

    private static Ball ball(Figure figure) {
        return ((Round) figure).ball();
    }

    private static Footprint footprint(Figure figure) {
        return requireNonNull(figure.footprint());
    }

    /** Returns the first of {@code representations} that holds all of these figures. */
    public static Representation<?> fastest(List<Representation<?>> representations, List<Figure> figures) {
        for (Representation<?> representation : representations) {
            if (figures.stream().allMatch(representation::takes)) {
                return representation;
            }
        }
        throw new AssertionError("the last space holds every figure");
    }

    /** Returns a space that need only be exact for these figures, and so may be faster than this one. */
    public Representation<?> narrowedTo(List<Figure> figures) {
        if (!(geometry instanceof WrappedGeometry<S> wrapped)) {
            return this;
        }
        return wrapped.unroll(figures.stream()
                        .flatMap(figure -> figure.pieces().stream())
                        .map(shape)
                        .toList())
                .map(unrolled -> new Representation<>(wrapped.plane(), holds, shape.andThen(unrolled)))
                .orElse(this);
    }

    /** Returns whether it holds a figure, or each of its parts. */
    public boolean takes(Figure figure) {
        return figure instanceof Figure.Parted ? figure.pieces().stream().allMatch(holds) : holds.test(figure);
    }

    public S shapeOf(Figure figure) {
        return shape.apply(figure);
    }
}
