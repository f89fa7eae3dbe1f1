package org.geomis.flink;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.functions.RuntimeContext;
import org.apache.flink.api.common.state.MapState;
import org.apache.flink.api.common.state.MapStateDescriptor;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.base.BooleanSerializer;
import org.apache.flink.api.common.typeutils.base.IntSerializer;
import org.geomis.Snapshot;

/**
 * The keyed state of the current group. The selection is a map of its own, so that a choice changes without reading or
 * writing a shape. There is no other state, so an empty group has none. The names are part of the stored format.
 */
final class GroupState<K, S> {
    record Contents<K, S>(Snapshot<K, S> snapshot, long nextOrder) {}

    private final MapState<K, StoredObject<S>> objects;
    private final MapState<K, Integer> choices;

    /** The selection in format version 1. A group is read before it is changed, and that moves it to the choices. */
    private final MapState<K, Boolean> selected;

    GroupState(RuntimeContext context, TypeSerializer<K> ids, TypeSerializer<S> shapes) {
        objects = context.getMapState(new MapStateDescriptor<>("objects", ids, new StoredObjectSerializer<>(shapes)));
        choices = context.getMapState(new MapStateDescriptor<>("choices", ids, IntSerializer.INSTANCE));
        selected = context.getMapState(new MapStateDescriptor<>("selected", ids, BooleanSerializer.INSTANCE));
    }

    void put(K id, StoredObject<S> object) throws Exception {
        objects.put(id, object);
    }

    void remove(K id) throws Exception {
        objects.remove(id);
    }

    void apply(ChoiceChange<?, K> change) throws Exception {
        choose(change.added());
        choose(change.moved());
        for (K id : change.removed()) {
            choices.remove(id);
        }
    }

    private void choose(Map<K, Integer> chosen) throws Exception {
        for (Map.Entry<K, Integer> entry : chosen.entrySet()) {
            choices.put(entry.getKey(), entry.getValue());
        }
    }

    /** Returns the objects in the order of their last puts, which does not depend on the state backend. */
    Contents<K, S> read() throws Exception {
        List<Map.Entry<K, StoredObject<S>>> stored = new ArrayList<>();
        for (Map.Entry<K, StoredObject<S>> entry : objects.entries()) {
            stored.add(Map.entry(entry.getKey(), entry.getValue()));
        }
        stored.sort(Comparator.comparingLong(entry -> entry.getValue().order()));
        Snapshot<K, S> snapshot = Snapshot.ofChoices(
                stored.stream()
                        .map(entry -> entry.getValue().toItem(entry.getKey()))
                        .toList(),
                readChoices());
        return new Contents<>(
                snapshot,
                stored.isEmpty() ? 0 : stored.get(stored.size() - 1).getValue().order() + 1);
    }

    private Map<K, Integer> readChoices() throws Exception {
        Map<K, Integer> chosen = new HashMap<>();
        selected.keys().forEach(id -> chosen.put(id, 0));
        if (!chosen.isEmpty()) {
            choose(chosen);
            selected.clear();
        }
        choices.entries().forEach(entry -> chosen.put(entry.getKey(), entry.getValue()));
        return chosen;
    }
}
