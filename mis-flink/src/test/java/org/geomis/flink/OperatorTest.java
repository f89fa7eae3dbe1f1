package org.geomis.flink;

import static org.geomis.flink.Operator.REJECTIONS;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Throwables;
import com.google.common.reflect.Reflection;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.typeutils.EnumTypeInfo;
import org.apache.flink.runtime.checkpoint.OperatorSubtaskState;
import org.apache.flink.util.StateMigrationException;
import org.geomis.Box;
import org.geomis.IndependentSet;
import org.geomis.Interval;
import org.geomis.Item;
import org.geomis.Touching;
import org.geomis.spi.Engine;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.Plugins;
import org.junit.jupiter.api.Test;

/** Plain objects in the keyed operator. */
class OperatorTest {
    @Test
    void emptyGroupLeavesNoState() throws Exception {
        List<Event> events = Library.randomEvents(500, 100, 1);
        Operator operator = Operator.ofIntervals(KeyedSets.intervals(Types.LONG));
        operator.send(events);
        assertEquals(2 * 7, operator.harness.numKeyedStateEntries());

        operator.send(new Library<>(IndependentSet.intervals(Long.class), Event::asInterval, events).removals());
        operator.send(List.of(Event.remove("never seen", 1), new Event("only refused", 1, 0, 0, 1, 2)));

        assertEquals(0, operator.harness.numKeyedStateEntries());
        assertEquals(1, operator.harness.getSideOutput(REJECTIONS).size());
    }

    @Test
    void evictionAfterEveryEventKeepsTheSelectionsValid() throws Exception {
        List<Event> events = Library.randomEvents(1500, 60, 60);

        List<GroupChange<String, Integer>> intervals = Operator.ofIntervals(
                        KeyedSets.intervals(Types.LONG).cachedObjects(0))
                .send(events);
        List<GroupChange<String, Integer>> boxes =
                new Operator(KeyedSets.boxes(2).cachedObjects(0), Event::asSquare, null).send(events);

        new Library<>(IndependentSet.intervals(Long.class), Event::asInterval, events).assertValid(intervals);
        new Library<>(IndependentSet.boxes(2), Event::asSquare, events).assertValid(boxes);
    }

    @Test
    void engineThatRestoresInexactlyStillAddsUp() throws Exception {
        List<Event> events = new ArrayList<>(Library.randomEvents(800, 60, 60));
        events.addAll(new Library<>(IndependentSet.boxes(2), Event::asSquare, events).removals());
        KeyedSets<Box> sets = KeyedSets.boxes(2)
                .settings(builder -> builder.engine("quadtree"))
                .cachedObjects(0);

        Library.addUp(new Operator(sets, Event::asSquare, null).send(events))
                .values()
                .forEach(left -> assertEquals(Set.of(), left));
    }

    @Test
    void rebuildTakesTheObjectsInTheOrderOfTheirPuts() throws Exception {
        List<Event> twins = new ArrayList<>();
        List.of(5, 9, 2, 7, 3).forEach(id -> twins.add(Event.put("a", id, 0, 1)));
        List<Event> renamed = twins.stream()
                .map(event -> Event.put("a", 100 - event.id(), 0, 1))
                .toList();

        assertEquals(100 - successorAfterRebuild(twins), successorAfterRebuild(renamed));
    }

    private static int successorAfterRebuild(List<Event> twins) throws Exception {
        Operator operator = Operator.ofIntervals(KeyedSets.intervals(Types.LONG).cachedObjects(0));
        operator.send(twins);
        operator.send(List.of(Event.put("b", 1, 0, 1)));
        return operator.send(List.of(Event.remove("a", twins.get(0).id())))
                .get(0)
                .added()
                .get(0);
    }

