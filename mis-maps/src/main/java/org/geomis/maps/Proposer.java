package org.geomis.maps;

import com.carrotsearch.hppc.BitMixer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geomis.spi.Plugins;
import org.geomis.structures.spatial.Pieces;
import org.geomis.structures.spatial.Sides;

/**
 * Finds a heavy selection among one level's open candidates. The {@link Ledger} checks and completes it, so three shortcuts
 * are safe: crowds are thinned first, the map is cut open where it is emptiest, which lets boxes be plain, and its
 * {@link Pieces} are solved each by itself.
 */
final class Proposer {
    /** How many candidates of about the same size and place take part, at effort 1. */
    private static final int MOST_ALIKE = 4;

    /** Thinning costs a little quality, so fewer candidates than this all take part. */
    private static final int FEW_CANDIDATES = 20_000;

    /** An engine spends more on each object of a small set, so pieces share the effort of one. Each gets at least this much of it. */
    private static final double LEAST_SHARE = 1.0 / 12;

    private static final int SIDES = 4;

    private final Catalog catalog;
    private final double effort;
    private final long seed;
    private final Plugins plugins;

    /** Where the map is cut, as a share of its width. */
    private final double cut;

    Proposer(Catalog catalog, double effort, long seed, Plugins plugins) {
        this.catalog = catalog;
        this.effort = effort;
        this.seed = seed;
        this.plugins = plugins;
        cut = middleOfWidestGap(IntStream.range(0, catalog.size)
                .filter(item -> !catalog.isObstacle(item))
                .mapToDouble(item ->
                        (catalog.symbols.get(catalog.first(item)).place().middle() + 1) % 1)
                .sorted()
                .toArray());
    }

    private static double middleOfWidestGap(double[] shares) {
        double widest = 0;
        double middle = 0;
        for (int i = 0; i < shares.length; i++) {
            double gap = (i + 1 < shares.length ? shares[i + 1] : shares[0] + 1) - shares[i];
            if (gap > widest) {
                widest = gap;
                middle = (shares[i] + gap / 2) % 1;
            }
        }
        return middle;
    }

    /** Returns a candidate for each item, or NONE. {@code worth} stands for the candidates' weights. */
    int[] propose(int[] open, Mercator map, IntToDoubleFunction worth) {
        int[] proposal = new int[catalog.size];
        Arrays.fill(proposal, Ledger.NONE);
        if (effort == 0) {
            return proposal;
        }
        BitSet taking = thinned(open);
        int[] items = IntStream.range(0, catalog.size)
                .filter(item -> candidates(item, taking).findAny().isPresent())
                .toArray();
        List<Pieces.Piece> pieces =
                Pieces.of(IntStream.range(0, items.length).toArray(), SIDES, new Hulls(items, taking, map));
        pieces.parallelStream().forEach(piece -> {
            double share = Math.max(LEAST_SHARE, (double) piece.objects().length / Math.max(1, items.length));
            int[] candidates = IntStream.of(piece.objects())
                    .flatMap(index -> candidates(items[index], taking))
                    .toArray();
            new Contest(catalog, map, candidates, candidate -> unrolled(candidate, map), worth)
                    .decide(builder ->
                            builder.plugins(plugins).bulkEffort(share * effort).seed(seed))
                    .forEach(candidate -> proposal[catalog.items[candidate]] = candidate);
        });
        return proposal;
    }

    /** The bounds of the candidates of some items, each item's as one. */
    private final class Hulls implements Pieces.Source {
        private final int[] counts;
        private final double[] sides;

        Hulls(int[] items, BitSet taking, Mercator map) {
            counts = new int[items.length];
            sides = new double[SIDES * items.length];
            IntStream.range(0, items.length).parallel().forEach(index -> {
                double[] box = new double[SIDES];
                Arrays.fill(sides, SIDES * index, SIDES * (index + 1), Double.NEGATIVE_INFINITY);
                candidates(items[index], taking).forEach(candidate -> {
                    Sweep sweep = unrolled(candidate, map);
                    Sides.set(box, 0, sweep.minX, sweep.maxX);
                    Sides.set(box, 1, sweep.minY, sweep.maxY);
                    Sides.include(sides, SIDES * index, box, 0, SIDES);
                    counts[index]++;
                });
            });
        }

        @Override
        public int alternatives(int index) {
            return counts[index];
        }

        @Override
        public double[] box(int index, int alternative, double[] into) {
            Sides.copy(sides, SIDES * index, into, 0, SIDES);
            return into;
        }
    }

    private IntStream candidates(int item, BitSet taking) {
        return IntStream.range(catalog.first(item), catalog.end(item)).filter(taking::get);
    }

    private Sweep unrolled(int candidate, Mercator map) {
        Sweep sweep = catalog.sweep(candidate, map);
        return sweep.turned(sweep.minX + sweep.maxX > 2 * cut * map.width() ? -1 : 0);
    }

    /** Returns the best few candidates of each size and place. */
    private BitSet thinned(int[] open) {
        long count = IntStream.of(open).filter(likeness -> likeness != 0).count();
        // Kinds that share a counter are thinned as one, which few are.
        byte[] alike = new byte[Integer.highestOneBit((int) Math.min(8 * count + 1, 1 << 28))];
        double most = Math.min(MOST_ALIKE * Math.max(1, effort), Byte.MAX_VALUE);
        BitSet taking = new BitSet(open.length);
        BitSet ranks = new BitSet(catalog.size);
        IntStream.range(0, open.length)
                .filter(candidate -> open[candidate] != 0)
                .forEach(candidate -> ranks.set(catalog.ranks[catalog.items[candidate]]));
        for (int rank = ranks.nextSetBit(0); rank >= 0; rank = ranks.nextSetBit(rank + 1)) {
            int item = catalog.ranked[rank];
            for (int candidate = catalog.first(item); candidate < catalog.end(item); candidate++) {
                int kind = (open[candidate] >>> 1) & (alike.length - 1);
                if (open[candidate] != 0 && (count < FEW_CANDIDATES || alike[kind] < most)) {
                    alike[kind]++;
                    taking.set(candidate);
                }
            }
        }
        return taking;
    }

    /** Returns a number, not 0, that sweeps of about the same size and place share. */
    static int likeness(Sweep sweep) {
        return (int) BitMixer.mix64(BitMixer.mix64(likeness(sweep.minX, sweep.maxX)) + likeness(sweep.minY, sweep.maxY))
                | 1;
    }

    /** Stretches are alike if their lengths have the same exponent, and they start in one cell of under half that length. */
    private static long likeness(double min, double max) {
        int exponent = Math.max(-8, Math.getExponent(max - min));
        return (long) Math.floor(Math.scalb(min, 1 - exponent)) * 64 + exponent;
    }
}
