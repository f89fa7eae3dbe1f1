package org.geomis.structures;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A dynamic range tree (Bentley) over points in d dimensions, each with a mark from 0 to 63.
 *
 * <p>Each level is a weight-balanced tree on one axis, kept in shape by rebuilding subtrees, and each of its inner nodes
 * has a tree of its points on the next axis. Small subtrees are plain lists. The last level knows which marks occur below
 * each node. A point lies in many last-level trees, and a lazy note on a subtree would reach only some of them, so a mark
 * is changed in every copy.
 *
 * <ul>
 *   <li>{@link #rangeSearch} and {@link #mark}: O(log<sup>d</sup> n) time in the worst case.
 *   <li>{@link #rangeMark}: O(log<sup>d</sup> n), and as much again for each point whose mark changes.
 *   <li>{@link #insert} and {@link #delete}: O(log<sup>d+1</sup> n) amortized.
 *   <li>Space: O(n log<sup>d-1</sup> n).
 * </ul>
 *
 * @param <V> the type of the points' values
 */
public final class MarkedRangeTree<V> {
    private static final int DEFAULT_LIST_SIZE = 32;

    /** A handle to a stored point. Equal points are distinct. */
    public static final class Point<V> {
        private final double[] coordinates;
        private final long serial;
        private final V value;
        private long markBit;

        private Point(double[] coordinates, long serial, V value, long markBit) {
            this.coordinates = coordinates;
            this.serial = serial;
            this.value = value;
            this.markBit = markBit;
        }

        /** Returns the value that the point was inserted with. */
        public V value() {
            return value;
        }
    }

    private enum Edit {
        ADD,
        REMOVE,
        REMARK
    }

    private final int dimensions;
    private final int listSize;
    private Node root;
    private long serial;
    private long steps;

    /** Creates an empty tree. */
    public MarkedRangeTree(int dimensions) {
        this(dimensions, DEFAULT_LIST_SIZE);
    }

    MarkedRangeTree(int dimensions, int listSize) {
        checkArgument(dimensions >= 1, "a range tree needs a dimension: %s", dimensions);
        this.dimensions = dimensions;
        this.listSize = listSize;
        root = new Bucket(0, List.of());
    }

    /** Adds a point, none of whose coordinates is NaN. */
    public Point<V> insert(double[] coordinates, V value, int mark) {
        Point<V> point = new Point<>(checked(coordinates).clone(), serial++, value, bit(mark));
        root = root.edit(point, Edit.ADD);
        return point;
    }

    /** Removes a stored point. */
    public void delete(Point<V> point) {
        root = root.edit(point, Edit.REMOVE);
    }

    /** Marks a stored point. */
    public void mark(Point<V> point, int mark) {
        if (point.markBit != bit(mark)) {
            point.markBit = bit(mark);
            root = root.edit(point, Edit.REMARK);
        }
    }

    /** Marks every point in a closed box. */
    public void rangeMark(double[] low, double[] high, int mark) {
        Query others = new Query(checked(low), checked(high), ~bit(mark));
        for (Point<V> point = others.in(root); point != null; point = others.in(root)) {
            mark(point, mark);
        }
    }

    /** Returns some point with this mark in a closed box, or null. */
    public @Nullable Point<V> rangeSearch(double[] low, double[] high, int mark) {
        return new Query(checked(low), checked(high), bit(mark)).in(root);
    }

    /** Returns the number of nodes and listed points visited or built so far. */
    long steps() {
        return steps;
    }

    private double[] checked(double[] coordinates) {
        checkArgument(coordinates.length == dimensions, "expected %s coordinates", dimensions);
        return coordinates;
    }

    private static long bit(int mark) {
        checkArgument(mark >= 0 && mark < Long.SIZE, "a mark is from 0 to 63: %s", mark);
        return 1L << mark;
    }

    private Comparator<Point<V>> order(int axis) {
        return (a, b) -> a.coordinates[axis] == b.coordinates[axis]
                ? Long.compare(a.serial, b.serial)
                : Double.compare(a.coordinates[axis], b.coordinates[axis]);
    }

    private Node build(int axis, List<Point<V>> points) {
        List<Point<V>> sorted = new ArrayList<>(points);
        sorted.sort(order(axis));
        return buildSorted(axis, sorted);
    }

    private Node buildSorted(int axis, List<Point<V>> sorted) {
        steps++;
        return sorted.size() <= listSize ? new Bucket(axis, sorted) : new Branch(axis, sorted);
    }

    private final class Query {
        final double[] low;
        final double[] high;
        final long marks;

        Query(double[] low, double[] high, long marks) {
            this.low = low;
            this.high = high;
            this.marks = marks;
        }

        @Nullable
        Point<V> in(Node level) {
            return in(level, false, false);
        }

        @Nullable
        Point<V> in(Node node, boolean aboveLow, boolean belowHigh) {
            steps++;
            return (node.marks & marks) == 0 ? null : node.search(this, aboveLow, belowHigh);
        }

        boolean matches(Point<V> point) {
            boolean inside = (point.markBit & marks) != 0;
            for (int axis = 0; inside && axis < dimensions; axis++) {
                inside = low[axis] <= point.coordinates[axis] && point.coordinates[axis] <= high[axis];
            }
            return inside;
        }
    }

    private abstract class Node {
        final int axis;
        int size;
        long marks;

        Node(int axis) {
            this.axis = axis;
        }

        /** Returns the node that takes this one's place. */
        abstract Node edit(Point<V> point, Edit edit);

        /** The flags say that every point below is known to be within that bound on this level's axis. */
        abstract @Nullable Point<V> search(Query query, boolean aboveLow, boolean belowHigh);

        abstract void collect(List<Point<V>> points);
    }

    private final class Bucket extends Node {
        private final List<Point<V>> points;

        Bucket(int axis, List<Point<V>> points) {
            super(axis);
            this.points = new ArrayList<>(points);
            refresh();
        }

        private void refresh() {
            size = points.size();
            marks = 0;
            for (Point<V> point : points) {
                marks |= point.markBit;
            }
        }

        @Override
        Node edit(Point<V> point, Edit edit) {
            if (edit == Edit.ADD) {
                points.add(point);
            } else if (edit == Edit.REMOVE) {
                points.remove(point);
            }
            refresh();
            return size > listSize ? build(axis, points) : this;
        }

        @Override
        @Nullable
        Point<V> search(Query query, boolean aboveLow, boolean belowHigh) {
            steps += size;
            for (Point<V> point : points) {
                if (query.matches(point)) {
                    return point;
                }
            }
            return null;
        }

        @Override
        void collect(List<Point<V>> into) {
            into.addAll(points);
        }
    }

    private final class Branch extends Node {
        /** The greatest point that goes left; it may since have been deleted. */
        private final Point<V> pivot;

        private Node left;
        private Node right;
        private @Nullable Node nextLevel;

        Branch(int axis, List<Point<V>> sorted) {
            super(axis);
            int half = sorted.size() / 2;
            pivot = sorted.get(half - 1);
            left = buildSorted(axis, sorted.subList(0, half));
            right = buildSorted(axis, sorted.subList(half, sorted.size()));
            nextLevel = axis + 1 < dimensions ? build(axis + 1, sorted) : null;
            size = sorted.size();
            marks = left.marks | right.marks;
        }

        @Override
        Node edit(Point<V> point, Edit edit) {
            steps++;
            if (order(axis).compare(point, pivot) <= 0) {
                left = left.edit(point, edit);
            } else {
                right = right.edit(point, edit);
            }
            size = left.size + right.size;
            marks = left.marks | right.marks;
            if (size <= listSize / 2 || Math.min(left.size, right.size) < (size + 2) / 5) {
                List<Point<V>> points = new ArrayList<>(size);
                collect(points);
                return build(axis, points);
            }
            if (nextLevel != null) {
                nextLevel = nextLevel.edit(point, edit);
            }
            return this;
        }

        @Override
        @Nullable
        Point<V> search(Query query, boolean aboveLow, boolean belowHigh) {
            if (aboveLow && belowHigh && nextLevel != null) {
                return query.in(nextLevel);
            }
            boolean pivotAboveLow = aboveLow || query.low[axis] <= pivot.coordinates[axis];
            boolean pivotBelowHigh = belowHigh || pivot.coordinates[axis] <= query.high[axis];
            Point<V> found = pivotAboveLow ? query.in(left, aboveLow, pivotBelowHigh) : null;
            return found == null && pivotBelowHigh ? query.in(right, pivotAboveLow, belowHigh) : found;
        }

        @Override
        void collect(List<Point<V>> points) {
            left.collect(points);
            right.collect(points);
        }
    }
}
