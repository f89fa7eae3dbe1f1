package org.geomis.quadtree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A maximal run of nodes with one child each, as its monotone subpaths. Only those with a cube exist, so an operation on
 * the whole path costs one interval operation for each orthant that it uses. No operation visits the path's nodes.
 */
final class Path {
    private final PathContext context;
    private final List<MonotonePath> subpaths = new ArrayList<>(1);

    /** The cell of the leaf or fork below the path. */
    private Cell bottom;

    Path(PathContext context, Cell bottom) {
        this.context = context;
        this.bottom = bottom;
    }

    Cell bottom() {
        return bottom;
    }

    List<MonotonePath> subpaths() {
        return subpaths;
    }

    /** Returns the subpath of a node that has one child, creating it if need be. */
    MonotonePath subpathOf(Node node) {
        int orthant = node.onlyChild().orthant();
        MonotonePath subpath = find(orthant);
        if (subpath == null) {
            subpath = new MonotonePath(context, orthant, bottom);
            subpaths.add(subpath);
        }
        return subpath;
    }

    private @Nullable MonotonePath find(int orthant) {
        for (MonotonePath subpath : subpaths) {
            if (subpath.orthant() == orthant) {
                return subpath;
            }
        }
        return null;
    }

    void addNode(Node node) {
        subpathOf(node).addNode(node);
    }

    /** Takes out a node that still has its one child. */
    void removeNode(Node node) {
        subpathOf(node).removeNode(node);
        subpaths.removeIf(MonotonePath::isEmpty);
    }

    void extend(Cell deeper) {
        bottom = deeper;
        subpaths.forEach(subpath -> subpath.extend(deeper));
    }

    void contract(Cell shallower) {
        bottom = shallower;
        subpaths.forEach(subpath -> subpath.contract(shallower));
    }

    /** Ends this path above a cell, whose node is not on it, and returns the part below. */
    Path split(Cell at) {
        Path lower = new Path(context, bottom);
        bottom = at;
        subpaths.forEach(subpath -> lower.subpaths.add(subpath.split(at)));
        subpaths.removeIf(MonotonePath::isEmpty);
        lower.subpaths.removeIf(MonotonePath::isEmpty);
        return lower;
    }

    /** Takes in the path below this one's bottom. */
    void merge(Path lower) {
        extend(lower.bottom);
        for (MonotonePath part : lower.subpaths) {
            MonotonePath upper = find(part.orthant());
            if (upper == null) {
                subpaths.add(part);
            } else {
                upper.merge(part);
            }
        }
    }
}
