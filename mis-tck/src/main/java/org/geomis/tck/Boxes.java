package org.geomis.tck;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.geomis.Box;

/** Closed boxes as sets of points. */
final class Boxes {
    private Boxes() {}

    static double[] point(int dimensions, IntToDoubleFunction coordinate) {
        double[] point = new double[dimensions];
        Arrays.setAll(point, coordinate);
        return point;
    }

    static Box of(int dimensions, IntToDoubleFunction min, IntToDoubleFunction max) {
        return Box.of(point(dimensions, min), point(dimensions, max));
    }

    static boolean isHigh(int orthant, int axis) {
        return (orthant >> axis & 1) == 1;
    }

    static double[] corner(Box box, int orthant) {
        return point(box.dimensions(), axis -> isHigh(orthant, axis) ? box.max(axis) : box.min(axis));
    }

    static Box union(Box a, Box b) {
        return of(
                a.dimensions(), axis -> Math.min(a.min(axis), b.min(axis)), axis -> Math.max(a.max(axis), b.max(axis)));
    }

    static boolean contains(Box outer, Box inner) {
        for (int axis = 0; axis < outer.dimensions(); axis++) {
            if (inner.min(axis) < outer.min(axis) || inner.max(axis) > outer.max(axis)) {
                return false;
            }
        }
        return true;
    }

    static double longestSide(Box box) {
        double longest = 0;
        for (int axis = 0; axis < box.dimensions(); axis++) {
            longest = Math.max(longest, box.max(axis) - box.min(axis));
        }
        return longest;
    }
}