    @Test
    void stricterSettingsRepairAStoredSelection() throws Exception {
        Operator before = Operator.ofIntervals(KeyedSets.intervals(Types.LONG));
        List<GroupChange<String, Integer>> changes =
                new ArrayList<>(before.send(List.of(Event.put("a", 1, 0, 5), Event.put("a", 2, 5, 5))));
        KeyedSets<Interval<Long>> closed =
                KeyedSets.intervals(Types.LONG).settings(builder -> builder.touching(Touching.CONFLICT));

        changes.addAll(new Operator(closed, Event::asInterval, before.harness.snapshot(1, 0))
                .send(List.of(Event.remove("a", 99))));

        assertEquals(3, changes.size());
        assertEquals(1, Library.addUp(changes).get("a").size());
    }

    @Test
    void weightsSurviveARestoreAndAreNeverDroppedSilently() throws Exception {
        KeyedSets<Interval<Long>> weighted = KeyedSets.intervals(Types.LONG).settings(builder -> builder.weighted());
        Operator before = Operator.ofIntervals(weighted);
        before.send(List.of(new Event("a", 1, 0, 0, 9, 5)));
        OperatorSubtaskState state = before.harness.snapshot(1, 0);
        List<Event> lighter = List.of(new Event("a", 2, 1, 0, 2, 4));

        assertEquals(List.of(), new Operator(weighted, Event::asInterval, state).send(lighter));
        Operator plain = new Operator(KeyedSets.intervals(Types.LONG), Event::asInterval, state);
        assertTrue(assertThrows(IllegalStateException.class, () -> plain.send(lighter))
                .getMessage()
                .startsWith("the stored group a does not fit these settings"));
    }

    @Test
    void inertiaHoldsARestoredMember() throws Exception {
        KeyedSets<Interval<Long>> calm = KeyedSets.intervals(Types.LONG)
                .settings(builder -> builder.weighted().inertia(0.5));
        Operator before = Operator.ofIntervals(calm);
        before.send(List.of(new Event("a", 1, 0, 0, 9, 10)));
        Operator after = new Operator(calm, Event::asInterval, before.harness.snapshot(1, 0));

        assertEquals(List.of(), after.send(List.of(new Event("a", 2, 1, 0, 9, 14))));
        assertEquals(
                List.of(1),
                after.send(List.of(new Event("a", 3, 2, 0, 9, 16))).get(0).removed());
    }

    @Test
    void stateOfOtherShapesIsRefused() throws Exception {
        Operator squares = new Operator(KeyedSets.boxes(2), Event::asSquare, null);
        squares.send(List.of(Event.put("a", 1, 0, 5)));
        OperatorSubtaskState state = squares.harness.snapshot(1, 0);

        for (Exception refusal : List.of(
                assertThrows(RuntimeException.class, () -> new Operator(KeyedSets.boxes(3), Event::asSquare, state)),
                assertThrows(
                        RuntimeException.class,
                        () -> new Operator(KeyedSets.intervals(Types.LONG), Event::asInterval, state)))) {
            assertEquals(
                    StateMigrationException.class,
                    Throwables.getRootCause(refusal).getClass());
        }
    }

    @Test
    void aGroupThatShrinksIsTrimmedAndItsChangesStillAddUp() throws Exception {
        List<Event> events = new ArrayList<>();
        IntStream.range(0, 1200).forEach(id -> events.add(Event.put("a", id, id * 37 % 1201, 20)));
        IntStream.range(0, 1200).forEach(id -> events.add(Event.remove("a", id)));
        IndependentSet<Integer, Interval<Long>> set =
                IndependentSet.intervals(Long.class).engine(forgetfulEngine()).build();
        Operator operator = Operator.ofIntervals(
                KeyedSets.intervals(Types.LONG).settings(builder -> builder.engine(forgetfulEngine())));

        List<GroupChange<String, Integer>> changes = new ArrayList<>(operator.send(events.subList(0, 2100)));
        events.subList(0, 2100).forEach(event -> Event.apply(event.asInterval(), set));
        assertFalse(set.trimToSize().isEmpty(), "this engine should choose anew");
        assertEquals(set.selected(), Library.addUp(changes).get("a"));

        changes.addAll(operator.send(events.subList(2100, 2400)));
        assertEquals(Set.of(), Library.addUp(changes).get("a"));
        assertEquals(0, operator.harness.numKeyedStateEntries());
    }

