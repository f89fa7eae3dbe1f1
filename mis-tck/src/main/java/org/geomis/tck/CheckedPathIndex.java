package org.geomis.tck;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static org.geomis.spi.IntervalQueries.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.geomis.Box;
import org.geomis.Touching;
import org.geomis.spi.PathBackend;
import org.geomis.spi.PathCells;
import org.geomis.spi.PathIndex;
import org.geomis.spi.PathIndex.Subpath;
import org.jspecify.annotations.Nullable;

/**
 * Drives a path backend as a quadtree would, and compares it with a scan of the cubes after every call. The kit's
 * reports of failures are calls to this class. Each method throws {@link RuleViolation} when a rule is broken.
 *
 * <p>The tree is one chain of cells. The root spans 0 to 2<sup>44</sup> on every axis, and grid lines lie just below
 * the multiples of a cell's side. Forks cut the chain into paths. A call that does not apply, such as removing an
 * unknown cube, does nothing.
 */
public final class CheckedPathIndex {
    private static final double ROOT_SIDE = 0x1p44;

    private record Cube(int slot, int depth, Box box) {}

    private final int dimensions;
    private final CellChain chain;
    private final Findings findings;
    private final CubeTable table = new CubeTable();
    private final PathIndex index;
    private final Map<Integer, Cube> cubes = new TreeMap<>();

    /** By the depth of each path's bottom, its subpaths by orthant. */
    private final NavigableMap<Integer, Map<Integer, Subpath>> paths = new TreeMap<>();

    /** Starts with one empty path, down to the last of at most 40 cells that each lie in an orthant of the one before. */
    public CheckedPathIndex(PathBackend backend, int dimensions, List<Integer> orthants) {
        this(backend, chain(dimensions, orthants), Findings.throwing());
    }

    CheckedPathIndex(PathBackend backend, CellChain chain, Findings findings) {
        this.chain = chain;
        this.findings = findings;
        dimensions = chain.cells().get(0).dimensions();
        index = backend.create(dimensions, table);
        paths.put(chain.last(), new TreeMap<>());
    }

    static CellChain chain(int dimensions, List<Integer> orthants) {
        checkArgument(orthants.size() <= CellChain.LEVELS, "there are more than %s orthants", CellChain.LEVELS);
        List<Box> cells = new ArrayList<>();
        double[] low = new double[dimensions];
        for (int depth = 0; depth <= orthants.size(); depth++) {
            double side = Math.scalb(ROOT_SIDE, -depth);
            for (int axis = 0; axis < dimensions && depth > 0; axis++) {
                low[axis] += Boxes.isHigh(orthants.get(depth - 1), axis) ? side : 0;
            }
            cells.add(Boxes.of(dimensions, axis -> low[axis], axis -> Math.nextDown(low[axis] + side)));
        }
        return new CellChain(cells);
    }

    /** Adds a cube that is centred in the cell at {@code depth}, unless there is a fork or its id is in use. */
    public void add(int id, int depth, Box cube) {
        if (!cubes.containsKey(id) && depth < chain.last() && !paths.containsKey(depth)) {
            cubes.put(id, new Cube(table.add(cube), depth, cube));
            publish(depth);
            check();
        }
    }

    /** Removes a cube. */
    public void remove(int id) {
        Cube cube = cubes.remove(id);
        if (cube != null) {
            if (!paths.containsKey(cube.depth())) {
                publish(cube.depth());
            }
            index.forget(cube.slot());
            table.release(cube.slot());
            check();
        }
    }

    /** Makes the cell at {@code depth} a fork, which splits its path and takes its cubes off it. */
    public void split(int depth) {
        if (depth < chain.last() && !paths.containsKey(depth)) {
            int bottom = bottomBelow(depth);
            if (!at(depth).isEmpty()) {
                subpath(depth).remove(depth, new Cells(bottom));
            }
            Map<Integer, Subpath> upper = requireNonNull(paths.get(bottom));
            Map<Integer, Subpath> lower = new TreeMap<>();
            upper.forEach((orthant, subpath) -> lower.put(orthant, subpath.split(depth)));
            paths.put(depth, upper);
            paths.put(bottom, lower);
            check();
        }
    }

