package org.geomis.bench;

import java.util.BitSet;
import java.util.Map;
import java.util.function.Consumer;
import org.geomis.Interval;

/** The textbook answer: intervals sorted by end, and the optimal greedy scan redone after each update. */
final class GreedyRescan extends SortedMaps<Interval<Long>> {
    private final BitSet selected = new BitSet();
    private Consumer<Integer> listener = id -> {};
    private boolean scanning;

    GreedyRescan() {
        super(interval -> (double) interval.end());
    }

    @Override
    public void put(Integer id, Interval<Long> shape) {
        super.put(id, shape);
        scan();
    }

    @Override
    public void remove(Integer id) {
        super.remove(id);
        selected.clear(id);
        scan();
    }

    @Override
    public void filled() {
        scanning = true;
        scan();
    }

    private void scan() {
        if (!scanning) {
            return;
        }
        long free = Long.MIN_VALUE;
        for (Map.Entry<Key, Interval<Long>> entry : sorted.entrySet()) {
            int id = entry.getKey().id();
            boolean fits = entry.getValue().start() >= free;
            if (fits != selected.get(id)) {
                selected.flip(id);
                if (fits) {
                    listener.accept(id);
                }
            }
            free = fits ? entry.getValue().end() : free;
        }
    }

    @Override
    public boolean isSelected(Integer id) {
        return selected.get(id);
    }

    @Override
    public int selectedCount() {
        return selected.cardinality();
    }

    @Override
    public void onSelect(Consumer<Integer> listener) {
        this.listener = listener;
    }
}
