package org.geomis.intervals;

import java.util.Arrays;

/**
 * Packs as many intervals as possible in O(n log n) time. A sweep takes each interval as it starts, and in a cell that
 * is too full drops the one that ends last: any solution can trade that one for another that it lacks there.
 */
final class MostIntervals {
    private final Packing packing;

    /** A max-heap of the intervals taken, by end. Those that have ended sink, and are cleared out now and then. */
    private final long[] heap;

    private int heapSize;

    private MostIntervals(Packing packing) {
        this.packing = packing;
        heap = new long[packing.size()];
    }

    /** Returns which intervals to take. If the old ones are as many as fit, it is those. */
    static boolean[] of(Packing packing) {
        MostIntervals solver = new MostIntervals(packing);
        boolean[] best = new boolean[packing.size()];
        Arrays.fill(best, true);
        solver.thin(best, packing.capacity());
        return packing.hasOld() ? solver.improve(solver.oldAndWhatFits(), best) : best;
    }

    /** Drops the fewest of the intervals taken that leave the rest within the capacities. */
    private void thin(boolean[] taken, int[] capacity) {
        int[] from = packing.from();
        int[] to = packing.to();
        int[] ending = new int[capacity.length + 1];
        int depth = 0;
        int next = 0;
        heapSize = 0;
        for (int cell = 0; cell < capacity.length; cell++) {
            depth -= ending[cell];
            if (heapSize > 4L * depth) {
                clearEnded(cell);
            }
            for (; next < from.length && from[next] == cell; next++) {
                if (taken[next]) {
                    // Of those that end together, a new interval goes before an old one.
                    push((long) to[next] << 32 | (packing.old()[next] ? 0 : 1L << 31) | next);
                    ending[to[next]]++;
                    depth++;
                }
            }
            for (; depth > capacity[cell]; depth--) {
                int last = (int) pop() & Integer.MAX_VALUE;
                taken[last] = false;
                ending[to[last]]--;
            }
        }
    }

    private void clearEnded(int cell) {
        int size = heapSize;
        heapSize = 0;
        for (int i = 0; i < size; i++) {
            if (heap[i] >> 32 > cell) {
                push(heap[i]);
            }
        }
    }

    private void push(long entry) {
        int at = heapSize++;
        for (; at > 0 && heap[(at - 1) / 2] < entry; at = (at - 1) / 2) {
            heap[at] = heap[(at - 1) / 2];
        }
        heap[at] = entry;
    }

    private long pop() {
        long top = heap[0];
        long entry = heap[--heapSize];
        int at = 0;
        for (int child = 1; child < heapSize; at = child, child = 2 * at + 1) {
            child += child + 1 < heapSize && heap[child + 1] > heap[child] ? 1 : 0;
            if (heap[child] < entry) {
                break;
            }
            heap[at] = heap[child];
        }
        heap[at] = entry;
        return top;
    }

    private boolean[] oldAndWhatFits() {
        boolean[] kept = packing.old().clone();
        thin(kept, packing.capacity());
        boolean[] added = new boolean[kept.length];
        for (int i = 0; i < kept.length; i++) {
            added[i] = !kept[i];
        }
        thin(added, packing.slack(kept));
        for (int i = 0; i < kept.length; i++) {
            kept[i] |= added[i];
        }
        return kept;
    }

    /** Makes those exchanges toward the best solution that gain. None loses, or the best would gain by undoing it. */
    private boolean[] improve(boolean[] taken, boolean[] best) {
        Exchanges exchanges = new Exchanges(packing.from(), packing.to(), packing.cells(), taken, best);
        int[] gain = new int[taken.length];
        for (int i = 0; i < taken.length; i++) {
            gain[exchanges.of(i)] += Integer.signum(Boolean.compare(best[i], taken[i]));
        }
        for (int i = 0; i < taken.length; i++) {
            if (gain[exchanges.of(i)] > 0) {
                taken[i] = best[i];
            }
        }
        return taken;
    }
}
