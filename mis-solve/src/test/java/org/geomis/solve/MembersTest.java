package org.geomis.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.geomis.IndependentSet;
import org.geomis.Interval;
import org.geomis.Item;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Figure;
import org.junit.jupiter.api.Test;

class MembersTest {
    private static Held held(String id, long start, long end, boolean selected) {
        return new Held(new Entry(id, "", new Figure.WholeSpan(start, end), 1, 0, ""), selected ? 0 : Held.HIDDEN);
    }

    @Test
    void aHeapTooTightToRestoreTakesSinglePutsAndTellsTheDifference() {
        Members members = new Members();
        members.add(held("left", 0, 4, false));
        members.add(held("wide", 0, 9, true));
        members.add(held("right", 5, 9, false));
        members.add(held("apart", 20, 30, true));
        AtomicBoolean tight = new AtomicBoolean(true);
        Members.Filled<Interval<Double>> filled = members.fill(
                () -> {
                    if (tight.getAndSet(false)) {
                        throw new OutOfMemoryError();
                    }
                    return IndependentSet.intervals(Double.class).build();
                },
                List.of(),
                entry -> Item.of(
                        entry.id(),
                        Interval.of(
                                entry.first().figure().min(0),
                                entry.first().figure().max(0))));
        assertEquals(4, filled.set().size());
        assertEquals(Set.of("left", "right", "apart"), filled.set().selected());
        assertEquals(List.of("wide"), List.copyOf(filled.difference().removed()));
        assertEquals(Set.of("left", "right"), Set.copyOf(filled.difference().added()));
    }
}
