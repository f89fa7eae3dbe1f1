package org.geomis.cli.solve;

import java.util.List;
import java.util.Set;
import org.geomis.Touching;
import org.geomis.cli.shape.Entry;
import org.geomis.cli.shape.Traits;
import org.geomis.cli.svg.Mark;
import org.jspecify.annotations.Nullable;

/**
 * The objects of a stream and its selection at one moment.
 *
 * @param traits null if no object has ever been put
 */
public record State(Touching touching, @Nullable Traits traits, List<Entry> entries, Set<String> selected) {
    public long groupCount() {
        return entries.stream().map(Entry::group).distinct().count();
    }

    public double selectedWeight() {
        return entries.stream()
                .filter(entry -> selected.contains(entry.id()))
                .mapToDouble(Entry::weight)
                .sum();
    }

    public List<Mark> marks() {
        return entries.stream()
                .map(entry -> new Mark(entry.group(), entry.figure(), entry.label(), selected.contains(entry.id())))
                .toList();
    }
}
