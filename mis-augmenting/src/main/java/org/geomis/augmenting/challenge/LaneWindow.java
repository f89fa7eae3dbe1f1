package org.geomis.augmenting.challenge;

import static org.geomis.internal.Slots.NONE;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.geomis.augmenting.rules.Board;
import org.geomis.augmenting.rules.Members;
import org.geomis.augmenting.rules.Terms;
import org.geomis.augmenting.shapes.Candidates;
import org.geomis.augmenting.shapes.Shapes;
import org.geomis.intervals.IntervalBatch;
import org.geomis.structures.spatial.BoxSearch;
import org.geomis.structures.spatial.Sides;

/**
 * Solves a window of a set with lanes exactly, and makes each exchange toward that solution for which it can find lanes
 * within the limit on changes.
 */
final class LaneWindow {
    /** The most lanes that are solved together. With more, the exchanges get too long for the limit on changes. */
    static final int LANES = 16;

    private final Board board;
    private final Shapes shapes;
    private final Members members;
    private final Terms terms;
    private final double[] box;

    LaneWindow(Board board, Terms terms) {
        this.board = board;
        this.terms = terms;
        shapes = board.shapes;
        members = board.members;
        box = shapes.newBox();
    }

    /**
     * Takes the intervals that meet a window, in the lanes from one on. A hidden one must lie inside it, so that all its
     * blockers are among them.
     */
    void solve(IntStream meeting, double[] window, int first) {
        int inUse = members.lanesWorthALook();
        int lanes = Math.min(inUse, LANES);
        int[] slots = meeting.filter(slot -> members.contains(slot)
                        ? Math.floorMod(members.choiceOf(slot) - first, inUse) < lanes
                        : (Sides.contains(window, 0, board.index.box(slot, box), 0, 2)
                                && board.isClearOfObstacles(slot, box)))
                .toArray();
        // Unequal weights take a shortest path for each lane.
        board.work.look((long) slots.length * 4 * (shapes.weighted() || terms.inertia() > 0 ? lanes / 2 : 1));
        for (int[] exchange : IntervalBatch.exchanges(
                shapes.settings,
                shapes.table,
                lanes,
                slots,
                slot -> board.news.worth(slot, terms),
                members::contains)) {
            if (board.news.size() >= terms.maxChanges() && (terms.strict() || !doubles(exchange))) {
                continue;
            }
            // Side 0 is an interval's start and side 1 its end, so the second try runs backward in time.
            for (int side = 0; side < 2 && !make(exchange, side); side++) {
                board.work.step();
            }
        }
    }

    private boolean doubles(int[] exchange) {
        return IntStream.of(exchange)
                        .mapToDouble(slot -> (members.contains(slot) ? -2 : 1) * shapes.weight(slot))
                        .reduce(0, Double::sum)
                >= 0;
    }

    private boolean make(int[] exchange, int side) {
        int mark = board.ledger.size();
        PriorityQueue<Integer> homeless = new PriorityQueue<>(
                Comparator.<Integer>comparingDouble(slot -> -reach(slot, side)).thenComparingInt(slot -> slot));
        for (int slot : exchange) {
            if (members.contains(slot)) {
                board.repair.evict(slot);
            } else {
                homeless.add(slot);
            }
        }
        while (!homeless.isEmpty()) {
            int slot = homeless.remove();
            int lane = laneFor(slot, side);
            if (lane == NONE || board.ledger.size() - mark > 2L * (terms.maxChanges() + (long) exchange.length)) {
                return board.trade.undo(mark);
            }
            int entry = board.ledger.size();
            if (!board.repair.force(Candidates.of(slot, lane))) {
                return board.trade.undo(mark);
            }
            for (; entry < board.ledger.size() - 1; entry++) {
                homeless.add(Candidates.slot(board.ledger.candidateAt(entry)));
            }
        }
        return board.trade.conclude(mark, terms);
    }

    private double reach(int slot, int side) {
        return shapes.box(slot, 0, box)[side];
    }

    /**
     * Returns the lane that stays free longest from an interval's start, or NONE. One is free at the start, since the
     * intervals are nowhere too deep. Those that it displaces start later, so the moves come to an end.
     */
    private int laneFor(int slot, int side) {
        double[] taken = new double[members.choices(slot)];
        Arrays.fill(taken, Double.NEGATIVE_INFINITY);
        double own = reach(slot, side);
        for (int i = members.findOverlapping(slot, box, BoxSearch.ALL, Double.NEGATIVE_INFINITY) - 1; i >= 0; i--) {
            int lane = Math.max(0, members.choiceOf(members.blocker(i)));
            taken[lane] = Math.max(taken[lane], members.box(members.blocker(i), box)[side]);
        }
        double least = Doubles.min(taken);
        return least < own ? Doubles.indexOf(taken, least) : NONE;
    }
}
