package org.geomis.flink;

import static org.geomis.flink.Operator.CHOICES;
import static org.geomis.flink.Operator.REJECTIONS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple1;
import org.geomis.Ball;
import org.geomis.BoundedGeometry;
import org.geomis.Box;
import org.geomis.Geometry;
import org.geomis.InRoom;
import org.geomis.Interval;
import org.geomis.Item;
import org.geomis.Parts;
import org.geomis.Touching;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Alternatives, lanes, rooms and parts in the keyed operator. */
class ChoicesTest {
    private static final List<Event> EVENTS = Library.randomEvents(600, 80, 20);

    /** A shape that the library does not know. */
    public record Seat(long number) {}

    private static final class Seats implements BoundedGeometry<Seat> {
        @Override
        public String name() {
            return "seats";
        }

        @Override
        public boolean overlaps(Seat a, Seat b, Touching touching) {
            return a.equals(b);
        }

        @Override
        public int dimensions() {
            return 1;
        }

        @Override
        public double min(Seat seat, int axis) {
            return (double) seat.number();
        }

        @Override
        public double max(Seat seat, int axis) {
            return (double) seat.number();
        }
    }

    static Stream<Problem<?>> problems() {
        Problem<Ball> discs = new Problem<>(
                "discs",
                Geometry.balls(2),
                () -> KeyedSets.balls(2),
                builder -> builder.withAlternatives(),
                event -> event.anyOf(List.of(
                        Ball.of((double) event.x(), (double) event.y(), 6),
                        Ball.of((double) event.y(), (double) event.x(), 5))));
        Problem<Seat> seats = new Problem<>(
                "own shapes",
                new Seats(),
                () -> KeyedSets.of(Seats::new, TypeInformation.of(Seat.class)),
                builder -> builder.withAlternatives(),
                event -> event.anyOf(List.of(new Seat(event.y()), new Seat(event.size()))));
        return Stream.of(Problem.ALTERNATIVES, ranked(Problem.LANES), ranked(Problem.PARTS), discs, seats);
    }

    /** Adds obstacles, priorities, weights and inertia. */
    private static <S> Problem<S> ranked(Problem<S> plain) {
        return new Problem<>(
                plain + ", ranked",
                plain.geometry(),
                plain.shapes(),
                builder -> plain.settings()
                        .configure(
                                builder.withObstacles().prioritized().weighted().inertia(0.2)),
                event -> {
                    Item<Integer, S> item = plain.reader().read(event).item();
                    if (item == null) {
                        return Update.remove(event.id());
                    }
                    return Update.put(
                            event.id() < 2
                                    ? Item.obstacle(event.id(), item.shape())
                                    : item.withWeight((double) event.size()).withPriority(event.id() % 2));
                });
    }

