package org.geomis.augmenting;

import static org.geomis.augmenting.BoxNodes.NONE;
import static org.geomis.augmenting.BoxTree.UNLIMITED;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.geomis.spi.ObjectTable;
import org.geomis.spi.Selection;

/**
 * The objects in their spatial index, the <em>members</em> selected among them, and the one rule that always holds: each
 * hidden object is <em>guarded</em>, that is, blocked by a member of its priority or higher.
 *
 * <p>In place of a conflict graph, each object has the number of its blockers and the exclusive or of their slots, which
 * names the last one once the others are known. Selecting or deselecting an object updates those for its neighbours.
 *
 * <p>Objects are named by position in the index, so names lapse when one is added or removed.
 */
final class Placement {
    private static final int COUNT = 1;
    private static final int BLOCKERS = 2;

    /** The field that a search may use as it likes. */
    static final int MARK = 3;

    /** A gain must exceed this share of the weight given up, so that rounding cannot pass for one. */
    private static final double LEAST_GAIN = 1e-12;

    final Shapes shapes;
    final BoxTree index;

    final Lookalikes lookalikes;

    /** The slots that have been selected or deselected, in order, since the engine last cleared this. */
    final IntArrayList flipped = new IntArrayList();

    private final ObjectTable<?> table;
    private final Selection selection;
    private final double[] bounds;
    private final IntArrayList neighbours = new IntArrayList();
    private final IntArrayList blockers = new IntArrayList();
    private final IntHeap suspects = new IntHeap(this::compareForFilling);
    private final Burial burial;
    private final IntArrayList lostWitnesses = new IntArrayList();
    private final IntArrayList overgrown = new IntArrayList();
    private boolean ranked;
    private boolean weighted;

    Placement(Shapes shapes, Selection selection) {
        this.shapes = shapes;
        this.selection = selection;
        table = shapes.table;
        index = new BoxTree(shapes.dimensions);
        bounds = shapes.newBounds();
        burial = new Burial(shapes, index);
        lookalikes = new Lookalikes(index);
    }

    static boolean gains(double added, double removed) {
        return added - removed > LEAST_GAIN * removed;
    }

    int slot(int position) {
        return index.reference(position);
    }

    boolean isMember(int position) {
        return index.isFlagged(position);
    }

    int blockerCount(int position) {
        return index.field(position, COUNT);
    }

    int blockerBits(int position) {
        return index.field(position, BLOCKERS);
    }

    double weight(int position) {
        return weighted ? table.weight(slot(position)) : 1;
    }

    double priority(int position) {
        return table.priority(slot(position));
    }

    /** Returns whether any object has had a priority. */
    boolean isRanked() {
        return ranked;
    }

    /** Returns whether any object has had a weight. */
    boolean isWeighted() {
        return weighted;
    }

    boolean conflict(int a, int b) {
        return index.meet(a, b) && shapes.confirm(slot(a), slot(b));
    }

    boolean isBuried(int slot) {
        return burial.contains(slot);
    }

    /** Adds an object, hidden, and returns its position, or NONE if it is buried. The caller then sees to the rule. */
    int add(int slot) {
        ranked |= table.priority(slot) != 0;
        weighted |= table.weight(slot) != 1;
        for (int limit = Burial.BLOCKERS; ; limit *= 4) {
            boolean complete = findBlockers(slot, limit);
            if (burial.tryBury(slot, blockers)) {
                return NONE;
            }
            if (complete) {
                return enter(slot);
            }
        }
    }

    /** Adds an object, hidden and not buried. */
    void addExposed(int slot) {
        findBlockers(slot, UNLIMITED);
        enter(slot);
    }

    private int enter(int slot) {
        int bits = 0;
        for (int i = 0; i < blockers.size(); i++) {
            bits ^= slot(blockers.get(i));
        }
        int position = index.insert(slot, bounds);
        index.setField(position, COUNT, blockers.size());
        index.setField(position, BLOCKERS, bits);
        return position;
    }

    /** Finds the blockers of an object outside the index, and returns whether those are certainly all. */
    private boolean findBlockers(int slot, int limit) {
        blockers.elementsCount = 0;
        index.search(shapes.bounds(slot, bounds), true, blockers, limit);
        boolean complete = blockers.size() < limit;
        keepConflicts(slot, blockers);
        return complete;
    }

    /** Removes a hidden object. */
    void remove(int slot) {
        if (!isBuried(slot)) {
            index.remove(slot);
        }
        burial.forget(slot);
        if (!overgrown.isEmpty()) {
            overgrown.removeAll(slot);
        }
    }

    /** Ends an update: rechecks the objects whose witness has gone, and buries those now due. Positions lapse. */
    void tidy() {
        while (!lostWitnesses.isEmpty()) {
            int witness = lostWitnesses.removeLast();
            if (!selection.contains(witness)) {
                int[] orphans = burial.under(witness);
                IntStream.of(orphans).forEach(burial::forget);
                IntStream.of(orphans).forEach(this::add);
                IntStream.of(orphans)
                        .filter(slot -> !isBuried(slot))
                        .map(index::positionOf)
                        .forEach(this::suspect);
                settle(NONE);
            }
        }
        while (!overgrown.isEmpty()) {
            int slot = overgrown.removeLast();
            if (!isBuried(slot) && burial.tryBury(slot, blockers(index.positionOf(slot)))) {
                index.remove(slot);
            }
        }
    }

