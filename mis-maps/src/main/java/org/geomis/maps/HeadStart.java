package org.geomis.maps;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Brings the items of a level forward, to steps after the level before. One priority after another, each step shows those
 * that conflict with nothing from then on, the heaviest first.
 */
final class HeadStart {
    /** What a whole level's head start adds to a weight, as a multiple. More shows more items between levels, but lighter ones. */
    private static final double BONUS = 4;

    private final Catalog catalog;
    private final int stride;
    private final int start;
    private final int end;

    /** One for each tick from the level before. */
    private final List<Mercator> maps;

    private final Occupancy shown;

    // By item.
    private final int[] since;
    private final int[] chosen;

    /** Works on these two arrays, in which the level's own items are shown since the level; a step has {@code stride} ticks. */
    HeadStart(Catalog catalog, int level, int stride, int[] since, int[] chosen) {
        this.catalog = catalog;
        this.stride = stride;
        this.since = since;
        this.chosen = chosen;
        end = level * Ledger.TICKS;
        start = end - Ledger.TICKS;
        maps = IntStream.rangeClosed(start, end)
                .mapToObj(tick -> catalog.map((double) tick / Ledger.TICKS))
                .toList();
        shown = catalog.occupancy(maps.get(0));
        IntStream.range(0, since.length).filter(item -> since[item] <= end).forEach(item -> add(chosen[item]));
    }

    /** Moves each proposed item to the alternative that can appear soonest, of those that weigh no less. */
    static void steer(int[] proposal, int[] open, Ledger ledger, int level, int stride) {
        int[] since = ledger.since.clone();
        int[] chosen = ledger.chosen.clone();
        for (int item = 0; item < proposal.length; item++) {
            if (proposal[item] != Ledger.NONE) {
                since[item] = level * Ledger.TICKS;
                chosen[item] = proposal[item];
            }
        }
        new HeadStart(ledger.catalog, level, stride, since, chosen).hasten(candidate -> open[candidate] != 0);
        Arrays.setAll(proposal, item -> proposal[item] == Ledger.NONE ? Ledger.NONE : chosen[item]);
    }

    /** Returns a candidate's weight, with a bonus for each step that it could gain among the earlier levels. */
    double worth(int candidate) {
        return Math.min(
                catalog.weights[candidate] * (1 + BONUS * (end - firstTick(candidate, end)) / Ledger.TICKS),
                Double.MAX_VALUE);
    }

    /** Gives each item of the level its step, at its own candidate or at one that is {@code offered}. */
    void hasten(IntPredicate offered) {
        int[] fresh =
                IntStream.of(catalog.ranked).filter(item -> since[item] == end).toArray();
        for (int from = 0, to = 0; from < fresh.length; from = to) {
            while (to < fresh.length && catalog.priorities[fresh[to]] == catalog.priorities[fresh[from]]) {
                to++;
            }
            // By the earliest tick that was seen for it, and then by rank.
            PriorityQueue<Long> waiting = new PriorityQueue<>();
            IntStream.range(from, to).forEach(at -> waiting.add((long) at));
            while (!waiting.isEmpty()) {
                long next = waiting.remove();
                int tick = hasten(fresh[(int) next], offered, Math.max(start + stride, (int) (next >> 32)));
                if (tick < end && since[fresh[(int) next]] == end) {
                    waiting.add(((long) tick << 32) | (int) next);
                }
            }
        }
    }

    /** Returns the first tick at which an item can appear, and shows it if that is {@code now}. */
    private int hasten(int item, IntPredicate offered, int now) {
        int own = chosen[item];
        int best = own;
        int soonest = firstTick(own, end);
        for (int other = catalog.first(item); other < catalog.end(item); other++) {
            int tick = other != own && offered.test(other) && catalog.weights[other] >= catalog.weights[own]
                    ? firstTick(other, soonest)
                    : end;
            if (tick < soonest) {
                soonest = tick;
                best = other;
            }
        }
        if (soonest <= now) {
            since[item] = soonest;
            chosen[item] = best;
            if (best != own) {
                add(best);
            }
        }
        return soonest;
    }

    private void add(int candidate) {
        shown.add(candidate, catalog.sweep(candidate, maps.get(0)));
    }

    /** Returns the first step at which a candidate can appear, or {@code limit} if that is no later. */
    private int firstTick(int candidate, int limit) {
        int[] tick = {start + stride};
        if (tick[0] < limit) {
            shown.anyBlocker(
                    catalog.sweep(candidate, maps.get(0)),
                    other -> chosen[catalog.items[other]] == other && catalog.items[other] != catalog.items[candidate],
                    other -> {
                        tick[0] = clearOf(candidate, other, tick[0], limit);
                        return tick[0] == limit;
                    });
        }
        return tick[0];
    }

    /** Two that do not conflict from some zoom on never do from a closer one, so this is a binary search. */
    private int clearOf(int candidate, int other, int from, int limit) {
        int low = Math.max(from, since[catalog.items[other]]);
        if (!conflict(candidate, other, low)) {
            return from;
        }
        int high = limit;
        while (high - low > stride) {
            int middle = low + (high - low) / stride / 2 * stride;
            if (conflict(candidate, other, middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private boolean conflict(int candidate, int other, int tick) {
        Mercator map = maps.get(tick - start);
        return catalog.sweep(candidate, map).conflicts(catalog.sweep(other, map), catalog.touching);
    }
}
