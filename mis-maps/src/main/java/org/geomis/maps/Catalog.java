package org.geomis.maps;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.ObjectIntHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geomis.Box;
import org.geomis.Item;
import org.geomis.Touching;
import org.geomis.structures.RadixSort;

/**
 * The items of a zoom range, in columns. Items are numbered so that neighbours on the map are mostly neighbours in memory.
 * Each alternative is a <em>candidate</em>, and those of one item are numbered in a row.
 */
final class Catalog {
    private static final int PLACE_BITS = 24;

    final Touching touching;
    final int size;

    /** Obstacles, and then the highest priority, the heaviest and the smallest first. */
    final int[] ranked;

    // By item.
    final int[] ranks;
    final double[] priorities;

    /** The number of each item, in the order in which they were given. */
    final int[] given;

    // By candidate.
    final SymbolColumns symbols;
    final double[] weights;
    final int[] items;

    private final int[] firsts;
    private final int tileSize;

    /** The sides of a usual symbol, in pixels. */
    private final Box usual;

    /** Takes items one by one, so that none need be kept. A repeated id keeps its place in the order, and has its last item. */
    static final class Builder<K> {
        final ObjectIntHashMap<K> places = new ObjectIntHashMap<>();
        final List<K> ids = new ArrayList<>();
        private final IntArrayList ranges = new IntArrayList();
        private final DoubleArrayList priorities = new DoubleArrayList();
        private List<Symbol> symbols = new ArrayList<>();
        private final DoubleArrayList weights = new DoubleArrayList();

        void add(Item<K, Symbol> item) {
            int place = places.getOrDefault(item.id(), ids.size());
            if (place == ids.size()) {
                places.put(item.id(), place);
                ids.add(item.id());
                ranges.add(0, 0);
                priorities.add(0);
            }
            priorities.set(place, item.priority());
            ranges.set(2 * place, symbols.size());
            symbols.addAll(item.shapes());
            ranges.set(2 * place + 1, symbols.size());
            for (int choice = 0; weights.size() < symbols.size(); choice++) {
                weights.add(item.weightAt(choice));
            }
        }

        /** Keeps the ids, and lets go of the rest. */
        Catalog build(int tileSize, Touching touching) {
            Catalog catalog = new Catalog(this, tileSize, touching);
            symbols = List.of();
            weights.release();
            ranges.release();
            priorities.release();
            return catalog;
        }
    }

    private Catalog(Builder<?> from, int tileSize, Touching touching) {
        this.tileSize = tileSize;
        this.touching = touching;
        size = from.ids.size();
        int[] order = RadixSort.order(IntStream.range(0, size)
                .mapToLong(place ->
                        zOrder(from.symbols.get(from.ranges.get(2 * place)).place()))
                .toArray());
        given = new int[size];
        priorities = new double[size];
        firsts = new int[size + 1];
        for (int item = 0; item < size; item++) {
            given[order[item]] = item;
            priorities[item] = from.priorities.get(order[item]);
            firsts[item + 1] = firsts[item] + from.ranges.get(2 * order[item] + 1) - from.ranges.get(2 * order[item]);
        }
        int[] sources = new int[firsts[size]];
        weights = new double[sources.length];
        items = new int[sources.length];
        for (int item = 0; item < size; item++) {
            for (int candidate = first(item), at = from.ranges.get(2 * order[item]);
                    candidate < end(item);
                    candidate++, at++) {
                sources[candidate] = at;
                weights[candidate] = from.weights.get(at);
                items[candidate] = item;
            }
        }
        symbols = new SymbolColumns(sources.length, candidate -> from.symbols.get(sources[candidate]));
        ranked = given.clone();
        sortBy(item -> width(symbols.get(first(item))) * height(symbols.get(first(item))));
        sortBy(item -> -heaviest(item));
        sortBy(item -> -priorities[item]);
        ranks = new int[size];
        for (int rank = 0; rank < size; rank++) {
            ranks[ranked[rank]] = rank;
        }
        usual = Box.of(0, 0, median(Catalog::width), median(Catalog::height));
    }

    private static long zOrder(Symbol.Place place) {
        long x = (long) Math.scalb(place.middle() + 1, PLACE_BITS - 2);
        long y = (long) Math.scalb(place.north(), PLACE_BITS - 2);
        long key = 0;
        for (int bit = 0; bit < PLACE_BITS; bit++) {
            key |= (((x >> bit) & 1) | (((y >> bit) & 1) << 1)) << (2 * bit);
        }
        return key;
    }

    private static double width(Symbol symbol) {
        return symbol.right() - symbol.left();
    }

    private static double height(Symbol symbol) {
        return symbol.bottom() - symbol.top();
    }

    private void sortBy(IntToDoubleFunction key) {
        long[] byItem = IntStream.range(0, size)
                .mapToLong(item -> RadixSort.key(key.applyAsDouble(item)))
                .toArray();
        RadixSort.sort(IntStream.of(ranked).mapToLong(item -> byItem[item]).toArray(), ranked);
    }

    private double median(ToDoubleFunction<Symbol> side) {
        int step = 1 + (int) Math.sqrt(size);
        double[] sample = IntStream.iterate(0, item -> item < size, item -> item + step)
                .mapToDouble(item -> side.applyAsDouble(symbols.get(first(item))))
                .sorted()
                .toArray();
        return size == 0 ? 1 : Math.max(1, sample[sample.length / 2]);
    }

    int first(int item) {
        return firsts[item];
    }

    /** Returns the candidate after an item's last. */
    int end(int item) {
        return firsts[item + 1];
    }

    double heaviest(int item) {
        double most = 0;
        for (int candidate = first(item); candidate < end(item); candidate++) {
            most = Math.max(most, weights[candidate]);
        }
        return most;
    }

    boolean isObstacle(int item) {
        return priorities[item] == Double.POSITIVE_INFINITY;
    }

    Mercator map(double zoom) {
        return Mercator.of(zoom, tileSize);
    }

    Sweep sweep(int candidate, Mercator map) {
        return new Sweep(symbols.get(candidate), map);
    }

    /** Returns an empty index whose owners are candidates. */
    Occupancy occupancy(Mercator map) {
        return occupancy(map, candidate -> sweep(candidate, map));
    }

    Occupancy occupancy(Mercator map, IntFunction<Sweep> sweeps) {
        return new Occupancy(map, touching, usual, sweeps);
    }
}
