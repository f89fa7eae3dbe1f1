package org.geomis.records.parse;

import java.util.List;
import org.geomis.formats.Row;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Figure;
import org.geomis.records.shape.ShapeKind;
import org.geomis.records.shape.Site;
import org.geomis.records.value.Values;
import org.jspecify.annotations.Nullable;

/** Reads the shape of rows that share a header. */
interface ShapeParser {
    /**
     * Where a record is.
     *
     * @param others its figures at the anchors after the first
     * @param anchors their names; empty unless {@code --anchor} has several
     * @param point where the figures sit; null if they are centred there, or there is no point
     */
    record Placed(Figure first, List<Figure> others, List<String> anchors, Entry.@Nullable Point point) {
        Placed(Figure figure) {
            this(figure, List.of(), List.of(), null);
        }
    }

    ShapeKind kind();

    /** Returns the points of the last row, in the order of its figures; none if it is no point in two dimensions. */
    default List<Site> sites() {
        return List.of();
    }

    Placed read(Row row, Values values);

    /** Adds the room around a figure that was read, if it does not count towards the figure's length. */
    default Figure padded(Figure figure, Row row, Values values) {
        return figure;
    }
}
