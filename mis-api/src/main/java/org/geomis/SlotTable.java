package org.geomis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.geomis.spi.ObjectTable;

/** The objects of a set in columns, by slot. Freed slots are used again, the latest first. */
final class SlotTable<K, S> implements ObjectTable<S> {
    private final IdIndex<K> ids = new IdIndex<>();
    private final ShapeColumn<S> shapes;
    private final NumberColumn weights = new NumberColumn(Item.DEFAULT_WEIGHT);
    private final NumberColumn priorities = new NumberColumn(Item.DEFAULT_PRIORITY);
    private int[] free = new int[0];
    private int freeCount;
    private int used;
    private int capacity;

    SlotTable(Geometry<S> geometry, Touching touching) {
        shapes = ShapeColumn.of(geometry, touching);
    }

    IdIndex<K> ids() {
        return ids;
    }

    /** Makes room for {@code more} objects at once. */
    void reserve(int more) {
        ids.reserve(Math.addExact(ids.size(), more));
        growTo(used + more - freeCount);
    }

    private void growTo(int needed) {
        if (needed > capacity) {
            capacity = Math.max(needed, capacity + capacity / 4 + 4);
            ids.grow(capacity);
            shapes.grow(capacity);
        }
    }

    /** Stores an object in a free slot, which has no id yet. */
    int allocate(S shape, double weight, double priority) {
        int slot = freeCount > 0 ? free[--freeCount] : used++;
        growTo(used);
        store(slot, shape, weight, priority);
        return slot;
    }

    void store(int slot, S shape, double weight, double priority) {
        shapes.set(slot, shape);
        weights.set(slot, weight, capacity);
        priorities.set(slot, priority, capacity);
    }

    void release(int slot) {
        shapes.clear(slot);
        if (freeCount == free.length) {
            free = Arrays.copyOf(free, 2 * freeCount + 2);
        }
        free[freeCount++] = slot;
    }

    boolean holds(int slot, S shape, double weight, double priority) {
        return shapes.holds(slot, shape) && weight(slot) == weight && priority(slot) == priority;
    }

    /** Returns one more than the highest slot ever used. */
    int highWater() {
        return used;
    }

    int[] liveSlots() {
        return IntStream.range(0, used).filter(ids::isUsed).toArray();
    }

    Item<K, S> item(int slot) {
        return new Item<>(ids.idAt(slot), shape(slot), weight(slot), priority(slot));
    }

    @Override
    public int capacity() {
        return capacity;
    }

    @Override
    public S shape(int slot) {
        return shapes.get(slot);
    }

    @Override
    public double weight(int slot) {
        return weights.get(slot);
    }

    @Override
    public double priority(int slot) {
        return priorities.get(slot);
    }

    @Override
    public double min(int slot, int axis) {
        return shapes.min(slot, axis);
    }

    @Override
    public double max(int slot, int axis) {
        return shapes.max(slot, axis);
    }

    @Override
    public boolean overlap(int a, int b) {
        return shapes.overlap(a, b);
    }
}
