package org.geomis.cli.solve;

import java.util.Collection;
import java.util.List;
import org.geomis.Change;
import org.geomis.IndependentSet;
import org.geomis.Item;
import org.geomis.Snapshot;
import org.geomis.cli.shape.Entry;
import org.geomis.cli.shape.Space;
import org.geomis.cli.shape.Traits;

/**
 * One group of a stream, in the space and with the traits that it has needed so far.
 *
 * @param <S> the type of the shapes
 */
record LiveGroup<S>(Space<S> space, Traits traits, IndependentSet<String, S> set) {
    static <S> LiveGroup<S> empty(Space<S> space, Traits traits, Engines engines) {
        return new LiveGroup<>(space, traits, engines.newSet(space, traits));
    }

    boolean takes(Entry entry, Traits needed) {
        return needed.weighted() == traits.weighted()
                && needed.prioritized() == traits.prioritized()
                && space.holds().test(entry.figure());
    }

    Change<String> put(Entry entry) {
        return set.put(item(entry));
    }

    /** Fills this empty group, and returns how its selection differs from the one given. */
    Change<String> restore(List<Entry> entries, Collection<String> selected) {
        return set.restore(Snapshot.of(entries.stream().map(this::item).toList(), selected));
    }

    List<String> ids() {
        return set.snapshot().items().stream().map(Item::id).toList();
    }

    private Item<String, S> item(Entry entry) {
        return Entry.item(entry.id(), space.shapeOf(entry.figure()), entry.weight(), entry.priority());
    }
}
