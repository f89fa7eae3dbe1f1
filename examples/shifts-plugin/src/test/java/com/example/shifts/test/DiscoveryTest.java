package com.example.shifts.test;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.example.shifts.Shift;
import com.example.shifts.ShiftGeometry;
import java.util.List;
import java.util.Set;
import org.geomis.IndependentSet;
import org.geomis.Interval;
import org.geomis.spi.Plugins;
import org.geomis.tck.Kit;
import org.junit.jupiter.api.Test;

/** The builder finds the plug-in without being given its classes. */
class DiscoveryTest {
    @Test
    void engineIsChosenForItsGeometry() {
        IndependentSet<String, Shift> rota =
                IndependentSet.of(ShiftGeometry.INSTANCE).build();
        rota.put("night", Shift.ofHours(22, 6));
        rota.put("day", Shift.ofHours(6, 14));
        rota.put("early", Shift.ofHours(5, 9));

        assertEquals(Set.of("early"), rota.selected());
        assertEquals(Set.of("night", "day"), Set.copyOf(rota.remove("early").added()));
    }

    @Test
    void backendIsChosenByName() {
        IndependentSet<String, Interval<Integer>> set =
                IndependentSet.intervals(Integer.class).backend("sorted-list").build();
        set.put("long", Interval.of(0, 10));

        assertEquals(List.of("long"), set.put("short", Interval.of(1, 4)).removed());
    }

    @Test
    void runsOnThePathThatTheBuildAskedFor() {
        boolean modular = Boolean.getBoolean("modular");

        for (Class<?> type : List.of(Shift.class, IndependentSet.class, Kit.class)) {
            assertEquals(modular, type.getModule().isNamed(), type::getName);
        }
        Plugins.load()
                .engines()
                .forEach(engine ->
                        assertEquals(modular, engine.getClass().getModule().isNamed(), engine::toString));
    }
}
