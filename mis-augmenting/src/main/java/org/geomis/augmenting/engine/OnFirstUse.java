package org.geomis.augmenting.engine;

import static org.geomis.internal.Slots.NONE;

import com.google.common.base.Suppliers;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.geomis.spi.Engine;

/**
 * An engine that is made when its first object comes, since its parts take kilobytes and users keep many sets.
 *
 * @param <S> the type of the shapes
 */
public final class OnFirstUse<S> implements Engine<S> {
    private final Supplier<Engine<S>> engine;

    public OnFirstUse(Supplier<Engine<S>> factory) {
        engine = Suppliers.memoize(factory::get);
    }

    @Override
    public void insert(int slot) {
        engine.get().insert(slot);
    }

    @Override
    public void delete(int slot) {
        engine.get().delete(slot);
    }

    @Override
    public void replace(int oldSlot, int slot) {
        engine.get().replace(oldSlot, slot);
    }

    @Override
    public void insertAll(int[] slots) {
        engine.get().insertAll(slots);
    }

    @Override
    public void replaceAll(int[] oldSlots, int[] slots) {
        engine.get().replaceAll(oldSlots, slots);
    }

    @Override
    public void restore(int[] slots, IntPredicate wanted) {
        restoreChoices(slots, slot -> wanted.test(slot) ? 0 : NONE);
    }

    @Override
    public void restoreChoices(int[] slots, IntUnaryOperator wanted) {
        engine.get().restoreChoices(slots, wanted);
    }

    @Override
    public void forEachSelected(S region, IntConsumer action) {
        engine.get().forEachSelected(region, action);
    }

    @Override
    public void forEachObstacle(S region, IntConsumer action) {
        engine.get().forEachObstacle(region, action);
    }
}
