package org.geomis.tck;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.geomis.spi.Engine;
import org.geomis.spi.EngineSettings;
import org.geomis.spi.ObjectTable;
import org.geomis.spi.Selection;

/** A correct engine that selects whatever fits, by scanning. Subclasses improve it or break it. */
class ScanEngine<S> implements Engine<S> {
    final EngineSettings<S> settings;
    final ObjectTable<S> table;
    final Selection selection;
    final List<Integer> slots = new ArrayList<>();

    ScanEngine(Parts<S> parts) {
        settings = parts.settings();
        table = parts.table();
        selection = parts.selection();
    }

    record Parts<S>(EngineSettings<S> settings, ObjectTable<S> table, Selection selection) {}

    @Override
    public void insert(int slot) {
        slots.add(slot);
        fill(List.of(slot));
    }

    @Override
    public void delete(int slot) {
        slots.remove((Integer) slot);
        boolean selected = selection.contains(slot);
        selection.remove(slot);
        if (selected) {
            repair();
        }
    }

    void repair() {
        fill(slots);
    }

    void fill(List<Integer> order) {
        List<Integer> selected = new ArrayList<>();
        selection.forEach(selected::add);
        for (int slot : order) {
            if (selected.stream().noneMatch(other -> conflict(slot, other))) {
                selection.add(slot);
                selected.add(slot);
            }
        }
    }

    final void refill(List<Integer> order) {
        selection.forEach(selection::remove);
        fill(order);
    }

    boolean conflict(int a, int b) {
        return table.overlap(a, b);
    }

    @Override
    public void forEachSelected(S region, IntConsumer action) {
        selection.forEach(slot -> {
            if (settings.geometry().overlaps(table.shape(slot), region, settings.touching())) {
                action.accept(slot);
            }
        });
    }
}
