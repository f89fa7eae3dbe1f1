package org.geomis;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable axis-aligned box in 1 to 8 dimensions. Coordinates are finite, and an extent may be zero. The factories
 * throw {@link IllegalArgumentException} for anything else.
 */
public final class Box {
    /** The minimum and then the maximum of each axis. */
    private final double[] bounds;

    /** Takes over {@code bounds}. */
    Box(double[] bounds) {
        Coordinates.checkDimensions(bounds.length / 2);
        for (int i = 0; i < bounds.length; i += 2) {
            bounds[i] = Coordinates.finite(bounds[i], "minimum", i / 2);
            bounds[i + 1] = Coordinates.finite(bounds[i + 1], "maximum", i / 2);
            if (bounds[i] > bounds[i + 1]) {
                throw new IllegalArgumentException("the maximum " + bounds[i + 1] + " is below the minimum " + bounds[i]
                        + " on " + Coordinates.axisName(i / 2));
            }
        }
        this.bounds = bounds;
    }

    /** Returns a rectangle. */
    public static Box of(double xMin, double yMin, double xMax, double yMax) {
        return new Box(new double[] {xMin, xMax, yMin, yMax});
    }

    /** Returns the box between two opposite corners. */
    public static Box of(double[] min, double[] max) {
        checkArgument(min.length == max.length, "the corners have %s and %s coordinates", min.length, max.length);
        double[] bounds = new double[2 * min.length];
        for (int axis = 0; axis < min.length; axis++) {
            bounds[2 * axis] = min[axis];
            bounds[2 * axis + 1] = max[axis];
        }
        return new Box(bounds);
    }

    /** Returns the rectangle with its centre at {@code (x, y)}. */
    public static Box around(double x, double y, double width, double height) {
        checkArgument(width >= 0 && height >= 0, "the size is negative or NaN: %s by %s", width, height);
        return of(x - width / 2, y - height / 2, x + width / 2, y + height / 2);
    }

    /** Returns the number of axes. */
    public int dimensions() {
        return bounds.length / 2;
    }

    /** Returns the least coordinate on an axis, counted from 0. */
    public double min(int axis) {
        return bounds[2 * Objects.checkIndex(axis, dimensions())];
    }

    /** Returns the greatest coordinate on an axis, counted from 0. */
    public double max(int axis) {
        return bounds[2 * Objects.checkIndex(axis, dimensions()) + 1];
    }

    /** Returns whether this box conflicts with another of the same dimension. */
    public boolean overlaps(Box other, Touching touching) {
        Coordinates.checkSameDimensions(dimensions(), other.dimensions());
        return overlap(bounds, 0, other.bounds, 0, bounds.length, Objects.requireNonNull(touching));
    }

    /** The overlap test on two runs of {@code length} packed bounds. */
    static boolean overlap(double[] a, int aFrom, double[] b, int bFrom, int length, Touching touching) {
        for (int i = 0; i < length; i += 2) {
            double aMin = a[aFrom + i];
            double aMax = a[aFrom + i + 1];
            double bMin = b[bFrom + i];
            double bMax = b[bFrom + i + 1];
            boolean meet = touching == Touching.CONFLICT
                    ? aMin <= bMax && bMin <= aMax
                    : (aMin < bMax && bMin < aMax) || aMin == bMin;
            if (!meet) {
                return false;
            }
        }
        return true;
    }

    void copyTo(double[] target, int from) {
        System.arraycopy(bounds, 0, target, from, bounds.length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Box that && Arrays.equals(bounds, that.bounds);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bounds);
    }

    @Override
    public String toString() {
        return IntStream.range(0, dimensions())
                .mapToObj(axis -> "[" + min(axis) + ", " + max(axis) + "]")
                .collect(joining(" x "));
    }
}
