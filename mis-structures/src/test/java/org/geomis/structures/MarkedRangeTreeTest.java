package org.geomis.structures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkedRangeTreeTest {
    private static final class Entry {
        double[] at;
        int mark;
        MarkedRangeTree.Point<Entry> handle;

        boolean in(double[] low, double[] high) {
            return IntStream.range(0, at.length).allMatch(i -> low[i] <= at[i] && at[i] <= high[i]);
        }
    }

    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"1, 1, 100", "2, 1, 100", "3, 2, 80", "4, 4, 100", "6, 8, 80", "2, 32, 400"})
    void agreesWithAList(int dimensions, int listSize, int peak) {
        MarkedRangeTree<Entry> tree = new MarkedRangeTree<>(dimensions, listSize);
        List<Entry> entries = new ArrayList<>();
        for (int step = 0; step < 3000; step++) {
            double[] low = random.ints(dimensions, -3, 5).asDoubleStream().toArray();
            double[] high = IntStream.range(0, dimensions)
                    .mapToDouble(i -> low[i] + random.nextInt(4 + 3 * dimensions))
                    .toArray();
            int mark = 21 * random.nextInt(4);
            if (step % 5 == 0) {
                tree.rangeMark(low, high, mark);
                entries.stream().filter(entry -> entry.in(low, high)).forEach(entry -> entry.mark = mark);
            } else if (entries.size() <= random.nextInt(step % 1500 < 900 ? 2 * peak : 4)) {
                Entry entry = new Entry();
                entry.at = random.ints(dimensions, 0, 8).asDoubleStream().toArray();
                entry.mark = mark;
                entry.handle = tree.insert(entry.at, entry, mark);
                entries.add(entry);
            } else {
                tree.delete(entries.remove(random.nextInt(entries.size())).handle);
            }
            for (int wanted = 0; wanted < 64; wanted += 21) {
                int sought = wanted;
                List<Entry> matches = entries.stream()
                        .filter(entry -> entry.mark == sought && entry.in(low, high))
                        .toList();
                MarkedRangeTree.Point<Entry> found = tree.rangeSearch(low, high, sought);
                assertEquals(matches.isEmpty(), found == null);
                assertTrue(found == null || matches.contains(found.value()));
            }
        }
    }

    @Test
    void aMarkShowsInEveryCopyOfAPoint() {
        MarkedRangeTree<String> tree = new MarkedRangeTree<>(2, 1);
        tree.insert(new double[] {1, 1}, "a", 0);
        tree.insert(new double[] {2, 2}, "b", 0);
        tree.rangeMark(new double[] {0, 0}, new double[] {3, 3}, 1);
        assertNull(tree.rangeSearch(new double[] {1, 0}, new double[] {1, 3}, 0));
        assertNotNull(tree.rangeSearch(new double[] {1, 0}, new double[] {1, 3}, 1));
    }

    @Test
    void staysBalancedUnderSortedInserts() {
        int levels = 12;
        int size = 1 << levels;
        MarkedRangeTree<Integer> tree = new MarkedRangeTree<>(2, 1);
        for (int i = 0; i < size; i++) {
            tree.insert(new double[] {i, i % 2 == 0 ? i : -i}, i, 0);
        }
        assertTrue(
                tree.steps() > (long) levels * size && tree.steps() < 6L * levels * levels * size,
                tree.steps() + " steps");
        for (int round = 0; round < 200; round++) {
            long before = tree.steps();
            double y = 2 * random.nextInt(size / 2) + 1;
            assertNull(tree.rangeSearch(new double[] {round, y}, new double[] {size - round, y}, 0));
            assertTrue(
                    tree.steps() > before && tree.steps() - before < 3L * levels * levels,
                    tree.steps() - before + " steps");
        }
    }

    @Test
    void refusesBadArguments() {
        MarkedRangeTree<String> tree = new MarkedRangeTree<>(2);
        assertThrows(IllegalArgumentException.class, () -> tree.insert(new double[1], "a", 0));
        assertThrows(IllegalArgumentException.class, () -> tree.insert(new double[2], "a", 64));
        assertThrows(IllegalArgumentException.class, () -> tree.rangeMark(new double[2], new double[3], 0));
        assertThrows(IllegalArgumentException.class, () -> new MarkedRangeTree<String>(0));
    }
}
