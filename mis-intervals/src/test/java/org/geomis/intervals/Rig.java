package org.geomis.intervals;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Sets;
import com.google.common.reflect.Reflection;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import org.geomis.Geometry;
import org.geomis.Interval;
import org.geomis.Touching;
import org.geomis.spi.IntervalBackend;
import org.geomis.spi.IntervalIndex;
import org.geomis.spi.Plugins;
import org.geomis.spi.Selection;
import org.geomis.spi.SplittableIntervalIndex;

/** An engine on its own, with its queries and changes counted and its invariant checked after every operation. */
final class Rig implements Selection {
    private static final Plugins PLUGINS = Plugins.load();

    final Map<Integer, Interval<Long>> live = new TreeMap<>();
    final KValidEngine<Long> engine;
    int queries;

    private final List<Interval<Long>> table = new ArrayList<>();
    private final Set<Integer> selected = new TreeSet<>();
    private final int k;
    private final Touching touching;

    @SuppressWarnings("unchecked")
    Rig(String backendName, int k, Touching touching) {
        this.k = k;
        this.touching = touching;
        IntervalBackend backend = (IntervalBackend) PLUGINS.backends().stream()
                .filter(each -> each.name().equals(backendName))
                .findFirst()
                .orElseThrow();
        IntervalIndex<Long> index = backend.create(Geometry.intervals(Long.class), touching);
        Class<?> type = index instanceof SplittableIntervalIndex ? SplittableIntervalIndex.class : IntervalIndex.class;
        IntervalIndex<Long> counted = (IntervalIndex<Long>) Reflection.newProxy(type, (proxy, method, arguments) -> {
            if (method.getName().equals("firstAfter") || method.getName().equals("lastBefore")) {
                queries++;
            }
            return method.invoke(index, arguments);
        });
        engine = new KValidEngine<>(counted, table::get, this, touching, k);
    }

    int store(long start, long end) {
        table.add(Interval.of(start, end));
        live.put(table.size() - 1, Interval.of(start, end));
        return table.size() - 1;
    }

    int insert(long start, long end) {
        int slot = store(start, end);
        step(() -> engine.insert(slot));
        return slot;
    }

    void delete(int slot) {
        live.remove(slot);
        step(() -> engine.delete(slot));
    }

    void step(Runnable operation) {
        Set<Integer> before = new HashSet<>(selected);
        queries = 0;
        operation.run();
        assertTrue(queries <= 2 * k + 4, queries + " queries");
        assertTrue(Sets.symmetricDifference(before, selected).size() <= 4 * k + 4, "too many changes");
        assertTrue(live.keySet().containsAll(selected));
        check(Long.MIN_VALUE, Long.MAX_VALUE);
    }

    /** Checks the intervals that start after {@code from}, up to {@code to}, as a set of their own. */
    void check(long from, long to) {
        Map<Integer, Interval<Long>> part = new TreeMap<>(live);
        part.values().removeIf(interval -> interval.start() <= from || interval.start() > to);
        Oracle.assertKValid(
                part.values(),
                selected.stream().filter(part::containsKey).map(part::get).toList(),
                k,
                touching);
    }

    @Override
    public boolean contains(int slot) {
        return selected.contains(slot);
    }

    @Override
    public void add(int slot) {
        selected.add(slot);
    }

    @Override
    public void remove(int slot) {
        selected.remove(slot);
    }

    @Override
    public int size() {
        return selected.size();
    }

    @Override
    public void forEach(IntConsumer action) {
        List.copyOf(selected).forEach(action::accept);
    }
}
