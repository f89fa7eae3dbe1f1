package org.geomis.quadtree.backends;

import static java.util.Objects.requireNonNull;
import static org.geomis.spi.IntervalQueries.NONE;

import java.util.HashMap;
import java.util.Map;
import org.geomis.Box;
import org.geomis.spi.ObjectTable;
import org.geomis.spi.PathCells;
import org.geomis.spi.PathIndex;
import org.geomis.structures.MarkedRangeTree;
import org.geomis.structures.RedBlackNode;
import org.geomis.structures.RedBlackTree;

/**
 * The paper's IQDS for cubes. One range tree holds the cubes of all paths as points in 2d dimensions, each marked with
 * its subpath's orthant. "Starts between two depths and ends by a third" is then a union of d ranges, and a binary search
 * over depths answers a query with O(d) range searches for each bit of a depth.
 *
 * <p>Only a node's d shortest cubes bear its mark, so no range marking changes more than d points. A cube enters the
 * tree when it is first among them.
 */
final class RangeTreeIndex implements PathIndex {
    private final int dimensions;
    private final int unmarked;
    private final ObjectTable<?> cubes;
    private final MarkedRangeTree<Integer> tree;
    private final Map<Integer, MarkedRangeTree.Point<Integer>> points = new HashMap<>();

    RangeTreeIndex(int dimensions, ObjectTable<?> cubes) {
        this.dimensions = dimensions;
        this.cubes = cubes;
        unmarked = 1 << dimensions;
        tree = new MarkedRangeTree<>(2 * dimensions);
    }

    @Override
    public Subpath newSubpath(int orthant) {
        return new MarkedSubpath(orthant, new RedBlackTree<>());
    }

    @Override
    public void forget(int cube) {
        MarkedRangeTree.Point<Integer> point = points.remove(cube);
        if (point != null) {
            tree.delete(point);
        }
    }

    private void mark(int cube, int orthant) {
        MarkedRangeTree.Point<Integer> point = points.get(cube);
        if (point != null) {
            tree.mark(point, orthant);
            return;
        }
        double[] corners = new double[2 * dimensions];
        for (int axis = 0; axis < dimensions; axis++) {
            corners[2 * axis] = cubes.min(cube, axis);
            corners[2 * axis + 1] = cubes.max(cube, axis);
        }
        points.put(cube, tree.insert(corners, cube, orthant));
    }

    private static final class Depth extends RedBlackNode<Depth> {
        final int value;

        Depth(int value) {
            this.value = value;
        }
    }

    /** The points of the cubes that lie inside a cell, narrowed by further conditions. */
    private final class Range {
        final double[] low = new double[2 * dimensions];
        final double[] high = new double[2 * dimensions];

        Range(Box cell) {
            for (int i = 0; i < low.length; i++) {
                low[i] = cell.min(i / 2);
                high[i] = cell.max(i / 2);
            }
        }

        /** Keeps the cubes whose near or far face, on one axis, falls short of a cell in the direction of an orthant. */
        Range shortOf(Box cell, int orthant, int axis, boolean farFace) {
            if (((orthant >> axis) & 1) == 1) {
                int i = farFace ? 2 * axis + 1 : 2 * axis;
                high[i] = Math.min(high[i], Math.nextDown(cell.min(axis)));
            } else {
                int i = farFace ? 2 * axis : 2 * axis + 1;
                low[i] = Math.max(low[i], Math.nextUp(cell.max(axis)));
            }
            return this;
        }
    }

    private final class MarkedSubpath implements Subpath {
        private final int orthant;

        /** The depths of the nodes, whose two ends keep a search off other paths. */
        private final RedBlackTree<Depth> depths;

        MarkedSubpath(int orthant, RedBlackTree<Depth> depths) {
            this.orthant = orthant;
            this.depths = depths;
        }

        @Override
        public void put(int depth, int[] shortest, PathCells path) {
            Depth found = depths.firstAfter(each -> each.value >= depth);
            if (found != null && found.value == depth) {
                unmark(depth, path);
            } else {
                depths.insert(new Depth(depth), each -> each.value > depth);
            }
            for (int cube : shortest) {
                mark(cube, orthant);
            }
        }

        @Override
        public void remove(int depth, PathCells path) {
            depths.delete(requireNonNull(depths.firstAfter(each -> each.value >= depth)));
            unmark(depth, path);
        }

        /** Inside a node's cell, only its own cubes stick out of its child's: all others lie within that. */
        private void unmark(int depth, PathCells path) {
            Range node = new Range(path.cell(depth)).shortOf(path.cell(depth + 1), orthant, 0, false);
            tree.rangeMark(node.low, node.high, unmarked);
        }

        @Override
        public Subpath split(int depth) {
            return new MarkedSubpath(orthant, depths.split(each -> each.value > depth));
        }

        @Override
        public void merge(Subpath deeper) {
            depths.append(((MarkedSubpath) deeper).depths);
        }

        @Override
        public int firstFrom(int depth, PathCells path) {
            Depth first = depths.firstAfter(each -> each.value >= depth);
            if (first == null) {
                return NONE;
            }
            Box top = path.cell(first.value);
            Box below = path.cell(requireNonNull(depths.lastBefore(each -> false)).value + 1);
            int low = first.value + 1;
            int high = path.end(find(top, below, path.bottomDepth(), path));
            while (low < high) {
                int middle = (low + high) >>> 1;
                int cube = find(top, below, middle, path);
                if (cube == NONE) {
                    low = middle + 1;
                } else {
                    high = path.end(cube);
                }
            }
            return lastBy(high, path);
        }

        @Override
        public int lastBy(int depth, PathCells path) {
            Depth last = depths.lastBefore(each -> each.value >= depth);
            if (last == null) {
                return NONE;
            }
            Box below = path.cell(last.value + 1);
            Depth deepest = depths.lastBefore(
                    each -> each.value > last.value || find(path.cell(each.value), below, depth, path) == NONE);
            return deepest == null ? NONE : find(path.cell(deepest.value), below, depth, path);
        }

        /** Returns a cube inside {@code top} but not inside {@code below} that ends by a depth. */
        private int find(Box top, Box below, int end, PathCells path) {
            if (end >= path.bottomDepth()) {
                return search(new Range(top).shortOf(below, orthant, 0, false));
            }
            Box missed = path.cell(end + 1);
            int cube = NONE;
            for (int axis = 0; cube == NONE && axis < dimensions; axis++) {
                cube = search(new Range(top).shortOf(below, orthant, 0, false).shortOf(missed, orthant, axis, true));
            }
            return cube;
        }

        private int search(Range range) {
            MarkedRangeTree.Point<Integer> point = tree.rangeSearch(range.low, range.high, orthant);
            return point == null ? NONE : point.value();
        }
    }
}
