package org.geomis.spi;

/**
 * All that the k-valid local search asks of its intervals: the query side of the paper's interval query data structure
 * (IQDS). Endpoints are only compared, so the intervals may be implicit.
 *
 * <p>The intervals stand in order of their starts, with ties in any fixed order. Each is named by a <em>position</em>,
 * any non-negative number that suits the implementation. Positions hold until an interval is inserted or deleted, so a
 * tree can use them to continue from the last place. Some intervals are marked as <em>members</em>.
 *
 * <p>Comparisons follow the touching rule: where touching is allowed, {@code [4,5)} ends before the point {@code [5,5]}
 * ends, and before {@code [5,6)} starts. Each method should take O(log n) time or less.
 */
public interface IntervalQueries {
    /** No interval; as an argument, the end of the line from which to search. */
    int NONE = -1;

    /** Orders two intervals by where they start. */
    int compareStarts(int a, int b);

    /** Orders two intervals by where they end. */
    int compareEnds(int a, int b);

    /** Returns whether {@code a} lies wholly before {@code b}. */
    boolean endsBefore(int a, int b);

    /**
     * Among the intervals wholly after {@code position} (all of them, for {@link #NONE}), returns the one that ends
     * first, and on a tie one that starts last; {@link #NONE} if there is none.
     */
    int firstAfter(int position);

    /**
     * Among the intervals wholly before {@code position} (all of them, for {@link #NONE}), returns one that starts last;
     * {@link #NONE} if there is none.
     */
    int lastBefore(int position);

    /** Returns whether an interval is marked. */
    boolean isMember(int position);

    /** Marks or unmarks an interval. */
    void setMember(int position, boolean member);

    /** Returns the nearest member that stands after {@code position} (the first, for {@link #NONE}), or {@link #NONE}. */
    int nextMember(int position);

    /** Returns the nearest member that stands before {@code position} (the last, for {@link #NONE}), or {@link #NONE}. */
    int previousMember(int position);
}
