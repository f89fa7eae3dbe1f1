package org.geomis.maps;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Settles a level's ties in favour of the next: of two items that are worth the same and could take one place, it shows the
 * one that will be in the way of fewer. Items with alternatives keep to their order of preference, and take no part.
 */
final class Lookahead {
    private static final int MOST_PASSES = 3;

    /** Beyond this many, one crowd is as bad as another. */
    private static final int MOST_COUNTED = 64;

    private final Ledger ledger;
    private final Catalog catalog;
    private final int level;
    private final Mercator map;
    private final Mercator closer;
    private final int[] proposal;

    /** All that are or were proposed. */
    private final Occupancy taken;

    private final IntIntHashMap crowds = new IntIntHashMap();

    /** The next level's candidates, from the first tie on. */
    private @Nullable Occupancy coming;

    private Lookahead(Ledger ledger, int level, int[] proposal) {
        this.ledger = ledger;
        this.level = level;
        this.proposal = proposal;
        catalog = ledger.catalog;
        map = catalog.map(level);
        closer = catalog.map(level + 1);
        taken = catalog.occupancy(map);
    }

    /** Changes a proposal to one of the same weight at each priority. */
    static void improve(int[] proposal, int[] open, Ledger ledger, int level) {
        Lookahead lookahead = new Lookahead(ledger, level, proposal);
        int[] plain = IntStream.range(0, open.length)
                .filter(candidate -> open[candidate] != 0 && lookahead.isPlain(candidate))
                .toArray();
        IntStream.of(proposal)
                .filter(candidate -> plain.length > 0 && candidate != Ledger.NONE)
                .forEach(lookahead::choose);
        boolean improved = true;
        for (int pass = 0; improved && pass < MOST_PASSES; pass++) {
            improved = false;
            for (int candidate : plain) {
                improved |= !lookahead.isProposed(candidate) && lookahead.exchange(candidate);
            }
        }
    }

    private boolean isPlain(int candidate) {
        return catalog.end(catalog.items[candidate]) - catalog.first(catalog.items[candidate]) == 1;
    }

    private boolean isProposed(int candidate) {
        return proposal[catalog.items[candidate]] == candidate;
    }

    private void choose(int candidate) {
        proposal[catalog.items[candidate]] = candidate;
        taken.add(candidate, catalog.sweep(candidate, map));
    }

    private boolean exchange(int candidate) {
        int[] rival = {Ledger.NONE};
        boolean several = taken.anyBlocker(
                catalog.sweep(candidate, map), other -> other != rival[0] && isProposed(other), other -> {
                    boolean second = rival[0] != Ledger.NONE;
                    rival[0] = other;
                    return second;
                });
        if (several || rival[0] == Ledger.NONE || !isTie(candidate, rival[0]) || crowd(candidate) >= crowd(rival[0])) {
            return false;
        }
        proposal[catalog.items[rival[0]]] = Ledger.NONE;
        choose(candidate);
        return true;
    }

    private boolean isTie(int candidate, int rival) {
        return catalog.weights[rival] == catalog.weights[candidate]
                && catalog.priorities[catalog.items[rival]] == catalog.priorities[catalog.items[candidate]]
                && isPlain(rival);
    }

    /** Counts the items that a candidate would block at the next level. */
    private int crowd(int candidate) {
        if (!crowds.containsKey(candidate)) {
            IntHashSet blocked = new IntHashSet();
            coming().anyBlocker(
                            catalog.sweep(candidate, closer),
                            other -> true,
                            other -> blocked.add(catalog.items[other]) && blocked.size() == MOST_COUNTED);
            crowds.put(candidate, blocked.size());
        }
        return crowds.get(candidate);
    }

    private Occupancy coming() {
        if (coming == null) {
            Occupancy next = catalog.occupancy(closer);
            int[] open = ledger.open(closer, ledger.shownBy(level, closer));
            IntStream.range(0, open.length)
                    .filter(candidate -> open[candidate] != 0)
                    .forEach(candidate -> next.add(candidate, catalog.sweep(candidate, closer)));
            coming = next;
        }
        return coming;
    }
}
