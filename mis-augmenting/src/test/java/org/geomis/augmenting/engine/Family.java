package org.geomis.augmenting.engine;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geomis.Ball;
import org.geomis.BoundedGeometry;
import org.geomis.Box;
import org.geomis.Geometry;
import org.geomis.InRoom;
import org.geomis.IndependentSet;
import org.geomis.Interval;
import org.geomis.Item;
import org.geomis.SetBuilder;

/** Seeded kinds of input, each of which leans on another part of the search. */
@SuppressWarnings("ImmutableEnumChecker") // Geometries and lambdas hold no state.
enum Family {
    SQUARES(Geometry.boxes(2), 2000, (id, random) -> Item.of(id, box(random, 18, 1, 1))),
    CROWDED_SQUARES(Geometry.boxes(2), 5000, (id, random) -> Item.of(id, box(random, 11, 1, 1))),
    DISCS(
            Geometry.balls(2),
            1500,
            (id, random) -> Item.of(id, Ball.of(random.nextDouble(18), random.nextDouble(18), 0.5))),
    CUBES(Geometry.boxes(3), 1500, (id, random) -> {
        double[] min = random.doubles(3, 0, 7).toArray();
        return Item.of(id, Box.of(min, DoubleStream.of(min).map(x -> x + 1).toArray()));
    }),
    WEIGHTED_LABELS(
            Geometry.boxes(2),
            2000,
            (id, random) ->
                    Item.of(id, box(random, 22, random.nextDouble(1, 3), 0.6)).withWeight(random.nextInt(1, 30))),
    BY_AREA(Geometry.boxes(2), 2000, (id, random) -> {
        double side = Math.min(6, 0.4 / (1 - random.nextDouble()));
        return Item.of(id, box(random, 30, side, side)).withWeight(side * side);
    }),
    THIN(
            Geometry.boxes(2),
            1500,
            (id, random) -> Item.of(id, random.nextBoolean() ? box(random, 40, 6, 0.1) : box(random, 40, 0.1, 6))),
    /** Long lets are cheaper by the night than single nights. */
    LETS(Geometry.intervals(Integer.class), 3000, (id, random) -> {
        int start = random.nextInt(1000);
        int nights = random.nextInt(4) > 0 ? 1 : random.nextInt(7, 22);
        return Item.of(id, Interval.of(start, start + nights)).withWeight(nights == 1 ? 10 : 6 * nights);
    }),
    CORNERS(Geometry.boxes(2), 1000, (id, random) -> corners(id, random, 36)),
    ROOMS(Geometry.inRooms(Integer.class, Geometry.intervals(Integer.class)), 1500, (id, random) -> {
        Interval<Integer> time = booking(random, 25_000);
        return Item.anyOf(
                id,
                IntStream.range(0, 3).mapToObj(room -> InRoom.of(room, time)).toList());
    }),
    /** Only the top priority counts, which is a third of the objects. */
    PRIORITIES(Geometry.boxes(2), 3000, (id, random) -> corners(id, random, 36).withPriority(id % 3 - 2)),
    LANES_6(Geometry.intervals(Integer.class), 2000, (id, random) -> Item.of(id, booking(random, 15_000))),
    LANES_40(Geometry.intervals(Integer.class), 2000, (id, random) -> Item.of(id, booking(random, 2500))),
    WEIGHTED_LANES_6(
            Geometry.intervals(Integer.class),
            1500,
            (id, random) -> Item.of(id, booking(random, 12_000)).withWeight(random.nextInt(1, 100)));

    private final Geometry<?> geometry;
    private final int count;
    private final BiFunction<Integer, Random, Item<Integer, ?>> item;

    Family(Geometry<?> geometry, int count, BiFunction<Integer, Random, Item<Integer, ?>> item) {
        this.geometry = geometry;
        this.count = count;
        this.item = item;
    }

    @SuppressWarnings("unchecked") // The items are of this geometry.
    BoundedGeometry<Object> geometry() {
        return (BoundedGeometry<Object>) geometry;
    }

    SetBuilder<Object> builder() {
        SetBuilder<Object> builder = IndependentSet.of(geometry());
        return name().contains("LANES_") ? builder.lanes(Integer.parseInt(name().replaceAll("\\D", ""))) : builder;
    }

    /** Returns the first or the second generation, which have different ids. */
    @SuppressWarnings("unchecked") // The items are of this geometry.
    List<Item<Integer, Object>> items(int generation) {
        Random random = new Random(generation + 1L);
        return IntStream.range(generation * count, (generation + 1) * count)
                .mapToObj(id -> (Item<Integer, Object>) item.apply(id, random))
                .toList();
    }

    private static Box box(Random random, double range, double width, double height) {
        return Box.around(random.nextDouble(range), random.nextDouble(range), width, height);
    }

    private static Item<Integer, Box> corners(int id, Random random, double range) {
        double x = random.nextDouble(range);
        double y = random.nextDouble(range);
        return Item.anyOf(
                id,
                List.of(
                        Box.of(x, y, x + 1.5, y + 0.5),
                        Box.of(x - 1.5, y, x, y + 0.5),
                        Box.of(x, y - 0.5, x + 1.5, y),
                        Box.of(x - 1.5, y - 0.5, x, y)));
    }

    private static Interval<Integer> booking(Random random, int range) {
        int start = random.nextInt(range);
        return Interval.of(start, start + random.nextInt(30, 150));
    }
}
