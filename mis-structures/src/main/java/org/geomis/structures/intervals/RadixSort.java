package org.geomis.structures.intervals;

/** A stable sort of long keys that carries an int along with each, which the JDK cannot do without boxing. */
final class RadixSort {
    private static final int BITS = 8;
    private static final int MASK = (1 << BITS) - 1;

    private RadixSort() {}

    static void sort(long[] keys, int[] values) {
        long varying = 0;
        for (long key : keys) {
            varying |= key ^ keys[0];
        }
        long[] fromKeys = keys;
        int[] fromValues = values;
        long[] toKeys = new long[keys.length];
        int[] toValues = new int[keys.length];
        for (int shift = 0; shift < Long.SIZE; shift += BITS) {
            if (((varying >>> shift) & MASK) != 0) {
                distribute(fromKeys, fromValues, toKeys, toValues, shift);
                long[] spareKeys = fromKeys;
                int[] spareValues = fromValues;
                fromKeys = toKeys;
                fromValues = toValues;
                toKeys = spareKeys;
                toValues = spareValues;
            }
        }
        System.arraycopy(fromKeys, 0, keys, 0, keys.length);
        System.arraycopy(fromValues, 0, values, 0, keys.length);
    }

    private static void distribute(long[] keys, int[] values, long[] toKeys, int[] toValues, int shift) {
        int[] next = new int[MASK + 2];
        for (long key : keys) {
            next[digit(key, shift) + 1]++;
        }
        for (int digit = 0; digit <= MASK; digit++) {
            next[digit + 1] += next[digit];
        }
        for (int i = 0; i < keys.length; i++) {
            int at = next[digit(keys[i], shift)]++;
            toKeys[at] = keys[i];
            toValues[at] = values[i];
        }
    }

    private static int digit(long key, int shift) {
        return (int) ((key ^ Long.MIN_VALUE) >>> shift) & MASK;
    }
}
