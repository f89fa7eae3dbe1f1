package org.geomis;

/**
 * A geometry whose shapes have bounding boxes, which is all that the {@code augmenting} engine needs. Bounds are
 * finite, and the closed bounding boxes of two conflicting shapes meet. Tighter bounds are faster.
 *
 * @param <S> the type of the shapes
 */
public interface BoundedGeometry<S> extends Geometry<S> {
    /** Returns the number of axes of a bounding box, from 1 to 8. */
    int dimensions();

    /** Returns the low end of a shape's bounding box on an axis, counted from 0. */
    double min(S shape, int axis);

    /** Returns the high end of a shape's bounding box on an axis, counted from 0. */
    double max(S shape, int axis);
}
