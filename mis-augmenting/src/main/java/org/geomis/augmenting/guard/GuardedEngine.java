package org.geomis.augmenting.guard;

import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import org.geomis.augmenting.engine.AugmentingEngine;
import org.geomis.augmenting.shapes.SlotSelection;
import org.geomis.spi.Engine;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.EngineSettings;
import org.geomis.spi.ObjectTable;
import org.geomis.spi.Selection;

/**
 * The augmenting engine with a quadtree engine alongside. Whenever the selection would be the smaller of the two, the
 * quadtree's members are merged into it as a challenger, so it has the quadtree's ratio.
 */
final class GuardedEngine<S> implements Engine<S> {
    private final Selection selection;
    private final Selection guard = new SlotSelection();
    private final Engine<S> quadtree;
    private final AugmentingEngine<S> augmenting;

    GuardedEngine(EngineProvider provider, EngineSettings<S> settings, ObjectTable<S> table, Selection selection) {
        this.selection = selection;
        quadtree = provider.create(settings, table, guard);
        augmenting = new AugmentingEngine<>(settings, table, selection);
    }

    @Override
    public void insert(int slot) {
        quadtree.insert(slot);
        augmenting.insert(slot);
        enforce();
    }

    @Override
    public void delete(int slot) {
        quadtree.delete(slot);
        augmenting.delete(slot);
        enforce();
    }

    @Override
    public void replace(int oldSlot, int slot) {
        quadtree.replace(oldSlot, slot);
        augmenting.replace(oldSlot, slot);
        enforce();
    }

    @Override
    public void insertAll(int[] slots) {
        quadtree.insertAll(slots.clone());
        augmenting.insertAll(slots);
        enforce();
    }

    @Override
    public void replaceAll(int[] oldSlots, int[] slots) {
        quadtree.replaceAll(oldSlots, slots);
        augmenting.replaceAll(oldSlots, slots);
        enforce();
    }

    /** A rebuilt quadtree can differ a little from the one that was saved, so the guard waits for the next update. */
    @Override
    public void restoreChoices(int[] slots, IntUnaryOperator wanted) {
        quadtree.restoreChoices(slots.clone(), wanted);
        augmenting.restoreChoices(slots, slot -> Math.min(wanted.applyAsInt(slot), 0));
    }

    @Override
    public void forEachSelected(S region, IntConsumer action) {
        augmenting.forEachSelected(region, action);
    }

    private void enforce() {
        if (selection.size() < guard.size()) {
            LongStream.Builder challenger = LongStream.builder();
            guard.forEach(challenger::add);
            augmenting.merge(challenger.build().toArray());
        }
    }
}
