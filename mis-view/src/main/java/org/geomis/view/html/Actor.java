package org.geomis.view.html;

import com.carrotsearch.hppc.IntArrayList;
import org.geomis.view.Mark;

/**
 * A mark over a run of steps, which are a stream's events or a map's zoom levels. An object that changes in a stream gets
 * a new actor.
 */
final class Actor {
    static final int NEVER = Integer.MAX_VALUE;

    /** A page lists about this many blockers at most, and yet some for each hidden actor. */
    private static final int MOST_BLOCKERS = 2_000_000;

    private static final int LEAST_BLOCKERS_EACH = 8;

    final Mark mark;
    /** It is there from this step until just before {@link #to}. */
    final int from;
    /** It is selected from this step on. */
    final int shown;
    /** Threes: the index of an actor, and the steps from which and until which that hides this one. */
    final IntArrayList hiddenBy = new IntArrayList(0);

    int to = NEVER;
    /** Whether it has more blockers than are listed. */
    boolean partial;

    Actor(Mark mark, int from) {
        this(mark, from, mark.selected() ? from : NEVER);
    }

    Actor(Mark mark, int from, int shown) {
        this.mark = mark;
        this.from = from;
        this.shown = shown;
    }

    /** Returns how many blockers to list for each of so many hidden actors. */
    static int mostBlockers(long hidden) {
        return (int) Math.max(LEAST_BLOCKERS_EACH, MOST_BLOCKERS / Math.max(hidden, 1));
    }
}
