package org.geomis.augmenting.search;

import static org.geomis.augmenting.shapes.Candidates.CROWD;
import static org.geomis.augmenting.shapes.Candidates.slot;
import static org.geomis.internal.Slots.NONE;

import com.carrotsearch.hppc.BitMixer;
import java.util.BitSet;
import org.geomis.augmenting.rules.Members;
import org.geomis.augmenting.rules.ObjectIndex;
import org.geomis.augmenting.shapes.Shapes;
import org.geomis.structures.spatial.Sides;

/**
 * What the search remembers. A <em>stand-in</em> for a member is a hidden candidate that could take its place, if need be
 * with the help of other members' stand-ins. Its <em>loss</em> is the weight which that exchange would give up, and its
 * <em>depth</em> the number of members that it would evict.
 *
 * <p>A member keeps, for each direction, the stand-in that reaches least far that way: a box misses some stand-in only
 * if it misses one of those. Each direction has a second seat for one that reaches further but comes cheaper: with weights
 * at less loss, and otherwise at less depth. With alternatives, one more direction holds stand-ins of other objects, for
 * the member may want to move and leave its place to one.
 *
 * <p>How far a shape with parts reaches says nothing of whom it blocks. Its reach is drawn by lot, so the seats hold a sample.
 *
 * <p>All of this is a hint. It may be out of date, and no promise rests on it; but it never names a deleted object.
 */
final class StandIns {
    private final Shapes shapes;
    private final ObjectIndex index;
    private final Members members;
    private final int stride;
    private final double[] own;
    private final double[] other;

    /** The objects that are, or once were, a stand-in. */
    private final BitSet named = new BitSet(0);

    Seats seats;

    StandIns(Shapes shapes, ObjectIndex index, Members members) {
        this.shapes = shapes;
        this.index = index;
        this.members = members;
        stride = shapes.stride;
        own = shapes.newBox();
        other = shapes.newBox();
        seats = newSeats();
    }

    private Seats newSeats() {
        return new Seats(shapes.choosing() ? stride + 1 : stride, hasLosses(), shapes.choosing());
    }

    private boolean hasLosses() {
        return shapes.weighted() || shapes.parted;
    }

    /** Forgets everything if the first weight or alternative has come, for they need wider seats. */
    void adapt() {
        if (hasLosses() != seats.weighted || shapes.choosing() != seats.choosing) {
            clear();
        }
    }

    void clear() {
        seats = newSeats();
        named.clear();
    }

    /** Returns whether a candidate's box alone says how it fares against a member's stand-ins. */
    boolean goesByReach(long candidate) {
        return !seats.weighted && !seats.choosing && shapes.isBox(candidate);
    }

    boolean isNamed(int slot) {
        return named.get(slot);
    }

    void unname(int slot) {
        named.clear(slot);
    }

    /** Shrinks a member's box to its <em>core</em>: a box that meets the core meets the member and all its stand-ins. */
    void toCore(int member, double[] boxes, int from) {
        int first = seats.first(member);
        if (first >= 0) {
            Sides.copy(seats.reaches, seats.reachesFrom(first), boxes, from, stride);
            if (seats.weighted) {
                Sides.intersect(boxes, from, seats.reaches, first + seats.directions, stride);
            }
        }
    }

    /** Returns the seats of a member whose stand-ins a candidate may miss. For a box, reach alone decides. */
    long seatsBeside(int member, long candidate, double[] box) {
        int first = seats.first(member);
        if (first < 0) {
            return 0;
        }
        long open = seats.taken(member);
        if (shapes.isBox(candidate) && !isOwn(member, candidate)) {
            long front = Sides.misses(box, 0, seats.reaches, seats.reachesFrom(first), stride);
            open &= front
                    | (seats.weighted ? Sides.misses(box, 0, seats.reaches, first + seats.directions, stride) : front)
                            << seats.directions;
        } else if (isOwn(member, candidate) && !hasStrangers(first)) {
            return 0;
        }
        return seats.choosing && candidate != CROWD ? open & ~seats.ofObject(slot(candidate), first, open) : open;
    }

    /** Returns whether a candidate is another of the member's own object. */
    private boolean isOwn(int member, long candidate) {
        return seats.choosing && candidate != CROWD && slot(candidate) == member;
    }

    private boolean hasStrangers(int first) {
        return !seats.isEmpty(first + stride) || !seats.isEmpty(first + seats.directions + stride);
    }

    /** Returns the least weight lost by getting a member out of a candidate's way; infinity if nothing would do. */
    double cost(long candidate, double[] box, double priority, int member) {
        double least = shapes.priority(member) <= priority ? members.weightOf(member) : Double.POSITIVE_INFINITY;
        int first = seats.first(member);
        if (first >= 0 && goesByReach(candidate)) {
            return Sides.meet(box, 0, seats.reaches, seats.reachesFrom(first), stride) ? least : 0;
        }
        boolean sure = shapes.isBox(candidate) && !isOwn(member, candidate);
        for (long open = seatsBeside(member, candidate, box); open != 0; ) {
            int seat = seats.cheapest(first, open);
            if (sure || seats.loss(seat) >= least || !overlap(candidate, box, seats.at(seat))) {
                // No gain makes up for a loss at a higher priority.
                return seats.loss(seat) > 0 && shapes.priority(member) > priority
                        ? least
                        : Math.min(least, seats.loss(seat));
            }
            open &= ~seats.of(seats.at(seat), first, open);
        }
        return least;
    }

