package org.geomis.flink;

import static com.google.common.base.Preconditions.checkNotNull;

import org.geomis.Item;
import org.jspecify.annotations.Nullable;

/**
 * What one event does to the set of its group. Immutable.
 *
 * @param <K> the type of the ids
 * @param <S> the type of the shapes
 */
public final class Update<K, S> {
    private final K id;
    private final @Nullable Item<K, S> item;

    private Update(K id, @Nullable Item<K, S> item) {
        this.id = checkNotNull(id, "the id is null");
        this.item = item;
    }

    /** Inserts or moves an object, with the default weight and priority. */
    public static <K, S> Update<K, S> put(K id, S shape) {
        return put(Item.of(id, shape));
    }

    /** Inserts an object or an obstacle, or replaces the one with its id. */
    public static <K, S> Update<K, S> put(Item<K, S> item) {
        return new Update<>(item.id(), item);
    }

    /** Removes an object, if it is there. */
    public static <K, S> Update<K, S> remove(K id) {
        return new Update<>(id, null);
    }

    K id() {
        return id;
    }

    /** Returns null for a removal. */
    @Nullable
    Item<K, S> item() {
        return item;
    }

    @Override
    public String toString() {
        return item == null ? "remove " + id : "put " + item;
    }
}
