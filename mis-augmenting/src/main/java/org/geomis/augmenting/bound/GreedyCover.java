package org.geomis.augmenting.bound;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geomis.Ball;
import org.geomis.Geometry;
import org.geomis.Touching;
import org.geomis.augmenting.shapes.Shapes;
import org.geomis.internal.ExactSum;
import org.geomis.structures.spatial.Sides;

/** A cover by disjoint cliques, each priced at its heaviest object. It needs no graph, so it suits any density. */
final class GreedyCover {
    /** A clique of other shapes than boxes stops growing after this many overlap tests for each candidate. */
    private static final int TESTS_PER_CANDIDATE = 128;

    private final Geometry<?> geometry;
    private final Vertices vertices;
    private final Shapes shapes;
    private final Vertices.Index uncovered;
    private final double[] box;
    private long testsLeft;

    private GreedyCover(Geometry<?> geometry, Vertices vertices) {
        this.geometry = geometry;
        this.vertices = vertices;
        shapes = vertices.shapes;
        uncovered = vertices.new Index();
        box = shapes.newBox();
    }

    static double price(Geometry<?> geometry, Vertices vertices) {
        GreedyCover cover = new GreedyCover(geometry, vertices);
        boolean[] covered = new boolean[vertices.size()];
        ExactSum price = new ExactSum();
        for (int seed : IndirectSort.mergesort(0, vertices.size(), (a, b) -> {
            int order = Double.compare(vertices.weight(b), vertices.weight(a));
            return order != 0 ? order : Double.compare(vertices.side(a, 1), vertices.side(b, 1));
        })) {
            if (!covered[seed]) {
                price.add(vertices.weight(seed));
                for (int v : cover.cliqueAround(seed)) {
                    covered[v] = true;
                    cover.uncovered.remove(v);
                }
            }
        }
        return price.value();
    }

    private int[] cliqueAround(int seed) {
        double[] common = vertices.box(seed, shapes.newBox());

        int last = shapes.stride - 2;
        int[] candidates = IndirectSort.mergesort(
                IntStream.of(uncovered.near(seed)).filter(v -> v != seed).toArray(),
                (a, b) -> Double.compare(
                        Math.abs(vertices.side(a, last) - vertices.side(seed, last)),
                        Math.abs(vertices.side(b, last) - vertices.side(seed, last))));
        IntArrayList clique = IntArrayList.from(seed);
        IntArrayList distinct = IntArrayList.from(seed);
        testsLeft = (long) TESTS_PER_CANDIDATE * candidates.length;
        IntPredicate central = holdsCentreOf(seed);
        IntStream.of(candidates).filter(central).forEach(clique::add);
        IntStream.of(candidates).filter(central).forEach(distinct::add);
        for (int v : IntStream.of(candidates).filter(central.negate()).toArray()) {
            // Boxes that meet in pairs have a common part, so one test stands for all the pairs.
            if (Sides.meet(common, 0, vertices.box(v, box), 0, box.length) && joins(v, distinct)) {
                clique.add(v);
                Sides.intersect(common, 0, box, 0, box.length);
            }
        }
        return clique.toArray();
    }

    /** Balls with one point inside them all overlap, which spares a crowd of them the test of every pair. */
    private IntPredicate holdsCentreOf(int seed) {
        if (!(vertices.shape(seed) instanceof Ball ball) || !geometry.equals(Geometry.balls(ball.dimensions()))) {
            return v -> false;
        }
        Ball centre = Ball.of(
                IntStream.range(0, ball.dimensions()).mapToDouble(ball::center).toArray(), 0);
        return v -> ((Ball) vertices.shape(v)).overlaps(centre, Touching.ALLOWED);
    }

    /** Tests a shape that is not a box against the distinct shapes of the clique, and adds it to them if it passes. */
    private boolean joins(int v, IntArrayList distinct) {
        if (shapes.exact) {
            return true;
        }
        for (int i = 0; i < distinct.size(); i++) {
            if (vertices.shape(v).equals(vertices.shape(distinct.get(i)))) {
                return true;
            }
            if (--testsLeft < 0 || !vertices.confirm(v, distinct.get(i))) {
                return false;
            }
        }
        distinct.add(v);
        return true;
    }
}
