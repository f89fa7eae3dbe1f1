package org.geomis.quadtree;

import java.util.SplittableRandom;

/**
 * One axis of an unbounded random grid, exact for all finite doubles.
 *
 * <p>A coordinate x maps to the whole number {@code x * scale * 2^1074 + shift}, of {@value #MAX_DEPTH} bits. The scale
 * has ten bits, so a scaled significand fits in a long, and every bit of the shift is random, so the grid is shifted at
 * every size. The cell at depth t is the first t bits. Grid lines pass between whole numbers, so no coordinate lies on
 * one, and the touching rule never matters here.
 *
 * <p>The long number is never built. Any 64 of its bits follow from the same bits of the two terms and a carry, which the
 * 64 bits below decide, except once in 2^64 times, when the search goes on downward.
 */
public final class GridAxis {
    /** The depth of the smallest cells, which hold one coordinate at most. It leaves a word above the largest double. */
    public static final int MAX_DEPTH = 34 * Long.SIZE;

    private static final int LEAST_SCALE = 512;
    private static final int LEAST_EXPONENT = -1074;
    private static final int FRACTION_BITS = 52;

    private final long scale;

    /** The shift, lowest word first, with a zero word below and two above. */
    private final long[] shift = new long[MAX_DEPTH / Long.SIZE + 3];

    GridAxis(long scale, long[] shiftWords) {
        this.scale = scale;
        int top = MAX_DEPTH / Long.SIZE;
        System.arraycopy(shiftWords, 0, shift, 1, top);
        shift[top] = (shift[top] >>> 2) | (1L << 62); // So the sum is positive and does not overflow.
    }

    /** Returns the axes of the grid for a seed. They share a scale, which is uniform in its logarithm. */
    public static GridAxis[] random(long seed, int dimensions) {
        SplittableRandom random = new SplittableRandom(seed);
        long scale = Math.min((long) (LEAST_SCALE * StrictMath.pow(2, random.nextDouble())), 2 * LEAST_SCALE - 1);
        GridAxis[] axes = new GridAxis[dimensions];
        for (int axis = 0; axis < dimensions; axis++) {
            axes[axis] = new GridAxis(scale, random.longs(MAX_DEPTH / Long.SIZE).toArray());
        }
        return axes;
    }

    /** Returns the depth of the smallest cell that holds both coordinates. */
    public int commonDepth(double a, double b) {
        if (a == b) {
            return MAX_DEPTH;
        }
        double low = a < b ? a : b;
        double high = a < b ? b : a;
        // The two numbers differ by between 2^8 and 2^63 units of this bit, so they differ above it.
        int exponent = Math.getExponent(high - low);
        int bit = exponent < Double.MIN_EXPONENT ? 0 : exponent - LEAST_EXPONENT;
        for (; ; bit += Long.SIZE) {
            long lowBits = window(low, bit);
            long highBits = window(high, bit);
            if (Long.compareUnsigned(lowBits, highBits) < 0) {
                return MAX_DEPTH - bit - Long.SIZE + Long.numberOfLeadingZeros(lowBits ^ highBits);
            }
        }
    }

    /** Returns 0 if a coordinate lies in the low half of its cell at {@code depth}, and 1 if in the high half. */
    public int side(double x, int depth) {
        return (int) window(x, MAX_DEPTH - 1 - depth) & 1;
    }

    /** Returns the least double, or the greatest, in the cell at {@code depth} around a coordinate. */
    double edge(double x, int depth, boolean greatest) {
        // Mirrored for the least, so that the search always goes up.
        double sign = greatest ? 1 : -1;
        long inside = rank(sign * x);
        for (long step = 1L << 63; step != 0; step >>>= 1) {
            if (Long.compareUnsigned(step, rank(Double.MAX_VALUE) - inside) <= 0
                    && commonDepth(x, sign * unrank(inside + step)) >= depth) {
                inside += step;
            }
        }
        return sign * unrank(inside);
    }

    private static long rank(double x) {
        long magnitude = Double.doubleToRawLongBits(Math.abs(x));
        return x < 0 ? -magnitude : magnitude;
    }

    private static double unrank(long rank) {
        return rank < 0 ? -Double.longBitsToDouble(-rank) : Double.longBitsToDouble(rank);
    }

    /** Returns 64 bits of a coordinate's number, from {@code bit} up. */
    private long window(double x, int bit) {
        long raw = Double.doubleToRawLongBits(x);
        int biased = (int) (raw >>> FRACTION_BITS) & 0x7ff;
        long significand = (raw & ((1L << FRACTION_BITS) - 1)) | (biased == 0 ? 0 : 1L << FRACTION_BITS);
        long scaled = (raw < 0 ? -significand : significand) * scale;
        int lowestBit = Math.max(biased - 1, 0);
        long carry = 0;
        for (int below = bit - Long.SIZE; below + Long.SIZE > lowestBit; below -= Long.SIZE) {
            long term = slice(scaled, below - lowestBit);
            long sum = term + shiftWindow(below);
            if (sum != -1) {
                carry = Long.compareUnsigned(sum, term) < 0 ? 1 : 0;
                break;
            }
        }
        return slice(scaled, bit - lowestBit) + shiftWindow(bit) + carry;
    }

    /** Returns 64 bits of a two's complement number, from a bit that may lie outside the long. */
    private static long slice(long value, int from) {
        if (from >= 0) {
            return value >> Math.min(from, Long.SIZE - 1);
        }
        return from > -Long.SIZE ? value << -from : 0;
    }

    private long shiftWindow(int bit) {
        int word = (bit >> 6) + 1;
        return (shift[word] >>> bit) | (shift[word + 1] << 1 << ~bit);
    }
}