    /** Undoes the first split at {@code depth} or deeper. */
    public void merge(int depth) {
        Integer fork = paths.ceilingKey(depth);
        if (fork != null && fork < chain.last()) {
            Map<Integer, Subpath> upper = requireNonNull(paths.remove(fork));
            Map<Integer, Subpath> lower = requireNonNull(paths.put(bottomBelow(fork), upper));
            lower.forEach((orthant, subpath) -> {
                Subpath above = upper.putIfAbsent(orthant, subpath);
                if (above != null) {
                    above.merge(subpath);
                }
            });
            if (!at(fork).isEmpty()) {
                publish(fork);
            }
            check();
        }
    }

    private int bottomBelow(int depth) {
        return requireNonNull(paths.higherKey(depth));
    }

    private Subpath subpath(int depth) {
        return requireNonNull(paths.get(bottomBelow(depth))).computeIfAbsent(chain.orthant(depth), index::newSubpath);
    }

    private List<Cube> at(int depth) {
        return cubes.values().stream().filter(cube -> cube.depth() == depth).toList();
    }

    /** Tells the backend which cubes of a node reach least. */
    private void publish(int depth) {
        List<Cube> here = at(depth);
        Cells cells = new Cells(bottomBelow(depth));
        if (here.isEmpty()) {
            subpath(depth).remove(depth, cells);
            return;
        }
        int orthant = chain.orthant(depth);
        int[] shortest = IntStream.range(0, dimensions)
                .map(axis -> Collections.min(
                                here,
                                Comparator.comparingDouble(cube -> Boxes.isHigh(orthant, axis)
                                        ? cube.box().max(axis)
                                        : -cube.box().min(axis)))
                        .slot())
                .toArray();
        subpath(depth).put(depth, shortest, cells);
    }

    private record Span(int slot, int start, int end) {}

    private void check() {
        paths.forEach((bottom, subpaths) -> subpaths.forEach((orthant, subpath) -> {
            Integer fork = paths.lowerKey(bottom);
            int top = fork == null ? 0 : fork + 1;
            Cells cells = new Cells(bottom);
            List<Span> spans = cubes.values().stream()
                    .filter(cube -> cube.depth() >= top && cube.depth() < bottom)
                    .filter(cube -> chain.orthant(cube.depth()) == orthant)
                    .map(cube -> new Span(cube.slot(), cube.depth(), cells.end(cube.slot())))
                    .toList();
            // Queries are slow in some backends, so they start from every third depth, and another third each time.
            for (int next = top + (cubes.size() % 3); next <= bottom; next += 3) {
                int depth = next;
                findings.check(Rule.FIRST_FROM, () -> requireFirst(spans, depth, subpath.firstFrom(depth, cells)));
                findings.check(Rule.LAST_BY, () -> requireLast(spans, depth, subpath.lastBy(depth, cells)));
            }
        }));
    }

    private static void requireFirst(List<Span> spans, int depth, int answer) {
        requireBest(
                Rule.FIRST_FROM,
                "firstFrom(" + depth + ")",
                spans.stream().filter(span -> span.start() >= depth).toList(),
                Comparator.comparingInt(Span::end).thenComparingInt(span -> -span.start()),
                answer);
    }

    private static void requireLast(List<Span> spans, int depth, int answer) {
        requireBest(
                Rule.LAST_BY,
                "lastBy(" + depth + ")",
                spans.stream().filter(span -> span.end() <= depth).toList(),
                Comparator.comparingInt(span -> -span.start()),
                answer);
    }

    private static void requireBest(Rule rule, String call, List<Span> eligible, Comparator<Span> order, int answer) {
        @Nullable Span best = eligible.stream().min(order).orElse(null);
        rule.require(
                best == null
                        ? answer == NONE
                        : eligible.stream().anyMatch(span -> span.slot() == answer && order.compare(span, best) == 0),
                "%s returned %s, where the candidates are %s",
                call,
                answer == NONE ? "NONE" : "the slot " + answer,
                eligible);
    }

    private final class Cells implements PathCells {
        private final int bottom;

        Cells(int bottom) {
            this.bottom = bottom;
        }

        @Override
        public int bottomDepth() {
            return bottom;
        }

        @Override
        public int end(int cube) {
            int met = 0;
            for (int step = Integer.highestOneBit(bottom); step > 0; step /= 2) {
                if (met + step <= bottom && table.shape(cube).overlaps(cell(met + step), Touching.CONFLICT)) {
                    met += step;
                }
            }
            return met;
        }

        @Override
        public Box cell(int depth) {
            checkArgument(depth >= 0 && depth <= bottom, "the depth %s is not from 0 to %s", depth, bottom);
            return chain.cells().get(depth);
        }
    }
}
