package org.geomis.spi;

import java.util.function.IntConsumer;

/**
 * The selected slots, which an engine writes. Only the state at the end of a call counts, so an engine may add and
 * remove freely on the way. Every operation but {@link #forEach} takes constant time.
 */
public interface Selection {
    /** Returns whether a slot is selected. */
    boolean contains(int slot);

    /** Selects a slot, unless it is selected. */
    void add(int slot);

    /** Deselects a slot, if it is selected. */
    void remove(int slot);

    /** Returns the number of selected slots. */
    int size();

    /** Visits the selected slots in increasing order. The action may remove the slot that it is given. */
    void forEach(IntConsumer action);
}
