package org.geomis;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable disc or ball in 1 to 8 dimensions. The centre is finite, and the radius finite and not negative. The
 * factories throw {@link IllegalArgumentException} for anything else.
 */
public final class Ball {
    /** Several times the relative rounding error of a sum of eight squares. */
    private static final double DOUBT = 0x1p-46;

    private final double[] center;
    private final double radius;

    private Ball(double[] center, double radius) {
        Coordinates.checkDimensions(center.length);
        for (int axis = 0; axis < center.length; axis++) {
            center[axis] = Coordinates.finite(center[axis], "centre", axis);
        }
        checkArgument(Double.isFinite(radius) && radius >= 0, "the radius must be finite and not negative: %s", radius);
        this.center = center;
        this.radius = radius + 0.0;
    }

    /** Returns a disc. */
    public static Ball of(double x, double y, double radius) {
        return new Ball(new double[] {x, y}, radius);
    }

    /** Returns a ball with as many dimensions as {@code center} has coordinates. */
    public static Ball of(double[] center, double radius) {
        return new Ball(center.clone(), radius);
    }

    /** Returns the number of axes. */
    public int dimensions() {
        return center.length;
    }

    /** Returns the centre's coordinate on an axis, counted from 0. */
    public double center(int axis) {
        return center[axis];
    }

    /** Returns the radius. */
    public double radius() {
        return radius;
    }

    /**
     * Returns whether this ball conflicts with another of the same dimension, exactly. Where touching is allowed,
     * tangent balls do not conflict, but two equal points do.
     */
    public boolean overlaps(Ball other, Touching touching) {
        Coordinates.checkSameDimensions(dimensions(), other.dimensions());
        Objects.requireNonNull(touching);
        int order = compareDistanceToReach(other);
        return order < 0 || (order == 0 && (touching == Touching.CONFLICT || radius + other.radius == 0));
    }

    private int compareDistanceToReach(Ball other) {
        double distance = 0;
        for (int axis = 0; axis < center.length; axis++) {
            double gap = center[axis] - other.center[axis];
            distance += gap * gap;
        }
        double reach = (radius + other.radius) * (radius + other.radius);
        // Overflow makes the margin infinite, and the last term covers underflow.
        if (Math.abs(distance - reach) > DOUBT * (distance + reach) + Double.MIN_NORMAL) {
            return Double.compare(distance, reach);
        }
        BigDecimal exact = BigDecimal.ZERO;
        for (int axis = 0; axis < center.length; axis++) {
            exact = exact.add(new BigDecimal(center[axis])
                    .subtract(new BigDecimal(other.center[axis]))
                    .pow(2));
        }
        return exact.compareTo(
                new BigDecimal(radius).add(new BigDecimal(other.radius)).pow(2));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ball that && radius == that.radius && Arrays.equals(center, that.center);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(center) + Double.hashCode(radius);
    }

    @Override
    public String toString() {
        return "radius " + radius + " around " + Arrays.toString(center);
    }
}
