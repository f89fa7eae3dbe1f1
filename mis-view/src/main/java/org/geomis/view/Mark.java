package org.geomis.view;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.geomis.records.data.Obstacles;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Figure;

/**
 * One object or obstacle in a picture.
 *
 * @param shown the chosen alternative, or else the first
 * @param lane from 1; 0 if it is in none
 */
public record Mark(Entry entry, Entry.Alternative shown, String group, boolean selected, int lane, boolean obstacle) {
    public static Mark hidden(Entry entry) {
        return new Mark(entry, entry.first(), entry.first().group(), false, 0, false);
    }

    public static Mark selected(Entry entry, int alternative, int lane) {
        Entry.Alternative shown = entry.alternatives().get(alternative);
        return new Mark(entry, shown, shown.group(), true, lane, false);
    }

    /** Returns a mark for each obstacle in each of these groups that it stands in. */
    public static List<Mark> obstacles(Obstacles obstacles, Collection<String> groups) {
        return groups.stream()
                .flatMap(group ->
                        obstacles.in(group).stream().map(each -> new Mark(each, each.first(), group, false, 0, true)))
                .toList();
    }

    public Figure figure() {
        return shown.figure();
    }

    public String label() {
        return shown.label();
    }

    public boolean isHidden() {
        return !selected && !obstacle;
    }

    /** Returns where it is drawn, and then the others. */
    public List<Entry.Alternative> alternatives() {
        List<Entry.Alternative> all = new ArrayList<>(entry.alternatives());
        Collections.rotate(all.subList(0, all.indexOf(shown) + 1), 1);
        return all;
    }
}
