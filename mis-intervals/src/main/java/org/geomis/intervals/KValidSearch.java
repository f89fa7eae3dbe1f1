package org.geomis.intervals;

import static org.geomis.spi.IntervalQueries.NONE;

import com.carrotsearch.hppc.IntArrayList;
import org.geomis.spi.IntervalQueries;

/**
 * The local search that keeps the members of a set of intervals <em>k-valid</em>: they are disjoint, none properly
 * contains another interval, and no exchange of up to k of them gains one. Then OPT &le; size + size / (k + 1).
 *
 * <p>The caller changes the intervals, and then says here what it did. Each call makes at most 2k + 4 queries and
 * 4k + 4 changes, unless it says otherwise. The search holds no intervals, so one serves any number of sets in turn.
 *
 * <p>One repair step stands in for the case analysis of Bhore, Cardinal, Iacono and Koumoutsos. Every short augmenting
 * path that an update creates touches the update's place, so it lies within k members of it on either side, and the
 * repair makes that stretch optimal.
 */
public final class KValidSearch {
    /** Hears of each interval that the search marks or unmarks. */
    @FunctionalInterface
    public interface Listener {
        /** Called after the mark has changed. */
        void memberChanged(int position, boolean member);
    }

    private static final int UNLIMITED = Integer.MAX_VALUE;

    private final int k;
    private final Listener listener;
    private final IntArrayList window = new IntArrayList();
    private final IntArrayList chain = new IntArrayList();

    /** Creates a search for exchanges of up to {@code k} members. */
    public KValidSearch(int k, Listener listener) {
        this.k = k;
        this.listener = listener;
    }

    /** Follows the insertion of the interval at {@code x}. */
    public void inserted(IntervalQueries set, int x) {
        int before = set.previousMember(x);
        int after = set.nextMember(x);
        if (covers(set, x, before) || covers(set, x, after)) {
            return; // Any exchange with x would have worked with that member.
        }
        if (replaceContainer(set, x, before, after)) {
            repair(set, set.previousMember(x), x, set.nextMember(x), UNLIMITED);
            return;
        }
        boolean meetsBefore = before != NONE && !set.endsBefore(before, x);
        boolean meetsAfter = after != NONE && !set.endsBefore(x, after);
        if (!meetsBefore && !meetsAfter) {
            mark(set, x, true); // An augmenting path across x would end in one that was there before.
        } else if ((!meetsAfter || continuesRight(set, x, after)) && (!meetsBefore || continuesLeft(set, x, before))) {
            // The optimum over 2k members was at most one more, and x adds one. Stopping there saves a query.
            repair(set, before, NONE, after, 2 * k + 2);
        }
    }

    /** An augmenting path through x needs another interval, beyond x, on each member that x meets. */
    private static boolean continuesRight(IntervalQueries set, int x, int member) {
        int next = set.firstAfter(x);
        return next != NONE && !set.endsBefore(member, next);
    }

    private static boolean continuesLeft(IntervalQueries set, int x, int member) {
        int previous = set.lastBefore(x);
        return previous != NONE && !set.endsBefore(previous, member);
    }

    /**
     * Follows the deletion of a member, or a split, at the gap after {@code position}. Deleting or extending any other
     * interval needs no call.
     *
     * @param position the last interval before the gap, or NONE at the start of the line
     */
    public void repairAfter(IntervalQueries set, int position) {
        int before = position == NONE || set.isMember(position) ? position : set.previousMember(position);
        repair(set, before, NONE, set.nextMember(position), UNLIMITED);
    }

    /** Follows a split or the loss of a member at the end of the line. */
    public void repairEnd(IntervalQueries set) {
        repair(set, set.previousMember(NONE), NONE, NONE, UNLIMITED);
    }

    /**
     * Follows the concatenation of two k-valid sets.
     *
     * @param lastOfFirst the last interval or the last member of the first set, or NONE if that was empty
     */
    public void merged(IntervalQueries set, int lastOfFirst) {
        if (lastOfFirst != NONE) {
            int before = set.isMember(lastOfFirst) ? lastOfFirst : set.previousMember(lastOfFirst);
            int after = set.nextMember(lastOfFirst);
            if (after != NONE && !set.endsBefore(before, after)) {
                mark(set, before, false);
            }
            repairAfter(set, lastOfFirst);
        }
    }

    /** Follows the capping of all ends at a point past every start. */
    public void clipped(IntervalQueries set) {
        int last = set.previousMember(NONE);
        // No overlap has changed. Only the last member can have come to contain another interval: the last to start.
        if (last != NONE) {
            int latest = set.lastBefore(NONE);
            if (covers(set, last, latest) && !covers(set, latest, last)) {
                mark(set, last, false);
                repairEnd(set);
            }
        }
    }

    /** Makes {@code x} a member in place of one that properly contains it, if any, without a repair. */
    void replaceContainer(IntervalQueries set, int x) {
        if (!set.isMember(x)) {
            replaceContainer(set, x, set.previousMember(x), set.nextMember(x));
        }
    }

