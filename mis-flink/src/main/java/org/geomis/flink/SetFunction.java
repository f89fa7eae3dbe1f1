package org.geomis.flink;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.metrics.Counter;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.util.Collector;
import org.apache.flink.util.OutputTag;
import org.apache.flink.util.function.SerializableSupplier;
import org.geomis.Change;
import org.geomis.IndependentSet;
import org.geomis.Item;
import org.geomis.SetBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Applies each event to its group's set, and writes the difference through to keyed state. The cache needs no
 * checkpoint: Flink makes a new instance of this function whenever it restores state.
 */
@SuppressWarnings("NullAway.Init") // Flink calls open() before any event.
final class SetFunction<E, G, K, S> extends KeyedProcessFunction<G, Tuple2<E, Long>, GroupChange<G, K>> {
    private static final long serialVersionUID = 3;

    private final SerializableSupplier<SetBuilder<S>> builders;
    private final KeyedSets.Reader<E, K, S> reader;
    private final TypeSerializer<G> groupSerializer;
    private final TypeSerializer<K> idSerializer;
    private final TypeSerializer<S> shapeSerializer;
    private final long cachedObjects;
    private final OutputTag<ChoiceChange<G, K>> choices;
    private final OutputTag<Rejection<E>> rejections;

    private transient SetBuilder<S> builder;
    private transient GroupState<K, S> state;
    private transient SetCache<G, K, S> cache;
    private transient Counter rebuilds;

    SetFunction(
            SerializableSupplier<SetBuilder<S>> builders,
            KeyedSets.Reader<E, K, S> reader,
            TypeSerializer<G> groupSerializer,
            TypeSerializer<K> idSerializer,
            TypeSerializer<S> shapeSerializer,
            long cachedObjects,
            OutputTag<ChoiceChange<G, K>> choices,
            OutputTag<Rejection<E>> rejections) {
        this.builders = builders;
        this.reader = reader;
        this.groupSerializer = groupSerializer;
        this.idSerializer = idSerializer;
        this.shapeSerializer = shapeSerializer;
        this.cachedObjects = cachedObjects;
        this.choices = choices;
        this.rejections = rejections;
    }

    @Override
    public void open(OpenContext context) {
        builder = builders.get();
        state = new GroupState<>(getRuntimeContext(), idSerializer, shapeSerializer);
        cache = new SetCache<>(cachedObjects);
        rebuilds = getRuntimeContext().getMetricGroup().counter("rebuilds");
        getRuntimeContext().getMetricGroup().gauge("cachedObjects", cache::load);
    }

    @Override
    public void processElement(Tuple2<E, Long> stamped, Context context, Collector<GroupChange<G, K>> out)
            throws Exception {
        // Flink may reuse the event, so what outlives this call is copied. Immutable values copy to themselves.
        E event = stamped.f0;
        K id;
        StoredObject<S> object;
        try {
            Update<K, S> update = requireNonNull(reader.read(event), "the reader returned null");
            id = ByValue.copy(
                    idSerializer, update.id(), "the id %s does not equal its own copy, so it could never be removed");
            Item<K, S> given = update.item();
            object = given == null ? null : StoredObject.of(given, shapeSerializer::copy);
        } catch (RuntimeException bad) {
            context.output(rejections, Rejection.of(event, bad));
            return;
        }
        G group = groupSerializer.copy(context.getCurrentKey());
        SetCache.Entry<K, S> entry = cache.get(group);
        if (entry == null) {
            entry = rebuild(group, context, out);
        }
        IndependentSet<K, S> set = entry.set;
        Item<K, S> old = set.get(id).orElse(null);
        if (object != null) {
            Item<K, S> item = object.toItem(id);
            Change<K> change = item.equals(old) ? null : putOrReject(set, item, event, context);
            if (change != null) {
                state.put(id, object.withOrder(entry.nextOrder++));
                entry.replaced(old, item);
                publish(group, set, change, context, out);
            }
        } else if (old != null) {
            state.remove(id);
            entry.replaced(old, null);
            publish(group, set, set.remove(id).then(entry.trimIfSparse()), context, out);
        }
        cache.settle(group, entry);
    }

    private @Nullable Change<K> putOrReject(IndependentSet<K, S> set, Item<K, S> item, E event, Context context) {
        try {
            return set.put(item);
        } catch (IllegalArgumentException refusal) {
            try {
                set.size();
            } catch (IllegalStateException broken) {
                // A refusal leaves the set intact, so this came from inside the engine, and must fail the job.
                throw refusal;
            }
            context.output(rejections, Rejection.of(event, refusal));
            return null;
        }
    }

    private SetCache.Entry<K, S> rebuild(G group, Context context, Collector<GroupChange<G, K>> out) throws Exception {
        GroupState.Contents<K, S> contents = state.read();
        IndependentSet<K, S> set = builder.build();
        if (!contents.snapshot().items().isEmpty()) {
            rebuilds.inc();
            Change<K> difference;
            try {
                difference = set.restore(contents.snapshot());
            } catch (IllegalArgumentException refusal) {
                throw new IllegalStateException(
                        "the stored group " + group + " does not fit these settings: " + refusal.getMessage(), refusal);
            }
            publish(group, set, difference, context, out);
        }
        return cache.add(group, set, contents.nextOrder());
    }

    /** Stores and emits the change that the set has just made. */
    private void publish(
            G group, IndependentSet<K, S> set, Change<K> change, Context context, Collector<GroupChange<G, K>> out)
            throws Exception {
        if (change.isEmpty()) {
            return;
        }
        ChoiceChange<G, K> withChoices = new ChoiceChange<>(
                group,
                choicesOf(change.added(), set),
                new ArrayList<>(change.removed()),
                choicesOf(change.moved(), set));
        state.apply(withChoices);
        context.output(choices, withChoices);
        if (!change.added().isEmpty() || !change.removed().isEmpty()) {
            out.collect(new GroupChange<>(group, new ArrayList<>(change.added()), new ArrayList<>(change.removed())));
        }
    }

    private Map<K, Integer> choicesOf(List<K> ids, IndependentSet<K, S> set) {
        Map<K, Integer> chosen = new HashMap<>();
        ids.forEach(id -> chosen.put(id, set.choice(id).orElseThrow()));
        return chosen;
    }
}
