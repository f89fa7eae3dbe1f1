package org.geomis.quadtree;

/** An immutable cell of the grid, named by its depth and any one point in it. */
public interface Cell {
    /** Returns the depth. */
    int depth();

    /** Returns a coordinate of the point. */
    double point(int axis);

    /** Returns the cell around the same point at a depth. */
    Cell atDepth(int depth);
}
