package org.geomis.augmenting;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static org.geomis.augmenting.BoxNodes.NONE;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;
import org.geomis.IntervalGeometry;
import org.geomis.intervals.IntervalOptimum;
import org.geomis.spi.EngineSettings;
import org.geomis.spi.ObjectTable;

/**
 * Works on a whole set after a large batch, one priority at a time from the top. It fills greedily, proposes a fresh
 * selection, and adopts the proposal only in the connected places where it is heavier.
 *
 * <p>For intervals the proposal is exact. For other shapes each round cuts space into {@link Tiles} and anneals them on
 * the common fork-join pool. Work is counted in steps and every tile has its own seed, so neither the clock nor the number
 * of cores affects the result.
 */
final class BatchOptimizer {
    /** The annealing steps at effort 1 for each vertex that the reductions leave. */
    private static final int WORK_PER_VERTEX = 4000;

    /** A batch smaller than this is over in a moment anyway, so it gets up to {@link #MOST_BOOST} times the effort. */
    private static final double SMALL_BATCH = 30_000;

    private static final int MOST_BOOST = 6;

    /** Fewer objects than this settle sooner, and get less work each. */
    private static final double SMALL_TIER = 100;

    /** The most objects with the same blockers that take part in a round. */
    private static final int MOST_ALIKE = 256;

    /** Fewer of those take part if a round would have more objects than this, and this many for each member. */
    private static final int FEW_CANDIDATES = 20_000;

    private static final long CANDIDATES_PER_MEMBER = 12;
    private static final int MOST_EDGES = 1 << 23;

    private final EngineSettings<?> settings;
    private final Placement placement;
    private final ObjectTable<?> table;
    private final SplittableRandom random;

    BatchOptimizer(EngineSettings<?> settings, Placement placement) {
        this.settings = settings;
        this.placement = placement;
        table = placement.shapes.table;
        random = new SplittableRandom(settings.seed());
    }

    /** Adds new objects, and improves on every priority among them. */
    void add(int[] slots) {
        Shapes shapes = placement.shapes;
        double[] bounds = shapes.newBounds();
        double[] girths = IntStream.of(slots)
                .mapToDouble(slot -> BoxNodes.girth(shapes.bounds(slot, bounds), 0, bounds.length))
                .toArray();
        int[] sorted = IndirectSort.mergesort(0, slots.length, (a, b) -> {
            int order = shapes.compareRank(slots[a], slots[b]);
            return order != 0 ? order : Double.compare(girths[a], girths[b]);
        });
        Map<Double, List<Integer>> present =
                IntStream.of(placement.index.slots()).boxed().collect(groupingBy(table::priority));
        for (int from = 0, to = 0; from < slots.length; from = to) {
            double priority = table.priority(slots[sorted[from]]);
            IntArrayList tier = new IntArrayList();
            present.getOrDefault(priority, List.of()).forEach(tier::add);
            int known = tier.size();
            for (; to < slots.length && table.priority(slots[sorted[to]]) == priority; to++) {
                tier.add(slots[sorted[to]]);
            }
            IntStream.of(inFillingOrder(Arrays.copyOfRange(tier.buffer, known, tier.size())))
                    .forEach(this::fill);
            placement.tidy();
            improve(tier.stream().filter(slot -> !placement.isBuried(slot)).toArray(), slots.length);
        }
    }

    /** Placing the best intervals first lets the long ones over them be buried at once. */
    private int[] inFillingOrder(int[] slots) {
        return settings.geometry() instanceof IntervalGeometry
                ? IntStream.concat(IntStream.of(IntervalOptimum.solve(settings, table, slots)), IntStream.of(slots))
                        .distinct()
                        .toArray()
                : slots;
    }

    private void fill(int slot) {
        int position = placement.add(slot);
        if (position != NONE && !placement.isGuarded(position)) {
            placement.force(position);
            placement.settle(NONE);
        }
    }

    private void improve(int[] tier, int batchSize) {
        if (tier.length > 1 && settings.geometry() instanceof IntervalGeometry) {
            solveExactly(tier);
        } else if (tier.length > 1 && settings.bulkEffort() > 0) {
            anneal(tier, batchSize);
        }
    }

    private int position(int slot) {
        return placement.index.positionOf(slot);
    }

    private void solveExactly(int[] tier) {
        int[] open = IntStream.of(tier).filter(this::isBlockedByItsTierAlone).toArray();
        int[] best = IntervalOptimum.solve(settings, table, open);
        int[] members = IntStream.of(open)
                .filter(slot -> placement.isMember(position(slot)))
                .toArray();
        IntHashSet proposed = IntHashSet.from(best);
        int[] either = IntStream.concat(IntStream.of(best), IntStream.of(members))
                .distinct()
                .toArray();
        // Two sets of disjoint intervals have fewer conflicts than intervals, so the graph needs no limit.
        ConflictGraph graph = requireNonNull(ConflictGraph.of(placement.shapes, either, Long.MAX_VALUE));
        boolean[] chosen = new boolean[either.length];
        for (int v = 0; v < either.length; v++) {
            chosen[v] = proposed.contains(either[v]);
        }
        gainingParts(graph, chosen).forEach(this::adopt);
    }

    private boolean isBlockedByItsTierAlone(int slot) {
        return !placement.isRanked()
                || placement.blockers(position(slot)).stream()
                        .allMatch(blocker -> placement.priority(blocker) == table.priority(slot));
    }

