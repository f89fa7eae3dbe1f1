package org.geomis.augmenting.rules;

import static org.geomis.augmenting.shapes.Candidates.choice;
import static org.geomis.augmenting.shapes.Candidates.slot;
import static org.geomis.internal.Slots.NONE;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.geomis.augmenting.shapes.Candidates;
import org.geomis.augmenting.shapes.PartIndex;
import org.geomis.augmenting.shapes.Shapes;
import org.geomis.spi.Selection;
import org.geomis.structures.spatial.BoxSearch;
import org.geomis.structures.spatial.BoxTree;
import org.geomis.structures.spatial.Sides;

/**
 * The selected candidates and the obstacles, by place: everything that can block. Nothing else records who blocks whom,
 * so selecting an object costs the same in a crowd as anywhere.
 *
 * <p>An update asks about many neighbours in a row, so those that meet one <em>window</em> are also kept in a short list.
 */
public final class Members {
    /** The most that the window holds: one bit each in a long. */
    private static final int WINDOW = Long.SIZE;

    private final Shapes shapes;
    private final Selection selection;
    private final News news;
    private final Work work;
    private final int stride;
    private final BoxTree tree;
    private final BoxSearch search;

    /** It stands in for the tree and the window if shapes have parts. Its keys are slots. */
    private final PartIndex parts;

    private final double[] window;
    private int[] nearSlots = new int[0];
    private double[] nearBoxes = new double[0];

    /** NONE while there is no window. */
    private int nearCount = NONE;

    private int[] blockers = new int[4];
    private int blockerCount;
    private int lanesInUse;

    Members(Shapes shapes, Selection selection, News news, Work work) {
        this.news = news;
        this.work = work;
        this.shapes = shapes;
        this.selection = selection;
        stride = shapes.stride;
        tree = new BoxTree(stride / 2);
        search = new BoxSearch(tree);
        parts = new PartIndex(shapes);
        window = shapes.newBox();
    }

    /** Returns the choice at which an object is selected, or NONE. */
    public int choiceOf(int slot) {
        return selection.choice(slot);
    }

    public boolean contains(int slot) {
        return selection.contains(slot);
    }

    public boolean holds(long candidate) {
        return selection.choice(slot(candidate)) == choice(candidate);
    }

    /** Returns the candidate of a member or an obstacle. */
    public long candidateOf(int slot) {
        return shapes.choosing() ? Candidates.of(slot, Math.max(0, selection.choice(slot))) : slot;
    }

    public double weightOf(int slot) {
        return shapes.weighted() ? shapes.weight(candidateOf(slot)) : 1;
    }

    /** Returns how many of an object's choices are worth a look. */
    public int choices(int slot) {
        return shapes.lanes > 1 ? lanesWorthALook() : shapes.alternatives(slot);
    }

    /** Returns the number of lanes in use and one more, since unused ones are alike. */
    public int lanesWorthALook() {
        return Math.min(shapes.lanes, lanesInUse + 1);
    }

    /** Writes the box of a member or an obstacle, and returns the array. */
    public double[] box(int slot, double[] into) {
        if (shapes.parted) {
            return shapes.box(slot, choice(candidateOf(slot)), into);
        }
        Sides.copy(tree.boxes(), tree.positionOf(slot) * stride, into, 0, stride);
        return into;
    }

    /** Selects a candidate of a hidden object, or puts up an obstacle. */
    void add(long candidate, double[] box) {
        work.step();
        mark(candidate);
        if (shapes.parted) {
            parts.add(slot(candidate), shapes.parts(candidate));
            return;
        }
        tree.insert(slot(candidate), box);
        if (nearCount != NONE && Sides.meet(window, 0, box, 0, stride)) {
            addNear(slot(candidate), box, 0);
        }
    }

    private void mark(long candidate) {
        if (!shapes.isObstacle(slot(candidate))) {
            news.choose(slot(candidate), choice(candidate));
            lanesInUse = Math.max(lanesInUse, choice(candidate) + 1);
        }
    }

    void remove(int slot) {
        news.choose(slot, NONE);
        if (shapes.parted) {
            parts.remove(slot);
            return;
        }
        tree.remove(slot);
        for (int i = 0; i < nearCount; i++) {
            if (nearSlots[i] == slot) {
                nearSlots[i] = nearSlots[--nearCount];
                Sides.copy(nearBoxes, nearCount * stride, nearBoxes, i * stride, stride);
            }
        }
    }

