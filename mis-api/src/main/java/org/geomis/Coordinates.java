package org.geomis;

import static com.google.common.base.Preconditions.checkArgument;

/** The argument checks that boxes and balls share. */
final class Coordinates {
    private static final int MAX_DIMENSIONS = 8;

    private Coordinates() {}

    static int checkDimensions(int dimensions) {
        checkArgument(
                dimensions >= 1 && dimensions <= MAX_DIMENSIONS,
                "shapes have 1 to %s dimensions, not %s",
                MAX_DIMENSIONS,
                dimensions);
        return dimensions;
    }

    static void checkSameDimensions(int expected, int actual) {
        checkArgument(expected == actual, "expected a shape of %s dimensions, not %s", expected, actual);
    }

    /** Returns {@code value}, with -0.0 turned into 0.0. */
    static double finite(double value, String role, int axis) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("the " + role + " on " + axisName(axis) + " is not finite: " + value);
        }
        return value + 0.0;
    }

    static String axisName(int axis) {
        return axis < 3 ? "the " + "xyz".charAt(axis) + " axis" : "the " + (axis + 1) + "th axis";
    }
}
