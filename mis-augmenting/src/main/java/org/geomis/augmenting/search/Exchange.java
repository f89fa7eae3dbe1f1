package org.geomis.augmenting.search;

import static org.geomis.augmenting.shapes.Candidates.slot;
import static org.geomis.internal.Slots.NONE;

import java.util.Arrays;
import org.geomis.augmenting.rules.Board;
import org.geomis.augmenting.rules.Members;
import org.geomis.augmenting.rules.News;
import org.geomis.augmenting.rules.ObjectIndex;
import org.geomis.augmenting.rules.Repair;
import org.geomis.augmenting.rules.Terms;
import org.geomis.augmenting.rules.Work;
import org.geomis.augmenting.shapes.Shapes;
import org.geomis.structures.spatial.Sides;

/**
 * Plans an exchange from hints. Taking a candidate evicts its blockers, and each leaves a <em>hole</em>. A small
 * depth-first search fills the holes from the evicted members' stand-ins, and tests real conflicts among what it takes.
 * It changes nothing.
 */
final class Exchange {
    /**
     * The most members that a plan evicts, since no longer chain keeps to the default limit on changes. A gain joins two
     * proofs, so a proof gets half as many holes, and no second tries. A gain is rarer, and may try each hole twice.
     */
    private static final int MOST_HOLES = 16;

    private final Shapes shapes;
    private final ObjectIndex index;
    private final Members members;
    private final News news;
    private final Repair repair;
    private final StandIns standIns;
    private final Work work;
    private final int stride;
    private final double[] box;

    private long[] added = new long[0];
    private double[] addedBoxes = new double[0];
    private int addedCount;

    private final int[] evicted = new int[MOST_HOLES];
    private int evictedCount;

    /** For each hole, the seats that are worth trying. */
    private final long[] options = new long[MOST_HOLES];

    /** One bit for each hole that must be filled, since what evicted the member ranks below it. */
    private int pressing;

    private int mostEvicted;
    private boolean proving;
    private int stepsLeft;
    private Terms terms = Terms.FORCED;
    private double need;

    Exchange(Board board, StandIns standIns) {
        work = board.work;
        shapes = board.shapes;
        index = board.index;
        members = board.members;
        news = board.news;
        repair = board.repair;
        this.standIns = standIns;
        stride = shapes.stride;
        box = shapes.newBox();
    }

    /** Plans an exchange that selects an offered candidate, and gains. */
    boolean planGain(Offer offer, int mostHoles, Terms terms) {
        begin(Math.min(mostHoles, MOST_HOLES), 0, terms);
        return take(offer.candidate, offer.box, offer.blockers, 0, offer.count, 0, 0);
    }

    /** Plans an exchange in which an offered candidate takes a member's place, for no more than a loss. */
    boolean planSwap(Offer offer, int member, double loss, Terms terms) {
        double weight = members.weightOf(member);
        begin(MOST_HOLES, -loss - 1e-9 * weight - Double.MIN_VALUE, terms);
        evicted[evictedCount++] = member;
        return take(offer.candidate, offer.box, offer.blockers, 0, offer.count, 1, -weight);
    }

    /** Returns the candidates that the plan selects. */
    long[] candidates() {
        return Arrays.copyOf(added, addedCount);
    }

    /** Returns the number of members that the plan evicts. */
    int holes() {
        return evictedCount;
    }

    boolean evicts(int member) {
        for (int i = 0; i < evictedCount; i++) {
            if (evicted[i] == member) {
                return true;
            }
        }
        return false;
    }

    private void begin(int mostHoles, double leastGain, Terms planTerms) {
        addedCount = 0;
        evictedCount = 0;
        pressing = 0;
        proving = leastGain < 0;
        stepsLeft = proving ? MOST_HOLES / 2 : 2 * MOST_HOLES;
        terms = planTerms;
        mostEvicted = mostHoles;
        need = leastGain;
    }

    /** A proof holds for later updates too, so it goes by weight alone. */
    private double worth(long candidate) {
        return proving ? shapes.weight(candidate) : news.worth(candidate, terms);
    }

