package org.geomis.augmenting.batch;

import static org.geomis.augmenting.shapes.Candidates.slot;
import static org.geomis.internal.Slots.NONE;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geomis.augmenting.challenge.Challengers;
import org.geomis.augmenting.challenge.Merge;
import org.geomis.augmenting.rules.Board;
import org.geomis.augmenting.rules.Members;
import org.geomis.augmenting.rules.Repair;
import org.geomis.augmenting.rules.Terms;
import org.geomis.augmenting.rules.Work;
import org.geomis.augmenting.search.Dice;
import org.geomis.augmenting.search.Search;
import org.geomis.augmenting.shapes.Candidates;
import org.geomis.augmenting.shapes.Shapes;

/**
 * Improves a whole selection, one priority at a time from the top. It merges in the {@link Challengers}, lets the
 * {@link Search} run dry, and then goes round the members and <em>shakes</em> each. That walks the plateau of equally good
 * selections until a gain turns up. Last, the old selection comes back wherever it is no worse.
 */
final class BatchSolver {
    /** A set gets one update's allowance for each object and this many more, which buy a small set its last per cent. */
    private static final int EXTRA_OBJECTS = 60_000;

    /** The rounds without a gain after which a set is done, at effort 1. A small set needs fewer: the root of its size. */
    private static final int PATIENCE = 40;

    /** One shake in this many takes the member out. That is dearer than a swap, but can get off a plateau. */
    private static final int OUT = 32;

    private final Board board;
    private final Shapes shapes;
    private final Members members;
    private final Repair repair;
    private final Search search;
    private final Terms whole;
    private final int[] old;
    private final Dice dice;

    /** @param old each slot's choice in the old selection, or NONE */
    BatchSolver(Board board, Search search, Terms terms, int[] old) {
        this.board = board;
        this.search = search;
        this.old = old;
        whole = terms;
        shapes = board.shapes;
        members = board.members;
        repair = board.repair;
        dice = new Dice(shapes.settings.seed());
    }

    /**
     * Solves the board.
     *
     * @param searched the objects to search around, after all have been challenged
     * @param novelty the share of the work for shaking that it gets
     * @param share how much of the set the searched objects are
     */
    void solve(IntPredicate searched, double novelty, double share) {
        int[] slots = IndirectSort.mergesort(board.index.slots(), (a, b) -> board.index.compare(a, b));
        double extra = share * EXTRA_OBJECTS / Math.max(1, slots.length);
        double workPerObject = whole.allowance() * novelty * (1 + extra);
        search.restart();
        for (int from = 0, to = 0; from < slots.length; from = to) {
            double priority = shapes.priority(slots[from]);
            while (to < slots.length && shapes.priority(slots[to]) == priority) {
                to++;
            }
            Terms terms = whole.among(priority, NONE);
            int[] level = Arrays.copyOfRange(slots, from, to);
            for (long[] challenger : Challengers.among(board, shapes.candidates(level), priority, terms)) {
                new Merge(board, challenger, priority, false, terms).makeAll();
                search.close();
            }
            for (int slot : level) {
                repair.admit(slot, terms);
            }
            repair.settle(terms);
            search.close();
            int[] chosen = IntStream.of(level).filter(searched).sorted().toArray();
            improve(chosen, (long) (workPerObject * chosen.length), terms);
            long[] former = IntStream.of(level)
                    .filter(slot -> old[slot] != NONE)
                    .mapToLong(slot -> Candidates.of(slot, old[slot]))
                    .toArray();
            new Merge(board, former, priority, true, terms).makeAll();
            search.close();
        }
    }

    private void improve(int[] level, long work, Terms terms) {
        long end = board.work.done() + work;
        for (int slot : level) {
            if (members.contains(slot) || shapes.choosing()) {
                search.touch(slot, terms);
            }
        }
        search.run(terms, Math.max(work, terms.allowance() * level.length));
        search.close();
        // What an object of a lone priority can do, the search has done.
        double patience = level.length > 1 ? terms.effort() * Math.min(Math.sqrt(level.length), PATIENCE) : 0;
        for (int idle = 0; idle < patience && board.work.done() < end; idle++) {
            for (int slot : IntStream.of(level).filter(members::contains).toArray()) {
                if (members.contains(slot) && board.work.done() < end && shake(slot, terms)) {
                    idle = -1;
                }
            }
        }
    }

    /** Unseats a member, lets the search mend that, and undoes it all if it lost. Returns whether it gained. */
    private boolean shake(int member, Terms terms) {
        board.work.look(1);
        boolean stuck = !search.hasStandIn(member);
        // Nothing else would move a member with no stand-in.
        if (dice.roll(stuck ? 4 : OUT) == 0) {
            repair.evict(member);
            mend(terms.among(terms.floor(), member));
            if (!repair.admitByWeight(member, terms) && !repair.admit(member, terms)) {
                search.touch(member, terms);
            }
        } else if (!stuck && search.swapAtRandom(member, dice, terms)) {
            repair.settle(terms);
            repair.keepVacancies(0);
        } else {
            return false;
        }
        mend(terms);
        double gain = board.ledger.gain(0, terms);
        if (gain < 0 || (gain == 0 && shapes.ranked() && hasMovedHigher(terms.floor()))) {
            board.ledger.revert(0);
            mend(terms);
        }
        search.close();
        return gain > 0;
    }

    /** The levels above have had their old members back, and must not wander off again. */
    private boolean hasMovedHigher(double priority) {
        return IntStream.range(0, board.ledger.size())
                .anyMatch(entry -> shapes.priority(slot(board.ledger.candidateAt(entry))) > priority);
    }

    private void mend(Terms terms) {
        repair.settle(terms);
        search.absorb(true);
        search.run(terms, (long) Work.BURST * Work.PER_UPDATE);
    }
}
