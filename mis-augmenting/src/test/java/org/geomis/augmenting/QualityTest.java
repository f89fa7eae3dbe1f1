package org.geomis.augmenting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.geomis.Ball;
import org.geomis.BoundedGeometry;
import org.geomis.Box;
import org.geomis.Change;
import org.geomis.Geometry;
import org.geomis.IndependentSet;
import org.geomis.Interval;
import org.geomis.Item;
import org.geomis.SetBuilder;
import org.geomis.Snapshot;
import org.geomis.Touching;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QualityTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, 1e-200, 1e200})
    void answersAreNearTheOptimumAndTheBoundIsAboveIt(double weightScale) {
        compareWithOptimum(Geometry.boxes(2), weightScale, () -> label(5));
        compareWithOptimum(
                Geometry.balls(2), weightScale, () -> Ball.of(5 * random.nextDouble(), 5 * random.nextDouble(), 0.6));
    }

    private Box label(double range) {
        return Box.around(range * random.nextDouble(), range * random.nextDouble(), 0.5 + random.nextDouble(), 1);
    }

    private <S> List<Item<Integer, S>> draw(int count, double weightScale, Supplier<S> shapes) {
        return IntStream.range(0, count)
                .mapToObj(id -> Item.of(id, shapes.get())
                        .withWeight(weightScale == 0 ? 1 : weightScale * (0.1 + random.nextDouble())))
                .toList();
    }

    private <S> void compareWithOptimum(BoundedGeometry<S> geometry, double weightScale, Supplier<S> shapes) {
        SetBuilder<S> builder = IndependentSet.of(geometry).weighted();
        double optimum = 0;
        double single = 0;
        double batch = 0;
        double bound = 0;
        for (int round = 0; round < 20; round++) {
            List<Item<Integer, S>> items = draw(55, weightScale, shapes);
            double best = new Oracle<>(geometry, Touching.ALLOWED)
                    .optimum(items.stream()
                            .sorted(Comparator.comparingDouble(item -> geometry.min(item.shape(), 0)))
                            .toList());
            IndependentSet<Integer, S> oneByOne = builder.build();
            items.forEach(oneByOne::put);
            IndependentSet<Integer, S> atOnce = builder.build();
            atOnce.putAll(items);
            IndependentSet<Integer, S> greedy =
                    IndependentSet.of(geometry).weighted().updateEffort(0).build();
            items.forEach(greedy::put);
            assertTrue(greedy.upperBound() >= best * (1 - 1e-12));
            optimum += best;
            single += oneByOne.selectedWeight();
            batch += atOnce.selectedWeight();
            bound += greedy.upperBound();
        }
        assertTrue(single > 0.98 * optimum, "single puts: " + single / optimum);
        assertTrue(batch > 0.997 * optimum, "batch: " + batch / optimum);
        assertTrue(bound < 1.03 * optimum, "bound: " + bound / optimum);
    }

    @Test
    void batchesOfWeightedIntervalsAreExactAtAnyEffort() {
        for (Touching touching : Touching.values()) {
            for (int round = 0; round < 100; round++) {
                List<Item<Integer, Interval<Integer>>> items = draw(60, round % 2, () -> {
                    int start = random.nextInt(80);
                    return Interval.of(start, start + random.nextInt(random.nextInt(6) > 0 ? 6 : 80));
                });
                IndependentSet<Integer, Interval<Integer>> set = IndependentSet.intervals(Integer.class)
                        .touching(touching)
                        .weighted()
                        .bulkEffort(0)
                        .build();
                set.putAll(items);
                double best = new Oracle<>(Geometry.intervals(Integer.class), touching)
                        .optimum(items.stream()
                                .sorted(Comparator.comparing(
                                        item -> item.shape().start()))
                                .toList());
                assertEquals(best, set.selectedWeight(), 1e-9);
                assertEquals(best, set.upperBound(), 1e-9);
            }
        }
    }

    @Test
    void aLargeBatchIsNearItsBoundAndTheSameOnAnyNumberOfThreads() throws Exception {
        List<Item<Integer, Box>> items = draw(36_000, 0, () -> label(190));
        Supplier<IndependentSet<Integer, Box>> solve = () -> {
            IndependentSet<Integer, Box> set =
                    IndependentSet.boxes(2).bulkEffort(0.3).build();
            set.putAll(items);
            return set;
        };
        IndependentSet<Integer, Box> set = solve.get();
        assertTrue(set.selected().size() > 0.985 * set.upperBound());
        for (int id : set.selected()) {
            assertEquals(List.of(id), set.selectedIn(items.get(id).shape()));
        }
        ForkJoinPool pool = new ForkJoinPool(5);
        try {
            assertEquals(set.selected(), pool.submit(solve::get).get().selected());
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void farObjectsDoNotThinTheSearch() {
        List<Item<Integer, Box>> map = draw(2000, 0, () -> label(20));
        int[] selected = IntStream.of(0, 500_000)
                .map(count -> {
                    List<Item<Integer, Box>> far = IntStream.range(0, count)
                            .mapToObj(i -> Item.of(-1 - i, Box.around(100 + 2.0 * i, 0, 1, 1)))
                            .toList();
                    IndependentSet<Integer, Box> set =
                            IndependentSet.boxes(2).engine("augmenting").build();
                    set.restore(Snapshot.of(far, far.stream().map(Item::id).toList()));
                    map.forEach(set::put);
                    return set.selected().size() - count;
                })
                .toArray();
        assertTrue(selected[1] >= 0.99 * selected[0], selected[1] + " beside them, and " + selected[0] + " alone");
    }

    @Test
    void aBatchOfNewWeightsIsSolvedAsWellAsANewSet() {
        List<Item<Integer, Box>> items = draw(1500, 1, () -> label(18));
        SetBuilder<Box> builder = IndependentSet.boxes(2).weighted().bulkEffort(0.2);
        IndependentSet<Integer, Box> fresh = builder.build();
        fresh.putAll(items);
        IndependentSet<Integer, Box> reweighed = builder.build();
        items.forEach(item -> reweighed.put(item.withWeight(random.nextDouble())));
        reweighed.putAll(items);
        assertTrue(reweighed.selectedWeight() > 0.997 * fresh.selectedWeight());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Double.MIN_VALUE, 1, Double.MAX_VALUE})
    void theSameBatchAgainChangesNothingForNothing(double weight) {
        List<Item<Integer, Box>> items = draw(60, 0, () -> label(5)).stream()
                .map(item -> item.withWeight(weight))
                .toList();
        IndependentSet<Integer, Box> set = IndependentSet.boxes(2).weighted().build();
        set.putAll(items);
        for (int round = 0; round < 4; round++) {
            Change<Integer> change = set.putAll(items);
            assertTrue(
                    change.isEmpty() || change.added().size() > change.removed().size(), change::toString);
        }
    }

    @Test
    void aBatchLeavesAloneWhatItCannotImprove() {
        IndependentSet<Integer, Box> set = IndependentSet.boxes(2).build();
        set.putAll(draw(50, 0, () -> label(5)));
        assertEquals(
                List.of(),
                set.putAll(IntStream.range(50, 100)
                                .mapToObj(id -> Item.of(id, Box.around(10.0 * id, 0, 1, 1)))
                                .toList())
                        .removed());
    }

    @Test
    void theBoundOfACrowdNeedsNoGraph() {
        IndependentSet<Integer, Ball> discs = IndependentSet.balls(2).build();
        discs.putAll(draw(3000, 0, () -> Ball.of(100 * random.nextInt(3), random.nextDouble(), 1)));
        assertEquals(3, discs.upperBound());
        IndependentSet<Integer, Box> boxes =
                IndependentSet.boxes(2).bulkEffort(0).build();
        boxes.putAll(draw(4000, 0, () -> Box.around(random.nextDouble(), random.nextDouble(), 0.4, 0.4)));
        assertTrue(boxes.upperBound() >= 9 && boxes.upperBound() <= 14, "" + boxes.upperBound());
    }
}
