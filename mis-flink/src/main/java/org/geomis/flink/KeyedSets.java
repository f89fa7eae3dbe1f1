package org.geomis.flink;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import java.io.Serializable;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.flink.api.common.ExecutionConfig;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.java.functions.KeySelector;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.api.java.typeutils.ListTypeInfo;
import org.apache.flink.api.java.typeutils.PojoTypeInfo;
import org.apache.flink.api.java.typeutils.TupleTypeInfoBase;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.OutputTag;
import org.geomis.Box;
import org.geomis.IndependentSet;
import org.geomis.Interval;
import org.geomis.SetBuilder;

/**
 * Builds the operator that turns a stream of events into a stream of changes, with one {@link IndependentSet} for each
 * group. Objects and the selection are keyed state, and engines are a cache over it. One group must fit in the memory
 * of one worker. A builder is not thread-safe.
 *
 * @param <S> the type of the shapes
 */
public final class KeyedSets<S> {
    /**
     * Sets the options of every group's set.
     *
     * @param <S> the type of the shapes
     */
    @FunctionalInterface
    public interface Settings<S> extends Serializable {
        /** Calls the builder's setters. It runs once on the client and once on each subtask. */
        void configure(SetBuilder<S> builder);
    }

    /**
     * Says what an event does.
     *
     * @param <E> the type of the events
     * @param <K> the type of the ids
     * @param <S> the type of the shapes
     */
    @FunctionalInterface
    public interface Reader<E, K, S> extends Serializable {
        /** Returns the update. Any unchecked exception rejects the event, and the job goes on. */
        Update<K, S> read(E event);
    }

    /** Builders are not serializable, so each subtask makes its own. */
    interface BuilderFactory<S> extends Serializable {
        SetBuilder<S> newBuilder();
    }

    private final BuilderFactory<S> plainBuilder;
    private final TypeSerializer<S> shapeSerializer;
    private Settings<S> settings = builder -> {};
    private long cachedObjects = 1_000_000;
    private String uid = "mis";

    private KeyedSets(BuilderFactory<S> plainBuilder, TypeSerializer<S> shapeSerializer) {
        this.plainBuilder = plainBuilder;
        this.shapeSerializer = shapeSerializer;
    }

    /**
     * Starts an operator for intervals with immutable endpoints, such as {@code Types.LONG} or {@code Types.INSTANT}.
     *
     * @throws IllegalArgumentException if the type needs Kryo
     */
    public static <C extends Comparable<? super C>> KeyedSets<Interval<C>> intervals(TypeInformation<C> endpointType) {
        Class<C> endpoints = endpointType.getTypeClass();
        return new KeyedSets<>(
                () -> IndependentSet.intervals(endpoints),
                new IntervalSerializer<>(serializer(endpointType, "endpoints")));
    }

    /** Starts an operator for boxes in 1 to 8 dimensions. */
    public static KeyedSets<Box> boxes(int dimensions) {
        return new KeyedSets<>(() -> IndependentSet.boxes(dimensions), new BoxSerializer(dimensions));
    }

    /** Sets the options of the sets, as in {@code builder -> builder.epsilon(0.05)}. */
    public KeyedSets<S> settings(Settings<S> settings) {
        this.settings = checkNotNull(settings);
        return this;
    }

    /**
     * Bounds the objects that each subtask keeps in engines; 1,000,000 by default. A group counts for its objects and 16
     * more. The groups used longest ago are dropped, but never the latest. An event for a dropped group rebuilds it
     * from state.
     */
    public KeyedSets<S> cachedObjects(long limit) {
        checkArgument(limit >= 0, "the limit on cached objects is negative: %s", limit);
        cachedObjects = limit;
        return this;
    }

    /** Sets the id by which savepoints know the operator; {@code mis} by default. Each in a job needs its own. */
    public KeyedSets<S> uid(String uid) {
        this.uid = checkNotNull(uid);
        return this;
    }

