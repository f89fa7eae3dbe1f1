package org.geomis.augmenting.rules;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import org.geomis.augmenting.shapes.Candidates;

/**
 * The numbers by which the {@link ObjectIndex} stores shapes. An object's first shape has its slot, so most sets pay
 * nothing. Its later ones have a run of negative numbers, which is used again by an object with as many.
 */
final class References {
    /** The candidate of each later shape, by the complement of its number. */
    private final LongArrayList later = new LongArrayList(0);

    private int[] runs = new int[0];
    private final IntObjectHashMap<IntArrayList> freeRuns = new IntObjectHashMap<>(0);

    void open(int slot, int alternatives) {
        if (alternatives == 1) {
            return;
        }
        if (slot >= runs.length) {
            runs = Arrays.copyOf(runs, slot + slot / 8 + 4);
        }
        IntArrayList free = freeRuns.get(alternatives);
        if (free == null || free.isEmpty()) {
            runs[slot] = later.size();
            later.resize(later.size() + alternatives - 1);
        } else {
            runs[slot] = free.removeLast();
        }
        for (int i = 1; i < alternatives; i++) {
            later.set(runs[slot] + i - 1, Candidates.of(slot, i));
        }
    }

    void close(int slot, int alternatives) {
        if (alternatives > 1) {
            if (!freeRuns.containsKey(alternatives)) {
                freeRuns.put(alternatives, new IntArrayList());
            }
            freeRuns.get(alternatives).add(runs[slot]);
        }
    }

    int of(int slot, int alternative) {
        return alternative == 0 ? slot : ~(runs[slot] + alternative - 1);
    }

    long candidate(int reference) {
        return reference >= 0 ? reference : later.buffer[~reference];
    }
}
