package org.geomis.augmenting.rules;

import static org.geomis.augmenting.shapes.Candidates.slot;
import static org.geomis.internal.Slots.NONE;

import com.carrotsearch.hppc.IntIntHashMap;
import org.geomis.augmenting.shapes.Candidates;
import org.geomis.augmenting.shapes.Shapes;
import org.geomis.spi.Selection;

/** The net changes that the user has yet to hear of, from which the limit on changes and inertia are judged. */
public final class News {
    private final Shapes shapes;
    private final Selection selection;

    /** The choice that the user knows, or NONE, of just those objects that now have another. */
    private final IntIntHashMap known = new IntIntHashMap(0);

    News(Shapes shapes, Selection selection) {
        this.shapes = shapes;
        this.selection = selection;
    }

    /** Returns the number of added, removed and moved objects. */
    public int size() {
        return known.size();
    }

    /** Returns the choice at which the user takes an object to be selected, or NONE. */
    public int shown(int slot) {
        return known.getOrDefault(slot, selection.choice(slot));
    }

    /** Notes what the user knows of a slot, such as one that continues an object which was put again. */
    public void assume(int slot, int shown) {
        if (shown == selection.choice(slot)) {
            known.remove(slot);
        } else {
            known.put(slot, shown);
        }
    }

    /** Selects an object at a choice, or hides it at NONE. */
    void choose(int slot, int choice) {
        int shown = shown(slot);
        if (choice == NONE) {
            selection.remove(slot);
        } else {
            selection.choose(slot, choice);
        }
        assume(slot, shown);
    }

    /** Notes that the user hears of the selection as it is. */
    public void publish() {
        if (known.keys.length > ObjectIndex.CROWDED) {
            known.release();
        } else if (!known.isEmpty()) {
            known.clear();
        }
    }

    /** Returns what a candidate counts for: its weight, and with inertia more if the user sees its object. */
    public double worth(long candidate, Terms terms) {
        double weight = shapes.weight(candidate);
        return terms.inertia() > 0 && shown(slot(candidate)) != NONE
                ? Math.min(weight * (1 + terms.inertia()), Double.MAX_VALUE)
                : weight;
    }

    /** Returns whether the user would see members move, and none added or heavier. */
    boolean areIdleMoves() {
        boolean moves = false;
        for (var each : known) {
            int choice = selection.choice(each.key);
            if (choice != NONE
                    && (each.value == NONE
                            || each.value >= Math.max(shapes.lanes, shapes.alternatives(each.key))
                            || shapes.weight(Candidates.of(each.key, choice))
                                    > shapes.weight(Candidates.of(each.key, each.value)))) {
                return false;
            }
            moves |= choice != NONE;
        }
        return moves;
    }
}
