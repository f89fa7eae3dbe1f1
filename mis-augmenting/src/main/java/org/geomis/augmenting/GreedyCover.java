package org.geomis.augmenting;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geomis.Ball;
import org.geomis.Touching;
import org.geomis.spi.ObjectTable;

/** A cover by disjoint cliques, each priced at its heaviest object. It needs no graph, so it suits any density. */
final class GreedyCover {
    /** A clique of other shapes than boxes stops growing after this many overlap tests for each candidate. */
    private static final int TESTS_PER_CANDIDATE = 128;

    private final Shapes shapes;
    private final BoxTree uncovered;
    private final double[] bounds;
    private long testsLeft;

    private GreedyCover(Shapes shapes) {
        this.shapes = shapes;
        uncovered = new BoxTree(shapes.dimensions);
        bounds = shapes.newBounds();
    }

    static double price(Shapes shapes, int[] slots) {
        ObjectTable<?> table = shapes.table;
        GreedyCover cover = new GreedyCover(shapes);
        for (int slot : slots) {
            cover.uncovered.insert(slot, shapes.bounds(slot, cover.bounds));
        }
        boolean[] covered = new boolean[table.capacity()];
        double price = 0;
        for (int seed : IndirectSort.mergesort(slots.clone(), (a, b) -> {
            int order = Double.compare(table.weight(b), table.weight(a));
            return order != 0 ? order : Double.compare(table.max(a, 0), table.max(b, 0));
        })) {
            if (!covered[seed]) {
                price += table.weight(seed);
                for (int slot : cover.cliqueAround(seed)) {
                    covered[slot] = true;
                    cover.uncovered.remove(slot);
                }
            }
        }
        return price;
    }

    private int[] cliqueAround(int seed) {
        ObjectTable<?> table = shapes.table;
        IntArrayList found = new IntArrayList();
        double[] common = shapes.bounds(seed, shapes.newBounds());
        uncovered.search(common, false, found, BoxTree.UNLIMITED);
        int last = shapes.dimensions - 1;
        int[] candidates = IndirectSort.mergesort(
                found.stream()
                        .map(uncovered::reference)
                        .filter(slot -> slot != seed)
                        .toArray(),
                (a, b) -> Double.compare(
                        Math.abs(table.min(a, last) - table.min(seed, last)),
                        Math.abs(table.min(b, last) - table.min(seed, last))));
        IntArrayList clique = IntArrayList.from(seed);
        IntArrayList distinct = IntArrayList.from(seed);
        testsLeft = (long) TESTS_PER_CANDIDATE * candidates.length;
        IntPredicate central = holdsCentreOf(seed);
        IntStream.of(candidates).filter(central).forEach(clique::add);
        IntStream.of(candidates).filter(central).forEach(distinct::add);
        for (int slot : IntStream.of(candidates).filter(central.negate()).toArray()) {
            // Boxes that meet in pairs have a common part, so one test stands for all the pairs.
            if (BoxNodes.meet(common, 0, shapes.bounds(slot, bounds), 0, bounds.length) && joins(slot, distinct)) {
                clique.add(slot);
                for (int i = 0; i < bounds.length; i += 2) {
                    common[i] = Math.max(common[i], bounds[i]);
                    common[i + 1] = Math.min(common[i + 1], bounds[i + 1]);
                }
            }
        }
        return clique.toArray();
    }

    /** Balls with one point inside them all overlap, which spares a crowd of them the test of every pair. */
    private IntPredicate holdsCentreOf(int seed) {
        if (!shapes.areBalls) {
            return slot -> false;
        }
        Ball ball = (Ball) shapes.table.shape(seed);
        Ball centre = Ball.of(
                IntStream.range(0, ball.dimensions()).mapToDouble(ball::center).toArray(), 0);
        return slot -> {
            Ball other = (Ball) shapes.table.shape(slot);
            return other.overlaps(centre, Touching.ALLOWED);
        };
    }

    /** Tests a shape that is not a box against the distinct shapes of the clique, and adds it to them if it passes. */
    private boolean joins(int slot, IntArrayList distinct) {
        if (shapes.boundsAreExact) {
            return true;
        }
        for (int i = 0; i < distinct.size(); i++) {
            if (shapes.table.shape(slot).equals(shapes.table.shape(distinct.get(i)))) {
                return true;
            }
            if (--testsLeft < 0 || !shapes.table.overlap(slot, distinct.get(i))) {
                return false;
            }
        }
        distinct.add(slot);
        return true;
    }
}
