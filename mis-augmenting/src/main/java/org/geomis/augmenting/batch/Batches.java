package org.geomis.augmenting.batch;

import static org.geomis.augmenting.shapes.Candidates.choice;
import static org.geomis.augmenting.shapes.Candidates.slot;
import static org.geomis.internal.Slots.NONE;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.geomis.IntervalGeometry;
import org.geomis.augmenting.challenge.Challenges;
import org.geomis.augmenting.rules.Board;
import org.geomis.augmenting.rules.Members;
import org.geomis.augmenting.rules.Repair;
import org.geomis.augmenting.rules.Terms;
import org.geomis.augmenting.rules.Work;
import org.geomis.augmenting.search.Search;
import org.geomis.augmenting.shapes.Candidates;
import org.geomis.augmenting.shapes.Shapes;
import org.geomis.structures.spatial.Sides;

/** Applies a batch: a small one by amending the selection, and a large one by a {@link Reload}. */
public final class Batches {
    /** Intervals are so quick to solve that a batch of one in this many pays for it. Other shapes need one in two. */
    private static final int INTERVALS_PER_ROW = 16;

    private final Board board;
    private final Search search;
    private final Challenges challenges;
    private final Shapes shapes;
    private final Members members;
    private final Repair repair;
    private final Terms terms;

    public Batches(Board board, Search search, Challenges challenges) {
        this.board = board;
        this.search = search;
        this.challenges = challenges;
        shapes = board.shapes;
        members = board.members;
        repair = board.repair;
        terms = Terms.unlimited(shapes.settings.bulkEffort(), shapes.settings.inertia());
    }

    /** Takes the rows of {@link org.geomis.spi.Engine#replaceAll}. */
    public void apply(int[] oldSlots, int[] slots) {
        long puts = IntStream.of(slots).filter(slot -> slot != NONE).count();
        int[] rows = IntStream.range(0, slots.length)
                .filter(i -> oldSlots[i] != slots[i])
                .toArray();
        int[] gone = IntStream.of(rows)
                .map(i -> oldSlots[i])
                .filter(slot -> slot != NONE)
                .toArray();
        int[] fresh = IntStream.of(rows)
                .map(i -> slots[i])
                .filter(slot -> slot != NONE)
                .toArray();
        int[] moves = IntStream.of(rows)
                .filter(i -> oldSlots[i] != NONE && slots[i] != NONE)
                .toArray();
        IntStream.of(fresh).forEach(shapes::enter);
        IntStream.of(moves).forEach(i -> board.news.assume(slots[i], members.choiceOf(oldSlots[i])));
        long[] heirs = IntStream.of(moves)
                .filter(i -> members.contains(oldSlots[i]))
                .mapToLong(i -> board.heir(members.candidateOf(oldSlots[i]), slots[i]))
                .filter(heir -> heir != NONE)
                .toArray();
        int share = shapes.settings.geometry() instanceof IntervalGeometry<?> ? INTERVALS_PER_ROW : 2;
        if (puts == 0 || puts < board.index.size() / share) {
            amend(gone, fresh, heirs);
        } else {
            long nudges = IntStream.of(moves)
                    .filter(i -> isNudge(oldSlots[i], slots[i]))
                    .count();
            solve(gone, fresh, heirs, 1 - (double) nudges / puts);
        }
        IntStream.of(gone).forEach(shapes::leave);
        // A member steps to an earlier alternative only in a batch that puts something.
        for (BitSet restless = repair.restless; puts > 0 && shapes.lanes == 1 && !restless.isEmpty(); ) {
            for (int slot = restless.nextSetBit(0); slot >= 0; slot = restless.nextSetBit(slot + 1)) {
                restless.clear(slot);
                indulge(slot);
            }
        }
    }

    /** Returns whether an object has only moved, and not far. */
    private boolean isNudge(int old, int slot) {
        boolean nudge =
                shapes.priority(old) == shapes.priority(slot) && shapes.alternatives(old) == shapes.alternatives(slot);
        for (int choice = 0; nudge && choice < shapes.alternatives(slot); choice++) {
            nudge = shapes.weight(Candidates.of(old, choice)) == shapes.weight(Candidates.of(slot, choice))
                    && Sides.meet(
                            shapes.box(old, choice, shapes.newBox()),
                            0,
                            shapes.box(slot, choice, shapes.newBox()),
                            0,
                            shapes.stride);
        }
        return nudge;
    }

    /** Applies all rows at once, and searches around them as single updates would. */
    private void amend(int[] gone, int[] fresh, long[] heirs) {
        long[] left = IntStream.of(gone)
                .filter(slot -> members.contains(slot) || shapes.isObstacle(slot))
                .mapToLong(members::candidateOf)
                .toArray();
        IntStream.of(gone).forEach(slot -> search.withdraw(slot, terms));
        // Obstacles go last, since their leaving puts the objects beneath them in line.
        IntStream.of(gone).filter(slot -> !shapes.isObstacle(slot)).forEach(board::withdraw);
        IntStream.of(gone).filter(shapes::isObstacle).forEach(board::withdraw);
        IntStream.of(fresh).filter(shapes::isObstacle).forEach(board::obstruct);
        int[] objects =
                IntStream.of(fresh).filter(slot -> !shapes.isObstacle(slot)).toArray();
        IntStream.of(objects).forEach(board.index::add);
        IntStream.of(objects).forEach(repair::suspect);
        LongStream.of(heirs).forEach(repair::selectIfFree);
        repair.settle(terms);
        int forcedByEach = IntMath.divide(board.ledger.size(), Math.max(1, left.length), RoundingMode.UP);
        for (int slot : objects) {
            if (!members.contains(slot) && repair.admitByWeight(slot, terms)) {
                repair.settle(terms);
            }
            search.absorb(true);
            search.touch(slot, terms);
            challenges.afterPutting(slot, terms);
        }
        LongStream.of(left).forEach(member -> challenges.afterChange(member, forcedByEach, terms));
        search.absorb(true);
        search.run(terms, Work.BURST * terms.allowance() * (gone.length + fresh.length));
        search.close();
    }

    private void solve(int[] gone, int[] fresh, long[] heirs, double novelty) {
        int[] before = new int[shapes.table.capacity()];
        Arrays.setAll(before, members::choiceOf);
        LongStream.of(heirs).forEach(heir -> before[slot(heir)] = choice(heir));
        IntStream.of(gone).forEach(board::strike);
        IntStream.of(fresh).forEach(board::enroll);
        board.index.rebuild();
        new Reload(board, search, terms).solve(slot -> before[slot], novelty);
    }

    /** Moves a member to its earliest free alternative that weighs no less. */
    private void indulge(int slot) {
        double[] box = shapes.newBox();
        for (int choice = 0; choice < members.choiceOf(slot); choice++) {
            long candidate = Candidates.of(slot, choice);
            if (shapes.weight(candidate) >= members.weightOf(slot)
                    && members.findBlockers(candidate, board.index.box(candidate, box), 1, Double.NEGATIVE_INFINITY)
                            == 1) {
                repair.force(candidate);
                repair.settle(terms);
                search.close();
            }
        }
    }
}
