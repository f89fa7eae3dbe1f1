package org.geomis.records.data;

import static org.geomis.formats.Refusal.refuseIf;

import java.util.List;
import org.geomis.Touching;
import org.geomis.formats.AddedField;
import org.geomis.formats.Refusal;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.ShapeKind;
import org.geomis.records.shape.Traits;
import org.jspecify.annotations.Nullable;

/**
 * What a selection must respect, and where an object may go. An object chooses among anchors, records or lanes, or not
 * at all.
 *
 * @param anchors their names; empty unless there are several
 * @param choice the column that tells an object's records apart; null without one
 * @param together the column that joins the events of a stream; null without one
 * @param lanes 0 if none were asked for
 * @param site the two fields that say where a label is, if it chooses among the points of its geometry; else none
 */
public record Constraints(
        Touching touching,
        List<String> anchors,
        @Nullable String choice,
        @Nullable String together,
        int lanes,
        List<AddedField> site,
        Obstacles obstacles) {
    /** The library's limit. */
    static final int MOST_ALTERNATIVES = 256;

    public static final AddedField ANCHOR = new AddedField("anchor", AddedField.Type.TEXT);
    private static final AddedField LANE = new AddedField("lane", AddedField.Type.INTEGER);

    /** Refuses two ways to choose. */
    public Constraints {
        if (lanes > 0 && !anchors.isEmpty()) {
            throw new Refusal("--lanes is for intervals, and --anchor for points; give one");
        }
        if (choice != null && lanes > 0) {
            throw new Refusal("give either --lanes or --choice; to name the lanes, give each a record and a --group");
        }
        if (choice != null && !anchors.isEmpty()) {
            throw new Refusal("give either several anchors or --choice, not both");
        }
    }

    /** Refuses objects that the lanes or the obstacles do not suit. */
    public void check(@Nullable Traits traits) {
        if (traits == null) {
            return;
        }
        if (lanes > 0 && traits.kind().family() != ShapeKind.Family.INTERVALS) {
            throw new Refusal(
                    "--lanes is for intervals, and these are " + traits.kind().words());
        }
        refuseIf(lanes > 0 && traits.kind().maxOverlap().isPresent(), "give either --lanes or --max-overlap");
        obstacles.check(traits);
    }

    public boolean hasAlternatives() {
        return choice != null || isPlaced();
    }

    /** Returns whether one record has several places: anchors, or points in its geometry. */
    public boolean isPlaced() {
        return !anchors.isEmpty() || !site.isEmpty();
    }

    /** Returns the number of a record's places at each of its points. */
    public int placesAPoint() {
        return Math.max(1, anchors.size());
    }

    /** Returns whether an object of a stream is made of records that come and go one by one. */
    public boolean byRecords() {
        return choice != null || together != null;
    }

    /** Returns an object of a stream with its records joined, if they are its parts and not its alternatives. */
    public Entry whole(Entry entry, Traits traits) {
        return together == null ? entry : entry.joined(traits.weighted(), traits.kind());
    }

    /** Returns whether the optimum of such objects can be found. */
    public boolean isExact(Traits traits) {
        return traits.kind().family() == ShapeKind.Family.INTERVALS
                && !traits.prioritized()
                && !hasAlternatives()
                && traits.kind().maxOverlap().isEmpty();
    }

    /** Returns the field that a selected record gains; null if the record alone says where its object is. */
    @Nullable
    AddedField added() {
        return lanes > 0 ? LANE : anchors.isEmpty() ? null : ANCHOR;
    }

    /** Returns the column in which a stream says where an object is; null if objects do not choose. */
    public @Nullable String column() {
        AddedField added = added();
        return added == null ? choice : added.name();
    }

    /** Names a lane or an anchor. */
    public String place(int index) {
        return lanes > 0 ? Integer.toString(index + 1) : anchors.get(index % anchors.size());
    }

    /** Returns the option by which objects choose, in one spelling; empty if they do not. */
    public String freedom() {
        if (lanes > 0 || together != null) {
            return ((lanes > 0 ? "--lanes=" + lanes : "") + (together != null ? " --together=" + together : ""))
                    .strip();
        }
        return choice != null ? "--choice=" + choice : anchors.isEmpty() ? "" : "--anchor=" + String.join(",", anchors);
    }
}
