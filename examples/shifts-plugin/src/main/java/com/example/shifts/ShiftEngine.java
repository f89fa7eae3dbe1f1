package com.example.shifts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geomis.Touching;
import org.geomis.spi.Engine;
import org.geomis.spi.ObjectTable;
import org.geomis.spi.Selection;

/**
 * Takes the shifts that fit, earliest end first, and those that wrap last. That is optimal among the shifts that do not
 * wrap, and all that wrap overlap each other, so at most one is lost. Each update selects afresh, in time proportional
 * to the shifts times the selected ones; the framework reports only the difference.
 */
final class ShiftEngine implements Engine<Shift> {
    private static final Comparator<Shift> ORDER =
            Comparator.comparing(Shift::wraps).thenComparingInt(Shift::end).thenComparingInt(Shift::start);

    private final ObjectTable<Shift> table;
    private final Selection selection;
    private final Touching touching;
    private final Set<Integer> slots;

    ShiftEngine(ObjectTable<Shift> table, Selection selection, Touching touching) {
        this.table = table;
        this.selection = selection;
        this.touching = touching;
        slots = new TreeSet<>(Comparator.comparing(table::shape, ORDER).thenComparing(Comparator.naturalOrder()));
    }

    @Override
    public void insert(int slot) {
        insertAll(new int[] {slot});
    }

    @Override
    public void insertAll(int[] batch) {
        IntStream.of(batch).forEach(slots::add);
        select();
    }

    /** The selection follows from the shifts alone, so the old one comes back without being asked for. */
    @Override
    public void restore(int[] batch, IntPredicate wanted) {
        insertAll(batch);
    }

    @Override
    public void delete(int slot) {
        slots.remove(slot);
        if (selection.contains(slot)) {
            select();
        }
    }

    private void select() {
        selection.forEach(selection::remove);
        List<Integer> chosen = new ArrayList<>();
        for (int slot : slots) {
            if (chosen.stream().noneMatch(other -> table.overlap(slot, other))) {
                chosen.add(slot);
                selection.add(slot);
            }
        }
    }

    @Override
    public void forEachSelected(Shift region, IntConsumer action) {
        selection.forEach(slot -> {
            if (ShiftGeometry.INSTANCE.overlaps(table.shape(slot), region, touching)) {
                action.accept(slot);
            }
        });
    }
}
