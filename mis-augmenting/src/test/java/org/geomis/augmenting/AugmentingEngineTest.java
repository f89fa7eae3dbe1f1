package org.geomis.augmenting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.geomis.Ball;
import org.geomis.Box;
import org.geomis.Change;
import org.geomis.Geometry;
import org.geomis.InRoom;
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
        // Few distinct shapes make crowds, and a few large ones lie over many small.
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
            double[] before = weightsFromTheTop(set, priorities);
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
                assertTrue(
                        !free || change.isEmpty() || Arrays.compare(weightsFromTheTop(set, priorities), before) > 0,
                        change::toString);
            }
            oracle.check(set);
        }
    }

    private static double[] weightsFromTheTop(IndependentSet<Integer, ?> set, int priorities) {
        double[] weights = new double[priorities];
        for (int id : set.selected()) {
            Item<Integer, ?> item = set.get(id).orElseThrow();
            weights[priorities - 1 - (int) item.priority()] += item.weight();
        }
        return weights;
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

    @Test
    void anObjectThatOutweighsItsRivalsIsSelected() {
        double[][] rows = {
            {3, 13, 8, 18, 1}, {12, 3, 15, 8, 1024}, {9, 7, 13, 10, 256}, {8, 14, 9, 15, 16},
            {10, 5, 14, 6, 4096}, {7, 8, 10, 13, 4}, {12, 6, 14, 7, 16}, {5, 10, 9, 15, 64}
        };
        IndependentSet<Integer, Box> set = IndependentSet.boxes(2).weighted().build();
        for (int id = 0; id < rows.length; id++) {
            double[] row = rows[id];
            set.put(Item.of(id, Box.of(row[0], row[1], row[2], row[3])).withWeight(row[4]));
        }
        assertTrue(set.isSelected(7));
        for (int id = 10; id < 20; id++) {
            set.put(Item.of(id, Box.of(50, 50, 51, 51)).withWeight(1_800_000_000_000.0 + id));
            assertTrue(set.isSelected(id));
        }
    }

    @Test
    void aHeavyObjectGivesWayToManyLightOnes() {
        IndependentSet<Integer, Box> set = IndependentSet.boxes(2).weighted().build();
        set.put(Item.of(-1, Box.of(0, 0, 10, 1)).withWeight(6.5));
        for (int id = 0; id < 7; id++) {
            assertEquals(Set.of(-1), set.selected());
            set.put(id, Box.of(id, 0, id + 1, 1));
        }
        assertEquals(7, set.selectedWeight());
    }

    @Test
    void theBoundOfDisjointShapesIsTheirWeight() {
        IndependentSet<Integer, Box> set = IndependentSet.boxes(2).weighted().build();
        for (int id = 0; id < 10; id++) {
            set.put(Item.of(id, Box.of(id, 0, id + 1, 1)).withWeight(0.1));
        }
        assertEquals(1.0, set.selectedWeight());
        assertEquals(1.0, set.upperBound());
    }

    @Test
    void roomsWithinRoomsAreSeparate() {
        IndependentSet<Integer, InRoom<String, InRoom<Integer, Box>>> set = IndependentSet.of(
                        Geometry.inRooms(String.class, Geometry.inRooms(Integer.class, Geometry.boxes(2))))
                .build();
        for (int floor = 0; floor < 2; floor++) {
            set.put(floor, InRoom.of("Hall", InRoom.of(floor, Box.of(0, 0, 1, 1))));
        }
        assertEquals(Set.of(0, 1), set.selected());
        assertEquals(2, set.upperBound());
    }

    @Test
    void onlyAPutOfABatchMovesMembersForTaste() {
        IndependentSet<String, Box> set =
                IndependentSet.boxes(2).withAlternatives().build();
        set.put("in the way", Box.of(0, 0, 1, 1));
        set.put(Item.anyOf("label", List.of(Box.of(0, 0, 1, 1), Box.of(2, 0, 3, 1))));
        assertEquals(List.of(), set.removeAll(List.of("in the way")).moved());
        assertEquals(
                List.of("label"),
                set.putAll(List.of(Item.of("far", Box.of(9, 9, 10, 10)))).moved());
    }

    @Test
    void noExchangeLeavesAnUpdateWithNothingButAMove() {
        IndependentSet<Integer, Interval<Integer>> set = IndependentSet.intervals(Integer.class)
                .touching(Touching.CONFLICT)
                .lanes(2)
                .build();
        int[][] rows = {
            {4, 23, 28, 4, 2},
            {12, 25, 32, 2, 0},
            {9, 20, 40, 2, 0},
            {6, 18, 22, 4, 0},
            {0, 15, 20, 4, 0},
            {13, 14, 20, 1, 2},
            {9, 20, 27, 0, 2}
        };
        for (int[] row : rows) {
            Change<Integer> change = set.put(Item.of(row[0], Interval.of(row[1], row[2]))
                    .withWeight(row[3])
                    .withPriority(row[4]));
            assertTrue(
                    change.moved().isEmpty()
                            || set.isSelected(row[0])
                            || !change.added().isEmpty(),
                    change::toString);
        }
    }
}
