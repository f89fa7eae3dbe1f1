package org.geomis.augmenting.batch;

import org.geomis.spi.ObjectTable;

/** Some objects of a table, numbered from 0, so that an engine for them needs no more room than they do. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record PieceTable<S>(ObjectTable<S> whole, int[] slots) implements ObjectTable<S> {
    @Override
    public int capacity() {
        return slots.length;
    }

    @Override
    public S shape(int slot) {
        return whole.shape(slots[slot]);
    }

    @Override
    public S shapeAt(int slot, int alternative) {
        return whole.shapeAt(slots[slot], alternative);
    }

    @Override
    public double weight(int slot) {
        return whole.weight(slots[slot]);
    }

    @Override
    public double weightAt(int slot, int alternative) {
        return whole.weightAt(slots[slot], alternative);
    }

    @Override
    public double priority(int slot) {
        return whole.priority(slots[slot]);
    }

    @Override
    public double min(int slot, int axis) {
        return whole.min(slots[slot], axis);
    }

    @Override
    public double max(int slot, int axis) {
        return whole.max(slots[slot], axis);
    }

    @Override
    public boolean overlap(int a, int b) {
        return whole.overlap(slots[a], slots[b]);
    }

    @Override
    public int alternatives(int slot) {
        return whole.alternatives(slots[slot]);
    }
}
