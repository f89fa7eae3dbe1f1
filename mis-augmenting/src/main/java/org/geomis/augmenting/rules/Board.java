package org.geomis.augmenting.rules;

import static org.geomis.internal.Slots.NONE;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import org.geomis.augmenting.shapes.Candidates;
import org.geomis.augmenting.shapes.Shapes;
import org.geomis.spi.Selection;
import org.geomis.structures.spatial.BoxSearch;

/** The objects and the selection of one engine, and how objects enter and leave. Each part is built on those before it. */
public final class Board {
    public final BitSet obstacles = new BitSet(0);
    public final Work work = new Work();
    public final Shapes shapes;
    public final ObjectIndex index;
    public final News news;
    public final Members members;
    public final Ledger ledger;
    public final Repair repair;
    public final Trade trade;

    public Board(Shapes shapes, Selection selection) {
        this.shapes = shapes;
        index = new ObjectIndex(shapes);
        news = new News(shapes, selection);
        members = new Members(shapes, selection, news, work);
        ledger = new Ledger(shapes, index, members, news);
        repair = new Repair(shapes, index, members, news, ledger, work);
        trade = new Trade(this);
    }

    /** Takes an object or an obstacle out. The caller settles what that vacates. */
    public void withdraw(int slot) {
        if (!shapes.isObstacle(slot)) {
            index.remove(slot);
        }
        if (shapes.isObstacle(slot) || members.contains(slot)) {
            repair.vacate(slot);
            members.remove(slot);
            obstacles.clear(slot);
        }
    }

    /** Puts up an obstacle. The caller settles what that evicts. */
    public void obstruct(int slot) {
        double[] box = shapes.newBox();
        obstacles.set(slot);
        int count = members.findOverlapping(slot, shapes.box(slot, 0, box), BoxSearch.ALL, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < count; i++) {
            if (members.contains(members.blocker(i))) {
                repair.evict(members.blocker(i));
            }
        }
        members.add(slot, box);
    }

    /** Returns whether no obstacle meets an object's first shape. The array is for scratch. */
    public boolean isClearOfObstacles(int slot, double[] box) {
        return obstacles.isEmpty() || !members.isGuarded(slot, shapes.box(slot, 0, box), Double.POSITIVE_INFINITY);
    }

    /** Takes in an object or an obstacle, with a rebuild of the index and a new selection to follow. */
    public void enroll(int slot) {
        if (shapes.isObstacle(slot)) {
            obstacles.set(slot);
        } else {
            index.enroll(slot);
        }
    }

    /** Undoes {@link #enroll}. */
    public void strike(int slot) {
        if (shapes.isObstacle(slot)) {
            obstacles.clear(slot);
        } else {
            index.strike(slot);
        }
    }

    /** Makes these the members, unchecked. */
    public void startWith(LongStream chosen) {
        members.load(
                LongStream.concat(obstacles.stream().asLongStream(), chosen).toArray());
    }

    /** Starts afresh with the wanted choices, as far as the rules allow. */
    public void restore(IntUnaryOperator wanted) {
        int[] slots = index.slots();
        startWith(LongStream.empty());
        for (int slot : slots) {
            int choice = wanted.applyAsInt(slot);
            if (choice != NONE && choice < Math.max(shapes.lanes, shapes.alternatives(slot))) {
                repair.selectIfFree(Candidates.of(slot, choice));
            }
        }
        for (int slot : slots) {
            if (!members.contains(slot) && repair.bestUnguarded(slot) != NONE) {
                repair.suspect(slot);
            }
        }
        repair.settle(Terms.FORCED);
    }

    /** Returns the candidate that continues a member which is put again: of the old shape, or else the old number, or NONE. */
    public long heir(long before, int slot) {
        int choice = Candidates.choice(before);
        if (shapes.isObstacle(slot) || shapes.lanes > 1) {
            return shapes.isObstacle(slot) ? NONE : Candidates.of(slot, choice);
        }
        int count = shapes.alternatives(slot);
        long heir = choice < count ? Candidates.of(slot, choice) : NONE;
        if (heir != NONE && (count == 1 || shapes.shape(heir).equals(shapes.shape(before)))) {
            return heir;
        }
        for (int i = 0; i < count; i++) {
            if (shapes.shape(Candidates.of(slot, i)).equals(shapes.shape(before))) {
                return Candidates.of(slot, i);
            }
        }
        return heir;
    }
}
