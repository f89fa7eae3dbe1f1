package org.geomis.spi;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * An algorithm that keeps one {@link Selection} independent. It sees objects as slots of an {@link ObjectTable}; the
 * framework has checked every argument, and works out the net change. It is called by one thread at a time.
 *
 * @param <S> the type of the shapes
 */
public interface Engine<S> {
    /** Takes in the new object in {@code slot}. */
    void insert(int slot);

    /** Forgets and deselects the object in {@code slot}, which the table holds until this call returns. */
    void delete(int slot);

    /** Moves an object: {@code slot} holds its new form and {@code oldSlot}, which is deleted, its old one. */
    default void replace(int oldSlot, int slot) {
        delete(oldSlot);
        insert(slot);
    }

    /** Takes in one or more new objects. The engine may keep or reorder the array. */
    default void insertAll(int[] slots) {
        for (int slot : slots) {
            insert(slot);
        }
    }

    /**
     * Takes in the first objects of a new engine, and selects those {@code wanted} as far as its rules allow. The wanted
     * objects may overlap. By default they are inserted first.
     */
    default void restore(int[] slots, IntPredicate wanted) {
        for (boolean first : new boolean[] {true, false}) {
            for (int slot : slots) {
                if (wanted.test(slot) == first) {
                    insert(slot);
                }
            }
        }
    }

    /** Reports, once each, the selected slots whose shapes conflict with {@code region}. */
    void forEachSelected(S region, IntConsumer action);
}
