package org.geomis.structures.spatial;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoxTreeTest {
    private final Random random = new Random(1);
    private final Map<Integer, double[]> boxes = new HashMap<>();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 9})
    void searchesAndSummariesAgreeWithAListWhileGrowingAndShrinking(int axes) {
        BoxTree tree = new BoxTree(axes);
        BoxSearch search = new BoxSearch(tree);
        Summaries summaries = new Summaries(tree, new Summaries.Judge() {
            @Override
            public boolean outranks(int a, int b) {
                return a > b;
            }

            @Override
            public boolean areAlike(int a, int b) {
                return a / 500 == b / 500;
            }

            @Override
            public float measure(int reference) {
                return reference;
            }

            @Override
            public double amount(int reference) {
                return reference;
            }
        });
        double[] twin = box(axes);
        List<Integer> live = new ArrayList<>();
        for (int step = 0; step < 6000; step++) {
            if (live.isEmpty() || random.nextInt(10) < (step % 3000 < 1400 ? 9 : 1)) {
                boxes.put(step, random.nextInt(5) == 0 ? twin : box(axes));
                live.add(step);
                tree.insert(step, boxes.get(step));
            } else {
                tree.remove(live.remove(random.nextInt(live.size())));
            }
            if (step % 1100 == 0) {
                load(tree, live);
            }
            if (step % 16 == 0) {
                double[] query = step % 32 == 0 ? twin : box(axes);
                List<Integer> found = new ArrayList<>();
                search.start(query, random.nextInt(30));
                while (true) {
                    IntStream.range(0, search.size()).forEach(i -> found.add(tree.reference(search.position(i))));
                    if (!search.hasDeferred()) {
                        break;
                    }
                    int node = search.nextDeferred();
                    checkSummary(tree, summaries, node);
                    search.open(node, query);
                }
                found.sort(null);
                assertEquals(
                        live.stream()
                                .filter(each -> meet(boxes.get(each), query))
                                .toList(),
                        found);
            }
        }
    }

    private void load(BoxTree tree, List<Integer> references) {
        tree.load(
                references.stream().mapToInt(i -> i).toArray(),
                references.stream()
                        .flatMapToDouble(i -> Arrays.stream(boxes.get(i)))
                        .toArray());
    }

    private void checkSummary(BoxTree tree, Summaries summaries, int node) {
        int[] below = below(tree, node).toArray();
        double[] common = new double[tree.stride];
        summaries.common(node, common);
        for (int k = 0; k < common.length; k++) {
            int side = k;
            assertEquals(
                    IntStream.of(below)
                            .mapToDouble(i -> boxes.get(i)[side])
                            .min()
                            .orElseThrow(),
                    common[k]);
        }
        assertEquals(IntStream.of(below).min().orElseThrow(), summaries.least(node));
        assertEquals(IntStream.of(below).sum(), summaries.total(node));
        assertEquals(IntStream.of(below).max().orElseThrow(), summaries.top(node));
        assertEquals(
                IntStream.of(below).allMatch(i -> i / 500 == below[0] / 500 && Arrays.equals(boxes.get(i), common)),
                summaries.areAlike(node));
    }

    private static IntStream below(BoxTree tree, int node) {
        IntStream entries = IntStream.range(0, tree.size(node)).map(i -> tree.reference(BoxNodes.first(node) + i));
        return tree.level(node) == 0 ? entries : entries.flatMap(child -> below(tree, child));
    }

    private double[] box(int axes) {
        double scale = random.nextInt(4) > 0 ? 1 : Math.scalb(1.0, random.nextInt(2080) - 1070);
        double[] box = new double[2 * axes];
        for (int axis = 0; axis < axes; axis++) {
            double min = (random.nextInt(40) - 20) * scale;
            Sides.set(box, axis, min, min + random.nextInt(4 * axes) * scale);
        }
        return box;
    }

    private static boolean meet(double[] a, double[] b) {
        return IntStream.range(0, a.length / 2).allMatch(i -> -a[2 * i] <= b[2 * i + 1] && -b[2 * i] <= a[2 * i + 1]);
    }

    @Test
    void referencesOfEitherSignKeepTheirBoxes() {
        BoxTree tree = new BoxTree(2);
        for (int i = -300; i < 300; i++) {
            boxes.put(i, box(2));
            tree.insert(i, boxes.get(i));
        }
        for (int i = -300; i < 300; i++) {
            int at = 4 * tree.positionOf(i);
            assertArrayEquals(boxes.get(i), Arrays.copyOfRange(tree.boxes(), at, at + 4));
        }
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
        return new double[] {-x * unit[0], (x + size) * unit[0], -y * unit[1], (y + size) * unit[1]};
    }

    private void assertCheapSearches(IntFunction<double[]> shapes) {
        BoxTree tree = new BoxTree(2);
        int count = 20_000;
        for (int i = 0; i < count; i++) {
            boxes.put(i, shapes.apply(i));
            tree.insert(i, boxes.get(i));
        }
        for (int turn = 0; turn < 2; turn++) {
            BoxSearch search = new BoxSearch(tree);
            int visits = 0;
            for (int i = 0; i < count; i += 100) {
                for (search.start(boxes.get(i), 0); search.hasDeferred(); visits++) {
                    search.open(search.nextDeferred(), boxes.get(i));
                }
            }
            assertTrue(visits < 20 * count / 100, 100.0 * visits / count + " nodes a search");
            load(tree, IntStream.range(0, count).boxed().toList());
        }
    }
}
