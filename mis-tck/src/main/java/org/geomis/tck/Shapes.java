package org.geomis.tck;

import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geomis.Geometry;
import org.geomis.InRoom;
import org.geomis.Parts;

/**
 * A geometry with a source of random shapes for it. Immutable.
 *
 * @param <S> the type of the shapes
 */
public final class Shapes<S> {
    /** Gives each trial a supplier of its own, so that trials differ in scale and crowding. */
    interface Styles<S> {
        Supplier<S> supplier(RandomGenerator random, boolean extreme);
    }

    private final Geometry<S> geometry;
    private final String geometrySource;
    private final Styles<S> styles;
    private final Function<Spot, S> spots;
    private final Function<? super S, String> source;
    private final ImmutableList<S> refused;

    Shapes(
            Geometry<S> geometry,
            String geometrySource,
            Styles<S> styles,
            Function<Spot, S> spots,
            Function<? super S, String> source,
            List<S> refused) {
        this.geometry = checkNotNull(geometry);
        this.geometrySource = geometrySource;
        this.styles = styles;
        this.spots = spots;
        this.source = checkNotNull(source);
        this.refused = ImmutableList.copyOf(refused);
    }

    /**
     * Returns shapes of any geometry.
     *
     * @param generator makes a shape from its argument alone; among twenty of its shapes, many should overlap, touch or
     *     be equal
     * @param source writes a shape as a Java expression, for the report of a failure
     */
    public static <S> Shapes<S> of(
            Geometry<S> geometry, Function<RandomGenerator, S> generator, Function<? super S, String> source) {
        checkNotNull(generator);
        return new Shapes<>(
                geometry,
                "geometry",
                (random, extreme) -> () -> generator.apply(random),
                spot -> generator.apply(new SplittableRandom(spot.toString().hashCode())),
                source,
                List.of());
    }

    /**
     * Returns intervals of {@code Long}, {@code Double} and {@code String}, boxes and balls in each dimension, and
     * intervals and boxes in rooms, and shapes with parts.
     */
    public static List<Shapes<?>> builtIn() {
        return BuiltInShapes.ALL;
    }

    /** Returns a copy that also expects {@link Geometry#check} to refuse {@code shape}. */
    public Shapes<S> refusing(S shape) {
        List<S> all = ImmutableList.<S>builder().addAll(refused).add(shape).build();
        return new Shapes<>(geometry, geometrySource, styles, spots, source, all);
    }

    /** Returns the geometry. */
    public Geometry<S> geometry() {
        return geometry;
    }

    String geometrySource() {
        return geometrySource;
    }

    /** Trials with extreme coordinates should come last, since the first failure is the one that is reported. */
    Supplier<S> supplier(RandomGenerator random, boolean extreme) {
        return styles.supplier(random, extreme);
    }

    /** Equal spots give equal shapes. For the built-in types, near spots give near shapes. */
    S at(Spot spot) {
        return spots.apply(spot);
    }

    Shapes<InRoom<Integer, S>> inRooms() {
        return new Shapes<>(
                Geometry.inRooms(Integer.class, geometry),
                "Geometry.inRooms(Integer.class, " + geometrySource + ")",
                (random, extreme) -> {
                    Supplier<S> within = supplier(random, extreme);
                    return () -> InRoom.of(random.nextInt(Spot.ROOMS), within.get());
                },
                spot -> InRoom.of(spot.room(), at(spot)),
                shape -> "InRoom.of(" + shape.room() + ", " + source(shape.shape()) + ")",
                refused.stream().map(shape -> InRoom.of(0, shape)).toList());
    }

    /** Shapes of one to three parts, which mostly lie apart. */
    Shapes<Parts<S>> asParts() {
        return new Shapes<>(
                Geometry.parts(geometry),
                "Geometry.parts(" + geometrySource + ")",
                (random, extreme) -> {
                    Supplier<S> part = supplier(random, extreme);
                    return () -> Parts.of(
                            Stream.generate(part).limit(random.nextInt(1, 4)).toList());
                },
                spot -> Parts.of(List.of(
                        at(spot),
                        at(new Spot(
                                spot.x() + 3 * spot.width(),
                                spot.y(),
                                spot.width(),
                                spot.height(),
                                (spot.room() + 1) % Spot.ROOMS)))),
                shape -> shape.shapes().stream()
                        .map(this::source)
                        .collect(Collectors.joining(", ", "Parts.of(List.of(", "))")),
                refused.stream().map(shape -> Parts.of(List.of(shape))).toList());
    }

    String source(S shape) {
        return source.apply(shape);
    }

    List<S> refused() {
        return refused;
    }

    @Override
    public String toString() {
        return geometry.name();
    }
}
