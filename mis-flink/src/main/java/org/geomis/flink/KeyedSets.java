package org.geomis.flink;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;
import static com.google.common.base.Preconditions.checkState;

import java.io.Serializable;
import org.apache.flink.api.common.ExecutionConfig;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.java.functions.KeySelector;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.OutputTag;
import org.apache.flink.util.function.SerializableFunction;
import org.apache.flink.util.function.SerializableSupplier;
import org.geomis.Ball;
import org.geomis.Box;
import org.geomis.Geometry;
import org.geomis.InRoom;
import org.geomis.IndependentSet;
import org.geomis.Interval;
import org.geomis.Parts;
import org.geomis.SetBuilder;
import org.jspecify.annotations.Nullable;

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

    /** Geometries and builders are not serializable, so each subtask makes its own. */
    private final SerializableSupplier<Geometry<S>> geometry;

    private final TypeSerializer<S> shapeSerializer;
    private @Nullable Settings<S> settings;
    private long cachedObjects = 1_000_000;
    private String uid = "mis";

    private KeyedSets(SerializableSupplier<Geometry<S>> geometry, TypeSerializer<S> shapeSerializer) {
        this.geometry = geometry;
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
                () -> Geometry.intervals(endpoints), new IntervalSerializer<>(serializer(endpointType, "endpoints")));
    }

    /** Starts an operator for boxes in 1 to 8 dimensions. */
    public static KeyedSets<Box> boxes(int dimensions) {
        return new KeyedSets<>(() -> Geometry.boxes(dimensions), new BoxSerializer(dimensions));
    }

    /** Starts an operator for discs or balls in 1 to 8 dimensions. */
    public static KeyedSets<Ball> balls(int dimensions) {
        return new KeyedSets<>(() -> Geometry.balls(dimensions), new BallSerializer(dimensions));
    }

    /**
     * Starts an operator for any shapes.
     *
     * @param geometry runs on the client and on each subtask
     * @throws IllegalArgumentException if the type needs Kryo
     */
    public static <S> KeyedSets<S> of(SerializableSupplier<Geometry<S>> geometry, TypeInformation<S> shapeType) {
        return new KeyedSets<>(checkNotNull(geometry, "the geometry is null"), serializer(shapeType, "shapes"));
    }

    /**
     * Returns a builder for these shapes {@linkplain Geometry#inRooms in rooms}. Unlike groups, rooms share a set, so one
     * object may choose among them or need several.
     *
     * @throws IllegalArgumentException if the rooms need Kryo, or are not compared by value
     * @throws IllegalStateException if {@link #settings} was called
     */
    public <R> KeyedSets<InRoom<R, S>> inRooms(TypeInformation<R> roomType) {
        TypeSerializer<R> roomSerializer = serializer(roomType, "rooms");
        ByValue.check(roomType, "rooms");
        Class<R> rooms = roomType.getTypeClass();
        return wrapped(
                within -> Geometry.inRooms(rooms, within), new RoomSerializer<>(roomSerializer, shapeSerializer));
    }

    /**
     * Returns a builder for shapes that have these shapes as their {@linkplain Geometry#parts parts}.
     *
     * @throws IllegalStateException if {@link #settings} was called
     */
    public KeyedSets<Parts<S>> asParts() {
        return wrapped(Geometry::parts, new PartsSerializer<>(shapeSerializer));
    }

    private <T> KeyedSets<T> wrapped(
            SerializableFunction<Geometry<S>, Geometry<T>> wrap, TypeSerializer<T> serializer) {
        checkState(settings == null, "settings are for one type of shape, so give them after inRooms and asParts");
        SerializableSupplier<Geometry<S>> inner = geometry; // A lambda must not capture this builder.
        return new KeyedSets<>(() -> wrap.apply(inner.get()), serializer)
                .cachedObjects(cachedObjects)
                .uid(uid);
    }

    /** Sets the options of the sets, as in {@code builder -> builder.epsilon(0.05)}. */
    public KeyedSets<S> settings(Settings<S> settings) {
        this.settings = checkNotNull(settings);
        return this;
    }

    /**
     * Bounds the objects that each subtask keeps in engines; 1,000,000 by default. An object counts once for each part of
     * each alternative, and a group for its objects and 16 more. The groups used longest ago are dropped, but never the
     * latest. An event for a dropped group rebuilds it from state.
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
     * @throws IllegalArgumentException if no engine can do what the settings ask, groups or ids need Kryo, or ids are
     *     not compared by value, as arrays are not
     */
    public <E, G, K> Selections<E, G, K> select(
            DataStream<E> events,
            KeySelector<E, G> group,
            TypeInformation<G> groupType,
            TypeInformation<K> idType,
            Reader<E, K, S> reader) {
        OutputTag<Rejection<E>> rejections = StreamTypes.rejections(events.getType());
        SetFunction<E, G, K, S> function = function(groupType, idType, reader, rejections);
        StreamExecutionEnvironment env = events.getExecutionEnvironment();
        KeySelector<E, G> groupOf = env.clean(checkNotNull(group));
        // Flink derives the ids of a job's other operators from the shape of its graph, and savepoints hold them. So
        // these two operators must stay, and the first must be chained to just the inputs that it is chained to now.
        SingleOutputStreamOperator<Tuple2<E, Long>> grouped = Routing.inOrder(events, groupOf)
                .transform(
                        uid + " groups", StreamTypes.stamped(events.getType()), new GroupFilter<>(groupOf, rejections))
                .setParallelism(events.getParallelism())
                .uid(uid + "-groups");
        SingleOutputStreamOperator<GroupChange<G, K>> changes = grouped.keyBy(
                        stamped -> groupOf.getKey(stamped.f0), groupType)
                .transform(uid, StreamTypes.changes(groupType, idType), new SetOperator<>(env.clean(function)))
                .uid(uid);
        return new Selections<>(
                new GroupedOutput<>(changes, GroupChange::group),
                Routing.byGroup(changes.getSideOutput(StreamTypes.choices(groupType, idType)), ChoiceChange::group),
                grouped.getSideOutput(rejections).union(changes.getSideOutput(rejections)));
    }

    <E, G, K> SetFunction<E, G, K, S> function(
            TypeInformation<G> groupType,
            TypeInformation<K> idType,
            Reader<E, K, S> reader,
            OutputTag<Rejection<E>> rejections) {
        SerializableSupplier<SetBuilder<S>> builders = builders(geometry, settings);
        // Settings that no engine can meet are refused here, before the job is submitted.
        builders.get().build();
        TypeSerializer<K> idSerializer = serializer(idType, "ids");
        ByValue.check(idType, "ids");
        return new SetFunction<>(
                builders,
                checkNotNull(reader),
                serializer(groupType, "groups"),
                idSerializer,
                shapeSerializer,
                cachedObjects,
                StreamTypes.choices(groupType, idType),
                rejections);
    }

    private static <S> SerializableSupplier<SetBuilder<S>> builders(
            SerializableSupplier<Geometry<S>> geometry, @Nullable Settings<S> settings) {
        return () -> {
            SetBuilder<S> builder = IndependentSet.of(geometry.get());
            if (settings != null) {
                settings.configure(builder);
            }
            return builder;
        };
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
