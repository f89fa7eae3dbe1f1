package org.geomis;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;

/**
 * The objects of a set and its selection at one moment. Store it in any format, and hand it to
 * {@link IndependentSet#restore}. Immutable.
 *
 * @param <K> the type of the ids
 * @param <S> the type of the shapes
 */
public final class Snapshot<K, S> {
    private final ImmutableList<Item<K, S>> items;
    private final ImmutableSet<K> selected;

    Snapshot(Iterable<Item<K, S>> items, Iterable<? extends K> selected) {
        this.items = ImmutableList.copyOf(items);
        this.selected = ImmutableSet.copyOf(selected);
    }

    /**
     * Returns a snapshot of these objects and this selection.
     *
     * @throws IllegalArgumentException if an id repeats, or a selected id is not among the items
     */
    public static <K, S> Snapshot<K, S> of(Iterable<Item<K, S>> items, Iterable<? extends K> selected) {
        Snapshot<K, S> snapshot = new Snapshot<>(items, selected);
        Set<K> ids = Sets.newHashSetWithExpectedSize(snapshot.items.size());
        for (Item<K, S> item : snapshot.items) {
            checkArgument(ids.add(item.id()), "the id %s repeats", item.id());
        }
        for (K id : snapshot.selected) {
            checkArgument(ids.contains(id), "the selected id %s is not among the items", id);
        }
        return snapshot;
    }

    /** Returns every object, selected or hidden. */
    public List<Item<K, S>> items() {
        return items;
    }

    /** Returns the selected ids. */
    public Set<K> selected() {
        return selected;
    }

    @Override
    public String toString() {
        return selected.size() + " of " + items.size() + " selected";
    }
}
