package org.geomis.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.geomis.Box;
import org.jspecify.annotations.Nullable;

/**
 * First-come placement, refilled after removals, on two spatial indexes: one of the selected boxes and one of the hidden.
 * A search for blockers stops at the first, and a refill tries the blockers that it has already seen before it searches.
 */
final class FirstCome implements Subject<Box> {
    /** A rectangle in an index. */
    static final class Entry {
        final Integer id;
        final double xMin;
        final double yMin;
        final double xMax;
        final double yMax;
        boolean selected;

        /** The next entry with an equal box, for an index that keeps one value for each box. */
        @Nullable
        Entry equal;

        Entry(Integer id, Box box) {
            this.id = id;
            xMin = box.min(0);
            yMin = box.min(1);
            xMax = box.max(0);
            yMax = box.max(1);
        }

        boolean overlaps(Entry other) {
            return xMin < other.xMax && other.xMin < xMax && yMin < other.yMax && other.yMin < yMax;
        }
    }

    interface Index {
        void add(Entry entry);

        void remove(Entry entry);

        /** Offers the entries that overlap this one until one is accepted, and returns that. */
        @Nullable
        Entry find(Entry region, Predicate<Entry> accept);
    }

    private final Map<Integer, Entry> byId = new HashMap<>();
    private final Index selected;
    private final Index hidden;
    private final List<Entry> candidates = new ArrayList<>();
    private final List<Entry> known = new ArrayList<>();
    private Consumer<Integer> listener = id -> {};
    private int count;

    FirstCome(Supplier<Index> indexes) {
        selected = indexes.get();
        hidden = indexes.get();
    }

    @Override
    public void put(Integer id, Box shape) {
        Entry entry = new Entry(id, shape);
        Entry old = byId.put(id, entry);
        if (old != null) {
            withdraw(old);
        }
        if (selected.find(entry, any -> true) == null) {
            select(entry);
        } else {
            hidden.add(entry);
        }
        refill(old);
    }

    @Override
    public void remove(Integer id) {
        Entry old = byId.remove(id);
        if (old != null) {
            withdraw(old);
            refill(old);
        }
    }

    private void withdraw(Entry entry) {
        (entry.selected ? selected : hidden).remove(entry);
        count -= entry.selected ? 1 : 0;
    }

    private void select(Entry entry) {
        entry.selected = true;
        selected.add(entry);
        count++;
        listener.accept(entry.id);
    }

    private void refill(@Nullable Entry gone) {
        if (gone == null || !gone.selected) {
            return;
        }
        candidates.clear();
        known.clear();
        hidden.find(gone, candidate -> !candidates.add(candidate));
        for (Entry candidate : candidates) {
            if (!isKnownToBeBlocked(candidate)) {
                Entry blocker = selected.find(candidate, any -> true);
                if (blocker == null) {
                    hidden.remove(candidate);
                    select(candidate);
                }
                known.add(blocker == null ? candidate : blocker);
            }
        }
    }

    private boolean isKnownToBeBlocked(Entry candidate) {
        for (Entry member : known) {
            if (member.overlaps(candidate)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean isSelected(Integer id) {
        Entry entry = byId.get(id);
        return entry != null && entry.selected;
    }

    @Override
    public int selectedCount() {
        return count;
    }

    @Override
    public void onSelect(Consumer<Integer> listener) {
        this.listener = listener;
    }
}