    private boolean overlap(long a, double[] aBox, long b) {
        return Sides.meet(aBox, 0, index.box(b, other), 0, stride) && shapes.confirm(a, aBox, b, other, 0);
    }

    /** Returns whether a member would keep a stand-in of this box and loss. */
    boolean wants(int member, long candidate, double[] box, double loss) {
        int first = seats.first(member);
        if (first >= 0 && !seats.weighted) {
            int at = seats.reachesFrom(first);
            return !Sides.contains(box, 0, seats.reaches, at, stride)
                    || (seats.choosing && reach(member, candidate, box, stride) < seats.reaches[at + stride]);
        }
        readOwn(member);
        for (int direction = 0; direction < seats.directions; direction++) {
            double reach = reach(member, candidate, box, direction);
            if (reach < ownReach(direction) && (first < 0 || seatFor(first, direction, reach, loss) != NONE)) {
                return true;
            }
        }
        return false;
    }

    /** Seats an offered candidate in each direction where the member {@link #wants} it. */
    void seat(int member, Offer offer, double loss, int depth) {
        readOwn(member);
        int first = seats.first(member);
        if (first < 0) {
            first = seats.open(member);
            for (int seat = first; seat < first + seats.perRow; seat++) {
                empty(first, seat);
            }
        }
        for (int direction = 0; direction < seats.directions; direction++) {
            double reach = reach(member, offer.candidate, offer.box, direction);
            int seat = reach < ownReach(direction) ? seatFor(first, direction, reach, loss) : NONE;
            if (seat != NONE) {
                int back = seat + seats.directions;
                if (!seats.weighted
                        && !seats.isEmpty(seat)
                        && (seats.isEmpty(back) || seats.depth(seat) <= seats.depth(back))) {
                    seats.copy(seat, back);
                }
                seats.set(seat, offer.candidate, loss);
                seats.setProof(seat, member, offer, depth);
                seats.reaches[seats.reachesFrom(first) + seat - first] = reach;
            }
        }
        named.set(slot(offer.candidate));
    }

    private double reach(int member, long candidate, double[] box, int direction) {
        if (shapes.parted && direction < stride) {
            return (BitMixer.mix64(candidate * 31 + direction) >>> 11) * 0x1p-53;
        }
        return direction < stride ? shapes.reach(candidate, box[direction]) : isOwn(member, candidate) ? 1 : 0;
    }

    private void readOwn(int member) {
        members.box(member, own);
        for (int k = 0; !shapes.exact && k < stride; k++) {
            own[k] = shapes.reach(member, own[k]);
        }
    }

    /** The member's box must be in {@link #own}. */
    private double ownReach(int direction) {
        return direction < stride && !shapes.parted ? own[direction] : 1;
    }

    /** Returns NONE if a seat of the direction is as good in reach and loss; else one that is beaten, or the costlier. */
    private int seatFor(int first, int direction, double reach, double loss) {
        int front = first + direction;
        if (!seats.weighted) {
            return reach < seats.reaches[seats.reachesFrom(first) + direction] ? front : NONE;
        }
        int back = front + seats.directions;
        int beaten = NONE;
        for (int seat = front; seat <= back; seat += seats.directions) {
            if (seats.reaches[seat] <= reach && seats.loss(seat) <= loss) {
                return NONE;
            }
            beaten = seats.reaches[seat] >= reach && seats.loss(seat) >= loss ? seat : beaten;
        }
        int costlier = seats.loss(back) > seats.loss(front) ? back : front;
        return beaten != NONE || loss >= seats.loss(costlier) ? beaten : costlier;
    }

    private void empty(int first, int seat) {
        seats.set(seat, NONE, Double.POSITIVE_INFINITY);
        if (seats.weighted || seat < first + seats.directions) {
            seats.reaches[seats.reachesFrom(first) + seat - first] = ownReach(seat % seats.directions);
        }
    }

    /** Returns the seats of a member that a candidate has. */
    long seatsOf(int member, long candidate) {
        return seats.of(candidate, seats.first(member), seats.taken(member));
    }

    /** Takes a candidate out of a member's seats, and returns whether that is worth a scan. Those behind it move up. */
    boolean dismiss(int member, long candidate) {
        long held = seatsOf(member, candidate);
        int first = seats.first(member);
        for (long rest = held; rest != 0; rest ^= Long.highestOneBit(rest)) {
            int direction = 63 - Long.numberOfLeadingZeros(rest);
            int seat = first + direction;
            readOwn(member);
            if (!seats.weighted && direction < seats.directions && !seats.isEmpty(seat + seats.directions)) {
                seats.copy(seat + seats.directions, seat);
                seats.reaches[seats.reachesFrom(first) + direction] =
                        reach(member, seats.at(seat), index.box(seats.at(seat), other), direction);
                seat += seats.directions;
            }
            empty(first, seat);
        }
        return (seats.weighted ? held : held & ((1L << seats.directions) - 1)) != 0;
    }
}