    /** Returns the k-valid engine, but for a restore that ignores the stored selection. */
    private static EngineProvider forgetfulEngine() {
        EngineProvider real = Plugins.load().engines().stream()
                .filter(engine -> engine.info().name().equals("k-valid"))
                .findFirst()
                .orElseThrow();
        return Reflection.newProxy(EngineProvider.class, (provider, method, arguments) -> {
            Object result = method.invoke(real, arguments);
            return result instanceof Engine<?> engine ? forgetful(engine) : result;
        });
    }

    private static Engine<?> forgetful(Engine<?> engine) {
        return Reflection.newProxy(Engine.class, (proxy, method, arguments) -> {
            if (method.getName().equals("restoreChoices")) {
                engine.insertAll((int[]) arguments[0]);
                return null;
            }
            return method.invoke(engine, arguments);
        });
    }

    @Test
    void alternativesThatTheSettingsDoNotAskForAreRejectedAndChangeNothing() throws Exception {
        Operator operator = new Operator(
                KeyedSets.intervals(Types.LONG),
                event -> Update.put(Item.anyOf(event.id(), List.of(Interval.of(0L, 1L), Interval.of(1L, 2L)))),
                null);

        assertEquals(List.of(), operator.send(List.of(Event.put("a", 1, 0, 1))));
        assertEquals(0, operator.harness.numKeyedStateEntries());
        assertTrue(operator.harness
                .getSideOutput(REJECTIONS)
                .remove()
                .getValue()
                .cause()
                .contains("takes no alternatives"));
    }

    /** A type that Flink takes for a POJO. */
    public static final class Ticket {
        public int number;
    }

    @Test
    void idsThatEqualOnlyThemselvesAreRefused() {
        TypeInformation<?> bytes = Types.PRIMITIVE_ARRAY(Types.BYTE);
        for (TypeInformation<?> ids : List.of(
                bytes,
                Types.OBJECT_ARRAY(Types.STRING),
                Types.TUPLE(Types.INT, bytes),
                Types.LIST(bytes),
                Types.POJO(Ticket.class))) {
            assertTrue(assertThrows(
                            IllegalArgumentException.class,
                            () -> KeyedSets.boxes(2).function(Types.STRING, ids, event -> null, REJECTIONS))
                    .getMessage()
                    .startsWith("the ids cannot be or hold"));
        }
        for (TypeInformation<?> ids : List.of(
                Types.TUPLE(Types.INT, Types.STRING),
                TypeInformation.of(Event.class),
                new EnumTypeInfo<>(Touching.class))) {
            assertDoesNotThrow(() -> KeyedSets.boxes(2).function(Types.STRING, ids, event -> null, REJECTIONS));
        }
    }

    @Test
    void mistakesAreRefusedBeforeTheJobRuns() {
        assertTrue(assertThrows(IllegalArgumentException.class, () -> KeyedSets.intervals(Types.GENERIC(UUID.class)))
                .getMessage()
                .startsWith("the endpoints would be stored with Kryo"));
        assertTrue(assertThrows(
                        IllegalArgumentException.class,
                        () -> KeyedSets.boxes(2)
                                .function(
                                        Types.STRING, Types.LIST(Types.GENERIC(UUID.class)), event -> null, REJECTIONS))
                .getMessage()
                .startsWith("the ids would be stored with Kryo"));
        assertTrue(assertThrows(
                        IllegalArgumentException.class,
                        () -> Operator.ofIntervals(
                                KeyedSets.intervals(Types.LONG).settings(builder -> builder.engine("none"))))
                .getMessage()
                .startsWith("there is no engine named none"));
    }
}
