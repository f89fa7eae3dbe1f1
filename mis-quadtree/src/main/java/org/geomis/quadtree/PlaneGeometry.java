package org.geomis.quadtree;

import org.geomis.spi.ObjectTable;
import org.jspecify.annotations.Nullable;

/** The cells of the plane, each of which is one small object. */
final class PlaneGeometry implements CellGeometry {
    private record Square(int depth, double x, double y) implements Cell {
        @Override
        public double point(int axis) {
            return axis == 0 ? x : y;
        }

        @Override
        public Cell atDepth(int depth) {
            return new Square(depth, x, y);
        }
    }

    private final GridAxis columns;
    private final GridAxis rows;

    PlaneGeometry(long seed) {
        GridAxis[] axes = GridAxis.random(seed, 2);
        columns = axes[0];
        rows = axes[1];
    }

    @Override
    public int dimensions() {
        return 2;
    }

    @Override
    public GridAxis axis(int axis) {
        return axis == 0 ? columns : rows;
    }

    @Override
    public @Nullable Cell centredCell(ObjectTable<?> boxes, int slot) {
        double x = boxes.min(slot, 0);
        double y = boxes.min(slot, 1);
        int depth = columns.commonDepth(x, boxes.max(slot, 0));
        return depth == rows.commonDepth(y, boxes.max(slot, 1)) ? new Square(depth, x, y) : null;
    }

    @Override
    public int commonDepth(Cell a, Cell b) {
        return Math.min(
                Math.min(a.depth(), b.depth()),
                Math.min(columns.commonDepth(a.point(0), b.point(0)), rows.commonDepth(a.point(1), b.point(1))));
    }

    @Override
    public int orthant(Cell cell, int depth) {
        return columns.side(cell.point(0), depth) | (rows.side(cell.point(1), depth) << 1);
    }
}
