package org.geomis.quadtree.backends;

import static java.util.Objects.requireNonNull;
import static org.geomis.spi.IntervalQueries.NONE;

import org.geomis.spi.ObjectTable;
import org.geomis.spi.PathCells;
import org.geomis.spi.PathIndex.Subpath;
import org.geomis.structures.RedBlackNode;
import org.geomis.structures.RedBlackTree;
import org.jspecify.annotations.Nullable;

/**
 * A subpath as a red-black tree by depth, in which each subtree knows, for each axis, its cube that reaches least. A
 * cube's end is the least over the axes of something that grows with its reach, so the earliest end in a subtree belongs
 * to one of those d cubes, whatever the path's bottom. Every operation looks at O(d log n) cubes in the worst case.
 */
final class ExtremesSubpath implements Subpath {
    private final ObjectTable<?> cubes;
    private final int orthant;
    private final RedBlackTree<Level> tree;

    ExtremesSubpath(ObjectTable<?> cubes, int orthant, RedBlackTree<Level> tree) {
        this.cubes = cubes;
        this.orthant = orthant;
        this.tree = tree;
    }

    @Override
    public void put(int depth, int[] shortest, PathCells path) {
        Level level = tree.firstAfter(each -> each.depth >= depth);
        if (level != null && level.depth == depth) {
            level.own = shortest;
            tree.refreshUpward(level);
        } else {
            tree.insert(new Level(cubes, orthant, depth, shortest), each -> each.depth > depth);
        }
    }

    @Override
    public void remove(int depth, PathCells path) {
        tree.delete(requireNonNull(tree.firstAfter(level -> level.depth >= depth)));
    }

    @Override
    public Subpath split(int depth) {
        return new ExtremesSubpath(cubes, orthant, tree.split(level -> level.depth > depth));
    }

    @Override
    public void merge(Subpath deeper) {
        tree.append(((ExtremesSubpath) deeper).tree);
    }

    @Override
    public int firstFrom(int depth, PathCells path) {
        int end = Integer.MAX_VALUE;
        for (Level level = tree.root(); level != null; ) {
            if (level.depth < depth) {
                level = level.right();
            } else {
                Level deeper = level.right();
                end = Math.min(end, earliestEnd(level.own, path));
                end = deeper == null ? end : Math.min(end, earliestEnd(deeper.least, path));
                level = level.left();
            }
        }
        return end == Integer.MAX_VALUE ? NONE : lastBy(end, path);
    }

    @Override
    public int lastBy(int depth, PathCells path) {
        Level level = tree.previous(
                null, each -> earliestEnd(each.own, path) <= depth, each -> earliestEnd(each.least, path) <= depth);
        if (level != null) {
            for (int cube : level.own) {
                if (path.end(cube) <= depth) {
                    return cube;
                }
            }
        }
        return NONE;
    }

    private static int earliestEnd(int[] candidates, PathCells path) {
        int end = Integer.MAX_VALUE;
        for (int axis = 0; axis < candidates.length; axis++) {
            if (axis == 0 || candidates[axis] != candidates[axis - 1]) {
                end = Math.min(end, path.end(candidates[axis]));
            }
        }
        return end;
    }

    /** A quadtree node's shortest cubes, and those of its subtree here. */
    static final class Level extends RedBlackNode<Level> {
        private final ObjectTable<?> cubes;
        private final int orthant;
        final int depth;
        final int[] least;
        int[] own;

        Level(ObjectTable<?> cubes, int orthant, int depth, int[] own) {
            this.cubes = cubes;
            this.orthant = orthant;
            this.depth = depth;
            this.own = own;
            least = own.clone();
        }

        @Override
        protected boolean refresh() {
            for (int axis = 0; axis < least.length; axis++) {
                least[axis] = shorter(shorter(own[axis], left(), axis), right(), axis);
            }
            // Ties are broken by the tree's shape, so an ancestor may name a cube that no level between them does.
            return true;
        }

        private int shorter(int cube, @Nullable Level subtree, int axis) {
            return subtree != null && reach(subtree.least[axis], axis) < reach(cube, axis) ? subtree.least[axis] : cube;
        }

        private double reach(int cube, int axis) {
            return ((orthant >> axis) & 1) == 1 ? cubes.max(cube, axis) : -cubes.min(cube, axis);
        }
    }
}
