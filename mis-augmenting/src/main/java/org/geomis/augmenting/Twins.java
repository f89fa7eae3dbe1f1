package org.geomis.augmenting;

import static org.geomis.augmenting.BoxNodes.NONE;

import com.carrotsearch.hppc.IntArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.geomis.spi.Selection;
import org.jspecify.annotations.Nullable;

/**
 * Piles of equal shapes. Whatever blocks the best of a pile blocks the rest, and none of them could do better, so only the
 * best, its <em>head</em>, stays in the index while the others <em>sleep</em>. A pile forms when a change of the selection visits its shapes anyway, and from then on it costs
 * what one object does.
 */
final class Twins {
    private static final class Pile {
        final NavigableSet<Integer> sleepers;
        int head;

        Pile(Shapes shapes, int head) {
            this.head = head;
            sleepers = new TreeSet<>((a, b) -> {
                int order = shapes.compareRank(a, b);
                return order != 0 ? order : Integer.compare(a, b);
            });
        }
    }

    private final Placement placement;
    private final Selection selection;
    private final Shapes shapes;
    private final Map<Integer, Pile> piles = new HashMap<>();

    Twins(Placement placement, Selection selection) {
        this.selection = selection;
        this.placement = placement;
        shapes = placement.shapes;
    }

    private @Nullable Pile pileOf(int slot) {
        return piles.isEmpty() ? null : piles.get(slot);
    }

    boolean isAsleep(int slot) {
        Pile pile = pileOf(slot);
        return pile != null && pile.head != slot;
    }

    /** Takes an object out of its pile, if it has one, and returns the sleeper that becomes the head, or NONE. */
    int leave(int slot) {
        Pile pile = pileOf(slot);
        if (pile == null) {
            return NONE;
        }
        piles.remove(slot);
        int woken = pile.head == slot ? pile.sleepers.first() : NONE;
        pile.sleepers.remove(woken == NONE ? slot : woken);
        pile.head = woken == NONE ? pile.head : woken;
        if (pile.sleepers.isEmpty()) {
            piles.remove(pile.head);
        }
        return woken;
    }

    /** Piles up the lookalikes that are equal, passing over one that was just deleted. Positions lapse. */
    void gather(int deleted) {
        IntArrayList pairs = placement.lookalikes.pairs;
        if (pairs.isEmpty()) {
            return;
        }
        for (int i = 0; i < pairs.size(); i += 2) {
            if (pairs.get(i) != deleted && pairs.get(i + 1) != deleted) {
                pileIfEqual(headOf(pairs.get(i)), headOf(pairs.get(i + 1)));
            }
        }
        pairs.release();
    }

    private int headOf(int slot) {
        Pile pile = pileOf(slot);
        return pile == null ? slot : pile.head;
    }

    private void pileIfEqual(int a, int b) {
        int order = shapes.compareRank(a, b);
        int head = order < 0 || (order == 0 && !selection.contains(b)) ? a : b;
        int twin = head == a ? b : a;
        if (a != b && !selection.contains(twin) && shapes.table.shape(a).equals(shapes.table.shape(b))) {
            placement.remove(twin);
            join(head, twin);
        }
    }

    /** Puts a twin and its pile under a head. The smaller pile moves, so each sleeper moves O(log n) times. */
    private void join(int head, int twin) {
        Pile large = pileOf(head);
        Pile small = pileOf(twin);
        if (large == null || (small != null && small.sleepers.size() > large.sleepers.size())) {
            Pile other = large;
            large = small != null ? small : new Pile(shapes, head);
            small = other;
        }
        if (small != null) {
            for (int sleeper : small.sleepers) {
                large.sleepers.add(sleeper);
                piles.put(sleeper, large);
            }
        }
        large.head = head;
        large.sleepers.add(twin);
        piles.put(head, large);
        piles.put(twin, large);
    }
}
