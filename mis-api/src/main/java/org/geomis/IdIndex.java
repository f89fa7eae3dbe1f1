package org.geomis;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The map between ids and slots. The table uses linear probing and keeps each id's hash beside its slot, so neither a
 * miss nor a resize touches an id.
 */
final class IdIndex<K> {
    static final int ABSENT = -1;

    /** The hash in the high half and slot + 1 in the low half; 0 is a free cell. */
    private long[] cells = new long[8];

    private @Nullable Object[] ids = new Object[0];
    private int size;

    int size() {
        return size;
    }

    /** Makes room for slots below {@code capacity}. */
    void grow(int capacity) {
        ids = Arrays.copyOf(ids, capacity);
    }

    /** Makes room for {@code count} ids in all. */
    void reserve(int count) {
        int length = cells.length;
        while (count > length / 8 * 5) {
            length = Math.multiplyExact(length, 2);
        }
        if (length > cells.length) {
            long[] old = cells;
            cells = new long[length];
            for (long cell : old) {
                if (cell != 0) {
                    place(cell);
                }
            }
        }
    }

    int slotOf(Object id) {
        int hash = hash(id);
        int mask = cells.length - 1;
        for (int at = hash & mask; cells[at] != 0; at = (at + 1) & mask) {
            long cell = cells[at];
            if ((int) (cell >>> 32) == hash && Objects.equals(id, ids[(int) cell - 1])) {
                return (int) cell - 1;
            }
        }
        return ABSENT;
    }

    boolean isUsed(int slot) {
        return ids[slot] != null;
    }

    @SuppressWarnings("unchecked") // Only ids are stored.
    K idAt(int slot) {
        return (K) Objects.requireNonNull(ids[slot]);
    }

    /** Adds an id that is absent. */
    void add(K id, int slot) {
        reserve(++size);
        ids[slot] = id;
        place(cell(id, slot));
    }

    /** Gives the id at {@code from} the slot {@code to}. */
    void move(K id, int from, int to) {
        cells[find(cell(id, from))] = cell(id, to);
        ids[to] = ids[from];
        ids[from] = null;
    }

    void remove(K id, int slot) {
        int mask = cells.length - 1;
        int hole = find(cell(id, slot));
        for (int at = (hole + 1) & mask; cells[at] != 0; at = (at + 1) & mask) {
            int home = (int) (cells[at] >>> 32);
            if (((at - home) & mask) >= ((at - hole) & mask)) {
                cells[hole] = cells[at];
                hole = at;
            }
        }
        cells[hole] = 0;
        ids[slot] = null;
        size--;
    }

    private int find(long cell) {
        int mask = cells.length - 1;
        int at = (int) (cell >>> 32) & mask;
        while (cells[at] != cell && cells[at] != 0) {
            at = (at + 1) & mask;
        }
        return at;
    }

    private void place(long cell) {
        cells[find(cell)] = cell;
    }

    private static long cell(Object id, int slot) {
        return (long) hash(id) << 32 | (slot + 1L);
    }

    /** The best bits of a multiplicative hash are its highest, and the table uses the lowest. */
    private static int hash(Object id) {
        return Integer.reverse((int) ((id.hashCode() * 0x9E3779B97F4A7C15L) >>> 32));
    }
}
