package org.geomis.solve;

import org.geomis.records.data.Constraints;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Traits;
import org.geomis.view.Mark;

/**
 * An object of a stream, and its part in the selection.
 *
 * @param choice the index of its alternative or lane; {@link #HIDDEN} if it is not selected
 */
public record Held(Entry entry, int choice) {
    public static final int HIDDEN = -1;

    public boolean selected() {
        return choice != HIDDEN;
    }

    Mark mark(Constraints constraints, Traits traits) {
        Entry whole = constraints.whole(entry, traits);
        return !selected()
                ? Mark.hidden(whole)
                : constraints.lanes() > 0 ? Mark.selected(whole, 0, choice + 1) : Mark.selected(whole, choice, 0);
    }
}
