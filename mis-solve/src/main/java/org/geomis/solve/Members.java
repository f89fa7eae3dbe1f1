package org.geomis.solve;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.geomis.Change;
import org.geomis.IndependentSet;
import org.geomis.Item;
import org.geomis.Snapshot;
import org.geomis.records.shape.Entry;

/**
 * The objects of one group while they are in no set: read from a state, or on their way to a wider space. They leave as
 * they are handed over, so that as few as possible are held twice.
 */
final class Members {
    /** A set that has been filled, and how its selection differs from the one that the members had. */
    record Filled<S>(IndependentSet<String, S> set, Change<String> difference) {}

    private final Queue<Held> selected = new ArrayDeque<>(0);
    private final Queue<Held> hidden = new ArrayDeque<>(0);

    void add(Held held) {
        (held.selected() ? selected : hidden).add(held);
    }

    Iterable<Entry> entries() {
        return Iterables.transform(Iterables.concat(selected, hidden), Held::entry);
    }

    /** Moves every member into a new set, among these obstacles. */
    <S> Filled<S> fill(
            Supplier<IndependentSet<String, S>> sets,
            List<Item<String, S>> obstacles,
            Function<Entry, Item<String, S>> item) {
        if (selected.isEmpty() && hidden.isEmpty()) {
            return new Filled<>(sets.get(), Change.none());
        }
        int[] choices = selected.stream().mapToInt(Held::choice).toArray();
        List<String> ids = selected.stream().map(held -> held.entry().id()).toList();
        List<Item<String, S>> items = new ArrayList<>(choices.length + hidden.size());
        for (Queue<Held> queue : List.of(selected, hidden)) {
            Iterables.consumingIterable(queue).forEach(held -> items.add(item.apply(held.entry())));
        }
        try {
            return atOnce(sets.get(), obstacles.isEmpty() ? items : Iterables.concat(items, obstacles), ids, choices);
        } catch (OutOfMemoryError tooTight) {
            IndependentSet<String, S> set = sets.get();
            obstacles.forEach(set::put);
            return oneByOne(set, items, ids, choices);
        }
    }

    private static <S> Filled<S> atOnce(
            IndependentSet<String, S> set, Iterable<Item<String, S>> items, List<String> ids, int[] choices) {
        if (Arrays.stream(choices).allMatch(choice -> choice == 0)) {
            return new Filled<>(set, set.restore(Snapshot.of(items, ids)));
        }
        Map<String, Integer> chosen = new LinkedHashMap<>();
        ids.forEach(id -> chosen.put(id, choices[chosen.size()]));
        return new Filled<>(set, set.restore(Snapshot.ofChoices(items, chosen)));
    }

    /**
     * A restore holds the snapshot beside the set. Single puts need only the heap that the objects first came into, but
     * the engine may come upon a better selection on the way. The first items are those that were selected.
     */
    private static <S> Filled<S> oneByOne(
            IndependentSet<String, S> set, List<Item<String, S>> items, List<String> ids, int[] choices) {
        List<String> added = new ArrayList<>(Lists.transform(items.subList(ids.size(), items.size()), Item::id));
        for (int at = 0; at < items.size(); at++) {
            // The first item stands in for those that have left, so that they can be collected.
            set.put(items.set(at, items.get(0)));
        }
        added.removeIf(id -> !set.isSelected(id));
        List<String> moved = IntStream.range(0, choices.length)
                .filter(at -> set.choice(ids.get(at)).orElse(choices[at]) != choices[at])
                .mapToObj(ids::get)
                .toList();
        return new Filled<>(
                set,
                Change.of(added, ids.stream().filter(id -> !set.isSelected(id)).toList(), moved));
    }
}
