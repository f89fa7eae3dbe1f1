package org.geomis.flink;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.reflect.Reflection;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.functions.RuntimeContext;
import org.apache.flink.api.common.state.MapState;
import org.apache.flink.api.common.state.MapStateDescriptor;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.streaming.util.KeyedOneInputStreamOperatorTestHarness;
import org.geomis.Interval;
import org.geomis.spi.Engine;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.Plugins;
import org.junit.jupiter.api.Test;

/** Records every call that the operator makes to its keyed state. */
class StateAccessTest {
    private final List<String> calls = new ArrayList<>();
    private KeyedOneInputStreamOperatorTestHarness<String, Tuple2<Event, Long>, GroupChange<String, Integer>> harness;

    private void open(KeyedSets<Interval<Long>> sets) throws Exception {
        open(sets, Event::asInterval);
    }

    private <S> void open(KeyedSets<S> sets, KeyedSets.Reader<Event, Integer, S> reader) throws Exception {
        SetFunction<Event, String, Integer, S> function =
                sets.function(Types.STRING, Types.INT, reader, Operator.REJECTIONS);
        harness = new KeyedOneInputStreamOperatorTestHarness<>(
                new SetOperator<>(function), stamped -> stamped.f0.group(), Types.STRING);
        harness.setup(Operator.CHANGES);
        RuntimeContext real = function.getRuntimeContext();
        function.setRuntimeContext(Reflection.newProxy(RuntimeContext.class, (proxy, method, arguments) -> {
            Object result = method.invoke(real, arguments);
            return result instanceof MapState<?, ?> map
                    ? recording(((MapStateDescriptor<?, ?>) arguments[0]).getName(), map)
                    : result;
        }));
        harness.open();
    }

    private Object recording(String name, MapState<?, ?> map) {
        return Reflection.newProxy(MapState.class, (proxy, method, arguments) -> {
            calls.add(name + "." + method.getName() + "(" + (arguments == null ? "" : arguments[0]) + ")");
            return method.invoke(map, arguments);
        });
    }

    private List<String> callsFor(Event event) throws Exception {
        calls.clear();
        harness.processElement(Tuple2.of(event, 0L), 0);
        return calls;
    }

    @Test
    void updateWritesOnlyWhatItChanged() throws Exception {
        open(KeyedSets.intervals(Types.LONG));
        for (int id = 0; id < 100; id++) {
            callsFor(Event.put("a", id, 10L * id, 10));
        }

        assertEquals(List.of("objects.put(100)"), callsFor(Event.put("a", 100, 5, 20)));
        assertEquals(List.of(), callsFor(Event.put("a", 100, 5, 20)));
        assertEquals(List.of(), callsFor(Event.remove("a", 777)));
        assertEquals(List.of(), callsFor(new Event("a", 100, 0, 0, 1, 2)));
        assertEquals(
                List.of("objects.put(101)", "choices.put(101)", "choices.remove(50)"),
                callsFor(Event.put("a", 101, 502, 3)));
        assertEquals(
                List.of("objects.remove(101)", "choices.put(50)", "choices.remove(101)"),
                callsFor(Event.remove("a", 101)));
    }

    @Test
    void cacheDropsTheGroupUsedLongestAgo() throws Exception {
        open(KeyedSets.intervals(Types.LONG).cachedObjects(2 * (1 + 16)));
        for (String group : List.of("a", "b", "a", "c")) {
            callsFor(Event.put(group, 1, 0, 1));
        }

        assertEquals(List.of(), callsFor(Event.remove("a", 9)));
        assertEquals(List.of(), callsFor(Event.remove("c", 9)));
        assertEquals(
                List.of("objects.entries()", "selected.keys()", "choices.entries()"), callsFor(Event.remove("b", 9)));
    }

    @Test
    void cacheCountsEveryPartOfEveryAlternative() throws Exception {
        open(
                KeyedSets.intervals(Types.LONG)
                        .cachedObjects(2 * (8 + 16))
                        .inRooms(Types.STRING)
                        .asParts()
                        .settings(builder -> builder.withAlternatives()),
                Event::asTalk);
        for (Event event : List.of(Event.put("a", 1, 0, 1), Event.put("b", 1, 0, 1), Event.put("b", 1, 5, 1))) {
            callsFor(event);
        }
        assertEquals(List.of(), callsFor(Event.remove("a", 9)));

        callsFor(Event.put("a", 2, 0, 1));
        callsFor(Event.remove("a", 2));

        assertEquals(
                List.of("objects.entries()", "selected.keys()", "choices.entries()"), callsFor(Event.remove("b", 9)));
        assertEquals(List.of(), callsFor(Event.remove("a", 9)));
    }

    @Test
    void faultInsideAnEngineFailsTheJobAndWritesNothing() throws Exception {
        open(KeyedSets.intervals(Types.LONG).settings(builder -> builder.engine(faultyEngine())));

        IllegalArgumentException fault =
                assertThrows(IllegalArgumentException.class, () -> callsFor(Event.put("a", 1, 0, 1)));

        assertEquals("a fault", fault.getMessage());
        assertEquals(List.of("objects.entries()", "selected.keys()", "choices.entries()"), calls);
    }

    private static EngineProvider faultyEngine() {
        EngineProvider real = Plugins.load().engines().stream()
                .filter(engine -> engine.info().name().equals("k-valid"))
                .findFirst()
                .orElseThrow();
        Engine<?> faulty = Reflection.newProxy(Engine.class, (proxy, method, arguments) -> {
            throw new IllegalArgumentException("a fault");
        });
        return Reflection.newProxy(
                EngineProvider.class,
                (proxy, method, arguments) ->
                        method.getName().equals("create") ? faulty : method.invoke(real, arguments));
    }
}
