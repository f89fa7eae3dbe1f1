package org.geomis.cli.solve;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.geomis.Change;

/** What one event did to the selection, over all the sets that it touched. No id is in both parts. */
public record NetChange(Collection<String> removed, Collection<String> added) {
    public static final NetChange NONE = new NetChange(List.of(), List.of());

    /** Returns this change followed by another. */
    NetChange then(Change<String> next) {
        if (removed.isEmpty() && added.isEmpty()) {
            return new NetChange(next.removed(), next.added());
        }
        Set<String> gone = new LinkedHashSet<>(removed);
        Set<String> come = new LinkedHashSet<>(added);
        for (String id : next.removed()) {
            if (!come.remove(id)) {
                gone.add(id);
            }
        }
        for (String id : next.added()) {
            if (!gone.remove(id)) {
                come.add(id);
            }
        }
        return new NetChange(gone, come);
    }
}
