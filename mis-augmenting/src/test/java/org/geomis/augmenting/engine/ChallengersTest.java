package org.geomis.augmenting.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.geomis.Ball;
import org.geomis.Box;
import org.geomis.Change;
import org.geomis.Geometry;
import org.geomis.IndependentSet;
import org.geomis.Interval;
import org.geomis.Item;
import org.geomis.SetBuilder;
import org.geomis.Snapshot;
import org.geomis.Touching;
import org.geomis.augmenting.Oracle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChallengersTest {
    private final Random random = new Random(1);
    private final Meter meter = new Meter();

    /** The set holds just the members and the challenger, so the merge must be its optimum. */
    @Test
    void aMergeIsTheHeaviestSubsetOfBoth() {
        Oracle<Box> oracle = new Oracle<>(Geometry.boxes(2), Touching.ALLOWED);
        int gains = 0;
        for (int round = 0; round < 300; round++) {
            List<Item<Integer, Box>> items = packing(0, round);
            List<Integer> members = items.stream().map(Item::id).toList();
            items.addAll(packing(members.size(), round));
            IndependentSet<Integer, Box> set =
                    IndependentSet.boxes(2).engine(meter).build();
            set.restore(Snapshot.of(items, members));
            Set<Integer> before = Set.copyOf(set.selected());
            double weight = set.selectedWeight();

            meter.engine.merge(LongStream.range(members.size(), items.size()).toArray());

            items.sort(Comparator.comparingDouble(item -> item.shape().min(0)));
            assertEquals(oracle.optimum(items), set.selectedWeight(), 1e-9);
            assertEquals(set.selectedWeight() == weight, before.equals(set.selected()));
            oracle.check(set);
            gains += set.selectedWeight() > weight ? 1 : 0;
        }
        assertTrue(gains > 200, gains + " gains");
    }

    private List<Item<Integer, Box>> packing(int firstId, int round) {
        List<Item<Integer, Box>> items = new ArrayList<>();
        for (int tries = 0; tries < 200 && items.size() < 18; tries++) {
            Box box = Box.around(
                    random.nextDouble(9), random.nextDouble(6), random.nextDouble(0.3, 4), random.nextDouble(0.3, 3));
            if (items.stream().noneMatch(item -> item.shape().overlaps(box, Touching.ALLOWED))) {
                double weight = round % 3 == 0 ? 1 : round % 3 == 1 ? random.nextInt(5) : random.nextDouble();
                items.add(Item.of(firstId + items.size(), box).withWeight(weight));
            }
        }
        return items;
    }

    /** Each trap costs one challenger far more than the factor, or loses to the greedy loop. There is no search to help. */
    @Test
    void aBatchNeedsNoEffortToKeepItsPromise() {
        // By the far side, a large square comes first on both axes, and hides the small ones along its far edges.
        List<Item<Integer, Box>> items = new ArrayList<>(List.of(Item.of(0, Box.of(0, 0, 100, 100))));
        for (int i = 1; i < 40; i++) {
            items.add(Item.of(i, Box.of(99, 2.0 * i, 101, 2.0 * i + 2)));
            items.add(Item.of(-i, Box.of(2.0 * i, 99, 2.0 * i + 2, 101)));
        }
        assertEquals(78, batch(items).selectedWeight());

        for (int round = 0; round < 300; round++) {
            List<Item<Integer, Box>> labels = IntStream.range(0, 12)
                    .mapToObj(id -> Item.of(
                                    id,
                                    Box.around(
                                            random.nextDouble(4),
                                            random.nextDouble(4),
                                            random.nextDouble(0.2, 4),
                                            random.nextDouble(0.2, 4)))
                            .withWeight(random.nextDouble()))
                    .toList();
            List<Item<Integer, Box>> greedy = new ArrayList<>();
            labels.stream()
                    .sorted(Comparator.comparingDouble(item -> -item.weight()))
                    .filter(item ->
                            greedy.stream().noneMatch(other -> other.shape().overlaps(item.shape(), Touching.ALLOWED)))
                    .forEachOrdered(greedy::add);
            assertTrue(batch(labels).selectedWeight()
                    >= greedy.stream().mapToDouble(Item::weight).sum() - 1e-12);
        }
    }

    private IndependentSet<Integer, Box> batch(List<Item<Integer, Box>> items) {
        IndependentSet<Integer, Box> set =
                IndependentSet.boxes(2).engine(meter).bulkEffort(0).build();
        set.putAll(items);
        return set;
    }

    /** Large discs end first on both axes, so only the order by size finds the small ones on their far rims. */
    @Test
    void aBatchOfDiscsIsWithinItsFactor() {
        List<Item<Integer, Ball>> items = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            double angle = Math.toRadians(15 + i);
            items.add(Item.of(i, Ball.of(1000 * Math.cos(angle), 1000 * Math.sin(angle), 8)));
        }
        IndependentSet<Integer, Ball> set =
                IndependentSet.balls(2).bulkEffort(0).build();
        items.add(Item.of(-1, Ball.of(0, 0, 1000)).withWeight(2));
        set.putAll(items);
        assertEquals(60, set.selectedWeight());
    }

    @Test
    void nestedSquaresThatAllGoOnTheStackTakeNearLinearWork() {
        int count = 20_000;
        IndependentSet<Integer, Box> set = batch(IntStream.rangeClosed(1, count)
                .mapToObj(id -> Item.of(id, Box.around(0, 0, id, id)).withWeight(1.0 * id * id))
                .toList());
        assertEquals(Set.of(count), set.selected());
        assertTrue(meter.work() < 500L * count, meter.work() / count + " for each");
    }

    @Test
    void aGridOfCrossingBarsIsMergedWithoutListingItsPairs() {
        int count = 3000;
        IndependentSet<Integer, Box> set = batch(IntStream.range(0, count)
                .mapToObj(id -> Item.of(
                        id, id < 1000 ? Box.of(0, id, count, id + 0.5) : Box.of(id - 1000, 0, id - 999.5, count)))
                .toList());
        assertEquals(2000, set.selected().size());
    }

    @ParameterizedTest
    @CsvSource({"1, 31, 1000", "1, 300, 1000", "1, 600, 600", "2, 31, 2000", "10, 100, 10000"})
    void byDefaultOneHeavyIntervalGivesWayToTwiceItsWeight(int lanes, double weight, double expected) {
        SetBuilder<Interval<Integer>> builder =
                IndependentSet.intervals(Integer.class).weighted().lanes(lanes);
        assertEquals(expected, heavyThenLight(builder, lanes, weight));
        assertEquals(lanes * 1000, heavyThenLight(builder.maxChanges(2000), lanes, weight));
    }

    @Test
    void aLimitThatIsSetHoldsBackEvenAnExchangeThatDoubles() {
        assertEquals(
                31,
                heavyThenLight(
                        IndependentSet.intervals(Integer.class).weighted().maxChanges(32), 1, 31));
    }

    /** Once in some share of the arrivals is enough to find the exchange soon after it doubles, and costs a constant each. */
    @Test
    void aHeavyIntervalIsChallengedOftenEnoughAndNoMore() {
        for (int weight = 40; weight < 4000; weight = weight * 3 / 2) {
            IndependentSet<Integer, Interval<Integer>> set =
                    IndependentSet.intervals(Integer.class).engine(meter).build();
            set.put(Item.of(-1, Interval.of(0, 4 * weight)).withWeight(weight));
            for (int id = 0; id < 3 * weight; id++) {
                set.put(id, Interval.of(id, id + 1));
            }
            assertEquals(3 * weight, set.selected().size());
            assertTrue(meter.work() < 1500L * set.size(), meter.work() / set.size() + " for each of " + set.size());
        }
    }

    private static double heavyThenLight(SetBuilder<Interval<Integer>> builder, int lanes, double weight) {
        IndependentSet<Integer, Interval<Integer>> set = builder.build();
        for (int lane = 0; lane < lanes; lane++) {
            set.put(Item.of(-1 - lane, Interval.of(0, 1000)).withWeight(weight));
        }
        for (int id = 0; id < 1000 * lanes; id++) {
            set.put(id, Interval.of(id / lanes, id / lanes + 1));
        }
        return set.selectedWeight();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 10, 100})
    void aFewBarsDoNotHideManyPosts(int bars) {
        IndependentSet<Integer, Box> set = IndependentSet.boxes(2).build();
        for (int id = -bars; id < 1000; id++) {
            set.put(id, id < 0 ? Box.of(0, -id, 1000, 0.5 - id) : Box.of(id, 0, id + 0.5, 200));
        }
        assertEquals(1000, set.selected().size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"member removed", "member moved", "obstacle removed", "obstacle in a batch"})
    void aVacatedPlaceGoesToManyRatherThanToOne(String how) {
        IndependentSet<Integer, Box> set =
                IndependentSet.boxes(2).weighted().withObstacles().build();
        Box all = Box.of(0, 0, 500, 1);
        set.put(how.startsWith("member") ? Item.of(-1, all).withWeight(1e6) : Item.obstacle(-1, all));
        set.put(Item.of(-2, all).withWeight(100));
        for (int id = 0; id < 500; id++) {
            set.put(id, Box.of(id, 0, id + 1, 1));
        }
        Change<Integer> change = switch (how) {
            case "member moved" -> set.put(Item.of(-1, Box.of(0, 9, 1, 10)).withWeight(1e6));
            case "obstacle in a batch" -> set.removeAll(List.of(-1));
            default -> set.remove(-1);
        };
        assertEquals(500, change.added().size());
    }

    @Test
    void aBatchThatVacatesAPlaceMendsAllOfIt() {
        IndependentSet<Integer, Box> set =
                IndependentSet.boxes(2).weighted().withObstacles().build();
        set.put(Item.obstacle(-1, Box.of(0, 0, 1000, 1)));
        for (int i = 0; i < 5; i++) {
            set.put(Item.of(-2 - i, Box.of(200 * i, 0, 200 * i + 200, 1)).withWeight(50));
        }
        for (int id = 0; id < 1000; id++) {
            set.put(id, Box.of(id, 0, id + 1, 1));
        }
        assertEquals(1000, set.removeAll(List.of(-1)).added().size());
    }

    @Test
    void lanesMakeEveryExchangeThatDoublesInOneUpdate() {
        IndependentSet<Integer, Interval<Integer>> set = IndependentSet.intervals(Integer.class)
                .weighted()
                .lanes(2)
                .withObstacles()
                .build();
        set.put(Item.obstacle(-1, Interval.of(0, 1000)));
        for (int i = 0; i < 10; i++) {
            set.put(Item.of(-2 - i, Interval.of(i / 2 * 200, i / 2 * 200 + 200)).withWeight(50));
        }
        for (int id = 0; id < 2000; id++) {
            set.put(id, Interval.of(id / 2, id / 2 + 1));
        }
        assertEquals(2000, set.remove(-1).added().size());
    }

    @Test
    void twoBookingsBackToBackReplaceOne() {
        IndependentSet<String, Interval<Integer>> set =
                IndependentSet.intervals(Integer.class).engine(meter).build();
        set.put("long", Interval.of(9, 11));
        set.put("first", Interval.of(9, 10));
        set.put("second", Interval.of(10, 11));
        assertEquals(Set.of("first", "second"), set.selected());
    }

    @Test
    void aDearChallengeFarAwayDoesNotHoldUpASmallOne() {
        IndependentSet<Integer, Box> set = IndependentSet.boxes(2).weighted().build();
        List<Item<Integer, Box>> far = IntStream.range(0, 20_000)
                .mapToObj(id -> id == 0
                        ? Item.of(id, Box.of(0, 9, 20_000, 10)).withWeight(1e6)
                        : Item.of(id, Box.of(id, 9, id + 1, 10)))
                .toList();
        set.restore(Snapshot.of(far, List.of(0)));
        set.put(20_000, Box.of(0, 9, 1, 10));
        set.put(Item.of(-1, Box.of(0, -1e6, 200, 1 - 1e6)).withWeight(31));
        for (int i = 0; i < 200; i++) {
            set.put(-2 - i, Box.of(i, -1e6, i + 1, 1 - 1e6));
        }
        assertEquals(1e6 + 200, set.selectedWeight());
    }

    /** Every post crosses the first bar, and some the second, to which their weight must be rerouted. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void twoHeavyBarsOverManyPostsTakeNearLinearWork(int postsForEachLongOne) {
        int count = 10_000;
        IndependentSet<Integer, Box> set = batch(IntStream.range(-2, count)
                .mapToObj(id -> id < 0
                        ? Item.of(id, Box.of(0, -2.0 * id, count, 1 - 2.0 * id)).withWeight(0.6 * count)
                        : Item.of(id, Box.of(id, 0, id + 0.5, id < count / postsForEachLongOne ? 9 : 3)))
                .toList());
        assertEquals(1.2 * count, set.selectedWeight());
        assertTrue(meter.work() < 600L * count, meter.work() / count + " for each");
    }
}
