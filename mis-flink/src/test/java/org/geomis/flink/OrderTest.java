package org.geomis.flink;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.ProcessFunction;
import org.apache.flink.streaming.api.functions.sink.v2.DiscardingSink;
import org.apache.flink.streaming.api.graph.StreamGraph;
import org.apache.flink.util.Collector;
import org.geomis.IndependentSet;
import org.geomis.Interval;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each group's order, into the operator and out of it, on the mini cluster. The timeout only ends a job that hangs. */
@Timeout(120)
class OrderTest {
    private record Seen(String reader, int subtask, Long timestamp, Object value) {}

    private static final Queue<Seen> seen = new ConcurrentLinkedQueue<>();

    private final StreamExecutionEnvironment env = new StreamExecutionEnvironment(
            Configuration.fromMap(Map.of("pipeline.generic-types", "false", "parallelism.default", "2")));

    @BeforeEach
    void forget() {
        seen.clear();
    }

    private static final class Recorder<T> extends ProcessFunction<T, Integer> {
        private static final long serialVersionUID = 1;
        private final String name;

        Recorder(String name) {
            this.name = name;
        }

        @Override
        public void processElement(T value, Context context, Collector<Integer> out) {
            seen.add(new Seen(
                    name, getRuntimeContext().getTaskInfo().getIndexOfThisSubtask(), context.timestamp(), value));
        }
    }

    private static <T> void record(String name, DataStream<T> stream, int parallelism) {
        stream.process(new Recorder<T>(name), Types.INT).setParallelism(parallelism);
    }

    private static Stream<Seen> seenBy(String name) {
        return seen.stream().filter(each -> each.reader().equals(name));
    }

    @SuppressWarnings("unchecked")
    private static <T> List<T> valuesSeenBy(String name) {
        return seenBy(name).map(each -> (T) each.value()).toList();
    }

    private DataStream<Event> source(List<Event> events) {
        return env.fromData(events, TypeInformation.of(Event.class)).setParallelism(1);
    }

    private static Selections<Event, String, Integer> select(String uid, DataStream<Event> events) {
        return KeyedSets.intervals(Types.LONG)
                .uid(uid)
                .select(events, Event::group, Types.STRING, Types.INT, Event::asInterval);
    }

    /** Returns 1,000 bookings in five rooms, each of which is cancelled three bookings later. */
    private static List<Event> bookedAndCancelled(String rooms) {
        List<Event> events = new ArrayList<>();
        for (int id = 0; id < 1003; id++) {
            if (id < 1000) {
                events.add(Event.put(rooms + id % 5, id, id, 1));
            }
            if (id >= 3) {
                events.add(Event.remove(rooms + (id - 3) % 5, id - 3));
            }
        }
        return events;
    }

    private static void assertAsInTheLibrary(List<Event> events, String reader) {
        new Library<Interval<Long>>(IndependentSet.intervals(Long.class), Event::asInterval, events)
                .assertSameChanges(valuesSeenBy(reader));
        Library.addUp(valuesSeenBy(reader)).values().forEach(left -> assertEquals(Set.of(), left));
        seenBy(reader)
                .collect(Collectors.groupingBy(
                        each -> ((GroupChange<?, ?>) each.value()).group(),
                        Collectors.mapping(Seen::subtask, Collectors.toSet())))
                .forEach(
                        (group, subtasks) -> assertEquals(1, subtasks.size(), reader + " got " + group + " dealt out"));
    }

    @ParameterizedTest
    @EnumSource(RuntimeExecutionMode.class)
    void noCancelledBookingStaysAndEveryReaderGetsTheChangesInOrder(RuntimeExecutionMode mode) throws Exception {
        env.setRuntimeMode(mode);
        List<Event> events = bookedAndCancelled("room");
        Selections<Event, String, Integer> selections = select("mis", source(events));
        SingleOutputStreamOperator<GroupChange<String, Integer>> changes = selections.changes();
        record("choices", selections.choices(), 3);
        record("wider", changes, 3);
        record("keyed", changes.keyBy(GroupChange::group, Types.STRING), 2);

        Loopback.run(env);

        new Library<>(IndependentSet.intervals(Long.class), Event::asInterval, events)
                .assertSameChoices(valuesSeenBy("choices"));
        assertAsInTheLibrary(events, "wider");
        assertAsInTheLibrary(events, "keyed");
    }

