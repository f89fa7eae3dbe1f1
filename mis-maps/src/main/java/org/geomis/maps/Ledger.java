package org.geomis.maps;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Since when each item of a zoom range is shown. It alone keeps the promises of {@link ZoomRange} at whole levels: whatever is
 * proposed, it shows a candidate only if that fits, and leaves none hidden that only lower priorities of its level block.
 */
final class Ledger {
    static final int NONE = -1;
    static final int NEVER = Integer.MAX_VALUE;

    /** Zooms are counted in ticks, of which a level has so many. */
    static final int TICKS = 16;

    /** A thread takes so many items in a row. */
    private static final int RUN = 1024;

    /** No coordinate is off by so many pixels, even at the closest zoom. */
    private static final double ROUNDING = 0.01;

    final Catalog catalog;

    // By item. Obstacles are there from the start.
    final int[] since;
    final int[] chosen;

    Ledger(Catalog catalog) {
        this.catalog = catalog;
        since = new int[catalog.size];
        chosen = new int[catalog.size];
        Arrays.setAll(since, item -> catalog.isObstacle(item) ? 0 : NEVER);
        Arrays.setAll(chosen, item -> catalog.isObstacle(item) ? catalog.first(item) : NONE);
    }

    boolean isFull() {
        return IntStream.of(since).noneMatch(tick -> tick == NEVER);
    }

    /** Indexes on a map what is shown by a level. */
    Occupancy shownBy(int level, Mercator map) {
        Occupancy shown = catalog.occupancy(map);
        for (int item = 0; item < since.length; item++) {
            if (since[item] <= level * TICKS) {
                shown.add(chosen[item], catalog.sweep(chosen[item], map));
            }
        }
        return shown;
    }

    /** Returns for each candidate of a hidden item that fits among the shown its {@link Proposer#likeness}, and 0 for any other. */
    int[] open(Mercator map, Occupancy shown) {
        int[] open = new int[catalog.items.length];
        IntStream.range(0, (since.length + RUN - 1) / RUN).parallel().forEach(run -> {
            double[] box = new double[4];
            double[] last = new double[4];
            int[] blocker = {NONE};
            for (int candidate = catalog.first(run * RUN), end = catalog.first(Math.min((run + 1) * RUN, since.length));
                    candidate < end;
                    candidate++) {
                // In a crowd, most are blocked by what blocked the one before.
                if (since[catalog.items[candidate]] != NEVER
                        || (blocker[0] != NONE
                                && catalog.symbols.roughly(candidate, map.width(), box)
                                && overlapDeeply(box, last))) {
                    continue;
                }
                Sweep sweep = catalog.sweep(candidate, map);
                boolean blocked = shown.anyBlocker(sweep, other -> true, other -> {
                    blocker[0] = catalog.symbols.roughly(other, map.width(), last) ? other : NONE;
                    return true;
                });
                open[candidate] = blocked ? 0 : Proposer.likeness(sweep);
            }
        });
        return open;
    }

    private static boolean overlapDeeply(double[] a, double[] b) {
        return Math.min(Math.min(a[1], b[1]) - Math.max(a[0], b[0]), Math.min(a[3], b[3]) - Math.max(a[2], b[2]))
                > ROUNDING;
    }

    /** Shows at a level what is proposed for each item, and then what else must be. {@code shown} has the earlier levels. */
    void fill(int level, Occupancy shown, int[] open, int[] proposal) {
        Level filling = new Level(level, shown);
        // This goes by place, which is far quicker than by rank. Proposals clash only where pieces meet.
        IntStream.of(proposal)
                .filter(candidate -> candidate != NONE)
                .forEach(candidate -> filling.showUnless(candidate, other -> rank(other) < rank(candidate)));
        boolean[] unguarded = new boolean[since.length];
        IntStream.range(0, since.length)
                .parallel()
                .forEach(item -> unguarded[item] = since[item] == NEVER && filling.best(item, open) != NONE);
        if (filling.admit(item -> unguarded[item], open)) {
            filling.admit(item -> true, open);
        }
    }

    private int rank(int candidate) {
        return catalog.ranks[catalog.items[candidate]];
    }

    /** A level that is being filled. Its own items may yet give way. */
    private final class Level {
        private final int tick;
        private final Mercator map;
        private final Occupancy shown;
        private int evictions;

        Level(int level, Occupancy shown) {
            tick = level * TICKS;
            map = catalog.map(level);
            this.shown = shown;
        }

        private boolean isShown(int candidate) {
            return chosen[catalog.items[candidate]] == candidate;
        }

        /** Shows a candidate in place of all that it overlaps, unless one of those {@code stays}. */
        void showUnless(int candidate, IntPredicate stays) {
            Sweep sweep = catalog.sweep(candidate, map);
            IntArrayList blockers = new IntArrayList(0);
            if (shown.anyBlocker(sweep, this::isShown, other -> {
                blockers.add(catalog.items[other]);
                return since[catalog.items[other]] < tick || stays.test(other);
            })) {
                return;
            }
            for (int item : blockers.toArray()) {
                since[item] = NEVER;
                chosen[item] = NONE;
                evictions++;
            }
            shown.add(candidate, sweep);
            since[catalog.items[candidate]] = tick;
            chosen[catalog.items[candidate]] = candidate;
        }

        /** Returns an item's heaviest open candidate that overlaps nothing of its priority or higher; or NONE. */
        int best(int item, int[] open) {
            int best = NONE;
            for (int candidate = catalog.first(item); candidate < catalog.end(item); candidate++) {
                if (open[candidate] != 0
                        && (best == NONE || catalog.weights[candidate] > catalog.weights[best])
                        && !shown.anyBlocker(
                                catalog.sweep(candidate, map),
                                other -> isShown(other)
                                        && catalog.priorities[catalog.items[other]] >= catalog.priorities[item],
                                other -> true)) {
                    best = candidate;
                }
            }
            return best;
        }

        /** Shows, by rank, those of some hidden items that have such a candidate. Returns whether any other gave way. */
        boolean admit(IntPredicate suspected, int[] open) {
            int before = evictions;
            for (int item : catalog.ranked) {
                int best = suspected.test(item) && since[item] == NEVER ? best(item, open) : NONE;
                if (best != NONE) {
                    showUnless(best, other -> false);
                }
            }
            return evictions > before;
        }
    }
}
