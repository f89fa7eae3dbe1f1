package org.geomis.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.geomis.maps.Anchor;
import org.geomis.records.data.Constraints;
import org.geomis.records.data.Dataset;
import org.geomis.records.data.Excerpt;
import org.geomis.records.data.Group;
import org.geomis.records.shape.Entry;
import org.geomis.view.Mark;

/** The selected records of a file by position, with the anchor or the lane of each. Threads may set different ones. */
final class Picks {
    /** The index of an object that is hidden, and of a lane or an anchor that is not known. */
    static final int NONE = -1;

    private final Constraints constraints;
    private final boolean[] picked;

    /** Empty if the records alone say where the objects are. */
    private final int[] places;

    Picks(int positions, Constraints constraints) {
        this.constraints = constraints;
        picked = new boolean[positions];
        places = new int[constraints.lanes() == 0 && !constraints.isPlaced() ? 0 : positions];
    }

    /** Selects an object at an alternative, or in a lane. */
    void pick(Group group, int object, int choice) {
        int first = group.firstRow(object);
        int position = group.position(constraints.lanes() > 0 ? first : first + choice);
        picked[position] = true;
        if (places.length > 0) {
            places[position] = constraints.lanes() > 0 || group.firstRow(object + 1) > first + 1 ? choice : NONE;
        }
    }

    boolean has(int position) {
        return picked[position];
    }

    /** Returns the row at which an object is selected, or {@link #NONE}. */
    int row(Group group, int object) {
        for (int row = group.firstRow(object); row < group.firstRow(object + 1); row++) {
            if (picked[group.position(row)]) {
                return !constraints.isPlaced() ? row : row + Math.max(0, places[group.position(row)]);
            }
        }
        return NONE;
    }

    /** Returns the lane of a selected record, from 1; 0 if it has none. */
    int lane(int position) {
        return constraints.lanes() > 0 ? places[position] + 1 : 0;
    }

    /** Returns the selected records, with any zoom at which each appears, and where each is. */
    Excerpt excerpt(Dataset data, UnaryOperator<Excerpt> zooms) {
        return zooms.apply(new Excerpt(
                        data,
                        this::has,
                        position -> constraints.site().isEmpty()
                                ? 0
                                : Math.max(0, places[position]) / constraints.placesAPoint()))
                .withPlaces(this::place);
    }

    /** Names the anchor or the lane of a selected record. What is no point has only its centre. */
    private String place(int position) {
        return places[position] == NONE ? Anchor.CENTER.toString() : constraints.place(places[position]);
    }

    /** Returns every object and obstacle as a picture shows it. */
    List<Mark> marks(Dataset data) {
        List<Mark> marks = new ArrayList<>();
        for (Group group : data.groups()) {
            for (int object = 0; object < group.size(); object++) {
                int row = row(group, object);
                Entry entry = data.entry(group, object);
                marks.add(
                        row == NONE
                                ? Mark.hidden(entry)
                                : Mark.selected(entry, row - group.firstRow(object), lane(group.position(row))));
            }
        }
        marks.addAll(Mark.obstacles(constraints.obstacles(), marks));
        return marks;
    }
}
