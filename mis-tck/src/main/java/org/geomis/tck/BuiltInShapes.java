package org.geomis.tck;

import static java.util.stream.Collectors.joining;
import static org.geomis.tck.Dice.oneIn;
import static org.geomis.tck.Dice.pick;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.geomis.Ball;
import org.geomis.Box;
import org.geomis.Geometry;
import org.geomis.Interval;

/** Shapes on small lattices, where ties, duplicates, points and touching are common, at plain and extreme scales. */
final class BuiltInShapes {
    /** Above every lattice coordinate of an interval. */
    private static final int LINE = 1024;

    private static final List<Integer> DIMENSIONS = List.of(2, 1, 3, 4, 5, 6, 7, 8);
    private static final List<Double> EXTREME_UNITS = List.of(0.1, Double.MIN_VALUE, 1e-300, 1e300);
    private static final List<Double> LANDMARKS =
            List.of(-Double.MAX_VALUE, -1e300, -1.0, -1e-300, 0.0, Double.MIN_VALUE, 1.0, 1e300, Double.MAX_VALUE);

    static final List<Shapes<?>> ALL = all();

    private BuiltInShapes() {}

    private static List<Shapes<?>> all() {
        ImmutableList.Builder<Shapes<?>> all = ImmutableList.builder();
        Shapes<Interval<Long>> longs = intervals(
                Long.class,
                List.of(i -> (long) i, i -> Long.MAX_VALUE - LINE + i, i -> (i - 8L) << 53),
                value -> value + "L");
        all.add(longs);
        all.add(intervals(
                Double.class,
                List.of(i -> i / 4.0 - 2, i -> i == 0 ? Double.NEGATIVE_INFINITY : Math.scalb(1.0, i - 500)),
                value -> value.isInfinite() ? "Double.NEGATIVE_INFINITY" : value.toString()));
        all.add(intervals(String.class, List.of(i -> Integer.toString(10_000 + i)), value -> '"' + value + '"'));
        DIMENSIONS.forEach(dimensions -> all.add(boxes(dimensions)));
        DIMENSIONS.forEach(dimensions -> all.add(balls(dimensions)));
        all.add(longs.inRooms(), boxes(2).inRooms());
        all.add(longs.inRooms().asParts(), boxes(2).asParts());
        return all.build();
    }

    /** Each of the {@code lines} maps the lattice to endpoints, in order. The first is the plain one. */
    private static <C extends Comparable<? super C>> Shapes<Interval<C>> intervals(
            Class<C> type, List<IntFunction<C>> lines, Function<C, String> literal) {
        return new Shapes<>(
                Geometry.intervals(type),
                "Geometry.intervals(" + type.getSimpleName() + ".class)",
                (random, extreme) -> intervalStyle(random, extreme ? pick(random, lines) : lines.get(0)),
                spot -> Interval.of(lines.get(0).apply(spot.x()), lines.get(0).apply(spot.x() + spot.width())),
                shape -> "Interval.of(" + literal.apply(shape.start()) + ", " + literal.apply(shape.end()) + ")",
                List.of());
    }

    private static <C extends Comparable<? super C>> Supplier<Interval<C>> intervalStyle(
            RandomGenerator random, IntFunction<C> line) {
        int places = pick(random, List.of(4, 8, 12, 20, 40));
        // With a step of 2 and a length of 3, each interval overlaps just its neighbours: long alternating paths.
        boolean chain = oneIn(random, 3);
        int step = chain ? 2 : pick(random, List.of(1, 1, 2));
        int shortest = chain ? 3 : random.nextInt(3);
        int longest = chain ? 3 : shortest + random.nextInt(1, 6);
        return () -> {
            int start = step * random.nextInt(places);
            int length = oneIn(random, 25) ? random.nextInt(places) : random.nextInt(shortest, longest + 1);
            return Interval.of(line.apply(start), line.apply(start + length));
        };
    }

