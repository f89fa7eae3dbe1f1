package org.geomis.hypercube;

import java.util.Arrays;
import org.geomis.quadtree.Cell;
import org.geomis.quadtree.CellGeometry;
import org.geomis.quadtree.GridAxis;
import org.geomis.spi.ObjectTable;
import org.jspecify.annotations.Nullable;

/** The cells of a space of any dimension. */
final class HypercubeGeometry implements CellGeometry {
    private static final class Cube implements Cell {
        private final int depth;
        private final double[] point;

        Cube(int depth, double[] point) {
            this.depth = depth;
            this.point = point;
        }

        @Override
        public int depth() {
            return depth;
        }

        @Override
        public double point(int axis) {
            return point[axis];
        }

        @Override
        public Cell atDepth(int depth) {
            return new Cube(depth, point);
        }
    }

    private final GridAxis[] axes;

    HypercubeGeometry(int dimensions, long seed) {
        axes = GridAxis.random(seed, dimensions);
    }

    @Override
    public int dimensions() {
        return axes.length;
    }

    @Override
    public GridAxis axis(int axis) {
        return axes[axis];
    }

    @Override
    public @Nullable Cell centredCell(ObjectTable<?> boxes, int slot) {
        int depth = axes[0].commonDepth(boxes.min(slot, 0), boxes.max(slot, 0));
        for (int axis = 1; axis < axes.length; axis++) {
            if (axes[axis].commonDepth(boxes.min(slot, axis), boxes.max(slot, axis)) != depth) {
                return null;
            }
        }
        double[] corner = new double[axes.length];
        Arrays.setAll(corner, axis -> boxes.min(slot, axis));
        return new Cube(depth, corner);
    }

    @Override
    public int commonDepth(Cell a, Cell b) {
        int depth = Math.min(a.depth(), b.depth());
        for (int axis = 0; axis < axes.length; axis++) {
            depth = Math.min(depth, axes[axis].commonDepth(a.point(axis), b.point(axis)));
        }
        return depth;
    }

    @Override
    public int orthant(Cell cell, int depth) {
        int orthant = 0;
        for (int axis = 0; axis < axes.length; axis++) {
            orthant |= axes[axis].side(cell.point(axis), depth) << axis;
        }
        return orthant;
    }
}
