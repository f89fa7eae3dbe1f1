package org.geomis;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The net effect of one update on the selection. No id is in two lists, and adding up all changes gives the
 * selection. Immutable.
 *
 * @param <K> the type of the ids
 */
public final class Change<K> {
    private static final Change<?> NONE = new Change<>(List.of(), List.of(), List.of(), false);

    private final ImmutableList<K> added;
    private final ImmutableList<K> removed;
    private final ImmutableList<K> moved;

    /** Whether an id here may be at another choice than the first. */
    private final boolean choosing;

    private Change(List<K> added, List<K> removed, List<K> moved, boolean choosing) {
        this.choosing = choosing;
        this.added = ImmutableList.copyOf(added);
        this.removed = ImmutableList.copyOf(removed);
        this.moved = ImmutableList.copyOf(moved);
    }

    /** Returns the change that changes nothing. */
    @SuppressWarnings("unchecked") // It holds no ids.
    public static <K> Change<K> none() {
        return (Change<K>) NONE;
    }

    /**
     * Returns a change of these ids.
     *
     * @throws IllegalArgumentException if an id is in two lists
     */
    public static <K> Change<K> of(List<K> added, List<K> removed, List<K> moved) {
        Set<K> others = new HashSet<>(removed);
        checkArgument(
                moved.stream().allMatch(others::add) && added.stream().noneMatch(others::contains),
                "an id is in two lists of the change");
        return trusting(added, removed, moved, true);
    }

    static <K> Change<K> trusting(List<K> added, List<K> removed, List<K> moved, boolean choosing) {
        return added.isEmpty() && removed.isEmpty() && moved.isEmpty()
                ? none()
                : new Change<>(added, removed, moved, choosing);
    }

    /**
     * Returns the net effect of this change and the one after it, in time linear in both. A change does not hold
     * choices. So where objects have alternatives or lanes, or a change comes from {@link #of}, an id that leaves and returns
     * counts as moved, and so does one that moves there and back.
     */
    public Change<K> then(Change<K> next) {
        if (next.isEmpty() || isEmpty()) {
            return isEmpty() ? next : this;
        }
        boolean mayMove = choosing || next.choosing;
        Set<K> come = new LinkedHashSet<>(added);
        Set<K> gone = new LinkedHashSet<>(removed);
        Set<K> stirred = new LinkedHashSet<>(moved);
        for (K id : next.removed) {
            stirred.remove(id);
            if (!come.remove(id)) {
                gone.add(id);
            }
        }
        next.moved.stream().filter(id -> !come.contains(id)).forEachOrdered(stirred::add);
        for (K id : next.added) {
            if (!gone.remove(id)) {
                come.add(id);
            } else if (mayMove) {
                stirred.add(id);
            }
        }
        return trusting(ImmutableList.copyOf(come), ImmutableList.copyOf(gone), ImmutableList.copyOf(stirred), mayMove);
    }

    /** Returns the ids that became selected. */
    public List<K> added() {
        return added;
    }

    /** Returns the ids that are no longer selected, because they are hidden or gone. */
    public List<K> removed() {
        return removed;
    }

    /**
     * Returns the ids that stay selected, but at an alternative or in a lane of another number; see
     * {@link IndependentSet#choice}.
     */
    public List<K> moved() {
        return moved;
    }

    /** Returns whether the selection is as it was. */
    public boolean isEmpty() {
        return added.isEmpty() && removed.isEmpty() && moved.isEmpty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Change<?> that
                && added.equals(that.added)
                && removed.equals(that.removed)
                && moved.equals(that.moved);
    }

    @Override
    public int hashCode() {
        return 31 * added.hashCode() + removed.hashCode() + 961 * moved.hashCode();
    }

    @Override
    public String toString() {
        return "added " + added + ", removed " + removed + (moved.isEmpty() ? "" : ", moved " + moved);
    }
}
