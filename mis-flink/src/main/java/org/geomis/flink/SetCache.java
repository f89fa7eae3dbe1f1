package org.geomis.flink;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geomis.Change;
import org.geomis.InRoom;
import org.geomis.IndependentSet;
import org.geomis.Item;
import org.geomis.Parts;
import org.jspecify.annotations.Nullable;

/**
 * The sets of the groups used last. Unlike a general cache, it lets an entry's weight change in place, and keeps the
 * latest entry even if that alone is over the limit.
 */
final class SetCache<G, K, S> {
    /** An empty set takes about as much memory as this many objects. */
    private static final int OVERHEAD = 16;

    /** A set that has never held this many objects has little memory to give back. */
    private static final int SMALL = 1024;

    static final class Entry<K, S> {
        final IndependentSet<K, S> set;

        /** Above the order of every stored object of the group. */
        long nextOrder;

        /** The simple shapes in the set, which are what takes memory: each part of each alternative. */
        private long pieces;

        private long weight;

        /** The most objects that the set has held since it was last trimmed. */
        private int peak;

        private Entry(IndependentSet<K, S> set, long nextOrder) {
            this.set = set;
            this.nextOrder = nextOrder;
            peak = set.size();
            set.items().forEach(item -> pieces += pieces(item));
        }

        /** Records that an object of the set took the place of another. Null stands for none. */
        void replaced(@Nullable Item<K, S> old, @Nullable Item<K, S> item) {
            pieces += pieces(item) - pieces(old);
        }

        /** Trims a set that has lost three quarters of its objects, whose removals pay for it. */
        Change<K> trimIfSparse() {
            if (peak < SMALL || set.size() > peak / 4) {
                return Change.none();
            }
            peak = set.size();
            return set.trimToSize();
        }
    }

    private final Map<G, Entry<K, S>> entries = new LinkedHashMap<>(16, 0.75f, /* accessOrder= */ true);
    private final long limit;
    private long load;

    SetCache(long limit) {
        this.limit = limit;
    }

    @Nullable
    Entry<K, S> get(G group) {
        return entries.get(group);
    }

    Entry<K, S> add(G group, IndependentSet<K, S> set, long nextOrder) {
        Entry<K, S> entry = new Entry<>(set, nextOrder);
        entries.put(group, entry);
        return entry;
    }

    /** Weighs the entry that was just used, forgets it if it is empty, and drops others while over the limit. */
    void settle(G group, Entry<K, S> entry) {
        long weight = entry.set.size() == 0 ? 0 : entry.pieces + OVERHEAD;
        load += weight - entry.weight;
        entry.weight = weight;
        entry.peak = Math.max(entry.peak, entry.set.size());
        if (weight == 0) {
            entries.remove(group);
        }
        while (load > limit && entries.size() > 1) {
            Iterator<Entry<K, S>> oldest = entries.values().iterator();
            load -= oldest.next().weight;
            oldest.remove();
        }
    }

    private static long pieces(@Nullable Item<?, ?> item) {
        return item == null ? 0 : piecesOfAll(item.shapes());
    }

    private static long piecesOfAll(List<?> shapes) {
        long pieces = 0;
        for (Object shape : shapes) {
            pieces += piecesOf(shape);
        }
        return pieces;
    }

    private static long piecesOf(Object shape) {
        if (shape instanceof InRoom<?, ?> inRoom) {
            return piecesOf(inRoom.shape());
        }
        return shape instanceof Parts<?> parts ? piecesOfAll(parts.shapes()) : 1;
    }

    long load() {
        return load;
    }
}