    /** Returns an event for each group that changes nothing, but makes a restored operator rebuild the group. */
    private static List<Event> probes() {
        return EVENTS.stream()
                .map(event -> Event.remove(event.group(), -1))
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @MethodSource("problems")
    <S> void changesAreTheLibrarysAndARestoreKeepsEveryChoice(Problem<S> problem) throws Exception {
        Library<S> library = new Library<>(problem.builder(), problem.reader(), EVENTS);
        Operator before = new Operator(problem.sets(), problem.reader(), null);

        library.assertSameChanges(before.send(EVENTS));
        library.assertSameChoices(before.sent(CHOICES));
        assertTrue(
                before.sent(CHOICES).stream().anyMatch(change -> !change.moved().isEmpty()));

        Operator after = new Operator(problem.sets(), problem.reader(), before.harness.snapshot(1, 0));
        after.send(probes());
        after.send(Library.repeats(EVENTS));
        assertEquals(List.of(), after.sent(CHOICES));

        List<Event> removals = library.removals();
        List<Event> half =
                removals.stream().filter(event -> event.id() % 2 == 0).toList();
        after.send(half);
        new Library<>(problem.builder(), problem.reader(), concat(EVENTS, half))
                .assertValidChoices(concat(before.sent(CHOICES), after.sent(CHOICES)));

        after.send(removals);
        Library.addUpChoices(concat(before.sent(CHOICES), after.sent(CHOICES)))
                .values()
                .forEach(left -> assertEquals(Map.of(), left));
        assertEquals(0, after.harness.numKeyedStateEntries());
    }

    private static <T> List<T> concat(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    @ParameterizedTest
    @MethodSource("problems")
    <S> void evictionAfterEveryEventKeepsTheChoicesValid(Problem<S> problem) throws Exception {
        List<Event> events = EVENTS.subList(0, 250);
        Operator operator = new Operator(problem.sets().cachedObjects(0), problem.reader(), null);

        operator.send(events);

        new Library<>(problem.builder(), problem.reader(), events).assertValidChoices(operator.sent(CHOICES));
    }

    @Test
    void fewerLanesRepairAStoredSelection() throws Exception {
        Operator before = Operator.ofIntervals(Problem.LANES.sets());
        before.send(EVENTS);
        Operator after = new Operator(
                KeyedSets.intervals(Types.LONG).settings(builder -> builder.lanes(2)),
                Event::asInterval,
                before.harness.snapshot(1, 0));

        after.send(probes());

        new Library<>(Problem.LANES.builder().lanes(2), Event::asInterval, EVENTS)
                .assertValidChoices(concat(before.sent(CHOICES), after.sent(CHOICES)));
    }

    @Test
    void storedAlternativesAreNeverDroppedSilently() throws Exception {
        Operator before = new Operator(Problem.ALTERNATIVES.sets(), Event::asAlternatives, null);
        before.send(List.of(Event.put("a", 1, 0, 5)));
        Operator after = new Operator(Problem.LANES.sets(), Event::asInterval, before.harness.snapshot(1, 0));

        assertEquals(
                "the stored group a does not fit these settings: cannot put 1: in a set with lanes, the lanes are the only alternatives",
                assertThrows(IllegalStateException.class, () -> after.send(List.of(Event.remove("a", 2))))
                        .getMessage());
    }

    @Test
    void aBadAlternativeRejectsItsEventAndLeavesTheOldObject() throws Exception {
        Box square = Box.of(0, 0, 1, 1);
        Box cube = Box.of(new double[3], new double[3]);
        Operator operator = new Operator(
                KeyedSets.boxes(2).asParts().settings(builder -> builder.withAlternatives()),
                event -> event.anyOf(List.of(
                        Parts.of(List.of(square)), Parts.of(List.of(square, event.x() == 0 ? square : cube)))),
                null);

        operator.send(List.of(
                Event.put("a", 1, 0, 1), Event.put("a", 1, 1, 1), Event.put("a", 2, 0, 1), Event.remove("a", 1)));

        assertEquals(
                List.of(
                        new ChoiceChange<>("a", Map.of(1, 0), List.of(), Map.of()),
                        new ChoiceChange<>("a", Map.of(2, 0), List.of(1), Map.of())),
                operator.sent(CHOICES));
        assertEquals(1, operator.sent(REJECTIONS).size());
        assertTrue(operator.sent(REJECTIONS).get(0).cause().contains("cannot put 1: "));
    }

    @Test
    void aRoomThatIsReusedIsCopied() throws Exception {
        Tuple1<Long> room = new Tuple1<>();
        Operator operator = new Operator(
                KeyedSets.intervals(Types.LONG)
                        .inRooms(Types.<Tuple1<Long>>TUPLE(Types.LONG))
                        .asParts()
                        .cachedObjects(0),
                event -> {
                    room.f0 = event.x();
                    return Update.put(event.id(), Parts.of(List.of(InRoom.of(room, Interval.of(0L, 1L)))));
                },
                null);
        List<Event> events = new ArrayList<>();
        for (int id = 0; id < 3; id++) {
            events.addAll(List.of(Event.put("a", id, id % 2, 1), Event.put("b", id, 7, 1)));
        }

        assertEquals(Map.of("a", Set.of(0, 1), "b", Set.of(0)), Library.addUp(operator.send(events)));
    }

    @Test
    void aRoomThatDiffersFromItsCopyIsRejected() throws Exception {
        Operator operator = new Operator(
                KeyedSets.intervals(Types.LONG).inRooms(TypeInformation.of(OrderTest.Label.class)),
                event -> Update.put(1, InRoom.of(new OrderTest.Label(new byte[1]), Interval.of(0L, 1L))),
                null);

        operator.send(List.of(Event.put("a", 1, 0, 1)));

        assertEquals(0, operator.harness.numKeyedStateEntries());
        assertTrue(operator.sent(REJECTIONS).get(0).cause().endsWith("so nothing in it would conflict"));
    }

    @Test
    void mistakesAreRefusedBeforeTheJobRuns() {
        assertRefused(
                "the rooms would be stored with Kryo", () -> KeyedSets.boxes(2).inRooms(Types.GENERIC(UUID.class)));
        assertRefused(
                "the rooms cannot be or hold", () -> KeyedSets.boxes(2).inRooms(Types.OBJECT_ARRAY(Types.STRING)));
        assertRefused(
                "the shapes would be stored with Kryo", () -> KeyedSets.of(Seats::new, Types.GENERIC(Seat.class)));
        assertRefused(
                "settings are for one type of shape", () -> Problem.LANES.sets().asParts());
        assertRefused(
                "lanes are for intervals",
                () -> new Operator(Problem.PARTS.sets().settings(builder -> builder.lanes(2)), Event::asTalk, null));
        assertRefused(
                "parts need bounding boxes",
                () -> new Operator(KeyedSets.intervals(Types.STRING).asParts(), event -> null, null));
    }

    private static void assertRefused(String start, Executable mistake) {
        String message = assertThrows(RuntimeException.class, mistake).getMessage();
        assertTrue(message.startsWith(start), message);
    }
}
