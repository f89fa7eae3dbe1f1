package org.geomis.spi;

/**
 * An index that also has the paper's split, merge and clip, each in O(log n) time. Marks travel with their intervals.
 * The indexes split from one original are a family: they share its slots, and only they can be merged.
 *
 * @param <C> the type of the endpoints
 */
public interface SplittableIntervalIndex<C extends Comparable<? super C>> extends IntervalIndex<C> {
    /** Moves the intervals that start after {@code point} to a new index of this family. Positions lapse. */
    SplittableIntervalIndex<C> split(C point);

    /**
     * Moves every interval of {@code later} to this index. Positions lapse.
     *
     * @return the new position of the interval that was last in this index, or {@link #NONE} if it was empty
     * @throws IllegalArgumentException unless {@code later} is another index of this family whose intervals all start
     *     after all of these
     */
    int merge(SplittableIntervalIndex<C> later);

    /**
     * Makes every stored interval that ends after {@code point} end there. Positions lapse.
     *
     * @throws IllegalArgumentException unless every interval starts before {@code point}
     */
    void clip(C point);
}
