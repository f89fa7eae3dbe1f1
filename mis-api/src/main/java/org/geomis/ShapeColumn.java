package org.geomis;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The shapes of a set, by slot. */
abstract sealed class ShapeColumn<S> {
    @SuppressWarnings("unchecked") // S is Box for a BoxGeometry.
    static <S> ShapeColumn<S> of(Geometry<S> geometry, Touching touching) {
        return geometry instanceof BoxGeometry boxes
                ? (ShapeColumn<S>) new PackedBoxes(2 * boxes.dimensions(), touching)
                : new References<>(geometry, touching);
    }

    abstract void grow(int capacity);

    abstract void set(int slot, S shape);

    abstract void clear(int slot);

    abstract S get(int slot);

    abstract boolean holds(int slot, S shape);

    abstract double min(int slot, int axis);

    abstract double max(int slot, int axis);

    abstract boolean overlap(int a, int b);

    private static final class References<S> extends ShapeColumn<S> {
        private final Geometry<S> geometry;
        private final Touching touching;
        private @Nullable Object[] shapes = new Object[0];

        References(Geometry<S> geometry, Touching touching) {
            this.geometry = geometry;
            this.touching = touching;
        }

        @Override
        void grow(int capacity) {
            shapes = Arrays.copyOf(shapes, capacity);
        }

        @Override
        void set(int slot, S shape) {
            shapes[slot] = shape;
        }

        @Override
        void clear(int slot) {
            shapes[slot] = null;
        }

        @Override
        @SuppressWarnings("unchecked") // Only shapes are stored.
        S get(int slot) {
            return (S) Objects.requireNonNull(shapes[slot], "the slot is empty");
        }

        @Override
        boolean holds(int slot, S shape) {
            return shape.equals(shapes[slot]);
        }

        @Override
        double min(int slot, int axis) {
            return ((BoundedGeometry<S>) geometry).min(get(slot), axis);
        }

        @Override
        double max(int slot, int axis) {
            return ((BoundedGeometry<S>) geometry).max(get(slot), axis);
        }

        @Override
        boolean overlap(int a, int b) {
            return geometry.overlaps(get(a), get(b), touching);
        }
    }

    /** Coordinates in one array: half the memory of box objects, and no pointer to follow. */
    private static final class PackedBoxes extends ShapeColumn<Box> {
        private final int stride;
        private final Touching touching;
        private double[] bounds = new double[0];

        PackedBoxes(int stride, Touching touching) {
            this.stride = stride;
            this.touching = touching;
        }

        @Override
        void grow(int capacity) {
            bounds = Arrays.copyOf(bounds, Math.multiplyExact(capacity, stride));
        }

        @Override
        void set(int slot, Box shape) {
            shape.copyTo(bounds, slot * stride);
        }

        @Override
        void clear(int slot) {}

        @Override
        Box get(int slot) {
            return new Box(Arrays.copyOfRange(bounds, slot * stride, (slot + 1) * stride));
        }

        @Override
        boolean holds(int slot, Box shape) {
            for (int axis = 0; axis < stride / 2; axis++) {
                if (min(slot, axis) != shape.min(axis) || max(slot, axis) != shape.max(axis)) {
                    return false;
                }
            }
            return true;
        }

        @Override
        double min(int slot, int axis) {
            return bounds[slot * stride + 2 * axis];
        }

        @Override
        double max(int slot, int axis) {
            return bounds[slot * stride + 2 * axis + 1];
        }

        @Override
        boolean overlap(int a, int b) {
            return Box.overlap(bounds, a * stride, bounds, b * stride, stride, touching);
        }
    }
}