    private boolean replaceContainer(IntervalQueries set, int x, int before, int after) {
        int container = covers(set, before, x) ? before : covers(set, after, x) ? after : NONE;
        if (container == NONE || covers(set, x, container)) {
            return false;
        }
        mark(set, container, false);
        mark(set, x, true);
        return true;
    }

    /** Makes {@code x} a member if it meets none, without a repair. */
    void adoptIfFree(IntervalQueries set, int x) {
        int before = set.previousMember(x);
        int after = set.nextMember(x);
        if ((before == NONE || set.endsBefore(before, x)) && (after == NONE || set.endsBefore(x, after))) {
            mark(set, x, true);
        }
    }

    /** Makes members that contain no other interval optimal, with one query for each member of the result. */
    void optimize(IntervalQueries set) {
        window.elementsCount = 0;
        for (int member = set.nextMember(NONE); member != NONE; member = set.nextMember(member)) {
            window.add(member);
        }
        buildChain(set, NONE, NONE, UNLIMITED);
        exchangeGainingGroups(set);
        window.release();
        chain.release();
    }

    /** Returns whether no exchange of up to k members gains, with at most k + 1 queries for each member. */
    boolean isKMaximal(IntervalQueries set) {
        int wall = NONE;
        do {
            int candidate = wall;
            int member = wall;
            for (int givenUp = 0; givenUp <= k; givenUp++) {
                candidate = set.firstAfter(candidate);
                member = set.nextMember(member);
                if (candidate != NONE && (member == NONE || set.endsBefore(candidate, member))) {
                    return false;
                }
                if (candidate == NONE || set.compareEnds(candidate, member) >= 0) {
                    break; // The chain from this member, as a wall, does at least as well.
                }
            }
            wall = set.nextMember(wall);
        } while (wall != NONE);
        return true;
    }

    /** Makes optimal the window of k members from {@code before} back, {@code centre}, and k from {@code after} on. */
    private void repair(IntervalQueries set, int before, int centre, int after, int mostLinks) {
        window.elementsCount = 0;
        int leftWall = before;
        for (int taken = 0; taken < k && leftWall != NONE; taken++) {
            window.add(leftWall);
            leftWall = set.previousMember(leftWall);
        }
        for (int low = 0, high = window.size() - 1; low < high; low++, high--) {
            window.set(low, window.set(high, window.get(low)));
        }
        if (centre != NONE) {
            window.add(centre);
        }
        buildChain(set, leftWall, after, mostLinks);
        exchangeGainingGroups(set);
    }

    /**
     * Builds the greedy chain from the left wall, and adds up to k members from {@code after} on to the window as it
     * reaches them. It stops early if it takes one of those: from there on nothing has changed, so nothing gains.
     */
    private void buildChain(IntervalQueries set, int leftWall, int after, int mostLinks) {
        chain.elementsCount = 0;
        int next = after;
        int taken = 0;
        int link = leftWall;
        for (boolean joined = false; !joined && chain.size() < mostLinks; chain.add(link)) {
            link = set.firstAfter(link);
            if (link == NONE) {
                return;
            }
            for (; next != NONE && !set.endsBefore(link, next); next = set.nextMember(next)) {
                if (taken++ == k) {
                    return;
                }
                window.add(next);
                joined = link == next;
            }
        }
    }

    /**
     * Cuts the greedy chain and the window into groups of chained overlaps, and exchanges those that gain. Adopting the
     * whole chain would move members for nothing, and could open an exchange beyond the walls.
     */
    private void exchangeGainingGroups(IntervalQueries set) {
        int[] links = chain.buffer;
        int[] members = window.buffer;
        int link = 0;
        int member = 0;
        // The chain is optimal between the walls, so no group loses, and the gains add up to its surplus.
        while (chain.size() - link > window.size() - member) {
            int firstLink = link;
            int firstMember = member;
            if (member == window.size() || set.compareStarts(links[link], members[member]) <= 0) {
                link++;
            } else {
                member++;
            }
            while (true) {
                if (link < chain.size() && member > firstMember && !set.endsBefore(members[member - 1], links[link])) {
                    link++;
                } else if (member < window.size()
                        && link > firstLink
                        && !set.endsBefore(links[link - 1], members[member])) {
                    member++;
                } else {
                    break;
                }
            }
            if (link - firstLink > member - firstMember) {
                for (int i = firstMember; i < member; i++) {
                    mark(set, members[i], false);
                }
                for (int i = firstLink; i < link; i++) {
                    mark(set, links[i], true);
                }
            }
        }
    }

    private static boolean covers(IntervalQueries set, int outer, int inner) {
        return outer != NONE
                && inner != NONE
                && set.compareStarts(outer, inner) <= 0
                && set.compareEnds(outer, inner) >= 0;
    }

    private void mark(IntervalQueries set, int position, boolean member) {
        set.setMember(position, member);
        listener.memberChanged(position, member);
    }
}
