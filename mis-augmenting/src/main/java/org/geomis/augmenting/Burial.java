package org.geomis.augmenting;

import static org.geomis.augmenting.BoxNodes.NONE;

import com.carrotsearch.hppc.BitSet;
import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;

/**
 * Objects with so many blockers that no exchange would select them, such as a large box over many small ones. Counting
 * their blockers would be slow, and so would every change beneath them. So they are <em>buried</em>: kept out of the index,
 * under one blocker as their <em>witness</em>, and looked at again only when that is deselected.
 */
final class Burial {
    /** It takes this many blockers, each at least as heavy and of at least the same priority. */
    static final int BLOCKERS = 10;

    private final Shapes shapes;
    private final BoxTree index;
    private final BitSet buried = new BitSet();
    private final BitSet witnesses = new BitSet();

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
        int witness = NONE;
        int strong = 0;
        for (int i = 0; blockers.size() >= BLOCKERS && i < blockers.size(); i++) {
            // Starting at a place that depends on the slot spreads the load over the witnesses.
            int blocker = index.reference(blockers.get((i + slot % blockers.size()) % blockers.size()));
            if (shapes.table.priority(blocker) >= shapes.table.priority(slot)
                    && shapes.table.weight(blocker) >= shapes.table.weight(slot)) {
                witness = blocker;
                strong++;
            }
        }
        if (strong < BLOCKERS) {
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

    void remove(int slot) {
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
