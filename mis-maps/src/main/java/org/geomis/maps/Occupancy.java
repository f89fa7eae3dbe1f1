package org.geomis.maps;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geomis.Box;
import org.geomis.Touching;

/**
 * Sweeps at one zoom, by place, on a map that wraps. Each lies in the cells that it meets of the finest grid where those are few.
 * Only its bounds are kept, which mostly decide. Several threads may ask while none adds.
 */
final class Occupancy {
    private static final int NONE = -1;

    /** A sweep is at most so many cells long, and the next grid is coarser by as much. */
    private static final int SPAN = 8;

    private final double world;
    private final Touching touching;
    private final Box usual;
    private final IntFunction<Sweep> sweeps;
    private final List<Grid> grids = new ArrayList<>();

    /** Outlines take too long to project again. */
    private final IntObjectHashMap<Sweep> outlines = new IntObjectHashMap<>();

    private double minX = Double.POSITIVE_INFINITY;
    private double maxX = Double.NEGATIVE_INFINITY;

    /**
     * @param usual the size of most sweeps
     * @param sweeps gives the sweep of an owner again
     */
    Occupancy(Mercator map, Touching touching, Box usual, IntFunction<Sweep> sweeps) {
        world = map.width();
        this.touching = touching;
        this.usual = usual;
        this.sweeps = sweeps;
    }

    void add(int owner, Sweep sweep) {
        for (int level = 0; ; level++) {
            if (level == grids.size()) {
                grids.add(new Grid(Math.pow(SPAN, level)));
            }
            Grid grid = grids.get(level);
            if (!((sweep.maxX - sweep.minX) * grid.columnsAPixel > SPAN
                    || (sweep.maxY - sweep.minY) * grid.rowsAPixel > SPAN)) {
                grid.add(owner, sweep);
                break;
            }
        }
        if (sweep.footprint instanceof Outline) {
            outlines.put(owner, sweep);
        }
        minX = Math.min(minX, sweep.minX);
        maxX = Math.max(maxX, sweep.maxX);
    }

    boolean blocks(Sweep sweep) {
        return anyBlocker(sweep, owner -> true, owner -> true);
    }

    /** Offers each blocker that {@code counts}, a few more than once, until {@code found} accepts one. */
    boolean anyBlocker(Sweep sweep, IntPredicate counts, IntPredicate found) {
        for (int turn = -WrappedGeometry.MOST_TURNS; turn <= WrappedGeometry.MOST_TURNS; turn++) {
            if (sweep.minX + turn * world <= maxX && sweep.maxX + turn * world >= minX) {
                Sweep turned = sweep.turned(turn);
                for (int level = 0; level < grids.size(); level++) {
                    if (grids.get(level).anyBlocker(turned, counts, found)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** A hash table of cells, each with a chain of its entries. Cells that share a chain only cost time. */
    private final class Grid {
        final double columnsAPixel;
        final double rowsAPixel;

        // By entry. An owner is complemented unless its sweep fills its bounds.
        private double[] bounds = new double[0];
        private final IntArrayList owners = new IntArrayList();

        /** Pairs of an entry and the next link. */
        private final IntArrayList links = new IntArrayList();

        private int[] chains = new int[0];

        Grid(double scale) {
            columnsAPixel = 1 / (1.5 * scale * usual.max(0));
            rowsAPixel = 1 / (1.5 * scale * usual.max(1));
        }

        private long column(double x) {
            return (long) Math.floor(x * columnsAPixel);
        }

        private long row(double y) {
            return (long) Math.floor(y * rowsAPixel);
        }

        /** The cells of a small square stay together. */
        private int chain(long column, long row) {
            long square = ((column >> 2) * 0x9E3779B97F4A7C15L + (row >> 2)) * 0xC2B2AE3D27D4EB4FL;
            return (int) ((square >>> 32) + 4 * (row & 3) + (column & 3)) & (chains.length - 1);
        }

        void add(int owner, Sweep sweep) {
            int entry = owners.size();
            if (4 * entry == bounds.length) {
                bounds = Arrays.copyOf(bounds, 4 * (entry + entry / 2 + 16));
                chains = new int[2 * Integer.highestOneBit(bounds.length / 2)];
                Arrays.fill(chains, NONE);
                links.elementsCount = 0;
                links.ensureCapacity(bounds.length * 3 / 2);
                IntStream.range(0, entry).forEach(this::link);
            }
            owners.add(sweep.fillsBounds ? owner : ~owner);
            bounds[4 * entry] = sweep.minX;
            bounds[4 * entry + 1] = sweep.maxX;
            bounds[4 * entry + 2] = sweep.minY;
            bounds[4 * entry + 3] = sweep.maxY;
            link(entry);
        }

        private void link(int entry) {
            long lastColumn = column(bounds[4 * entry + 1]);
            long lastRow = row(bounds[4 * entry + 3]);
            for (long row = row(bounds[4 * entry + 2]); row <= lastRow; row++) {
                for (long column = column(bounds[4 * entry]); column <= lastColumn; column++) {
                    int chain = chain(column, row);
                    links.add(entry, chains[chain]);
                    chains[chain] = links.size() - 2;
                }
            }
        }

        boolean anyBlocker(Sweep sweep, IntPredicate counts, IntPredicate found) {
            if (!(((sweep.maxX - sweep.minX) * columnsAPixel + 1) * ((sweep.maxY - sweep.minY) * rowsAPixel + 1)
                    < owners.size())) {
                for (int entry = 0; entry < owners.size(); entry++) {
                    if (meets(entry, sweep) && offer(entry, sweep, counts, found)) {
                        return true;
                    }
                }
                return false;
            }
            long firstColumn = column(sweep.minX);
            long firstRow = row(sweep.minY);
            long lastColumn = column(sweep.maxX);
            long lastRow = row(sweep.maxY);
            for (long row = firstRow; row <= lastRow; row++) {
                for (long column = firstColumn; column <= lastColumn; column++) {
                    for (int link = chains[chain(column, row)]; link != NONE; link = links.buffer[link + 1]) {
                        int entry = links.buffer[link];
                        // An entry is offered in the first cell that the two share.
                        if (meets(entry, sweep)
                                && (column == firstColumn || column == column(bounds[4 * entry]))
                                && (row == firstRow || row == row(bounds[4 * entry + 2]))
                                && offer(entry, sweep, counts, found)) {
                            return true;
                        }
                    }
                }
            }
            return false;
        }

        private boolean meets(int entry, Sweep sweep) {
            return bounds[4 * entry + 2] <= sweep.maxY
                    && bounds[4 * entry + 3] >= sweep.minY
                    && bounds[4 * entry] <= sweep.maxX
                    && bounds[4 * entry + 1] >= sweep.minX;
        }

        private boolean offer(int entry, Sweep sweep, IntPredicate counts, IntPredicate found) {
            int stored = owners.buffer[entry];
            int owner = stored < 0 ? ~stored : stored;
            if (!counts.test(owner)) {
                return false;
            }
            boolean sure = stored >= 0
                    && sweep.fillsBounds
                    && bounds[4 * entry + 2] < sweep.maxY
                    && bounds[4 * entry + 3] > sweep.minY
                    && bounds[4 * entry] < sweep.maxX
                    && bounds[4 * entry + 1] > sweep.minX;
            return (sure
                            || (outlines.containsKey(owner) ? outlines.get(owner) : sweeps.apply(owner))
                                    .overlaps(sweep, touching))
                    && found.test(owner);
        }
    }
}
