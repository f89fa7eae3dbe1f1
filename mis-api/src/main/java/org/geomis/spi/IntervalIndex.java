package org.geomis.spi;

import java.util.function.IntFunction;
import org.geomis.Interval;

/**
 * An IQDS that stores its intervals, each under a distinct slot. Each operation on one interval should take O(log n)
 * time. It is called by one thread at a time.
 *
 * @param <C> the type of the endpoints
 */
public interface IntervalIndex<C extends Comparable<? super C>> extends IntervalQueries {
    /** Adds an interval, unmarked, under a slot that is not in use, and returns its position. */
    int insert(int slot, Interval<C> interval);

    /** Adds many intervals, unmarked. It may reorder the array. */
    default void insertAll(int[] slots, IntFunction<Interval<C>> intervals) {
        for (int slot : slots) {
            insert(slot, intervals.apply(slot));
        }
    }

    /** Returns the position of a stored slot, given the interval with which it was inserted. */
    int find(int slot, Interval<C> interval);

    /** Deletes an interval with its mark, and returns the new position of the one before it, or {@link #NONE}. */
    int delete(int position);

    /** Returns the slot at a position. */
    int slot(int position);

    /** Returns the last position whose interval starts at or before {@code point}, or {@link #NONE}. */
    int floor(C point);
}
