package org.geomis.quadtree;

import org.geomis.spi.ObjectTable;
import org.jspecify.annotations.Nullable;

/** The cells of a random grid in some number of dimensions: all that the reduction knows of space. */
public interface CellGeometry {
    /** Returns the number of axes. */
    int dimensions();

    /** Returns one axis of the grid. */
    GridAxis axis(int axis);

    /**
     * Returns the smallest cell around a box if the box is centred there, that is, straddles its middle on every axis.
     * A point is centred in a cell of the greatest depth.
     */
    @Nullable
    Cell centredCell(ObjectTable<?> boxes, int slot);

    /** Returns the depth of the smallest cell that contains both cells. */
    int commonDepth(Cell a, Cell b);

    /** Returns the orthant, with one bit for each axis, in which a cell lies in its ancestor at {@code depth}. */
    int orthant(Cell cell, int depth);
}
