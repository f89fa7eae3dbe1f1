package org.geomis.augmenting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoxTreeTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8})
    void agreesWithAListWhileGrowingAndShrinking(int dimensions) {
        BoxTree tree = new BoxTree(dimensions);
        Map<Integer, double[]> boxes = new HashMap<>();
        Set<Integer> flagged = new HashSet<>();
        List<Integer> live = new ArrayList<>();
        for (int step = 0; step < 8000; step++) {
            if (live.isEmpty() || random.nextInt(10) < (step % 4000 < 1800 ? 9 : 1)) {
                boxes.put(step, box(dimensions));
                live.add(step);
                int position = tree.insert(step, boxes.get(step));
                tree.setField(position, 1, -step);
                if (random.nextInt(30) == 0) {
                    tree.setFlag(position, flagged.add(step));
                }
            } else {
                int slot = live.remove(random.nextInt(live.size()));
                assertEquals(-slot, tree.field(tree.positionOf(slot), 1));
                tree.remove(slot);
            }
            if (step % 8 == 0) {
                double[] query = box(dimensions);
                boolean flaggedOnly = random.nextBoolean();
                IntArrayList found = new IntArrayList();
                tree.search(query, flaggedOnly, found, BoxTree.UNLIMITED);
                assertEquals(
                        live.stream()
                                .filter(slot ->
                                        meet(boxes.get(slot), query) && (!flaggedOnly || flagged.contains(slot)))
                                .toList(),
                        found.stream().map(tree::reference).sorted().boxed().toList());
                assertEquals(live.size(), tree.slots().length);
            }
        }
    }

    private double[] box(int dimensions) {
        double scale = random.nextInt(4) > 0 ? 1 : Math.scalb(1.0, random.nextInt(2080) - 1070);
        double[] box = new double[2 * dimensions];
        for (int i = 0; i < box.length; i += 2) {
            box[i] = (random.nextInt(40) - 20) * scale + 0.0;
            box[i + 1] = box[i] + random.nextInt(4 * dimensions) * scale;
        }
        return box;
    }

    private static boolean meet(double[] a, double[] b) {
        return IntStream.range(0, a.length / 2).allMatch(i -> a[2 * i] <= b[2 * i + 1] && b[2 * i] <= a[2 * i + 1]);
    }

    @Test
    void searchesVisitFewNodesWhateverTheUnitsSizesAndOrder() {
        for (double[] unit : new double[][] {{1, 1}, {1e300, 1e300}, {1e-300, 1e-300}, {1e12, 1e-12}}) {
            assertCheapSearches(i -> square(100 * random.nextDouble(), 100 * random.nextDouble(), 1, unit));
        }
        double[] plain = {1, 1};
        assertCheapSearches(i -> square(i / 200.0, 100 * random.nextDouble(), 1, plain));
        assertCheapSearches(i -> {
            double size = Math.scalb(1.0, 20 * random.nextInt(50) - 500);
            return square(size * (1 + 20 * random.nextDouble()), size * (1 + 20 * random.nextDouble()), size, plain);
        });
    }

    private static double[] square(double x, double y, double size, double[] unit) {
        return new double[] {x * unit[0], (x + size) * unit[0], y * unit[1], (y + size) * unit[1]};
    }

    private static void assertCheapSearches(IntFunction<double[]> boxes) {
        BoxTree tree = new BoxTree(2);
        int count = 20_000;
        for (int slot = 0; slot < count; slot++) {
            tree.insert(slot, boxes.apply(slot));
        }
        Set<Integer> caps = new HashSet<>();
        for (int slot = 0; slot < count; slot++) {
            int node = BoxNodes.nodeOf(tree.positionOf(slot));
            while (tree.up(node) != BoxNodes.NONE) {
                node = BoxNodes.nodeOf(tree.up(node));
            }
            caps.add(node);
        }
        int visits = 0;
        for (int slot = 0; slot < count; slot += 100) {
            for (int cap : caps) {
                visits += visits(tree, cap, tree.positionOf(slot)) - 1;
            }
        }
        assertTrue(visits < 20 * count / 100, 100.0 * visits / count + " nodes a search");
    }

    private static int visits(BoxTree tree, int node, int query) {
        int visits = 1;
        for (int at = BoxNodes.first(node); tree.level(node) > 0 && at < BoxNodes.first(node) + tree.size(node); at++) {
            visits += tree.meet(at, query) ? visits(tree, tree.reference(at), query) : 0;
        }
        return visits;
    }
}
