package org.geomis.tck;

import static java.util.stream.Collectors.joining;
import static org.geomis.tck.Dice.oneIn;
import static org.geomis.tck.Dice.pick;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomis.Interval;
import org.geomis.IntervalGeometry;
import org.geomis.Touching;
import org.geomis.spi.IntervalBackend;
import org.geomis.spi.SplittableIntervalIndex;

/** The trials that drive an interval backend directly. */
record IntervalIndexSuite<C extends Comparable<? super C>>(
        IntervalBackend backend, IntervalGeometry<C> geometry, Shapes<Interval<C>> shapes, boolean splittable)
        implements Suite {

    /** Enough for three levels of a wide tree. */
    private static final int LARGE = 5000;

    @SuppressWarnings("unchecked") // The geometry is that of the shapes.
    static <C extends Comparable<? super C>> Suite of(
            IntervalBackend backend, IntervalGeometry<C> geometry, Shapes<?> shapes) {
        boolean splittable = backend.create(geometry, Touching.ALLOWED) instanceof SplittableIntervalIndex<C>;
        return new IntervalIndexSuite<>(backend, geometry, (Shapes<Interval<C>>) shapes, splittable);
    }

    @Override
    public Set<Rule> rules() {
        return Sets.union(Set.of(Rule.VALID_CALLS_SUCCEED), EnumSet.range(Rule.POSITIONS, Rule.SPLIT_MERGE_CLIP));
    }

    @Override
    public Map<Rule, String> exemptions() {
        return splittable ? Map.of() : Map.of(Rule.SPLIT_MERGE_CLIP, "the index is no SplittableIntervalIndex");
    }

    @Override
    public Stream<Trial<?>> trials(SplittableRandom random, int count) {
        return IntStream.range(0, count).mapToObj(i -> smallTrial(random.split(), 2 * i >= count));
    }

    private Trial<?> smallTrial(SplittableRandom random, boolean extreme) {
        Supplier<Interval<C>> source = shapes.supplier(random, extreme);
        int slots = pick(random, List.of(4, 8, 16, 16, 150));
        List<Call<CheckedIntervalIndex<C>>> calls = new ArrayList<>();
        if (slots > 16 || oneIn(random, 4)) {
            calls.add(insertAll(0, 0, Stream.generate(source).limit(slots).toList()));
        }
        churn(random, source, slots, 50, calls);
        return trial(random, calls);
    }

    @Override
    public Trial<?> largeTrial(SplittableRandom random) {
        Supplier<Interval<C>> source = shapes.supplier(random, false);
        List<Call<CheckedIntervalIndex<C>>> calls = new ArrayList<>();
        calls.add(insertAll(0, 0, Stream.generate(source).limit(LARGE / 2).toList()));
        // Slots follow the starts here, so deleting a run of slots empties one stretch of the tree.
        calls.add(insertAll(
                0,
                LARGE / 2,
                Stream.generate(source)
                        .limit(LARGE / 2)
                        .sorted(Comparator.comparing(Interval::start))
                        .toList()));
        for (int slots = LARGE; slots > 10; slots /= 3) {
            churn(random, source, slots, 25, calls);
            calls.add(delete(slots / 3, slots));
        }
        return trial(random, calls);
    }

    private void churn(
            SplittableRandom random,
            Supplier<Interval<C>> source,
            int slots,
            int length,
            List<Call<CheckedIntervalIndex<C>>> calls) {
        boolean splits = splittable && (slots > LARGE / 30 || random.nextBoolean());
        for (int i = 0; i < length; i++) {
            int slot = random.nextInt(slots);
            int part = splits && oneIn(random, 3) ? random.nextInt(1, 3) : 0;
            Interval<C> interval = source.get();
            int roll = random.nextInt(splits ? 100 : 80);
            if (roll < 35) {
                calls.add(Call.of(
                        () -> "index.insert(" + part + ", " + slot + ", " + shapes.source(interval) + ");",
                        index -> index.insert(part, slot, interval)));
            } else if (roll < 50) {
                calls.add(delete(slot, slot + 1));
            } else if (roll < 52) {
                calls.add(insertAll(part, slot, Stream.generate(source).limit(5).toList()));
            } else if (roll < 80) {
                boolean member = !oneIn(random, 4);
                calls.add(Call.of(
                        () -> "index.setMember(" + slot + ", " + member + ");",
                        index -> index.setMember(slot, member)));
            } else {
                cut(random, part, interval, calls);
            }
        }
    }

    /** A clip must lie past every start, so it follows a split; and a merge is in order only soon after one. */
    private void cut(
            SplittableRandom random, int part, Interval<C> interval, List<Call<CheckedIntervalIndex<C>>> calls) {
        if (!oneIn(random, 3)) {
            calls.add(Call.of(
                    () -> "index.split(" + part + ", " + shapes.source(interval) + ".start());",
                    index -> index.split(part, interval.start())));
        }
        if (random.nextBoolean()) {
            calls.add(Call.of(
                    () -> "index.clip(" + part + ", " + shapes.source(interval) + ".end());",
                    index -> index.clip(part, interval.end())));
        }
        if (!oneIn(random, 4)) {
            calls.add(Call.of(() -> "index.merge(" + part + ");", index -> index.merge(part)));
        }
    }

    private Call<CheckedIntervalIndex<C>> delete(int from, int to) {
        return new Call<>(
                () -> "index.delete(" + from + ", " + to + ");", index -> index.delete(from, to), to - from, List::of);
    }

    private Call<CheckedIntervalIndex<C>> insertAll(int part, int firstSlot, List<Interval<C>> intervals) {
        return Call.batch(
                IntStream.range(0, intervals.size())
                        .mapToObj(i -> Map.entry(firstSlot + i, intervals.get(i)))
                        .toList(),
                entries -> Call.of(
                        () -> entries.stream()
                                .map(entry ->
                                        "Map.entry(" + entry.getKey() + ", " + shapes.source(entry.getValue()) + ")")
                                .collect(joining(",\n        ", "index.insertAll(" + part + ", Map.ofEntries(", "));")),
                        index -> index.insertAll(part, ImmutableMap.copyOf(entries))));
    }

    private Trial<?> trial(SplittableRandom random, List<Call<CheckedIntervalIndex<C>>> calls) {
        Touching touching = pick(random, List.of(Touching.values()));
        return new Trial<>(
                "var index = new CheckedIntervalIndex<>(backend(), " + shapes.geometrySource() + ", Touching."
                        + touching + ");",
                findings -> new CheckedIntervalIndex<>(backend, geometry, touching, findings),
                calls);
    }
}
