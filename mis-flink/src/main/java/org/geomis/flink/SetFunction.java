package org.geomis.flink;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Optional;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.metrics.Counter;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.util.Collector;
import org.apache.flink.util.OutputTag;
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
    private static final long serialVersionUID = 2;

    private final KeyedSets.BuilderFactory<S> builders;
    private final KeyedSets.Reader<E, K, S> reader;
    private final TypeSerializer<G> groupSerializer;
    private final TypeSerializer<K> idSerializer;
    private final TypeSerializer<S> shapeSerializer;
    private final long cachedObjects;
    private final OutputTag<Rejection<E>> rejections;

    private transient SetBuilder<S> builder;
    private transient GroupState<K, S> state;
    private transient SetCache<G, K, S> cache;
    private transient Counter rebuilds;

    SetFunction(
            KeyedSets.BuilderFactory<S> builders,
            KeyedSets.Reader<E, K, S> reader,
            TypeSerializer<G> groupSerializer,
            TypeSerializer<K> idSerializer,
            TypeSerializer<S> shapeSerializer,
            long cachedObjects,
            OutputTag<Rejection<E>> rejections) {
        this.builders = builders;
        this.reader = reader;
        this.groupSerializer = groupSerializer;
        this.idSerializer = idSerializer;
        this.shapeSerializer = shapeSerializer;
        this.cachedObjects = cachedObjects;
        this.rejections = rejections;
    }

    @Override
    public void open(OpenContext context) {
        builder = builders.newBuilder();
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
        Update<K, S> update;
        K id;
        try {
            update = requireNonNull(reader.read(event), "the reader returned null");
            id = idSerializer.copy(update.id());
            checkCarried(update, id);
        } catch (RuntimeException bad) {
            context.output(rejections, Rejection.of(event, bad));
            return;
        }
        G group = groupSerializer.copy(context.getCurrentKey());
        SetCache.Entry<K, S> entry = cache.get(group);
        if (entry == null) {
            entry = rebuild(group, out);
        }
        IndependentSet<K, S> set = entry.set;
        Item<K, S> item = update.item();
        if (item == null) {
            if (set.contains(id)) {
                state.remove(id);
                publish(group, out, set.remove(id).then(entry.trimIfSparse()));
            }
        } else if (!set.get(id).equals(Optional.of(item))) {
            StoredObject<S> object = StoredObject.of(item, entry.nextOrder++);
            Change<K> change = putOrReject(set, object.toItem(id), event, context);
            if (change != null) {
                state.put(id, object);
                publish(group, out, change);
            }
        }
        cache.settle(group, entry);
    }

    private void checkCarried(Update<K, S> update, K copyOfId) {
        checkArgument(
                copyOfId.equals(update.id())
                        && copyOfId.hashCode() == update.id().hashCode(),
                "the id %s does not equal its own copy, so it could never be removed",
                copyOfId);
        Item<K, S> item = update.item();
        checkArgument(
                item == null || item.shapes().size() == 1,
                "cannot put %s: the operator takes no alternatives, since its changes cannot say which is selected",
                copyOfId);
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

    private SetCache.Entry<K, S> rebuild(G group, Collector<GroupChange<G, K>> out) throws Exception {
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
            publish(group, out, difference);
        }
        return cache.add(group, set, contents.nextOrder());
    }

    /** Stores and emits a change. */
    private void publish(G group, Collector<GroupChange<G, K>> out, Change<K> change) throws Exception {
        state.apply(change);
        if (!change.isEmpty()) {
            out.collect(new GroupChange<>(group, new ArrayList<>(change.added()), new ArrayList<>(change.removed())));
        }
    }
}
