package org.geomis.structures.spatial;

/**
 * Closed boxes as runs of doubles. Each axis gives two <em>sides</em>, the negated minimum and the maximum, so every side
 * says how far the box reaches in one direction, and side {@code k ^ 1} is the opposite of side k. The hull of some boxes
 * is then their greatest sides, and what they have in common their least. No side is -0.0 or infinite.
 *
 * <p>The tests have no branches: a sum or difference is negative exactly when its comparison fails, even if it overflows.
 */
public final class Sides {
    private Sides() {}

    /** Writes one axis of a box. */
    public static void set(double[] box, int axis, double min, double max) {
        box[2 * axis] = 0.0 - min;
        box[2 * axis + 1] = max + 0.0;
    }

    /** Returns whether two boxes of {@code count} sides meet. It also takes a common part that is empty. */
    public static boolean meet(double[] a, int aFrom, double[] b, int bFrom, int count) {
        long signs = apart(a, aFrom, b, bFrom);
        if (count == 4) {
            return (signs | apart(a, aFrom + 2, b, bFrom + 2)) >= 0;
        }
        for (int k = 2; k < count; k += 2) {
            signs |= apart(a, aFrom + k, b, bFrom + k);
        }
        return signs >= 0;
    }

    private static long apart(double[] a, int aAt, double[] b, int bAt) {
        return bits(a[aAt] + b[bAt + 1]) | bits(a[aAt + 1] + b[bAt]);
    }

    /** Returns one bit for each side of the second box, set if the first box lies wholly beyond it. */
    public static long misses(double[] a, int aFrom, double[] b, int bFrom, int count) {
        long missed = 0;
        if (count == 4) {
            return bits(a[aFrom + 1] + b[bFrom]) >>> 63
                    | (bits(a[aFrom] + b[bFrom + 1]) >>> 63) << 1
                    | (bits(a[aFrom + 3] + b[bFrom + 2]) >>> 63) << 2
                    | (bits(a[aFrom + 2] + b[bFrom + 3]) >>> 63) << 3;
        }
        for (int k = 0; k < count; k++) {
            missed |= (bits(a[aFrom + (k ^ 1)] + b[bFrom + k]) >>> 63) << k;
        }
        return missed;
    }

    /** Returns whether the first box contains the second. */
    public static boolean contains(double[] a, int aFrom, double[] b, int bFrom, int count) {
        long signs = bits(a[aFrom] - b[bFrom]) | bits(a[aFrom + 1] - b[bFrom + 1]);
        if (count == 4) {
            return (signs | bits(a[aFrom + 2] - b[bFrom + 2]) | bits(a[aFrom + 3] - b[bFrom + 3])) >= 0;
        }
        for (int k = 2; k < count; k++) {
            signs |= bits(a[aFrom + k] - b[bFrom + k]);
        }
        return signs >= 0;
    }

    /** Returns one bit for each of up to 64 consecutive boxes, set if it meets {@code box}. */
    public static long hits(double[] boxes, int from, int number, double[] box, int boxFrom, int count) {
        long misses = -1;
        if (count == 4) {
            double left = box[boxFrom];
            double right = box[boxFrom + 1];
            double up = box[boxFrom + 2];
            double down = box[boxFrom + 3];
            for (int at = from + 4 * number - 4; at >= from; at -= 4) {
                long signs = bits(boxes[at] + right)
                        | bits(boxes[at + 1] + left)
                        | bits(boxes[at + 2] + down)
                        | bits(boxes[at + 3] + up);
                misses = (misses << 1) | (signs >>> 63);
            }
        } else {
            for (int at = from + count * (number - 1); at >= from; at -= count) {
                long signs = 0;
                for (int k = 0; k < count; k += 2) {
                    signs |= apart(boxes, at + k, box, boxFrom + k);
                }
                misses = (misses << 1) | (signs >>> 63);
            }
        }
        return ~misses;
    }

    /** Grows the first box to the hull of both. */
    public static void include(double[] a, int aFrom, double[] b, int bFrom, int count) {
        for (int k = 0; k < count; k++) {
            a[aFrom + k] = Math.max(a[aFrom + k], b[bFrom + k]);
        }
    }

    /** Shrinks the first box to the part that both have in common. */
    public static void intersect(double[] a, int aFrom, double[] b, int bFrom, int count) {
        for (int k = 0; k < count; k++) {
            a[aFrom + k] = Math.min(a[aFrom + k], b[bFrom + k]);
        }
    }

    /** Copies a box. For a few doubles, a loop beats {@link System#arraycopy}. */
    public static void copy(double[] from, int fromAt, double[] to, int toAt, int count) {
        to[toAt] = from[fromAt];
        to[toAt + 1] = from[fromAt + 1];
        if (count == 4) {
            to[toAt + 2] = from[fromAt + 2];
            to[toAt + 3] = from[fromAt + 3];
            return;
        }
        for (int k = 2; k < count; k++) {
            to[toAt + k] = from[fromAt + k];
        }
    }

    /** Returns half the extent of the axis whose sides start at an index, which cannot overflow. */
    public static double half(double[] box, int at) {
        return 0.5 * box[at] + 0.5 * box[at + 1];
    }

    /** Returns half the sum of a box's extents. */
    public static double girth(double[] box, int from, int count) {
        double girth = 0;
        for (int at = from; at < from + count; at += 2) {
            girth += half(box, at);
        }
        return girth;
    }

    private static long bits(double value) {
        return Double.doubleToRawLongBits(value);
    }
}