    private void anneal(int[] tier, int batchSize) {
        double effort = settings.bulkEffort() * Math.max(1, Math.min(SMALL_BATCH / batchSize, MOST_BOOST));
        // More effort goes equally to more rounds and to slower cooling.
        int rounds = (int) Math.ceil(Math.sqrt(effort));
        double workPerVertex = WORK_PER_VERTEX * effort / rounds * Math.min(1, tier.length / SMALL_TIER);
        for (int round = 0; round < rounds; round++) {
            List<int[]> tiles = Tiles.of(placement.shapes, candidates(tier), random);
            long[] seeds = random.longs(tiles.size()).toArray();
            List<ForkJoinTask<List<int[]>>> tasks = IntStream.range(0, tiles.size())
                    .mapToObj(i -> ForkJoinTask.adapt(
                            () -> propose(tiles.get(i), workPerVertex, new SplittableRandom(seeds[i]))))
                    .toList();
            ForkJoinTask.invokeAll(tasks).forEach(task -> task.join().forEach(this::adopt));
        }
    }

    /** Returns the members, and a limited number of the hidden objects near each, so that graphs stay sparse. */
    private int[] candidates(int[] tier) {
        // Objects with the same blockers have the same bits.
        IntIntHashMap alike = new IntIntHashMap();
        int members = 0;
        for (int slot : tier) {
            if (placement.isMember(position(slot))) {
                members++;
            } else {
                alike.addTo(placement.blockerBits(position(slot)), 1);
            }
        }
        int quota = quota(alike.values().toArray(), Math.max(FEW_CANDIDATES, CANDIDATES_PER_MEMBER * members));
        IntIntHashMap taken = new IntIntHashMap();
        IntArrayList candidates = new IntArrayList();
        for (int slot : tier) {
            int bits = placement.blockerBits(position(slot));
            // New objects come heaviest first. Without weights, their order may follow space, so a sample is fairer.
            if (placement.isMember(position(slot))
                    || (placement.isWeighted()
                            ? taken.addTo(bits, 1) <= quota
                            : random.nextInt(alike.get(bits)) < quota)) {
                candidates.add(slot);
            }
        }
        return candidates.toArray();
    }

    private static int quota(int[] groupSizes, long total) {
        return IntStream.iterate(MOST_ALIKE, quota -> quota * 3 / 4)
                .filter(quota -> quota <= 3
                        || IntStream.of(groupSizes)
                                        .map(size -> Math.min(size, quota))
                                        .sum()
                                <= total)
                .findFirst()
                .orElseThrow();
    }

    /** Only reads the placement, so tiles can run at once. */
    private List<int[]> propose(int[] tile, double workPerVertex, SplittableRandom tileRandom) {
        ConflictGraph whole = ConflictGraph.of(placement.shapes, tile, MOST_EDGES);
        if (whole == null) {
            int[] thinned = IntStream.of(tile)
                    .filter(slot -> placement.isMember(position(slot)) || tileRandom.nextBoolean())
                    .toArray();
            return propose(thinned, workPerVertex, tileRandom);
        }
        ConflictGraph graph = whole.induced(IntStream.range(0, whole.size())
                .filter(v -> isBlockedFromWithinOnly(whole, v))
                .toArray());
        int[] kernel = graph.undominated();
        ConflictGraph reduced = graph.induced(kernel);
        boolean[] annealed = new Annealer(reduced).run(workPerVertex, tileRandom);
        boolean[] chosen = new boolean[graph.size()];
        for (int v = 0; v < kernel.length; v++) {
            chosen[kernel[v]] = annealed[v];
        }
        return gainingParts(graph, chosen);
    }

    private boolean isBlockedFromWithinOnly(ConflictGraph graph, int v) {
        int within = 0;
        for (int e = graph.starts[v]; e < graph.starts[v + 1]; e++) {
            within += isMember(graph, graph.edges[e]) ? 1 : 0;
        }
        return within == placement.blockerCount(position(graph.slots[v]));
    }

    private boolean isMember(ConflictGraph graph, int v) {
        return placement.isMember(position(graph.slots[v]));
    }

    /** Returns the chosen slots of each connected part of the difference from the members in which they weigh more. */
    private List<int[]> gainingParts(ConflictGraph graph, boolean[] chosen) {
        boolean[] differs = new boolean[graph.size()];
        for (int v = 0; v < graph.size(); v++) {
            differs[v] = chosen[v] != isMember(graph, v);
        }
        List<int[]> parts = new ArrayList<>();
        IntArrayList part = new IntArrayList();
        for (int seed = 0; seed < graph.size(); seed++) {
            if (!differs[seed]) {
                continue;
            }
            differs[seed] = false;
            part.elementsCount = 0;
            part.add(seed);
            double added = 0;
            double removed = 0;
            for (int i = 0; i < part.size(); i++) {
                int v = part.get(i);
                added += chosen[v] ? graph.weights[v] : 0;
                removed += chosen[v] ? 0 : graph.weights[v];
                for (int e = graph.starts[v]; e < graph.starts[v + 1]; e++) {
                    if (differs[graph.edges[e]]) {
                        differs[graph.edges[e]] = false;
                        part.add(graph.edges[e]);
                    }
                }
            }
            if (Placement.gains(added, removed)) {
                parts.add(part.stream()
                        .filter(v -> chosen[v])
                        .map(v -> graph.slots[v])
                        .toArray());
            }
        }
        return parts;
    }

    private void adopt(int[] slots) {
        placement.flipped.elementsCount = 0;
        placement.exchange(
                IntArrayList.from(IntStream.of(slots).map(this::position).toArray()));
    }
}
