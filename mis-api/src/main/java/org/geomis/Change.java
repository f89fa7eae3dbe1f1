package org.geomis;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The net effect of one update on the selection. No id is in both lists, and adding up all changes gives the
 * selection. Immutable.
 *
 * @param <K> the type of the ids
 */
public final class Change<K> {
    private static final Change<?> NONE = new Change<>(ImmutableList.of(), ImmutableList.of());

    private final ImmutableList<K> added;
    private final ImmutableList<K> removed;

    private Change(ImmutableList<K> added, ImmutableList<K> removed) {
        this.added = added;
        this.removed = removed;
    }

    @SuppressWarnings("unchecked") // It holds no ids.
    static <K> Change<K> none() {
        return (Change<K>) NONE;
    }

    static <K> Change<K> of(List<K> added, List<K> removed) {
        return added.isEmpty() && removed.isEmpty()
                ? none()
                : new Change<>(ImmutableList.copyOf(added), ImmutableList.copyOf(removed));
    }

    /** Returns the ids that became selected. */
    public List<K> added() {
        return added;
    }

    /** Returns the ids that are no longer selected, because they are hidden or gone. */
    public List<K> removed() {
        return removed;
    }

    /** Returns whether the selection is as it was. */
    public boolean isEmpty() {
        return added.isEmpty() && removed.isEmpty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Change<?> that && added.equals(that.added) && removed.equals(that.removed);
    }

    @Override
    public int hashCode() {
        return 31 * added.hashCode() + removed.hashCode();
    }

    @Override
    public String toString() {
        return "added " + added + ", removed " + removed;
    }
}
