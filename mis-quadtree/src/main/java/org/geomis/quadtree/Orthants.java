package org.geomis.quadtree;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.geomis.spi.Selection;

/**
 * The kept cubes of all paths, by orthant, of which those of one <em>active</em> orthant are selected.
 *
 * <p>The choice is made once for the whole tree. Made for each path, as in the paper, one leaf that comes and goes could
 * swap half the selection every time. It changes only when another orthant keeps more than twice as many, so the changes
 * that built that lead pay for the swap.
 */
final class Orthants {
    private final Selection selection;
    private final Map<Integer, Set<Integer>> kept = new TreeMap<>();
    private int active;
    private boolean changed;

    Orthants(Selection selection) {
        this.selection = selection;
    }

    int active() {
        return active;
    }

    void setKept(int orthant, int cube, boolean keep) {
        changed = true;
        if (keep) {
            keptIn(orthant).add(cube);
        } else {
            keptIn(orthant).remove(cube);
        }
        if (orthant == active && keep) {
            selection.add(cube);
        } else if (orthant == active) {
            selection.remove(cube);
        }
    }

    /** Ends an update. */
    void settle() {
        if (!changed) {
            return;
        }
        changed = false;
        int best = active;
        int most = 2 * keptIn(active).size();
        for (Map.Entry<Integer, Set<Integer>> entry : kept.entrySet()) {
            if (entry.getValue().size() > most) {
                best = entry.getKey();
                most = entry.getValue().size();
            }
        }
        if (best != active) {
            keptIn(active).forEach(selection::remove);
            keptIn(best).forEach(selection::add);
            active = best;
        }
    }

    private Set<Integer> keptIn(int orthant) {
        return kept.computeIfAbsent(orthant, unused -> new LinkedHashSet<>());
    }
}
