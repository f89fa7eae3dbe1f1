package org.geomis.tck;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import org.geomis.Box;
import org.geomis.Touching;
import org.geomis.spi.ObjectTable;
import org.jspecify.annotations.Nullable;

/** The table of a path backend that runs without an engine. It uses slots again, and refuses to read a free one. */
final class CubeTable implements ObjectTable<Box> {
    private final List<@Nullable Box> boxes = new ArrayList<>();

    int add(Box box) {
        if (!boxes.contains(null)) {
            boxes.add(null);
        }
        int slot = boxes.indexOf(null);
        boxes.set(slot, box);
        return slot;
    }

    void release(int slot) {
        boxes.set(slot, null);
    }

    @Override
    public int capacity() {
        return 2 * Integer.highestOneBit(boxes.size());
    }

    @Override
    public Box shape(int slot) {
        Box box = boxes.get(slot);
        checkArgument(box != null, "the slot %s is free", slot);
        return box;
    }

    @Override
    public double weight(int slot) {
        return 1;
    }

    @Override
    public double priority(int slot) {
        return 0;
    }

    @Override
    public double min(int slot, int axis) {
        return shape(slot).min(axis);
    }

    @Override
    public double max(int slot, int axis) {
        return shape(slot).max(axis);
    }

    @Override
    public boolean overlap(int a, int b) {
        return shape(a).overlaps(shape(b), Touching.CONFLICT);
    }
}