    /** Takes a candidate that fits, evicts a run of blockers, and goes on to the next hole. */
    private boolean take(
            long candidate, double[] its, int[] blockers, int from, int to, int nextHole, double gainSoFar) {
        work.look(2);
        int before = evictedCount;
        double gain = gainSoFar + worth(candidate);
        pressing &= (1 << before) - 1;
        for (int i = from; i < to && blockers[i] != NONE; i++) {
            int member = blockers[i];
            if (!evicts(member) && (members.contains(member) || shapes.isObstacle(member))) {
                if ((member == slot(terms.spared()) && !proving)
                        || evictedCount >= mostEvicted
                        || shapes.isObstacle(member)) {
                    evictedCount = before;
                    return false;
                }
                pressing |= shapes.priority(member) > shapes.priority(slot(candidate)) ? 1 << evictedCount : 0;
                options[evictedCount] = options(member, candidate, its);
                evicted[evictedCount++] = member;
                gain -= worth(members.candidateOf(member));
            }
        }
        if (hope(nextHole, gain) > need && (addedCount > 0 || !proving || 2 * depth() <= MOST_HOLES)) {
            add(candidate, its);
            if (fill(nextHole, gain)) {
                return true;
            }
            addedCount--;
        }
        evictedCount = before;
        return false;
    }

    private boolean fill(int hole, double gain) {
        if (hole == evictedCount) {
            return gain > need;
        }
        if (--stepsLeft < 0) {
            return false;
        }
        Seats seats = standIns.seats;
        int first = seats.first(evicted[hole]);
        for (long open = options[hole]; open != 0; ) {
            int seat = seats.cheapest(first, open);
            long candidate = seats.at(seat);
            open &= ~seats.of(candidate, first, open);
            int others = seat * seats.othersPerSeat;
            if (fitsAdded(candidate, index.box(candidate, box))
                    && (!seats.choosing || !members.holds(candidate))
                    && repair.isPresent(slot(candidate), terms)
                    && take(candidate, box, seats.others, others, others + seats.othersPerSeat, hole + 1, gain)) {
                return true;
            }
        }
        return (pressing >> hole & 1) == 0 && hope(hole + 1, gain) > need && fill(hole + 1, gain);
    }

    /** A plan to gain also tries the stand-ins that are missed in another direction than their own. */
    private long options(int member, long candidate, double[] its) {
        long beside = standIns.seatsBeside(member, candidate, its);
        return proving || beside == 0 ? beside : standIns.seats.taken(member);
    }

    /** Returns about how many holes a proof will come to, from the first ones. */
    private int depth() {
        Seats seats = standIns.seats;
        int depth = 1;
        for (int hole = 1; hole < evictedCount; hole++) {
            depth += options[hole] == 0 ? 1 : seats.depth(seats.cheapest(seats.first(evicted[hole]), options[hole]));
        }
        return depth;
    }

    /** Returns the gain if every hole from one on that has an option is filled with no loss. */
    private double hope(int firstHole, double gain) {
        double hope = gain;
        for (int hole = firstHole; hole < evictedCount; hole++) {
            hope += options[hole] == 0 ? 0 : members.weightOf(evicted[hole]);
        }
        return hope;
    }

    private boolean fitsAdded(long candidate, double[] its) {
        for (int i = addedCount - 1; i >= 0; i--) {
            if (slot(candidate) == slot(added[i])
                    || (Sides.meet(its, 0, addedBoxes, i * stride, stride)
                            && shapes.confirm(candidate, its, added[i], addedBoxes, i * stride))) {
                return false;
            }
        }
        return true;
    }

    private void add(long candidate, double[] its) {
        if (addedCount == added.length) {
            added = Arrays.copyOf(added, 2 * addedCount + 2);
            addedBoxes = Arrays.copyOf(addedBoxes, added.length * stride);
        }
        Sides.copy(its, 0, addedBoxes, addedCount * stride, stride);
        added[addedCount++] = candidate;
    }
}