    /**
     * Adds the operator to a job.
     *
     * @param group gives an event's group; a null or an exception rejects the event
     * @throws IllegalArgumentException if no engine can do what the settings ask, they ask for lanes, groups or ids need Kryo, or ids are not compared by value, as arrays are not
     */
    public <E, G, K> Selections<E, G, K> select(
            DataStream<E> events,
            KeySelector<E, G> group,
            TypeInformation<G> groupType,
            TypeInformation<K> idType,
            Reader<E, K, S> reader) {
        OutputTag<Rejection<E>> rejections = rejectionTag(events.getType());
        SetFunction<E, G, K, S> function = function(groupType, idType, reader, rejections);
        StreamExecutionEnvironment env = events.getExecutionEnvironment();
        KeySelector<E, G> groupOf = env.clean(checkNotNull(group));
        // Flink derives the ids of a job's other operators from the shape of its graph, and savepoints hold them. So
        // these two operators must stay, and the first must be chained to just the inputs that it is chained to now.
        SingleOutputStreamOperator<Tuple2<E, Long>> grouped = Routing.inOrder(events, groupOf)
                .transform(
                        uid + " groups",
                        Types.<Tuple2<E, Long>>TUPLE(events.getType(), Types.LONG),
                        new GroupFilter<>(groupOf, rejections))
                .setParallelism(events.getParallelism())
                .uid(uid + "-groups");
        SingleOutputStreamOperator<GroupChange<G, K>> changes = grouped.keyBy(
                        stamped -> groupOf.getKey(stamped.f0), groupType)
                .transform(uid, changeType(groupType, idType), new SetOperator<>(env.clean(function)))
                .uid(uid);
        return new Selections<>(
                new GroupedOutput<>(changes, GroupChange::group),
                grouped.getSideOutput(rejections).union(changes.getSideOutput(rejections)));
    }

    <E, G, K> SetFunction<E, G, K, S> function(
            TypeInformation<G> groupType,
            TypeInformation<K> idType,
            Reader<E, K, S> reader,
            OutputTag<Rejection<E>> rejections) {
        BuilderFactory<S> builders = configured(plainBuilder, settings);
        // Settings that no engine can meet are refused here, before the job is submitted.
        checkArgument(
                builders.newBuilder().settings().lanes() == 1,
                "the operator takes no lanes, since its changes cannot say which lane an interval has");
        TypeSerializer<K> idSerializer = serializer(idType, "ids");
        checkComparedByValue(idType);
        return new SetFunction<>(
                builders,
                checkNotNull(reader),
                serializer(groupType, "groups"),
                idSerializer,
                shapeSerializer,
                cachedObjects,
                rejections);
    }

    /** An id that equals only itself could never be moved or removed, since each event brings a copy. */
    private static void checkComparedByValue(TypeInformation<?> type) {
        Class<?> values = type.getTypeClass();
        checkArgument(
                !values.isArray() && (!(type instanceof PojoTypeInfo) || hasOwnEquality(values)),
                "the ids cannot be or hold %s, which has no equals and hashCode of its own",
                values.getSimpleName());
        if (type instanceof TupleTypeInfoBase<?> tuple) {
            IntStream.range(0, tuple.getArity()).forEach(field -> checkComparedByValue(tuple.getTypeAt(field)));
        } else if (type instanceof ListTypeInfo<?> list) {
            checkComparedByValue(list.getElementTypeInfo());
        }
    }

    private static boolean hasOwnEquality(Class<?> type) {
        return Stream.of(type.getMethods())
                .filter(method -> method.getDeclaringClass() == Object.class)
                .noneMatch(method ->
                        method.getName().equals("equals") || method.getName().equals("hashCode"));
    }

    private static <S> BuilderFactory<S> configured(BuilderFactory<S> plain, Settings<S> settings) {
        return () -> {
            SetBuilder<S> builder = plain.newBuilder();
            settings.configure(builder);
            return builder;
        };
    }

    static <E> OutputTag<Rejection<E>> rejectionTag(TypeInformation<E> eventType) {
        return new OutputTag<>(
                "rejections", recordType(Rejection.class, Map.of("event", eventType, "cause", Types.STRING)));
    }

    static <G, K> TypeInformation<GroupChange<G, K>> changeType(
            TypeInformation<G> groupType, TypeInformation<K> idType) {
        return recordType(
                GroupChange.class,
                Map.of("group", groupType, "added", Types.LIST(idType), "removed", Types.LIST(idType)));
    }

    @SuppressWarnings("unchecked") // A class literal cannot carry the type arguments.
    private static <T> TypeInformation<T> recordType(Class<?> type, Map<String, TypeInformation<?>> components) {
        return (TypeInformation<T>) Types.POJO(type, components);
    }

    private static <T> TypeSerializer<T> serializer(TypeInformation<T> type, String role) {
        ExecutionConfig withoutKryo =
                new ExecutionConfig(new Configuration().set(PipelineOptions.GENERIC_TYPES, false));
        try {
            return type.createSerializer(withoutKryo.getSerializerConfig());
        } catch (UnsupportedOperationException needsKryo) {
            throw new IllegalArgumentException(
                    "the " + role + " would be stored with Kryo, whose format is not stable: " + type, needsKryo);
        }
    }
}
