package org.geomis.augmenting;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.IntArrayList;

/** Notices objects with equal bounds in a crowd that is being visited anyway, for {@link Twins} to pile up. */
final class Lookalikes {
    /** A smaller crowd costs little, whatever is in it. */
    static final int LEAST_CROWD = 24;

    /** The slots noticed, two by two. */
    final IntArrayList pairs = new IntArrayList();

    private final BoxTree index;

    Lookalikes(BoxTree index) {
        this.index = index;
    }

    void scan(int position, IntArrayList neighbours) {
        if (neighbours.size() >= LEAST_CROWD) {
            int[] seen = new int[4 * Integer.highestOneBit(neighbours.size())];
            note(position, seen);
            for (int i = 0; i < neighbours.size(); i++) {
                note(neighbours.get(i), seen);
            }
        }
    }

    /** A cell holds a position plus one. Different boxes in one cell take turns, which only delays a pairing. */
    private void note(int position, int[] seen) {
        long hash = 0;
        for (int at = position * index.stride; at < (position + 1) * index.stride; at++) {
            hash = Long.rotateLeft(hash, 23) * 31 + Double.doubleToRawLongBits(index.boxes[at]);
        }
        int cell = (int) BitMixer.mix64(hash) & (seen.length - 1);
        if (seen[cell] != 0 && index.sameBox(seen[cell] - 1, position)) {
            pairs.add(index.reference(seen[cell] - 1), index.reference(position));
        } else {
            seen[cell] = position + 1;
        }
    }
}
