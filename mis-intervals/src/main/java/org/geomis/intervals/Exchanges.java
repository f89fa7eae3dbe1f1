package org.geomis.intervals;

import static org.geomis.internal.Slots.NONE;

import com.carrotsearch.hppc.IntStack;
import java.util.Arrays;

/**
 * Cuts the difference of two solutions into exchanges that can be made in any combination. Each endpoint steps the
 * difference in depth up or down. A step back toward zero joins its interval to that of the latest step away, as
 * brackets match, so in each cell all exchanges change the depth in the same direction.
 */
final class Exchanges {
    private final int[] parent;
    private final IntStack unmatched = new IntStack();
    private boolean rising;

    /** Takes intervals as a {@link Packing} has them. */
    Exchanges(int[] from, int[] to, int cells, boolean[] before, boolean[] after) {
        parent = new int[from.length];
        Arrays.setAll(parent, i -> i);
        Buckets ends = new Buckets(to, cells);
        for (int cell = 0, next = 0; cell <= cells; cell++) {
            for (int i = ends.first(cell); i != NONE; i = ends.next(i)) {
                step(i, Boolean.compare(before[i], after[i]));
            }
            for (; next < from.length && from[next] == cell; next++) {
                step(next, Boolean.compare(after[next], before[next]));
            }
        }
    }

    private void step(int interval, int direction) {
        if (direction == 0) {
            return;
        }
        if (unmatched.isEmpty() || rising == (direction > 0)) {
            rising = direction > 0;
            unmatched.push(interval);
        } else {
            parent[of(interval)] = of(unmatched.pop());
        }
    }

    /** Returns the interval that stands for this one's exchange. */
    int of(int interval) {
        int at = interval;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