    @ParameterizedTest
    @EnumSource(names = {"STREAMING", "BATCH"})
    void aUnionOrAKeyedStreamKeepsItsOrder(RuntimeExecutionMode mode) throws Exception {
        env.setRuntimeMode(mode);
        List<Event> events = bookedAndCancelled("room");
        Event groupless = Event.put(null, 1, 0, 1);
        DataStream<Event> wide = source(List.of(groupless)).map(event -> event).setParallelism(2);
        Selections<Event, String, Integer> ofUnion = select("union", wide.union(source(events)));
        record("union", ofUnion.changes(), 1);
        record("rejections", ofUnion.rejections(), 1);
        record(
                "keyed",
                select("keyed", source(events).keyBy(Event::group, Types.STRING))
                        .changes(),
                1);

        Loopback.run(env);

        assertAsInTheLibrary(events, "union");
        assertAsInTheLibrary(events, "keyed");
        assertEquals(
                List.of(new Rejection<>(groupless, "java.lang.NullPointerException: the group is null")),
                seenBy("rejections").map(Seen::value).toList());
    }

    @ParameterizedTest
    @EnumSource(names = {"STREAMING", "BATCH"})
    void timestampsPassThroughAndDoNotReorderAGroup(RuntimeExecutionMode mode) throws Exception {
        env.setRuntimeMode(mode);
        List<Event> events = List.of(
                Event.put("a", 1, 500, 1),
                Event.put("b", 2, 70, 1),
                Event.put("a", 3, 20, 1),
                Event.put("a", 4, 900, 1));
        record("timed", select("mis", timed(events)).changes(), 1);

        Loopback.run(env);

        assertEquals(
                mode == RuntimeExecutionMode.BATCH ? List.of(500L, 501L, 900L, 70L) : List.of(500L, 20L, 900L, 70L),
                Stream.of(1, 3, 4, 2)
                        .flatMap(id -> seenBy("timed")
                                .filter(each -> ((GroupChange<?, ?>) each.value())
                                        .added()
                                        .contains(id)))
                        .map(Seen::timestamp)
                        .toList());
    }

    private DataStream<Event> timed(List<Event> events) {
        return source(events)
                .assignTimestampsAndWatermarks(
                        WatermarkStrategy.<Event>noWatermarks().withTimestampAssigner((event, old) -> event.x()));
    }

    @SuppressWarnings("ArrayRecordComponent") // The mistake under test.
    public record Label(byte[] bytes) {}

    @Test
    void anIdThatDiffersFromItsCopyIsRejected() throws Exception {
        Selections<Event, String, Label> selections = KeyedSets.intervals(Types.LONG)
                .select(
                        source(List.of(Event.put("a", 1, 0, 1))),
                        Event::group,
                        Types.STRING,
                        TypeInformation.of(Label.class),
                        event -> Update.put(new Label(new byte[1]), Interval.of(0L, 1L)));
        record("changes", selections.changes(), 1);
        record("rejections", selections.rejections(), 1);

        Loopback.run(env);

        assertEquals(1, seen.size());
        assertTrue(((Rejection<?>) seen.remove().value()).cause().endsWith("so it could never be removed"));
    }

    /** A savepoint knows an operator without a uid by the shape of the graph. These ids are those of release 0.1.0. */
    @Test
    void theOperatorsAroundItKeepTheirGeneratedIds() {
        DataStream<Event> wide = source(List.of(Event.remove("a", 1))).map(event -> event);
        for (DataStream<Event> events : List.of(wide, wide.union(source(List.of(Event.remove("a", 1)))))) {
            select("mis" + events.getClass().getSimpleName(), events)
                    .changes()
                    .map(change -> 1)
                    .returns(Types.INT)
                    .sinkTo(new DiscardingSink<>());
        }
        List<String> ids = new ArrayList<>();
        env.getStreamGraph()
                .getJobGraph()
                .getVertices()
                .forEach(vertex -> vertex.getOperatorIDs()
                        .forEach(pair -> ids.add(
                                pair.getGeneratedOperatorID().toHexString().substring(0, 8))));

        assertEquals(
                "005362fc 1a6ccef5 257add03 51397532 9178c04e 95390826 b31f113e bc764cd8 eaf6306f feca28af ff6a0b4f",
                ids.stream().sorted().collect(Collectors.joining(" ")));
    }

    @Test
    void settingsOfTheChangesGoToTheKeyedOperator() throws Exception {
        int id = select("mis", source(List.of(Event.remove("a", 1))))
                .changes()
                .setParallelism(5)
                .name("rooms")
                .getId();

        StreamGraph graph = env.getStreamGraph();
        assertEquals(5, graph.getStreamNode(id).getParallelism());
        assertEquals("rooms", graph.getStreamNode(id).getOperatorName());
        assertEquals("mis", graph.getStreamNode(id).getTransformationUID());
        for (Method method : SingleOutputStreamOperator.class.getDeclaredMethods()) {
            if (Modifier.isPublic(method.getModifiers()) && !method.getName().equals("returns")) {
                assertEquals(
                        GroupedOutput.class,
                        GroupedOutput.class
                                .getMethod(method.getName(), method.getParameterTypes())
                                .getDeclaringClass());
            }
        }
    }
}
