package org.geomis.augmenting;

import static org.geomis.augmenting.BoxNodes.NONE;

import com.carrotsearch.hppc.BitSet;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;

/**
 * Objects with so many blockers that no exchange would select them, such as a large box over many small ones. Counting
 * their blockers would be slow, and so would every change beneath them. So they are <em>buried</em>: kept out of the index,
 * under one blocker as their <em>witness</em>, and looked at again only when that is deselected.
 */
final class Burial {
    /**
     * It takes this many blockers of at least the same priority, which without the heaviest two must weigh as much as the
     * object times their least number. An interval contains all its blockers but two, so no optimum has a buried one.
     */
    static final int BLOCKERS = 10;

    private final Shapes shapes;
    private final BoxTree index;
    private final BitSet buried = new BitSet();
    private final BitSet witnesses = new BitSet();
    private final IntIntHashMap lastConsidered = new IntIntHashMap();

    /** A witness and the objects under it form a ring: the next of slot s is at 2s, and the previous at 2s + 1. */
    private int[] rings = new int[0];

    Burial(Shapes shapes, BoxTree index) {
        this.shapes = shapes;
        this.index = index;
    }

    boolean contains(int slot) {
        return buried.get(slot);
    }

    boolean isWitness(int slot) {
        return witnesses.get(slot);
    }

    /** Buries an object if the positions of some of its blockers justify that, and returns whether it did. */
    boolean tryBury(int slot, IntArrayList blockers) {
        if (blockers.size() < BLOCKERS) {
            return false;
        }
        int witness = NONE;
        int guards = 0;
        double heaviest = 0;
        double second = 0;
        double rest = 0;
        for (int i = 0; i < blockers.size(); i++) {
            // Starting at a place that depends on the slot spreads the load over the witnesses.
            int blocker = index.reference(blockers.get((i + slot % blockers.size()) % blockers.size()));
            if (shapes.table.priority(blocker) >= shapes.table.priority(slot)) {
                double weight = shapes.table.weight(blocker);
                rest += Math.min(weight, second);
                second = Math.max(second, Math.min(weight, heaviest));
                heaviest = Math.max(heaviest, weight);
                witness = blocker;
                guards++;
            }
        }
        if (guards < BLOCKERS || rest < (BLOCKERS - 2) * shapes.table.weight(slot)) {
            return false;
        }
        if (rings.length < 2 * shapes.table.capacity()) {
            rings = Arrays.copyOf(rings, 2 * shapes.table.capacity());
        }
        link(slot, isWitness(witness) ? rings[2 * witness] : witness);
        link(witness, slot);
        witnesses.set(witness);
        buried.set(slot);
        return true;
    }

    /** Returns whether an object's blockers have doubled since it was last considered, and notes that it now is. */
    boolean isDue(int slot, int blockers) {
        if (blockers < 2 * lastConsidered.getOrDefault(slot, BLOCKERS * 3 / 4)) {
            return false;
        }
        lastConsidered.put(slot, blockers);
        return true;
    }

    /** Forgets an object, buried or not. */
    void forget(int slot) {
        if (!lastConsidered.isEmpty()) {
            lastConsidered.remove(slot);
        }
        if (!contains(slot)) {
            return;
        }
        int next = rings[2 * slot];
        int previous = rings[2 * slot + 1];
        link(previous, next);
        buried.clear(slot);
        if (next == previous) {
            witnesses.clear(next);
        }
    }

    /** Returns the objects under a member. */
    int[] under(int member) {
        IntArrayList slots = new IntArrayList();
        if (isWitness(member)) {
            for (int slot = rings[2 * member]; slot != member; slot = rings[2 * slot]) {
                slots.add(slot);
            }
        }
        return slots.toArray();
    }

    private void link(int slot, int next) {
        rings[2 * slot] = next;
        rings[2 * next + 1] = slot;
    }
}
