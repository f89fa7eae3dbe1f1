package org.geomis.all;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.geomis.Change;
import org.geomis.IndependentSet;
import org.geomis.Interval;
import org.geomis.Item;
import org.geomis.SetBuilder;
import org.geomis.spi.EngineSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a program needs to build on sets: sums of changes, a builder's settings, and questions about a shape. */
class CompositionTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void changesAddUpToTheDifferenceOfTwoSelections(int lanes) {
        Random random = new Random(1);
        IndependentSet<Integer, Interval<Integer>> set =
                IndependentSet.intervals(Integer.class).lanes(lanes).build();
        for (int round = 0; round < 500; round++) {
            Map<Integer, Integer> before = choices(set);
            Change<Integer> sum = Change.none();
            for (int step = random.nextInt(12); step > 0; step--) {
                int id = random.nextInt(20);
                int start = random.nextInt(15);
                sum = sum.then(random.nextInt(3) == 0 ? set.remove(id) : set.put(id, Interval.of(start, start + 4)));
            }
            Map<Integer, Integer> after = choices(set);
            assertEquals(Sets.difference(after.keySet(), before.keySet()), Set.copyOf(sum.added()));
            assertEquals(Sets.difference(before.keySet(), after.keySet()), Set.copyOf(sum.removed()));
            Set<Integer> stayed = Sets.intersection(before.keySet(), after.keySet());
            assertTrue(lanes == 1 ? sum.moved().isEmpty() : stayed.containsAll(sum.moved()));
            assertTrue(sum.moved()
                    .containsAll(Sets.filter(stayed, id -> !before.get(id).equals(after.get(id)))));
        }
    }

    private static Map<Integer, Integer> choices(IndependentSet<Integer, ?> set) {
        Map<Integer, Integer> choices = new HashMap<>();
        set.selected().forEach(id -> choices.put(id, set.choice(id).orElseThrow()));
        return choices;
    }

    @Test
    void anIdIsInOneListOfAChange() {
        assertEquals(List.of(3), Change.of(List.of(1), List.of(2), List.of(3)).moved());
        assertThrows(IllegalArgumentException.class, () -> Change.of(List.of(1), List.of(1), List.of()));
        assertThrows(IllegalArgumentException.class, () -> Change.of(List.of(), List.of(1), List.of(1)));
    }

    @Test
    void aBuilderTellsItsSettingsAsTheyAreNow() {
        SetBuilder<Interval<Integer>> builder =
                IndependentSet.intervals(Integer.class).lanes(4).maxChanges(7);
        EngineSettings<Interval<Integer>> settings = builder.settings();
        builder.lanes(2);
        assertEquals(
                List.of(4, 7, 2),
                List.of(
                        settings.lanes(),
                        settings.maxChanges(),
                        builder.settings().lanes()));
    }

    @Test
    void aShapeConflictsWithMembersAndObstaclesButNotWithWhatIsHidden() {
        IndependentSet<String, Interval<Integer>> set =
                IndependentSet.intervals(Integer.class).withObstacles().build();
        set.put(Item.obstacle("lunch", Interval.of(12, 13)));
        set.put("talk", Interval.of(9, 11));
        set.put("hidden", Interval.of(11, 13));
        assertEquals(List.of("talk", "lunch"), set.conflicts(Interval.of(10, 14)));
        assertEquals(List.of(), set.conflicts(Interval.of(11, 12)));
    }
}