    /** Sets {@code found} to the others that conflict with an object, looking at little more than {@code limit}. */
    void find(int position, boolean membersOnly, IntArrayList found, int limit) {
        found.elementsCount = 0;
        index.search(position, membersOnly, found, limit);
        keepConflicts(slot(position), found);
    }

    private void keepConflicts(int slot, IntArrayList found) {
        int[] buffer = found.buffer;
        int kept = 0;
        for (int i = 0; i < found.elementsCount; i++) {
            int other = slot(buffer[i]);
            if (other != slot && shapes.confirm(slot, other)) {
                buffer[kept++] = buffer[i];
            }
        }
        found.elementsCount = kept;
    }

    /** Returns the blockers of a hidden object, in a list that the next call reuses. */
    IntArrayList blockers(int position) {
        if (blockerCount(position) > 1) {
            find(position, true, blockers, UNLIMITED);
        } else {
            blockers.elementsCount = 0;
            if (blockerCount(position) == 1) {
                blockers.add(index.positionOf(blockerBits(position)));
            }
        }
        return blockers;
    }

    boolean isGuarded(int position) {
        return blockerCount(position) > 0 && (!ranked || hasGuard(slot(position)));
    }

    private boolean hasGuard(int slot) {
        for (int limit = Burial.BLOCKERS; ; limit *= 4) {
            boolean complete = findBlockers(slot, limit);
            if (anyGuards(blockers, slot)) {
                return true;
            }
            if (complete) {
                return false;
            }
        }
    }

    private boolean anyGuards(IntArrayList members, int slot) {
        for (int i = 0; i < members.size(); i++) {
            if (priority(members.get(i)) >= table.priority(slot)) {
                return true;
            }
        }
        return false;
    }

    /** Selects an object in place of its blockers. {@link #settle} must follow. */
    void force(int position) {
        if (!isMember(position)) {
            IntArrayList members = blockers(position);
            for (int i = 0; i < members.size(); i++) {
                flip(members.get(i));
            }
            flip(position);
        }
    }

    /**
     * Selects a free object or deselects a member, and returns its neighbours in a list that the next call reuses.
     * {@link #settle} must follow.
     */
    IntArrayList flip(int position) {
        boolean selecting = !isMember(position);
        int slot = slot(position);
        find(position, false, neighbours, UNLIMITED);
        lookalikes.scan(position, neighbours);
        for (int i = 0; i < neighbours.size(); i++) {
            int other = neighbours.get(i);
            int count = blockerCount(other) + (selecting ? 1 : -1);
            index.setField(other, COUNT, count);
            index.setField(other, BLOCKERS, blockerBits(other) ^ slot);
            if (selecting) {
                if (count > Burial.BLOCKERS && burial.isDue(slot(other), count)) {
                    overgrown.add(slot(other));
                }
            } else if (count == 0 || (ranked && priority(other) <= priority(position))) {
                suspects.add(other);
            }
        }
        index.setFlag(position, selecting);
        flipped.add(slot);
        if (selecting) {
            selection.add(slot);
        } else {
            selection.remove(slot);
            suspects.add(position);
            if (burial.isWitness(slot)) {
                lostWitnesses.add(slot);
            }
        }
        return neighbours;
    }

    /** Says that an object may be unguarded. */
    void suspect(int position) {
        suspects.add(position);
    }

    /**
     * Selects every unguarded object, the highest priority first, except one that is about to go. Each evicts only lower
     * members, so this ends.
     */
    void settle(int leaving) {
        while (!suspects.isEmpty()) {
            int position = suspects.removeFirst();
            if (position != leaving && !isMember(position) && !isGuarded(position)) {
                force(position);
            }
        }
    }

    private int compareForFilling(int a, int b) {
        int order = shapes.compareRank(slot(a), slot(b));
        order = order != 0 ? order : Double.compare(index.girth(a), index.girth(b));
        return order != 0 ? order : Integer.compare(slot(a), slot(b));
    }

    /** Selects these disjoint objects and restores the rule; if that does not gain, undoes it and returns false. */
    boolean exchange(IntArrayList positions) {
        int start = flipped.size();
        for (int i = 0; i < positions.size(); i++) {
            force(positions.get(i));
        }
        settle(NONE);
        if (!ranked || gainedSince(start)) {
            return true;
        }
        for (int i = flipped.size() - 1; i >= start; i--) {
            flip(index.positionOf(flipped.get(i)));
        }
        flipped.elementsCount = start;
        suspects.clear();
        return false;
    }

    /** Without priorities, settling only adds to a gain. With them it can evict, so the outcome has to be weighed. */
    private boolean gainedSince(int start) {
        int[] slots = Arrays.copyOfRange(flipped.buffer, start, flipped.size());
        Arrays.sort(slots);
        double added = 0;
        double removed = 0;
        for (int i = 0; i < slots.length; i++) {
            if (i + 1 < slots.length && slots[i] == slots[i + 1]) {
                i++; // Two flips cancel.
            } else if (selection.contains(slots[i])) {
                added += table.weight(slots[i]);
            } else {
                removed += table.weight(slots[i]);
            }
        }
        return gains(added, removed)
                && lostWitnesses.stream()
                        .flatMap(witness -> IntStream.of(burial.under(witness)))
                        .allMatch(this::hasGuard);
    }
}