    private static Shapes<Box> boxes(int dimensions) {
        int other = dimensions == 1 ? 2 : 1;
        return new Shapes<>(
                Geometry.boxes(dimensions),
                "Geometry.boxes(" + dimensions + ")",
                (random, extreme) -> extreme && oneIn(random, 3)
                        ? () -> extremeBox(random, dimensions)
                        : latticeBoxes(random, dimensions, unit(random, extreme), random.nextBoolean()),
                spot -> Boxes.of(
                        dimensions,
                        axis -> low(spot, axis),
                        axis -> low(spot, axis) + (axis == 1 ? spot.height() : spot.width())),
                BuiltInShapes::source,
                List.of(Box.of(new double[other], new double[other])));
    }

    private static double low(Spot spot, int axis) {
        return axis == 0 ? spot.x() : axis == 1 ? spot.y() : 0;
    }

    /** Returns boxes that spread along the first two axes, so that they are crowded in any dimension. */
    static Supplier<Box> latticeBoxes(RandomGenerator random, int dimensions, double unit, boolean cubes) {
        int places = pick(random, List.of(4, 8, 16));
        return () -> {
            int longest = oneIn(random, 12) ? places : 4;
            int side = random.nextInt(longest + 1);
            double[] min = new double[dimensions];
            double[] max = new double[dimensions];
            for (int axis = 0; axis < dimensions; axis++) {
                int low = random.nextInt(axis < 2 ? places : 2) - 2;
                min[axis] = unit * low;
                max[axis] = unit * (low + (cubes ? side : random.nextInt(longest + 1)));
            }
            return Box.of(min, max);
        };
    }

    private static Box extremeBox(RandomGenerator random, int dimensions) {
        double[] min = new double[dimensions];
        double[] max = new double[dimensions];
        for (int axis = 0; axis < dimensions; axis++) {
            double a = pick(random, LANDMARKS);
            double b = pick(random, LANDMARKS);
            min[axis] = Math.min(a, b);
            max[axis] = Math.max(a, b);
        }
        return Box.of(min, max);
    }

    private static Shapes<Ball> balls(int dimensions) {
        return new Shapes<>(
                Geometry.balls(dimensions),
                "Geometry.balls(" + dimensions + ")",
                (random, extreme) -> ballStyle(random, dimensions, extreme),
                spot -> Ball.of(Boxes.point(dimensions, axis -> low(spot, axis)), spot.width() / 2.0),
                ball -> "Ball.of(" + array(ball.dimensions(), ball::center) + ", " + ball.radius() + ")",
                List.of(Ball.of(new double[dimensions == 1 ? 2 : 1], 1)));
    }

    private static double unit(RandomGenerator random, boolean extreme) {
        return extreme ? pick(random, EXTREME_UNITS) : 1;
    }

    private static Supplier<Ball> ballStyle(RandomGenerator random, int dimensions, boolean extreme) {
        int places = pick(random, List.of(4, 8, 16));
        double unit = unit(random, extreme);
        boolean vast = extreme && oneIn(random, 3);
        return () -> {
            double[] center = new double[dimensions];
            Arrays.setAll(
                    center, axis -> vast ? pick(random, LANDMARKS) : unit * random.nextInt(axis < 2 ? places : 2));
            return Ball.of(center, vast ? Math.abs(pick(random, LANDMARKS)) : unit * random.nextInt(6) / 2);
        };
    }

    static String source(Box box) {
        return box.dimensions() == 2
                ? "Box.of(" + box.min(0) + ", " + box.min(1) + ", " + box.max(0) + ", " + box.max(1) + ")"
                : "Box.of(" + array(box.dimensions(), box::min) + ", " + array(box.dimensions(), box::max) + ")";
    }

    private static String array(int length, IntToDoubleFunction element) {
        return IntStream.range(0, length)
                .mapToObj(i -> Double.toString(element.applyAsDouble(i)))
                .collect(joining(", ", "new double[] {", "}"));
    }
}
