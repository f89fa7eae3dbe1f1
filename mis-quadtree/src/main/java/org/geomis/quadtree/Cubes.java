package org.geomis.quadtree;

import static java.util.Objects.requireNonNull;
import static org.geomis.spi.IntervalQueries.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geomis.Box;
import org.geomis.spi.ObjectTable;
import org.jspecify.annotations.Nullable;

/** The centred cubes: which node each belongs to, and how it lies among the cells. */
final class Cubes {
    private final CellGeometry cells;
    private final ObjectTable<?> table;
    private @Nullable Node[] nodes = new Node[0];

    /** Each cube's row in its node's crowd. */
    private int[] rows = new int[0];

    Cubes(CellGeometry cells, ObjectTable<?> table) {
        this.cells = cells;
        this.table = table;
    }

    /** Returns the node of a cube, or null if it is not centred. */
    @Nullable
    Node find(int cube) {
        return cube < nodes.length ? nodes[cube] : null;
    }

    Node nodeOf(int cube) {
        return requireNonNull(nodes[cube]);
    }

    void add(Node node, int cube) {
        if (cube >= nodes.length) {
            nodes = Arrays.copyOf(nodes, table.capacity());
            rows = Arrays.copyOf(rows, table.capacity());
        }
        nodes[cube] = node;
        if (!node.hasCubes()) {
            node.chosen = cube;
            return;
        }
        if (node.crowd == null) {
            node.crowd = new Crowd(table, cells.dimensions());
            rows[node.chosen] = node.crowd.add(node.chosen);
        }
        rows[cube] = node.crowd.add(cube);
    }

    /** Takes a cube out of its node. Its depth can be asked until {@link #forget}. */
    void remove(Node node, int cube) {
        Crowd crowd = node.crowd;
        if (crowd == null) {
            node.chosen = NONE;
            return;
        }
        rows[crowd.cube(crowd.size() - 1)] = rows[cube];
        crowd.remove(rows[cube]);
        if (node.chosen == cube) {
            node.chosen = crowd.cube(0);
        }
        if (crowd.size() == 1) {
            node.crowd = null;
        }
    }

    void forget(int cube) {
        nodes[cube] = null;
    }

    List<Integer> all(Node node) {
        Crowd crowd = node.crowd;
        return crowd == null
                ? List.of(node.chosen)
                : IntStream.range(0, crowd.size()).mapToObj(crowd::cube).toList();
    }

    /** Returns, for each axis, the node's cube that reaches least toward an orthant. One of them ends first. */
    int[] shortest(Node node, int orthant) {
        int[] shortest = new int[cells.dimensions()];
        for (int axis = 0; axis < shortest.length; axis++) {
            shortest[axis] = node.crowd == null ? node.chosen : node.crowd.shortest(2 * axis + ((orthant >> axis) & 1));
        }
        return shortest;
    }

    /** Returns the depth of the last cell that a cube meets on the way to {@code bottom}, which lies in its orthant. */
    int end(int cube, int orthant, Cell bottom) {
        int end = bottom.depth();
        for (int axis = 0; axis < cells.dimensions(); axis++) {
            double target = bottom.point(axis);
            double nearest = ((orthant >> axis) & 1) == 1
                    ? Math.min(table.max(cube, axis), target)
                    : Math.max(table.min(cube, axis), target);
            end = Math.min(end, cells.axis(axis).commonDepth(nearest, target));
        }
        return end;
    }

    /** Returns whether a cell shares a point with a closed box. */
    boolean meets(Cell cell, Box box) {
        for (int axis = 0; axis < cells.dimensions(); axis++) {
            double nearest = Math.max(box.min(axis), Math.min(cell.point(axis), box.max(axis)));
            if (cells.axis(axis).commonDepth(nearest, cell.point(axis)) < cell.depth()) {
                return false;
            }
        }
        return true;
    }

    /** Returns the least box around the doubles of a cell. */
    Box bounds(Cell cell) {
        return bounds(
                IntStream.range(0, cells.dimensions()).mapToDouble(cell::point).toArray(), cell.depth());
    }

    Box bounds(double[] point, int depth) {
        double[] min = new double[point.length];
        double[] max = new double[point.length];
        for (int axis = 0; axis < point.length; axis++) {
            min[axis] = cells.axis(axis).edge(point[axis], depth, false);
            max[axis] = cells.axis(axis).edge(point[axis], depth, true);
        }
        return Box.of(min, max);
    }
}
