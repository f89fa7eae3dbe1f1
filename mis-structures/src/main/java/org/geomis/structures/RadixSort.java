package org.geomis.structures;

import java.util.Optional;
import java.util.function.ToLongFunction;

/** A stable sort of long keys that carries an int along with each, which the JDK cannot do without boxing. */
public final class RadixSort {
    private static final int MOST_DIGIT_BITS = 11;
    private static final int FEW = 48;

    private RadixSort() {}

    /** Returns a map to keys that are ordered exactly as the values of a type are, if it is a primitive number. */
    public static <C> Optional<ToLongFunction<C>> keysOf(Class<C> type) {
        if (type == Long.class || type == Integer.class || type == Short.class || type == Byte.class) {
            return Optional.of(value -> ((Number) value).longValue());
        }
        return type == Double.class || type == Float.class
                ? Optional.of(value -> key(((Number) value).doubleValue()))
                : Optional.empty();
    }

    /** Returns a key that is ordered as the number is. The two zeros are equal. */
    public static long key(double value) {
        long bits = Double.doubleToRawLongBits(value + 0.0);
        return bits ^ (bits >> 63 >>> 1);
    }

    /** Sorts the keys, and returns the index that each had. */
    public static int[] order(long[] keys) {
        int[] order = new int[keys.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
        sort(keys, order);
        return order;
    }

    /** Sorts both arrays by the keys, with a pass for up to 11 bits in which those differ, or none if they are sorted. */
    public static void sort(long[] keys, int[] values) {
        if (keys.length < FEW) {
            sortByInsertion(keys, values);
            return;
        }
        long varying = 0;
        boolean sorted = true;
        for (int i = 1; i < keys.length; i++) {
            varying |= keys[i] ^ keys[0];
            sorted &= keys[i - 1] <= keys[i];
        }
        if (!sorted) {
            int lowest = Long.numberOfTrailingZeros(varying);
            int bits = Long.SIZE - Long.numberOfLeadingZeros(varying) - lowest;
            // More buckets than keys would take longer to count than the keys to move.
            int digitBits = Math.min(MOST_DIGIT_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(keys.length));
            int passes = (bits - 1) / digitBits + 1;
            sortByDigits(keys, values, lowest, (bits - 1) / passes + 1, passes);
        }
    }

    private static void sortByInsertion(long[] keys, int[] values) {
        for (int i = 1; i < keys.length; i++) {
            long key = keys[i];
            int value = values[i];
            int at = i;
            for (; at > 0 && keys[at - 1] > key; at--) {
                keys[at] = keys[at - 1];
                values[at] = values[at - 1];
            }
            keys[at] = key;
            values[at] = value;
        }
    }

    private static void sortByDigits(long[] keys, int[] values, int lowest, int width, int passes) {
        long[][] keyBuffers = {keys, new long[keys.length]};
        int[][] valueBuffers = {values, new int[keys.length]};
        int mask = (1 << width) - 1;
        for (int pass = 0; pass < passes; pass++) {
            int from = pass % 2;
            int shift = lowest + pass * width;
            int[] next = firstPlaces(keyBuffers[from], shift, mask);
            distribute(keyBuffers[from], valueBuffers[from], keyBuffers[1 - from], valueBuffers[1 - from], next, shift);
        }
        if (passes % 2 == 1) {
            System.arraycopy(keyBuffers[1], 0, keys, 0, keys.length);
            System.arraycopy(valueBuffers[1], 0, values, 0, keys.length);
        }
    }

    private static int[] firstPlaces(long[] keys, int shift, int mask) {
        int[] places = new int[mask + 1];
        for (long key : keys) {
            places[digit(key, shift, mask)]++;
        }
        int end = keys.length;
        for (int digit = mask; digit >= 0; digit--) {
            end -= places[digit];
            places[digit] = end;
        }
        return places;
    }

    private static void distribute(long[] keys, int[] values, long[] toKeys, int[] toValues, int[] next, int shift) {
        for (int i = 0; i < keys.length; i++) {
            int at = next[digit(keys[i], shift, next.length - 1)]++;
            toKeys[at] = keys[i];
            toValues[at] = values[i];
        }
    }

    private static int digit(long key, int shift, int mask) {
        return (int) ((key ^ Long.MIN_VALUE) >>> shift) & mask;
    }
}