    /** Replaces everything with these members and obstacles. */
    void load(long[] candidates) {
        selection.forEach(slot -> news.choose(slot, NONE));
        if (shapes.parted) {
            LongStream.of(candidates).forEach(this::mark);
            parts.load(
                    LongStream.of(candidates).map(Candidates::slot).toArray(),
                    slot -> shapes.parts(candidateOf((int) slot)));
            return;
        }
        int[] slots = new int[candidates.length];
        double[] boxes = new double[Math.multiplyExact(candidates.length, stride)];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = slot(candidates[i]);
            mark(candidates[i]);
            shapes.box(slots[i], shapes.lanes > 1 ? 0 : choice(candidates[i]), window);
            if (!shapes.isObstacle(slots[i])) {
                shapes.confine(window, choice(candidates[i]));
            }
            Sides.copy(window, 0, boxes, i * stride, stride);
        }
        tree.load(slots, boxes);
        nearCount = NONE;
    }

    /** Makes a box the window, unless too many meet it. Returns whether it did. */
    public boolean focus(double[] box) {
        work.step();
        search.start(box, 4 * WINDOW);
        nearCount = search.size() < WINDOW && !search.hasDeferred() ? 0 : NONE;
        Sides.copy(box, 0, window, 0, stride);
        for (int i = 0; nearCount != NONE && i < search.size(); i++) {
            addNear(tree.reference(search.position(i)), tree.boxes(), search.position(i) * stride);
        }
        return nearCount != NONE;
    }

    private void addNear(int slot, double[] box, int from) {
        if (nearCount == WINDOW) {
            nearCount = NONE;
            return;
        }
        if (nearCount == nearSlots.length) {
            nearSlots = Arrays.copyOf(nearSlots, 2 * nearCount + 3);
            nearBoxes = Arrays.copyOf(nearBoxes, nearSlots.length * stride);
        }
        nearSlots[nearCount] = slot;
        Sides.copy(box, from, nearBoxes, nearCount++ * stride, stride);
    }

    /**
     * Focuses on a region and as far around it as a sample of the shapes that meet it are large; or failing that, on the
     * region alone.
     */
    public void focusAround(double[] region, BoxSearch found, double[] boxes, int lane, double[] scratch) {
        for (int k = 0; k < stride; k += 2) {
            double extent = 0;
            for (int i = 0; i < found.size(); i = 2 * i + 1) {
                int at = found.position(i) * stride + k;
                extent = Math.max(extent, 1.01 * (boxes[at] + boxes[at + 1]));
            }
            scratch[k] = Math.min(region[k] + extent, Double.MAX_VALUE);
            scratch[k + 1] = Math.min(region[k + 1] + extent, Double.MAX_VALUE);
        }
        shapes.confine(scratch, lane);
        if (!focus(scratch)) {
            focus(region);
        }
    }

    /** Returns how many meet the window; none if there is no window. */
    public int nearCount() {
        return Math.max(0, nearCount);
    }

    public int nearSlot(int index) {
        return nearSlots[index];
    }

    public double[] nearBoxes() {
        return nearBoxes;
    }

    /** Returns whether a member or an obstacle of this priority or higher overlaps a candidate. It is then blocker 0. */
    public boolean isGuarded(long candidate, double[] box, double priority) {
        return findOverlapping(candidate, box, 0, priority) > 0;
    }

    /**
     * Finds a candidate's <em>blockers</em>: what overlaps it and has at least a priority, and its own object if that is
     * selected. It stops soon after it has more than {@code limit}, and returns how many it has.
     */
    public int findBlockers(long candidate, double[] box, int limit, double priority) {
        findOverlapping(candidate, box, limit, priority);
        if (shapes.choosing() && candidate != Candidates.CROWD && selection.contains(slot(candidate))) {
            for (int i = 0; i < blockerCount; i++) {
                if (blockers[i] == slot(candidate)) {
                    return blockerCount;
                }
            }
            addBlocker(slot(candidate));
        }
        return blockerCount;
    }

    /** Does the same without a candidate's own object. */
    public int findOverlapping(long candidate, double[] box, int limit, double priority) {
        blockerCount = 0;
        if (!shapes.isBox(candidate)) {
            work.step();
        }
        if (shapes.parted) {
            // The work is that of one shape, so that the search goes as far however many parts there are.
            work.step();
            parts.visit(shapes.parts(candidate), slot -> {
                work.look(1);
                if (shapes.priority((int) slot) >= priority) {
                    addBlocker((int) slot);
                }
                return blockerCount <= limit;
            });
            return blockerCount;
        }
        if (nearCount != NONE && Sides.contains(window, 0, box, 0, stride)) {
            long hits = Sides.hits(nearBoxes, 0, nearCount, box, 0, stride);
            for (; hits != 0 && blockerCount <= limit; hits &= hits - 1) {
                int near = Long.numberOfTrailingZeros(hits);
                test(candidate, box, priority, nearSlots[near], nearBoxes, near * stride);
            }
            return blockerCount;
        }
        work.step();
        search.start(box, limit == BoxSearch.ALL ? limit : limit + 1);
        while (true) {
            work.look(search.size());
            for (int i = 0; i < search.size() && blockerCount <= limit; i++) {
                int position = search.position(i);
                test(candidate, box, priority, tree.reference(position), tree.boxes(), position * stride);
            }
            if (blockerCount > limit || !search.hasDeferred()) {
                return blockerCount;
            }
            search.open(search.nextDeferred(), box);
        }
    }

    private void test(long candidate, double[] box, double priority, int slot, double[] boxes, int from) {
        if (shapes.priority(slot) >= priority
                && (shapes.exact || shapes.confirm(candidate, box, candidateOf(slot), boxes, from))) {
            addBlocker(slot);
        }
    }

    private void addBlocker(int slot) {
        if (blockerCount == blockers.length) {
            blockers = Arrays.copyOf(blockers, 2 * blockerCount);
        }
        blockers[blockerCount++] = slot;
    }

    /** Returns the slot of one that the last search found. */
    public int blocker(int index) {
        return blockers[index];
    }

    /** Returns the slots of the members and obstacles that conflict with any shape, in increasing order. */
    public int[] conflictingWith(Object region) {
        if (shapes.parted) {
            return LongStream.of(parts.conflicting(shapes.partsOf(region)))
                    .mapToInt(Candidates::slot)
                    .sorted()
                    .toArray();
        }
        search.start(shapes.box(region, shapes.newBox()), BoxSearch.ALL);
        int[] slots = new int[search.size()];
        Arrays.setAll(slots, i -> tree.reference(search.position(i)));
        return Arrays.stream(slots)
                .filter(slot -> shapes.overlaps(region, candidateOf(slot)))
                .sorted()
                .toArray();
    }
}
