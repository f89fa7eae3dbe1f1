package org.geomis.augmenting.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.geomis.Ball;
import org.geomis.BoundedGeometry;
import org.geomis.Box;
import org.geomis.Geometry;
import org.geomis.IndependentSet;
import org.geomis.Interval;
import org.geomis.Item;
import org.geomis.Touching;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts work, of which a search that looked at a whole crowd would do many thousands in each update. */
class CrowdTest {
    private static final int WORK_PER_UPDATE = 1000;

    private final Random random = new Random(1);
    private final Meter meter = new Meter();

    private <S> IndependentSet<Integer, S> setOf(Geometry<S> geometry) {
        return IndependentSet.of(geometry).engine(meter).build();
    }

    private void assertCheap(int updates) {
        assertTrue(meter.work() < (long) WORK_PER_UPDATE * updates, meter.work() / updates + " for each update");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0", "-1, 0", "0, 1", "0, -1"})
    void aPileTakesNearLinearWorkThoughTheSelectedOneAlwaysGoes(int weightStep, int priorityStep) {
        Opaque opaque = new Opaque();
        emptyAPile(opaque, id -> Box.of(0, 0, 1, 1), weightStep, priorityStep);
        assertTrue(opaque.tests < 300L * 3500, opaque.tests + " overlap tests");
        emptyAPile(Geometry.boxes(2), id -> Box.around(jitter(), jitter(), 30, 30), weightStep, priorityStep);
        emptyAPile(Geometry.balls(2), id -> Ball.of(jitter(), jitter(), 15), weightStep, priorityStep);
        emptyAPile(
                Geometry.intervals(Double.class), id -> Interval.of(jitter(), 30 + jitter()), weightStep, priorityStep);
    }

    private double jitter() {
        return 8 * random.nextDouble();
    }

    private <S> void emptyAPile(Geometry<S> geometry, IntFunction<S> shapes, int weightStep, int priorityStep) {
        double small = workOfAPile(geometry, shapes, weightStep, priorityStep, 500);
        double large = workOfAPile(geometry, shapes, weightStep, priorityStep, 3000);
        assertTrue(large < 2.5 * small, "six times the pile: " + small + " and " + large + " for each object");
    }

    private <S> double workOfAPile(
            Geometry<S> geometry, IntFunction<S> shapes, int weightStep, int priorityStep, int count) {
        IndependentSet<Integer, S> set = setOf(geometry);
        for (int id = 0; id < count; id++) {
            set.put(Item.of(id, shapes.apply(id))
                    .withWeight(weightStep == 0 ? 1 : count + weightStep * id)
                    .withPriority(priorityStep * id));
        }
        for (int left = count; left > 0; left--) {
            assertEquals(1, set.selected().size());
            int selected = set.selected().iterator().next();
            assertTrue(weightStep + priorityStep == 0
                    || selected == (weightStep + priorityStep > 0 ? left - 1 : count - left));
            set.remove(selected);
        }
        return (double) meter.work() / count;
    }

    @Test
    void expiringACrowdOldestFirstChangesTheSelectionTwice() {
        IndependentSet<Integer, Box> set = setOf(Geometry.boxes(2));
        for (int id = 0; id < 4000; id++) {
            set.put(id, Box.around(jitter(), jitter(), 30, 30));
        }
        assertEquals(
                List.of(0, 3999),
                IntStream.range(0, 4000)
                        .filter(id -> !set.remove(id).isEmpty())
                        .boxed()
                        .toList());
        assertCheap(8000);
    }

    @Test
    void aPileThatIsNeverSelectedTakesLinearWorkToo() {
        IndependentSet<Integer, Box> set = setOf(new Opaque());
        int count = 4000;
        for (int id = 0; id < count; id++) {
            set.put(id, id < count / 2 ? Box.of(0, 0, 2, 1) : Box.of(1, 0, 3, 1));
        }
        while (set.size() > 0) {
            set.remove(set.selected().iterator().next());
        }
        assertCheap(2 * count);
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "2, -1", "1000, 0", "1000, -1"})
    void aHeavyHiddenObjectDoesNotSlowTheSmallOnesBeneath(double weight, double priority) {
        Opaque geometry = new Opaque();
        IndependentSet<Integer, Box> set = setOf(geometry);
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
    void largeHiddenObjectsDoNotSlowTheSmallOnesBeneath() {
        IndependentSet<Integer, Box> set = setOf(Geometry.boxes(2));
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
        assertCheap(4 * side * side);
        for (int id = 0; id < 2 * side * side; id += 2) {
            set.remove(id);
            assertFalse(set.selected().isEmpty());
        }
        assertEquals(1, set.selected().size());
    }

    @Test
    void longLightIntervalsOverShortHeavyOnesTakeLinearWorkToLoadAndRestore() {
        int count = 4000;
        List<Item<Integer, Interval<Integer>>> items = IntStream.range(0, 2 * count)
                .mapToObj(id -> id < count
                        ? Item.of(id, Interval.of(id, id + 1))
                        : Item.of(id, Interval.of(count - id, id)).withWeight(0.4 * (2 * id - count) / 4))
                .toList();
        IndependentSet<Integer, Interval<Integer>> set = setOf(Geometry.intervals(Integer.class));
        set.putAll(items);
        assertEquals(count, set.selectedWeight());
        assertCheap(count);
        assertTrue(
                setOf(Geometry.intervals(Integer.class)).restore(set.snapshot()).isEmpty());
        assertCheap(count);
    }

    private static Box cell(int index, int side) {
        int row = index / side;
        return Box.around(index % side, row, 0.5, 0.5);
    }

    /** A shape that the engine knows only by its bounds and its overlap test. */
    private static final class Opaque implements BoundedGeometry<Box> {
        long tests;

        @Override
        public String name() {
            return "opaque boxes";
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
