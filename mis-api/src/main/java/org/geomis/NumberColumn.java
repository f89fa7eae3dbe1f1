package org.geomis;

import java.util.Arrays;

/** A number for each slot, which takes no memory while all have the default value. */
final class NumberColumn {
    private final double standard;
    private double[] values = new double[0];

    NumberColumn(double standard) {
        this.standard = standard;
    }

    double get(int slot) {
        return slot < values.length ? values[slot] : standard;
    }

    void set(int slot, double value, int capacity) {
        int length = values.length;
        if (slot >= length) {
            if (value == standard) {
                return;
            }
            values = Arrays.copyOf(values, capacity);
            Arrays.fill(values, length, capacity, standard);
        }
        values[slot] = value;
    }
}
