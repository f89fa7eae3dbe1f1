package org.geomis.augmenting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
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
import org.geomis.Touching;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AugmentingEngineTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"1, 1, ALLOWED", "5, 1, CONFLICT", "1, 3, CONFLICT", "5, 3, ALLOWED", "5, 100, ALLOWED"})
    void keepsItsRulesAndChangesOnlyWhenForcedOrForAGain(int weights, int priorities, Touching touching) {
        // Few distinct shapes make twins, and a few large ones over many small are buried.
        exercise(Geometry.boxes(2), touching, weights, priorities, 150, () -> box(3, 2 + random.nextInt(2)));
        exercise(Geometry.boxes(2), touching, weights, priorities, 120, () -> box(12, random.nextInt(4)));
        exercise(
                Geometry.boxes(2),
                touching,
                weights,
                priorities,
                90,
                () -> random.nextInt(6) > 0 ? box(14, 1) : box(4, 6 + random.nextInt(9)));
        exercise(
                Geometry.balls(2),
                touching,
                weights,
                priorities,
                60,
                () -> Ball.of(random.nextInt(12), random.nextInt(12), random.nextInt(3)));
        exercise(Geometry.intervals(Integer.class), touching, weights, priorities, 80, () -> {
            int start = random.nextInt(60);
            return Interval.of(start, start + random.nextInt(random.nextInt(8) > 0 ? 4 : 60));
        });
    }

    private Box box(int range, int size) {
        double x = random.nextInt(range);
        double y = random.nextInt(range);
        return Box.of(x, y, x + size, y + size);
    }

    private <S> void exercise(
            Geometry<S> geometry, Touching touching, int weights, int priorities, int ids, Supplier<S> shapes) {
        SetBuilder<S> builder = IndependentSet.of(geometry).touching(touching).engine("augmenting");
        IndependentSet<Integer, S> set = builder.build();
        Oracle<S> oracle = new Oracle<>(geometry, touching);
        Supplier<Item<Integer, S>> items = () -> Item.of(random.nextInt(ids), shapes.get())
                .withWeight(weights == 1 ? 1 : random.nextInt(weights))
                .withPriority(random.nextInt(priorities));
        for (int step = 1; step <= 900; step++) {
            Item<Integer, S> item = items.get();
            double before = set.selectedWeight();
            if (step % 200 == 0) {
                set.putAll(IntStream.range(0, random.nextInt(ids))
                        .mapToObj(i -> items.get())
                        .toList());
            } else if (step % 310 == 0) {
                IndependentSet<Integer, S> restored = builder.build();
                assertTrue(restored.restore(set.snapshot()).isEmpty());
                set = restored;
            } else if (random.nextInt(3) == 0) {
                boolean selected = set.isSelected(item.id());
                assertEquals(!selected, set.remove(item.id()).isEmpty());
            } else {
                IndependentSet<Integer, S> current = set;
                boolean free = !set.contains(item.id())
                        && set.selectedIn(item.shape()).stream()
                                .anyMatch(id -> current.get(id).orElseThrow().priority() >= item.priority());
                Change<Integer> change = set.put(item);
                assertTrue(!free || change.isEmpty() || set.selectedWeight() > before, change::toString);
            }
            oracle.check(set);
        }
    }

    @Test
    void followsALongAlternatingPathUnlessToldNotToSearch() {
        for (double effort : new double[] {0, 1}) {
            IndependentSet<Integer, Box> set = IndependentSet.boxes(2)
                    .engine("augmenting")
                    .updateEffort(effort)
                    .build();
            int[] order = IntStream.concat(
                            IntStream.range(0, 10).map(i -> 2 * i + 1),
                            IntStream.of(0, 20, 2, 18, 4, 16, 6, 14, 8, 12, 10))
                    .toArray();
            for (int i : order) {
                set.put(i, Box.of(2.0 * i, 0, 2.0 * i + 3, 1));
            }
            assertEquals(effort == 0 ? 10 : 11, set.selected().size());
        }
    }

    @Test
    void aMovedMemberThatStillFitsKeepsItsPlace() {
        IndependentSet<String, Box> set =
                IndependentSet.boxes(2).engine("augmenting").build();
        set.put("first", Box.of(0, 0, 10, 10));
        set.put("smaller", Box.of(4, 4, 6, 6));
        assertTrue(set.put("first", Box.of(1, 1, 11, 11)).isEmpty());
        assertEquals(Set.of("first"), set.selected());
    }

    @Test
    void priorityBeatsWeightAndWeightBeatsCount() {
        IndependentSet<String, Box> set =
                IndependentSet.boxes(2).weighted().prioritized().build();
        Item<String, Box> wide = Item.of("wide", Box.of(0, 0, 4, 1));
        set.put("left", Box.of(0, 0, 2, 1));
        set.put("right", Box.of(2, 0, 4, 1));
        assertTrue(set.put(wide.withWeight(2)).isEmpty());
        assertEquals(List.of("wide"), set.put(wide.withWeight(2.5)).added());
        assertEquals(List.of("wide"), set.put(wide.withWeight(1.5)).removed());
        assertEquals(
                List.of("wide"), set.put(wide.withWeight(0).withPriority(1)).added());
    }

    @Test
    void shiftsAHighPriorityObjectToAnEqualOneToMakeRoom() {
        IndependentSet<String, Box> set = IndependentSet.boxes(2).prioritized().build();
        set.put(Item.of("high", Box.of(2, 0, 5, 1)).withPriority(1));
        set.put(Item.of("also high", Box.of(4, 0, 7, 1)).withPriority(1));
        set.put("low", Box.of(0, 0, 3, 1));
        assertEquals(Set.of("also high", "low"), set.selected());
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0", "-1, 0", "0, 1", "0, -1"})
    void aPileOfEqualShapesTakesLinearWork(int weightStep, int priorityStep) {
        Counting geometry = new Counting();
        IndependentSet<Integer, Box> set =
                IndependentSet.of(geometry).updateEffort(0.1).build();
        int count = 6000;
        for (int id = 0; id < count; id++) {
            set.put(Item.of(id, Box.of(0, 0, 1, 1))
                    .withWeight(count + weightStep * id)
                    .withPriority(priorityStep * id));
        }
        for (int left = count; left > 0; left--) {
            assertEquals(1, set.selected().size());
            int selected = set.selected().iterator().next();
            assertTrue(weightStep + priorityStep == 0
                    || selected == (weightStep + priorityStep > 0 ? left - 1 : count - left));
            set.remove(selected);
        }
        assertTrue(geometry.tests < 300L * count, geometry.tests + " overlap tests");
    }

    @Test
    void aPileThatIsNeverSelectedTakesLinearWorkToo() {
        Counting geometry = new Counting();
        IndependentSet<Integer, Box> set =
                IndependentSet.of(geometry).updateEffort(0.1).build();
        int count = 4000;
        for (int id = 0; id < count; id++) {
            set.put(id, id < count / 2 ? Box.of(0, 0, 2, 1) : Box.of(1, 0, 3, 1));
        }
        while (set.size() > 0) {
            set.remove(set.selected().iterator().next());
        }
        assertTrue(geometry.tests < 300L * count, geometry.tests + " overlap tests");
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "2, -1", "1000, 0", "1000, -1"})
    void aHeavyHiddenObjectDoesNotSlowTheSmallOnesBeneath(double weight, double priority) {
        Counting geometry = new Counting();
        IndependentSet<Integer, Box> set =
                IndependentSet.of(geometry).updateEffort(0).build();
        int side = 64;
        for (int id = 0; id < side * side; id++) {
            set.put(id, cell(id, side));
        }
        set.put(Item.of(-1, Box.of(-1, -1, side, side)).withWeight(weight).withPriority(priority));
        geometry.tests = 0;
        for (int id = 0; id < 1000; id++) {
            set.remove(id);
            set.put(id, cell(id, side));
        }
        assertTrue(geometry.tests < 100 * 1000, geometry.tests + " overlap tests");
    }

    @Test
    void aBatchOfNestedWeightedIntervalsTakesNearLinearWork() {
        long[] positions = {0};
        IndependentSet<Integer, Interval<Integer>> set = IndependentSet.of(Geometry.intervals(Integer.class, at -> {
                    positions[0]++;
                    return at;
                }))
                .weighted()
                .build();
        int count = 3000;
        set.putAll(IntStream.range(0, 2 * count)
                .mapToObj(id -> id < count
                        ? Item.of(id, Interval.of(id, id + 1))
                        : Item.of(id, Interval.of(count - id, id)).withWeight(2))
                .toList());
        assertEquals(count, set.selectedWeight());
        assertTrue(positions[0] < 100L * count, positions[0] + " positions");
    }

    @Test
    void largeHiddenObjectsDoNotSlowTheSmallOnesBeneath() {
        Counting geometry = new Counting();
        IndependentSet<Integer, Box> set = IndependentSet.of(geometry).build();
        int side = 50;
        for (int id = 0; id < 2 * side * side; id++) {
            set.put(id, id % 2 == 0 ? cell(id / 2, side) : Box.of(-id, -id, side + id, side + id));
        }
        for (int id = 0; id < 2 * side * side; id += 2) {
            int cell = random.nextInt(side * side);
            set.remove(2 * cell);
            set.put(2 * cell, cell(cell, side));
        }
        assertEquals(side * side, set.selected().size());
        assertTrue(geometry.tests < 200L * side * side, geometry.tests + " overlap tests");
        for (int id = 0; id < 2 * side * side; id += 2) {
            set.remove(id);
            assertFalse(set.selected().isEmpty());
        }
        assertEquals(1, set.selected().size());
    }

    private static Box cell(int index, int side) {
        int row = index / side;
        return Box.around(index % side, row, 0.5, 0.5);
    }

    /** A shape that the engine knows only by its bounds and its overlap test. */
    private static final class Counting implements BoundedGeometry<Box> {
        long tests;

        @Override
        public String name() {
            return "counted boxes";
        }

        @Override
        public boolean overlaps(Box a, Box b, Touching touching) {
            tests++;
            return a.overlaps(b, touching);
        }

        @Override
        public int dimensions() {
            return 2;
        }

        @Override
        public double min(Box shape, int axis) {
            return shape.min(axis);
        }

        @Override
        public double max(Box shape, int axis) {
            return shape.max(axis);
        }
    }
}
