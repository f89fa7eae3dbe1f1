package org.geomis.intervals;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.geomis.spi.EngineSettings;
import org.geomis.spi.ObjectTable;
import org.geomis.structures.RadixSort;

/**
 * The exact solver for a batch of intervals in one or more lanes.
 *
 * <p>Intervals fit in M lanes just if no point lies in more than M of them, so it selects first and gives out lanes
 * last. Priorities go level by level from the top, and each level packs the greatest weight into the depth that those
 * above have left. All of it takes O(n log n) time, but for unequal weights in several lanes; see {@link LaneFlow}.
 */
public final class IntervalBatch {
    // Within a priority, intervals that weigh nothing only fill gaps, the old ones first.
    private static final int WEIGHTY = 0;
    private static final int WEIGHTLESS_OLD = 1;
    private static final int WEIGHTLESS = 2;

    private final Spans spans;
    private final int lanes;
    private final boolean[] old;
    private final double[] weights;
    private final boolean[] taken;

    private IntervalBatch(Spans spans, int lanes, boolean[] old) {
        this.spans = spans;
        this.lanes = lanes;
        this.old = old;
        weights = new double[spans.size()];
        taken = new boolean[spans.size()];
    }

    /**
     * Returns, for each index of {@code slots}, a lane from 0, or -1 for a hidden interval. Each hidden interval meets
     * one of its priority or higher in every lane. Old intervals and their lanes are kept where that is no worse, and
     * otherwise low lanes are preferred.
     *
     * @param settings gives the lanes, the touching rule and a geometry of intervals
     * @param slots holds no obstacles, and is not changed
     * @param weight gives what a slot counts for
     * @param before gives a slot's lane so far, or -1; those lanes may hold overlaps, or be out of range
     */
    public static int[] solve(
            EngineSettings<?> settings,
            ObjectTable<?> table,
            int[] slots,
            IntToDoubleFunction weight,
            IntUnaryOperator before) {
        Spans spans = Spans.of(settings, table, slots);
        int[] oldLanes = new int[slots.length];
        boolean[] old = new boolean[slots.length];
        for (int i = 0; i < slots.length; i++) {
            oldLanes[i] = before.applyAsInt(spans.slot(i));
            old[i] = oldLanes[i] >= 0;
        }
        boolean[] taken = select(spans, settings.lanes(), weight, table::priority, old);
        int[] lanes = LaneAssignment.of(spans, taken, oldLanes, settings.lanes());
        int[] result = new int[slots.length];
        for (int i = 0; i < slots.length; i++) {
            result[spans.row(i)] = lanes[i];
        }
        return result;
    }

    /**
     * Returns the way from a selection that fits in the lanes to the best one, as exchanges: each lists slots to select
     * and to deselect. After any of them, in any combination, no point lies in more intervals than there are lanes.
     */
    public static List<int[]> exchanges(
            EngineSettings<?> settings,
            ObjectTable<?> table,
            int lanes,
            int[] slots,
            IntToDoubleFunction weight,
            IntPredicate selected) {
        Spans spans = Spans.of(settings, table, slots);
        boolean[] old = new boolean[slots.length];
        for (int i = 0; i < slots.length; i++) {
            old[i] = selected.test(spans.slot(i));
        }
        boolean[] taken = select(spans, lanes, weight, table::priority, old);
        Exchanges exchanges = new Exchanges(spans.from, spans.to, spans.cells, old, taken);
        Map<Integer, IntArrayList> lists = new LinkedHashMap<>();
        for (int i = 0; i < slots.length; i++) {
            if (old[i] != taken[i]) {
                lists.computeIfAbsent(exchanges.of(i), key -> new IntArrayList())
                        .add(spans.slot(i));
            }
        }
        return lists.values().stream().map(IntArrayList::toArray).toList();
    }

    /** Returns which of the spans to take, given the weight and the priority of each slot. */
    static boolean[] select(
            Spans spans, int lanes, IntToDoubleFunction weight, IntToDoubleFunction priority, boolean[] old) {
        IntervalBatch batch = new IntervalBatch(spans, lanes, old);
        long[] priorities = new long[spans.size()];
        boolean oneLevel = true;
        for (int i = 0; i < spans.size(); i++) {
            batch.weights[i] = weight.applyAsDouble(spans.slot(i));
            priorities[i] = RadixSort.key(-priority.applyAsDouble(spans.slot(i)));
            oneLevel &= priorities[i] == priorities[0] && batch.kind(i) == batch.kind(0);
        }
        if (oneLevel) {
            int[] capacity = new int[spans.cells];
            Arrays.fill(capacity, lanes);
            return batch.pack(new Packing(spans.from, spans.to, old, capacity), batch.weights);
        }
        batch.packLevels(priorities);
        return batch.taken;
    }

    private int kind(int interval) {
        return weights[interval] > 0 ? WEIGHTY : old[interval] ? WEIGHTLESS_OLD : WEIGHTLESS;
    }

    private void packLevels(long[] priorities) {
        long[] keys = new long[spans.size()];
        Arrays.setAll(keys, this::kind);
        int[] order = RadixSort.order(keys);
        Arrays.setAll(keys, at -> priorities[order[at]]);
        RadixSort.sort(keys, order);
        Depths depths = new Depths(spans.cells);
        int[] level = new int[order.length];
        for (int at = 0; at < order.length; ) {
            int first = at;
            int size = 0;
            for (; at < order.length && keys[at] == keys[first] && kind(order[at]) == kind(order[first]); at++) {
                if (depths.greatest(spans.from[order[at]], spans.to[order[at]]) < lanes) {
                    level[size++] = order[at];
                }
            }
            boolean[] packed = size > 1 ? packLevel(Arrays.copyOf(level, size), depths) : new boolean[] {true};
            for (int i = 0; i < size; i++) {
                if (packed[i]) {
                    taken[level[i]] = true;
                    depths.add(spans.from[level[i]], spans.to[level[i]]);
                }
            }
        }
    }

    /** Joins the cells between a level's own endpoints, so that its cost does not depend on the other levels. */
    private boolean[] packLevel(int[] level, Depths depths) {
        int size = level.length;
        long[] borders = new long[2 * size];
        double[] levelWeights = new double[size];
        boolean[] levelOld = new boolean[size];
        for (int i = 0; i < size; i++) {
            borders[i] = spans.from[level[i]];
            borders[size + i] = spans.to[level[i]];
            levelWeights[i] = weights[level[i]];
            levelOld[i] = old[level[i]];
        }
        int[] order = RadixSort.order(borders);
        int[] cellAt = new int[2 * size];
        int[] capacity = new int[2 * size];
        int cells = 0;
        for (int at = 1; at < order.length; at++) {
            if (borders[at - 1] < borders[at]) {
                capacity[cells++] = lanes - depths.greatest((int) borders[at - 1], (int) borders[at]);
            }
            cellAt[order[at]] = cells;
        }
        Packing packing = new Packing(
                Arrays.copyOf(cellAt, size),
                Arrays.copyOfRange(cellAt, size, 2 * size),
                levelOld,
                Arrays.copyOf(capacity, cells));
        return pack(packing, levelWeights);
    }

    private boolean[] pack(Packing packing, double[] levelWeights) {
        for (double weight : levelWeights) {
            if (weight != levelWeights[0]) {
                return HeaviestIntervals.of(packing, levelWeights);
            }
        }
        // In one lane the dynamic program is as fast as the sweep, and it keeps the most old intervals that can be.
        return lanes == 1 && packing.hasOld() && levelWeights[0] > 0
                ? HeaviestIntervals.of(packing, levelWeights)
                : MostIntervals.of(packing);
    }
}
