package org.geomis.augmenting.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.geomis.Geometry;
import org.geomis.InRoom;
import org.geomis.IndependentSet;
import org.geomis.Interval;
import org.geomis.Item;
import org.geomis.Parts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartsTest {
    private static final Geometry<Parts<InRoom<Integer, Interval<Integer>>>> TALKS =
            Geometry.parts(Geometry.inRooms(Integer.class, Geometry.intervals(Integer.class)));

    private final Random random = new Random(1);
    private final Meter meter = new Meter();

    /** A speaker, and a choice of some rooms and times. */
    private Item<Integer, Parts<InRoom<Integer, Interval<Integer>>>> talk(int id, int choices, int heaviest) {
        int speaker = -1 - random.nextInt(30);
        return Item.anyOf(
                        id,
                        random.ints(choices, 0, 150)
                                .mapToObj(start -> Interval.of(start, start + random.nextInt(3, 10)))
                                .map(time ->
                                        Parts.of(List.of(InRoom.of(random.nextInt(8), time), InRoom.of(speaker, time))))
                                .toList())
                .withWeight(1 + random.nextInt(heaviest));
    }

    @ParameterizedTest
    @CsvSource({"1000, 1, 1, 0.97", "1000, 1, 9, 0.98", "300, 3, 9, 0.96"})
    void talksAreNearTheBoundLiveAndInABatch(int count, int choices, int heaviest, double share) {
        var talks = IntStream.range(0, count)
                .mapToObj(id -> talk(id, choices, heaviest))
                .toList();
        var live = IndependentSet.of(TALKS).weighted().withAlternatives().<Integer>build();
        var batch = IndependentSet.of(TALKS)
                .weighted()
                .withAlternatives()
                .bulkEffort(0.2)
                .<Integer>build();
        talks.forEach(live::put);
        batch.putAll(talks);
        double bound = batch.upperBound();
        assertTrue(live.selectedWeight() >= share * bound, live.selectedWeight() + " of " + bound);
        assertTrue(
                batch.selectedWeight() >= 0.98 * bound && batch.selectedWeight() <= bound,
                batch.selectedWeight() + " of " + bound);
    }

    /** Their common bounds all meet, so an index of those would test every pair. */
    @Test
    void coursesCostTheSameHoweverManyOthersTheirBoundsMeet() {
        assertTrue(workOfCourses(2000) < 1.5 * 8 * workOfCourses(250));
    }

    private long workOfCourses(int count) {
        var set = IndependentSet.of(Geometry.parts(Geometry.intervals(Integer.class)))
                .engine(meter)
                .<Integer>build();
        for (int id = 0; id < count; id++) {
            int start = random.nextInt(2 * count);
            set.put(
                    id,
                    Parts.of(IntStream.range(0, 40)
                            .map(week -> start + week * 3 * count)
                            .mapToObj(from -> Interval.of(from, from + 5))
                            .toList()));
        }
        assertTrue(set.selected().size() >= 0.98 * set.upperBound());
        return meter.work();
    }

    @Test
    void oneHeavyCourseGivesWayToManyMeetings() {
        var set = IndependentSet.of(Geometry.parts(Geometry.intervals(Integer.class)))
                .weighted()
                .<Integer>build();
        set.put(Item.of(
                        -1,
                        Parts.of(IntStream.range(0, 1000)
                                .mapToObj(week -> Interval.of(10 * week, 10 * week + 2))
                                .toList()))
                .withWeight(31));
        for (int week = 0; week < 1000; week++) {
            set.put(week, Parts.of(List.of(Interval.of(10 * week, 10 * week + 1))));
        }
        assertEquals(1000, set.selected().size());
    }

    @Test
    void whatPartsCannotDoIsRefused() {
        assertTrue(assertThrows(
                        IllegalStateException.class,
                        () -> IndependentSet.of(TALKS).lanes(2))
                .getMessage()
                .contains("lanes are for intervals"));
        assertThrows(IllegalArgumentException.class, () -> Parts.of(List.of()));
        assertThrows(IllegalArgumentException.class, () -> Parts.of(Collections.nCopies(65_537, "part")));
        assertThrows(IllegalArgumentException.class, () -> Geometry.parts(Geometry.intervals(String.class)));
    }
}
