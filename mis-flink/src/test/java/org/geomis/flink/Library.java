package org.geomis.flink;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.geomis.Change;
import org.geomis.IndependentSet;
import org.geomis.SetBuilder;
import org.geomis.Snapshot;

/** What the plain library makes of some events, to compare the operator with. */
final class Library<S> {
    private final SetBuilder<S> builder;
    private final Map<String, IndependentSet<Integer, S>> sets = new TreeMap<>();
    private final List<GroupChange<String, Integer>> changes = new ArrayList<>();
    private final List<ChoiceChange<String, Integer>> choices = new ArrayList<>();

    Library(SetBuilder<S> builder, KeyedSets.Reader<Event, Integer, S> reader, List<Event> events) {
        this.builder = builder;
        for (Event event : events) {
            IndependentSet<Integer, S> set = sets.computeIfAbsent(event.group(), group -> builder.build());
            Change<Integer> change = Event.apply(reader.read(event), set);
            if (!change.isEmpty()) {
                choices.add(new ChoiceChange<>(
                        event.group(),
                        Maps.toMap(change.added(), id -> set.choice(id).orElseThrow()),
                        change.removed(),
                        Maps.toMap(change.moved(), id -> set.choice(id).orElseThrow())));
            }
            if (!change.added().isEmpty() || !change.removed().isEmpty()) {
                changes.add(new GroupChange<>(event.group(), change.added(), change.removed()));
            }
        }
    }

    static List<Event> randomEvents(int count, int width, int height) {
        SplittableRandom random = new SplittableRandom(count);
        return Stream.generate(() -> Event.random(random, 7, 60, width, height))
                .limit(count)
                .toList();
    }

    void assertSameChanges(List<GroupChange<String, Integer>> actual) {
        assertTrue(changes.size() > 100, "the events should change the selection often");
        assertEquals(byGroup(changes, GroupChange::group), byGroup(actual, GroupChange::group));
    }

    void assertSameChoices(List<ChoiceChange<String, Integer>> actual) {
        assertEquals(byGroup(choices, ChoiceChange::group), byGroup(actual, ChoiceChange::group));
        assertEquals(Maps.transformValues(sets, set -> set.snapshot().choices()), addUpChoices(actual));
    }

    private static <T> List<T> byGroup(List<T> changes, Function<T, String> group) {
        return changes.stream().sorted(Comparator.comparing(group)).toList();
    }

    /** Asserts that changes add up to selections that the library, given every object, finds nothing to repair in. */
    void assertValid(List<GroupChange<String, Integer>> actual) {
        Map<String, Set<Integer>> selections = addUp(actual);
        assertNeedNoRepair(Maps.transformValues(selections, ids -> Maps.toMap(ids, id -> 0)));
    }

    void assertValidChoices(List<ChoiceChange<String, Integer>> actual) {
        assertNeedNoRepair(addUpChoices(actual));
    }

    private void assertNeedNoRepair(Map<String, Map<Integer, Integer>> selections) {
        sets.forEach((group, set) -> {
            Snapshot<Integer, S> snapshot = Snapshot.ofChoices(set.snapshot().items(), selections.get(group));
            Change<Integer> repair = builder.<Integer>build().restore(snapshot);
            assertTrue(repair.isEmpty(), () -> group + " needs a repair: " + repair);
        });
    }

    static Map<String, Map<Integer, Integer>> addUpChoices(List<ChoiceChange<String, Integer>> changes) {
        Map<String, Map<Integer, Integer>> selections = new TreeMap<>();
        for (ChoiceChange<String, Integer> change : changes) {
            Map<Integer, Integer> chosen = selections.computeIfAbsent(change.group(), group -> new TreeMap<>());
            change.removed().forEach(id -> assertNotNull(chosen.remove(id), change::toString));
            change.moved().forEach((id, choice) -> {
                Integer old = chosen.put(id, choice);
                assertTrue(old != null && !old.equals(choice), change::toString);
            });
            change.added().forEach((id, choice) -> assertNull(chosen.put(id, choice), change::toString));
        }
        return selections;
    }

    static Map<String, Set<Integer>> addUp(List<GroupChange<String, Integer>> changes) {
        Map<String, Set<Integer>> selections = new TreeMap<>();
        for (GroupChange<String, Integer> change : changes) {
            Set<Integer> selected = selections.computeIfAbsent(change.group(), group -> new HashSet<>());
            change.removed().forEach(id -> assertTrue(selected.remove(id), change::toString));
            change.added().forEach(id -> assertTrue(selected.add(id), change::toString));
        }
        return selections;
    }

    /** Returns the last event for each id, which changes nothing if it comes again. */
    static List<Event> repeats(List<Event> events) {
        Map<String, Event> last = new TreeMap<>();
        events.forEach(event -> last.put(event.group() + " " + event.id(), event));
        return List.copyOf(last.values());
    }

    /** Returns events that remove the objects one by one, so that each hidden one has its turn to show. */
    List<Event> removals() {
        return sets.entrySet().stream()
                .flatMap(entry -> entry.getValue().snapshot().items().stream()
                        .map(item -> Event.remove(entry.getKey(), item.id())))
                .toList();
    }
}
