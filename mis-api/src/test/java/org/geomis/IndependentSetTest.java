package org.geomis;

import static org.geomis.ShapesTest.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IndependentSetTest {
    private static final Box UNIT = Box.of(0, 0, 1, 1);

    private final FirstFit engine = new FirstFit(Capability.WEIGHTS, Capability.PRIORITIES);
    private final IndependentSet<Object, Box> set =
            IndependentSet.boxes(2).engine(engine).build();

    /** Few hash codes make long runs in the id table. */
    private record Id(int value) {
        @Override
        public int hashCode() {
            return value % 7;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Id id && id.value == value;
        }
    }

    @Test
    void behavesAsAMapAndItsChangesAddUpToTheSelection() {
        Random random = new Random(1);
        Map<Object, Item<Object, Box>> map = new HashMap<>();
        Set<Object> sum = new HashSet<>();
        Supplier<Item<Object, Box>> items = () -> Item.<Object, Box>of(
                        new Id(random.nextInt(40)), Box.around(random.nextInt(9), 0, random.nextInt(3), 1))
                .withWeight(random.nextInt(2))
                .withPriority(random.nextInt(2));
        for (int step = 0; step < 4000; step++) {
            Item<Object, Box> item = items.get();
            Change<Object> change;
            if (step % 20 == 0) {
                List<Item<Object, Box>> batch =
                        Stream.generate(items).limit(random.nextInt(20)).toList();
                change = set.putAll(batch);
                batch.forEach(each -> map.put(each.id(), each));
            } else if (random.nextBoolean()) {
                change = set.put(item);
                map.put(item.id(), item);
            } else {
                change = set.remove(item.id());
                map.remove(item.id());
            }
            assertTrue(Collections.disjoint(change.added(), change.removed()));
            change.removed().forEach(id -> assertTrue(sum.remove(id)));
            change.added().forEach(id -> assertTrue(sum.add(id)));
            assertEquals(sum, set.selected());
            assertEquals(sum.contains(item.id()), set.isSelected(item.id()));
            assertEquals(map.size(), set.size());
            assertEquals(Optional.ofNullable(map.get(item.id())), set.get(item.id()));
            assertEquals(Set.copyOf(map.values()), Set.copyOf(set.snapshot().items()));
            assertEquals(sum.stream().mapToDouble(id -> map.get(id).weight()).sum(), set.selectedWeight());
        }
    }

    @Test
    void aMovedObjectThatStaysSelectedIsInNeitherList() {
        set.put("a", UNIT);
        assertTrue(set.put("a", Box.of(5, 5, 6, 6)).isEmpty());
        assertTrue(set.remove("unknown").isEmpty());
    }

    @Test
    void aRefusedBatchChangesNothing() {
        set.put("a", UNIT);
        assertRefused(
                "cannot put c: expected a shape of 2 dimensions, not 3",
                () -> set.putAll(
                        List.of(Item.of("a", Box.of(2, 2, 3, 3)), Item.of("c", Box.of(new double[3], new double[3])))));
        assertThrows(NullPointerException.class, () -> set.put(null, UNIT));
        assertThrows(NullPointerException.class, () -> set.put("b", null));
        assertEquals(List.of(Item.of("a", UNIT)), set.snapshot().items());

        IndependentSet<String, Box> plain =
                IndependentSet.boxes(2).engine(new FirstFit()).build();
        assertRefused("weighted()", () -> plain.put(Item.of("a", UNIT).withWeight(2)));
        assertRefused("prioritized()", () -> plain.put(Item.of("a", UNIT).withPriority(2)));
        assertEquals(0, plain.size());
    }

    @Test
    void readsNameTheBlockersAndCannotWrite() {
        set.put("a", UNIT);
        set.put("b", UNIT);
        assertEquals(List.of("a"), set.blockers("b"));
        assertEquals(List.of(), set.blockers("a"));
        assertEquals(2, set.upperBound());
        assertFalse(set.selected().contains(null));
        assertThrows(UnsupportedOperationException.class, () -> set.selected().remove("a"));
        Iterator<Object> iterator = set.selected().iterator();
        set.remove("a");
        assertThrows(ConcurrentModificationException.class, iterator::next);
    }

    @Test
    void restoreReportsWhatItCouldNotKeep() {
        List<Item<Object, Box>> items =
                List.of(Item.of("a", UNIT), Item.of("b", UNIT), Item.of("c", UNIT), Item.of("far", Box.of(5, 5, 6, 6)));
        Change<Object> difference = set.restore(Snapshot.of(items, List.of("b", "c")));
        assertEquals(List.of("far"), difference.added());
        assertEquals(List.of("c"), difference.removed());
        assertThrows(IllegalStateException.class, () -> set.restore(set.snapshot()));
        assertRefused("not among", () -> Snapshot.of(items, List.of("z")));
        assertRefused("repeats", () -> Snapshot.of(List.of(items.get(0), items.get(0)), List.of()));
    }

    @Test
    void storageShrinksOnlyOnRequestAndTheSelectionSurvives() {
        for (int id = 0; id < 1100; id++) {
            set.put(id, UNIT);
        }
        assertTrue(engine.table.capacity() >= 1100);
        for (int id = 0; id < 1000; id++) {
            assertEquals(List.of(id + 1), set.remove(id).added());
        }
        assertTrue(engine.table.capacity() >= 1100);
        assertTrue(set.trimToSize().isEmpty());
        assertEquals(100, engine.table.capacity());
        assertEquals(Set.of(1000), set.selected());
    }

    /** An id whose hash code is always the same, as those of colliding strings are. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Colliding(int value, int[] comparisons) implements Comparable<Colliding> {
        @Override
        public int hashCode() {
            return 7;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Colliding that && compareTo(that) == 0;
        }

        @Override
        public int compareTo(Colliding other) {
            comparisons[0]++;
            return Integer.compare(value, other.value);
        }
    }

    @Test
    void comparableIdsWithOneHashCodeAreFoundInLogarithmicTime() {
        int[] comparisons = {0};
        IdIndex<Colliding> index = new IdIndex<>();
        index.grow(4096);
        for (int slot = 0; slot < 4096; slot++) {
            index.add(new Colliding(slot, comparisons), slot);
        }
        for (int slot = 0; slot < 4096; slot++) {
            assertEquals(slot, index.slotOf(new Colliding(slot, comparisons)));
            index.remove(slot);
        }
        assertTrue(comparisons[0] < 150 * 4096, comparisons[0] + " comparisons");
    }

    @Test
    void aSetWhoseUpdateFailedRefusesToGoOn() {
        IndependentSet<String, String> broken = IndependentSet.of(new Geometry<String>() {
                    @Override
                    public String name() {
                        return "words";
                    }

                    @Override
                    public boolean overlaps(String a, String b, Touching touching) {
                        throw new ArithmeticException();
                    }
                })
                .engine(engine)
                .build();
        broken.put("a", "a");
        assertThrows(ArithmeticException.class, () -> broken.put("b", "b"));
        assertThrows(IllegalStateException.class, () -> broken.isSelected("a"));
    }

    @Test
    void theBuilderChecksItsSettingsAndExplainsAMismatch() {
        FirstFit tunable = new FirstFit(Capability.EXCHANGE_SIZE);
        Map.of(0.1, 9, 0.3, 3, 1.0, 0, 7.0, 0).forEach((epsilon, k) -> {
            IndependentSet.boxes(2).engine(tunable).epsilon(epsilon).build();
            assertEquals(k, tunable.settings.k());
        });
        assertThrows(
                IllegalStateException.class, () -> IndependentSet.boxes(2).k(1).epsilon(0.5));
        assertRefused("epsilon", () -> IndependentSet.boxes(2).epsilon(0));
        assertRefused("k must be", () -> IndependentSet.boxes(2).k(-1));
        assertRefused("inertia", () -> IndependentSet.boxes(2).inertia(Double.NaN));
        assertRefused("effort", () -> IndependentSet.boxes(2).bulkEffort(Double.NaN));
        assertRefused("No engine is installed", () -> IndependentSet.boxes(2).build());
        assertRefused(
                "first-fit does not offer weights. Installed engines: first-fit (anything)",
                () -> IndependentSet.boxes(2).engine(tunable).weighted().build());
        assertRefused(
                "no backend named x",
                () -> IndependentSet.boxes(2).engine(tunable).backend("x").build());
    }
}
