package org.geomis.augmenting.search;

import java.util.Arrays;
import org.geomis.augmenting.rules.Members;
import org.geomis.augmenting.shapes.Candidates;
import org.geomis.augmenting.shapes.Shapes;
import org.geomis.structures.spatial.Sides;

/**
 * Turns away most of a scan's candidates in one pass over the window, among shapes that fill their boxes. A box that meets a member's
 * core meets all its stand-ins, so that member is <em>firm</em>, and costs its whole weight. A candidate is of use only if
 * it outweighs all firm members but the one that it might stand in for.
 */
final class Sieve {
    private final Shapes shapes;
    private final Members members;
    private final StandIns standIns;
    private final Agenda agenda;
    private final int stride;
    private final double[] core;
    private double[] cores = new double[0];
    private double[] weights = new double[0];
    private double[] priorities = new double[0];
    private int count;

    /** A bit for each member whose first scan is still to come, and will look at all that it blocks. */
    private long pending;

    private boolean seeking;

    /** The directions in which the scanned member has come to yield more. Only what it misses there has any news. */
    private long yielding;

    Sieve(Shapes shapes, Members members, StandIns standIns, Agenda agenda) {
        this.shapes = shapes;
        this.members = members;
        this.standIns = standIns;
        this.agenda = agenda;
        stride = shapes.stride;
        core = shapes.newBox();
    }

    /** Gets ready for the neighbours of a place, as things stand now. A vacated place has no member. */
    void aim(double[] place, int member, int reasons) {
        seeking = (reasons & Agenda.SEEKING) != 0;
        yielding = (reasons & Agenda.YIELDING) != 0 ? standIns.seats.takeNews(member) : 0;
        Sides.copy(place, 0, core, 0, stride);
        if (member >= 0) {
            standIns.toCore(member, core, 0);
        } else {
            Arrays.fill(core, Double.MAX_VALUE);
        }
        count = members.nearCount();
        if (count > weights.length) {
            weights = new double[2 * count];
            priorities = new double[2 * count];
            cores = new double[2 * count * stride];
        }
        System.arraycopy(members.nearBoxes(), 0, cores, 0, count * stride);
        pending = 0;
        for (int i = 0; i < count; i++) {
            int near = members.nearSlot(i);
            standIns.toCore(near, cores, i * stride);
            if (!shapes.isBox(near)) {
                Arrays.fill(cores, i * stride, (i + 1) * stride, -Double.MAX_VALUE);
            }
            if (member < 0 && agenda.awaitsFirstScan(near)) {
                pending |= 1L << i;
            }
            priorities[i] = shapes.priority(near);
            if (shapes.weighted()) {
                weights[i] = shapes.isObstacle(near) ? Double.POSITIVE_INFINITY : members.weightOf(near);
            }
        }
    }

    /** Returns false if offering a candidate with this box and weight would serve nothing that the scan is for. */
    boolean passes(double[] boxes, int from, long candidate) {
        if (!shapes.isBox(candidate)) {
            return true;
        }
        boolean plain = standIns.goesByReach(candidate);
        if (plain
                && !((seeking && !Sides.contains(boxes, from, core, 0, stride))
                        || (Sides.misses(boxes, from, core, 0, stride) & yielding) != 0)) {
            return false;
        }
        long firm = Sides.hits(cores, 0, count, boxes, from, stride);
        for (long rest = shapes.ranked() ? firm : 0; rest != 0; rest &= rest - 1) {
            boolean lower = priorities[Long.numberOfTrailingZeros(rest)] < shapes.priority(Candidates.slot(candidate));
            firm &= lower ? ~Long.lowestOneBit(rest) : -1;
        }
        if ((firm & pending) != 0) {
            return false;
        }
        if ((firm & (firm - 1)) == 0) {
            return firm == 0
                    || !plain
                    || !Sides.contains(boxes, from, cores, Long.numberOfTrailingZeros(firm) * stride, stride);
        }
        if (!shapes.weighted()) {
            return false;
        }
        double heaviest = 0;
        double others = 0;
        for (; firm != 0; firm &= firm - 1) {
            double weight = weights[Long.numberOfTrailingZeros(firm)];
            others += Math.min(weight, heaviest);
            heaviest = Math.max(weight, heaviest);
        }
        return others < shapes.weight(candidate);
    }
}
