package org.geomis.augmenting.search;

import static org.geomis.augmenting.shapes.Candidates.slot;

import org.geomis.augmenting.rules.Members;
import org.geomis.augmenting.shapes.Shapes;

/**
 * The hidden candidate under consideration, its blockers, and what it costs to get each out of its way. Members of a lower
 * priority are free to evict, so they do not count.
 */
final class Offer {
    /** The most blockers of a candidate that is worth a look. With more, a chain of swaps hardly ever gains. */
    static final int FEW = 3;

    final double[] box;
    final int[] blockers = new int[FEW + 1];
    long candidate;
    int count;

    private final Shapes shapes;
    private final Members members;
    private final StandIns standIns;
    private final double[] costs = new double[FEW];
    private double weight;
    private double priority;

    Offer(Shapes shapes, Members members, StandIns standIns) {
        this.shapes = shapes;
        this.members = members;
        this.standIns = standIns;
        box = shapes.newBox();
    }

    /**
     * Takes up the candidate or crowd whose box is in {@link #box}, and returns whether it has few enough blockers.
     *
     * @param best the candidate itself, or the best of a crowd
     */
    boolean takeUp(long next, long best) {
        candidate = next;
        weight = shapes.weight(best);
        priority = shapes.priority(slot(best));
        count = Math.min(members.findBlockers(next, box, FEW, priority), blockers.length);
        for (int i = 0; i < count; i++) {
            blockers[i] = members.blocker(i);
        }
        return count <= FEW;
    }

    /** Asks what each blocker costs, and returns whether the candidate outweighs all of that. */
    boolean seemsToGain() {
        double total = 0;
        for (int i = 0; i < count; i++) {
            costs[i] = standIns.cost(candidate, box, priority, blockers[i]);
            total += costs[i];
        }
        return total < weight;
    }

    /** Then returns the loss at which it could stand in for a blocker, or -1 if that blocker would not keep it. */
    double lossAsStandIn(int blocker) {
        double others = 0;
        for (int i = 0; i < count; i++) {
            others += i == blocker ? 0 : costs[i];
        }
        int member = blockers[blocker];
        if (others >= weight || shapes.priority(member) > priority) {
            return -1;
        }
        double loss = Math.max(0, members.weightOf(member) - (weight - others));
        return standIns.wants(member, candidate, box, loss) ? loss : -1;
    }
}
