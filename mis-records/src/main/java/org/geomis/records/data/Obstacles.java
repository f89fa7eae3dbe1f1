package org.geomis.records.data;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.geomis.formats.io.Refusal;
import org.geomis.records.EntryReader;
import org.geomis.records.ObstacleFile;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.ShapeKind;
import org.geomis.records.shape.Traits;
import org.jspecify.annotations.Nullable;

/** The shapes that nothing selected may overlap. Each has the number of its record as its id. */
public final class Obstacles {
    public static final Obstacles NONE = new Obstacles(new ObstacleFile(List.of(), null, false, 0));

    private final @Nullable Traits traits;
    private final boolean onDays;
    private final int groupColumns;
    private final ImmutableListMultimap<String, Entry> byGroup;

    public Obstacles(ObstacleFile file) {
        traits = file.traits();
        onDays = file.onDays();
        groupColumns = file.groupColumns();
        byGroup = Multimaps.index(file.entries(), entry -> entry.first().group());
    }

    /** Refuses objects that cannot be compared with these. */
    void check(Traits objects) {
        if (traits == null || isEmpty()) {
            return;
        }
        if (!mix(traits.kind(), objects.kind())) {
            throw new Refusal("the obstacles are " + traits.kind().words() + ", but the records are "
                    + objects.kind().words());
        }
        if (traits.scale() != null && objects.scale() != null && traits.scale() != objects.scale()) {
            throw new Refusal("the obstacles and the records are not on one scale: numbers, times of day, dates"
                    + " with a zone or dates without one");
        }
    }

    /**
     * Refuses groups that are made of different columns, and so never match; and times of which only one side has days,
     * since those of the other would all fall on the first day.
     */
    public void checkColumns(EntryReader objects) {
        if (groupColumns > 0
                && objects.groupColumns() > 0
                && groupColumns != objects.groupColumns()
                && byGroup.keySet().stream().anyMatch(group -> !group.isEmpty())) {
            throw new Refusal("the records are grouped by " + objects.grouping() + ", and the obstacles are not; give"
                    + " them the same columns, with an empty cell for an obstacle that stands in all");
        }
        if (!isEmpty() && onDays != objects.isOnDays() && objects.traits() != null) {
            throw new Refusal(
                    onDays
                            ? "the obstacles have days, and the records have none"
                            : "the records have days, and the obstacles have none; to have them stand on every day,"
                                    + " name the column of days with --group");
        }
    }

    /** Boxes and discs of one plane have a space in common. */
    private static boolean mix(ShapeKind a, ShapeKind b) {
        return a.dimensions() == b.dimensions()
                && a.zoom().equals(b.zoom())
                && (a.family() == b.family() || (isFlat(a) && isFlat(b)));
    }

    private static boolean isFlat(ShapeKind kind) {
        return kind.dimensions() == 2
                && kind.family() != ShapeKind.Family.GLOBE
                && kind.maxOverlap().isEmpty();
    }

    public boolean isEmpty() {
        return byGroup.isEmpty();
    }

    public Collection<Entry> all() {
        return byGroup.values();
    }

    /** Returns those that stand in a group. */
    public List<Entry> in(String group) {
        return isEmpty()
                ? List.of()
                : ObstacleFile.scopesOf(group).stream()
                        .flatMap(scope -> byGroup.get(scope).stream())
                        .toList();
    }

    /** Counts those that stand in none of these groups. */
    public int outside(Collection<String> groups) {
        Set<String> scopes = new HashSet<>(byGroup.keySet());
        if (!scopes.isEmpty()) {
            groups.forEach(group -> scopes.removeAll(ObstacleFile.scopesOf(group)));
        }
        return scopes.stream().mapToInt(scope -> byGroup.get(scope).size()).sum();
    }
}
