package org.geomis.js;

import static org.geomis.js.Wire.read;
import static org.geomis.js.Wire.readKey;
import static org.geomis.js.Wire.readList;
import static org.geomis.js.Wire.write;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geomis.Change;
import org.geomis.IndependentSet;
import org.geomis.Item;
import org.geomis.SetBuilder;
import org.geomis.Snapshot;
import org.geomis.Touching;

/** A set whose arguments and results cross the {@link Wire}. */
final class WiredSet<S> {
    final IndependentSet<Wire.Key, S> set;
    private final Kind<S> kind;

    /** Reads the options. One that is NaN was not given. */
    WiredSet(Kind<S> kind) {
        this.kind = kind;
        SetBuilder<S> builder = IndependentSet.of(kind.geometry())
                .engine("augmenting")
                .touching(read() == 0 ? Touching.ALLOWED : Touching.CONFLICT)
                .inertia(read())
                .seed((long) read());
        double effort = read();
        builder.updateEffort(effort).bulkEffort(effort);
        double maxChanges = read();
        if (!Double.isNaN(maxChanges)) {
            builder.maxChanges((int) maxChanges);
        }
        double lanes = read();
        if (!Double.isNaN(lanes)) {
            builder.lanes((int) lanes);
        }
        set = builder.build();
    }

    Change<Wire.Key> put() {
        return set.put(readItem());
    }

    Change<Wire.Key> putAll() {
        return set.putAll(readList(this::readItem));
    }

    Change<Wire.Key> restore() {
        List<Item<Wire.Key, S>> items = readList(this::readItem);
        Map<Wire.Key, Integer> choices = new LinkedHashMap<>();
        readList(() -> Map.entry(readKey(), (int) read()))
                .forEach(choice -> choices.put(choice.getKey(), choice.getValue()));
        return set.restore(Snapshot.ofChoices(items, choices));
    }

    /** Writes what {@link #restore} reads. */
    void snapshot() {
        Snapshot<Wire.Key, S> snapshot = set.snapshot();
        write(snapshot.items().size());
        snapshot.items().forEach(this::writeItem);
        write(snapshot.selected().size());
        for (Wire.Key key : snapshot.selected()) {
            write(key.number());
            write(set.choice(key).orElseThrow());
        }
    }

    /** An item is its key, its priority, which is infinite for an obstacle, and the lists of its shapes and weights. */
    private Item<Wire.Key, S> readItem() {
        Wire.Key key = readKey();
        double priority = read();
        try {
            List<S> shapes = readList(kind.reader());
            int weights = (int) read();
            if (priority == Double.POSITIVE_INFINITY) {
                return Item.obstacle(key, shapes.get(0));
            }
            Item<Wire.Key, S> item = shapes.size() == 1 ? Item.of(key, shapes.get(0)) : Item.anyOf(key, shapes);
            for (int i = 0; i < weights; i++) {
                item = i == 0 ? item.withWeight(read()) : item.withWeightAt(i, read());
            }
            return priority == 0 ? item : item.withPriority(priority);
        } catch (IllegalArgumentException refusal) {
            throw new IllegalArgumentException("cannot put " + key + ": " + refusal.getMessage(), refusal);
        }
    }

    private void writeItem(Item<Wire.Key, S> item) {
        write(item.id().number());
        write(item.priority());
        write(item.shapes().size());
        item.shapes().forEach(kind.writer());
        write(item.shapes().size());
        for (int i = 0; i < item.shapes().size(); i++) {
            write(item.weightAt(i));
        }
    }
}
