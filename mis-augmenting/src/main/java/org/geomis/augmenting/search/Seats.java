package org.geomis.augmenting.search;

import static org.geomis.internal.Slots.NONE;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import org.geomis.augmenting.shapes.Candidates;

/**
 * The storage of {@link StandIns}. A member that has had one has a row of seats: a front seat for each direction, and then
 * a back seat for each. A seat is known by its index among all seats.
 */
final class Seats {
    final int directions;

    /** The seats of one row. */
    final int perRow;

    /** Whether stand-ins have losses. Only then do back seats keep their reach. */
    final boolean weighted;

    /** Whether stand-ins have choices. */
    final boolean choosing;

    final int othersPerSeat = Offer.FEW - 1;

    /** For each seat, the stand-in's other blockers when it was last looked at, up to the first NONE. */
    int[] others = new int[0];

    double[] reaches = new double[0];
    private double[] losses = new double[0];
    private int[] slots = new int[0];

    /** An object has at most 256 alternatives, and lanes have no stand-ins. */
    private byte[] choices = new byte[0];

    private byte[] depths = new byte[0];

    /** For each row, the seats that are taken, and those that were taken lately. */
    private long[] taken = new long[0];

    private int[] news = new int[0];

    /** For each slot, one more than its row, or 0. */
    private int[] rows = new int[0];

    private final IntArrayList freeRows = new IntArrayList(0);
    private int rowCount;

    Seats(int directions, boolean weighted, boolean choosing) {
        this.directions = directions;
        this.weighted = weighted;
        this.choosing = choosing;
        perRow = 2 * directions;
    }

    /** Returns a member's first seat, or a negative number if it has no row. */
    int first(int member) {
        return ((member < rows.length ? rows[member] : 0) - 1) * perRow;
    }

    /** Returns where in {@link #reaches} the row with this first seat starts. */
    int reachesFrom(int first) {
        return weighted ? first : first >> 1;
    }

    /** Gives a member a row, whose seats the caller must fill or empty, and returns the first. */
    int open(int member) {
        if (member >= rows.length) {
            rows = Arrays.copyOf(rows, member + member / 8 + 4);
        }
        rows[member] = freeRows.isEmpty() ? ++rowCount : freeRows.removeLast();
        if (rowCount * perRow > slots.length) {
            int count = Math.multiplyExact(rowCount + rowCount / 8, perRow);
            others = Arrays.copyOf(others, Math.multiplyExact(count, othersPerSeat));
            reaches = Arrays.copyOf(reaches, reachesFrom(count));
            losses = Arrays.copyOf(losses, weighted ? count : 0);
            slots = Arrays.copyOf(slots, count);
            choices = Arrays.copyOf(choices, choosing ? count : 0);
            taken = Arrays.copyOf(taken, count / perRow);
            news = Arrays.copyOf(news, count / perRow);
            depths = Arrays.copyOf(depths, count);
        }
        return first(member);
    }

    /** Takes a member's row away, if it has one. */
    void close(int member) {
        if (first(member) >= 0) {
            freeRows.add(rows[member]);
            rows[member] = 0;
        }
    }

    boolean isEmpty(int seat) {
        return slots[seat] == NONE;
    }

    /** Returns the stand-in in a seat, or NONE. */
    long at(int seat) {
        return choosing && !isEmpty(seat) ? Candidates.of(slots[seat], choices[seat] & 0xFF) : slots[seat];
    }

    double loss(int seat) {
        return weighted ? losses[seat] : 0;
    }

    /** Returns the number of holes in the exchange that last proved a seat's stand-in. */
    int depth(int seat) {
        return depths[seat];
    }

    void set(int seat, long candidate, double loss) {
        int row = seat / perRow;
        long bit = 1L << (seat - row * perRow);
        slots[seat] = Candidates.slot(candidate);
        if (choosing) {
            choices[seat] = (byte) Candidates.choice(candidate);
        }
        taken[row] = candidate == NONE ? taken[row] & ~bit : taken[row] | bit;
        news[row] |= candidate == NONE ? 0 : (int) bit;
        if (weighted) {
            losses[seat] = loss;
        }
    }

    /** Notes how an offered candidate can stand in for a member. */
    void setProof(int seat, int member, Offer offer, int depth) {
        depths[seat] = (byte) depth;
        int at = seat * othersPerSeat;
        for (int i = 0; i < offer.count; i++) {
            if (offer.blockers[i] != member) {
                others[at++] = offer.blockers[i];
            }
        }
        Arrays.fill(others, at, (seat + 1) * othersPerSeat, NONE);
    }

    /** Copies all but the reach. */
    void copy(int from, int to) {
        set(to, at(from), loss(from));
        depths[to] = depths[from];
        System.arraycopy(others, from * othersPerSeat, others, to * othersPerSeat, othersPerSeat);
    }

    // A set of one row's seats is a bit for each, counted from the first.

    /** Returns the seats that a candidate has, among some. */
    long of(long candidate, int first, long among) {
        return matching(candidate, -1, first, among);
    }

    /** Returns the seats that any candidate of an object has, among some. */
    long ofObject(int slot, int first, long among) {
        return matching(slot, Integer.MAX_VALUE, first, among);
    }

    private long matching(long candidate, long bits, int first, long among) {
        long found = 0;
        for (long rest = among; rest != 0; rest &= rest - 1) {
            long taker = at(first + Long.numberOfTrailingZeros(rest));
            found |= (taker & bits) == candidate ? Long.lowestOneBit(rest) : 0;
        }
        return found;
    }

    /** Returns the seats of a member that are not empty. */
    long taken(int member) {
        return first(member) < 0 ? 0 : taken[rows[member] - 1];
    }

    /** Returns the directions in which a member has got a new stand-in since the last call. */
    long takeNews(int member) {
        if (first(member) < 0) {
            return 0;
        }
        long directions = news[rows[member] - 1];
        news[rows[member] - 1] = 0;
        return directions;
    }

    /** Returns, of some seats, one with the least loss and then the least depth. */
    int cheapest(int first, long among) {
        int best = first + Long.numberOfTrailingZeros(among);
        for (long rest = among & (among - 1); rest != 0; rest &= rest - 1) {
            int seat = first + Long.numberOfTrailingZeros(rest);
            if (loss(seat) < loss(best) || (loss(seat) == loss(best) && depths[seat] < depths[best])) {
                best = seat;
            }
        }
        return best;
    }
}
