package org.geomis.augmenting.engine;

import static org.geomis.internal.Slots.NONE;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.geomis.augmenting.batch.Batches;
import org.geomis.augmenting.challenge.Challenges;
import org.geomis.augmenting.challenge.Merge;
import org.geomis.augmenting.rules.Board;
import org.geomis.augmenting.rules.Members;
import org.geomis.augmenting.rules.Repair;
import org.geomis.augmenting.rules.Terms;
import org.geomis.augmenting.rules.Trade;
import org.geomis.augmenting.rules.Work;
import org.geomis.augmenting.search.Search;
import org.geomis.augmenting.shapes.Candidates;
import org.geomis.augmenting.shapes.Shapes;
import org.geomis.spi.Engine;
import org.geomis.spi.EngineSettings;
import org.geomis.spi.ObjectTable;
import org.geomis.spi.Selection;
import org.geomis.structures.spatial.Sides;

/**
 * The near-optimal engine. An update goes through four steps:
 *
 * <ol>
 *   <li>The object enters the {@link Board}, or leaves it.
 *   <li>{@link Repair} makes the changes that the rules force.
 *   <li>Now and then, {@link Challenges} solve the neighbourhood afresh, which can trade many objects for many.
 *   <li>The {@link Search} looks for short chains of swaps that gain.
 * </ol>
 *
 * <p>The last two spend {@link Work}, and only propose: a {@link Trade} holds each exchange to the update's {@link Terms}.
 * {@link Batches} drive the same parts.
 *
 * @param <S> the type of the shapes
 */
public final class AugmentingEngine<S> implements Engine<S> {
    private final Board board;
    private final Shapes shapes;
    private final Members members;
    private final Repair repair;
    private final Search search;
    private final Challenges challenges;
    private final Terms usual;
    private final double[] box;
    private final double[] hull;

    /** Creates an empty engine for a bounded geometry. */
    public AugmentingEngine(EngineSettings<S> settings, ObjectTable<S> table, Selection selection) {
        shapes = new Shapes(settings, table);
        board = new Board(shapes, selection);
        members = board.members;
        repair = board.repair;
        search = new Search(board);
        challenges = new Challenges(board);
        usual = Terms.single(settings, true, NONE);
        box = shapes.newBox();
        hull = shapes.newBox();
    }

    @Override
    public void insert(int slot) {
        replace(NONE, slot);
    }

    @Override
    public void delete(int slot) {
        replace(slot, NONE);
    }

    @Override
    public void replace(int old, int slot) {
        long before = old != NONE && members.contains(old) ? members.candidateOf(old) : NONE;
        if (slot != NONE) {
            shapes.enter(slot);
        }
        boolean isObject = slot != NONE && !shapes.isObstacle(slot);
        if (old != NONE) {
            search.withdraw(old, usual);
            board.withdraw(old);
        }
        if (before != NONE && isObject) {
            board.news.assume(old, NONE);
            board.news.assume(slot, Candidates.choice(before));
        }
        Terms terms = usual;
        boolean kept = isObject && enter(slot, before);
        if (kept || (isObject && place(slot, old != NONE))) {
            terms = Terms.single(shapes.settings, true, members.candidateOf(slot));
        } else if (slot != NONE && !isObject) {
            board.obstruct(slot);
            terms = Terms.single(shapes.settings, false, NONE);
        }
        repair.settle(terms);
        // An object that just fitted in opens no gain, so its scan can wait until an update comes near.
        search.absorb(terms.spared() == NONE || board.ledger.size() > 1);
        // A member that keeps its place may only have been nudged, so what counts is what it let in.
        boolean vacated = before != NONE ? !kept : old != NONE && shapes.isObstacle(old);
        long leaver = before != NONE ? before : old;
        challenges.afterChange(vacated ? leaver : board.ledger.heaviestBesides(slot), board.ledger.size(), terms);
        search.absorb(true);
        if (isObject && terms.spared() == NONE) {
            search.touch(slot, terms);
            challenges.afterPutting(slot, terms);
        }
        search.absorb(true);
        search.run(terms, Work.BURST * terms.allowance());
        finish();
        if (old != NONE) {
            shapes.leave(old);
        }
    }

    private void finish() {
        search.close();
        board.news.publish();
    }

    /** Takes in an object. If it was a member, still fits and ranks no lower, it keeps its place, and this returns true. */
    private boolean enter(int slot, long before) {
        board.index.add(slot);
        shapes.box(slot, 0, hull);
        for (int i = 1; i < shapes.alternatives(slot); i++) {
            Sides.include(hull, 0, shapes.box(slot, i, box), 0, box.length);
        }
        if (!shapes.parted) {
            members.focus(hull);
        }
        if (before == NONE) {
            return false;
        }
        long heir = board.heir(before, slot);
        return heir != NONE
                && shapes.priority(slot) >= shapes.priority(Candidates.slot(before))
                && shapes.weight(heir) >= shapes.weight(before)
                && repair.selectIfFree(heir);
    }

    /** Selects an object if the rules say so, and returns whether it must then stay. */
    private boolean place(int slot, boolean again) {
        if (again) {
            // Those that the old form hid may rank higher.
            repair.suspect(slot);
            repair.settle(usual);
        }
        if (members.contains(slot)) {
            return repair.outweighsRivals(slot);
        }
        return repair.admitByWeight(slot, usual) || repair.admit(slot, usual);
    }

    @Override
    public void insertAll(int[] slots) {
        int[] none = new int[slots.length];
        Arrays.fill(none, NONE);
        replaceAll(none, slots);
    }

    @Override
    public void replaceAll(int[] oldSlots, int[] slots) {
        new Batches(board, search, challenges).apply(oldSlots, slots);
        finish();
    }

    @Override
    public void restoreChoices(int[] slots, IntUnaryOperator wanted) {
        IntStream.of(slots).forEach(shapes::enter);
        IntStream.of(slots).forEach(board::enroll);
        board.index.rebuild();
        board.restore(wanted);
        finish();
    }

    /** Returns the {@link Work} done so far. */
    long work() {
        return board.work.done();
    }

    /** Merges disjoint plain objects into the selection, which is then at least as large, whatever the settings. */
    public void merge(long[] challenger) {
        new Merge(board, challenger, 0, false, Terms.FORCED).makeAll();
        finish();
    }

    @Override
    public void forEachSelected(S region, IntConsumer action) {
        IntStream.of(members.conflictingWith(region)).filter(members::contains).forEach(action);
    }

    @Override
    public void forEachObstacle(S region, IntConsumer action) {
        if (!board.obstacles.isEmpty()) {
            IntStream.of(members.conflictingWith(region))
                    .filter(board.obstacles::get)
                    .forEach(action);
        }
    }
}
