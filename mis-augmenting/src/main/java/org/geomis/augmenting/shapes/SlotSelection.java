package org.geomis.augmenting.shapes;

import static org.geomis.internal.Slots.NONE;

import com.carrotsearch.hppc.BitSet;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.geomis.spi.Selection;

/** A selection of an engine's own, which no user sees. */
public final class SlotSelection implements Selection {
    private final BitSet members = new BitSet(0);
    private int[] choices = new int[0];
    private int size;

    @Override
    public boolean contains(int slot) {
        return members.get(slot);
    }

    @Override
    public int choice(int slot) {
        return !contains(slot) ? NONE : slot < choices.length ? choices[slot] : 0;
    }

    @Override
    public void add(int slot) {
        if (!contains(slot)) {
            choose(slot, 0);
        }
    }

    @Override
    public void choose(int slot, int choice) {
        size += contains(slot) ? 0 : 1;
        members.set(slot);
        if (choice != 0 && slot >= choices.length) {
            choices = Arrays.copyOf(choices, slot + slot / 2 + 4);
        }
        if (slot < choices.length) {
            choices[slot] = choice;
        }
    }

    @Override
    public void remove(int slot) {
        size -= contains(slot) ? 1 : 0;
        members.clear(slot);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void forEach(IntConsumer action) {
        for (int slot = members.nextSetBit(0); slot >= 0; slot = members.nextSetBit(slot + 1)) {
            action.accept(slot);
        }
    }
}
