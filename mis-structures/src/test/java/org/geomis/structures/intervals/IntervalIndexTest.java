package org.geomis.structures.intervals;

import static org.geomis.spi.IntervalQueries.NONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomis.Geometry;
import org.geomis.Interval;
import org.geomis.Touching;
import org.geomis.spi.IntervalBackend;
import org.geomis.spi.IntervalIndex;
import org.geomis.spi.SplittableIntervalIndex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class IntervalIndexTest {
    private final Random random = new Random(1);

    static Stream<Arguments> backends() {
        return Stream.of(new RedBlackBackend(), new BTreeBackend())
                .flatMap(backend -> Stream.of(Touching.values()).map(touching -> Arguments.of(backend, touching)));
    }

    @ParameterizedTest
    @MethodSource("backends")
    void matchesAListWhileGrowingAndShrinking(IntervalBackend backend, Touching touching) {
        growAndShrink(new Model<>(backend, Long.class, x -> x - 20, touching), 60, 40);
        growAndShrink(new Model<>(backend, Long.class, x -> x, touching), 900, 100);
        growAndShrink(new Model<>(backend, Double.class, x -> (x - 900) / 3.0, touching), 900, 2000);
        growAndShrink(
                new Model<>(backend, Long.class, x -> x > 20 ? Long.MAX_VALUE : Long.MIN_VALUE + x, touching), 90, 30);
    }

    @ParameterizedTest
    @MethodSource("backends")
    void matchesAListAfterBulkLoadsAndASlidingWindow(IntervalBackend backend, Touching touching) {
        Model<Long> model = new Model<>(backend, Long.class, x -> (x - 300) * 1_000_003, touching);
        for (int batch = 0; batch < 2; batch++) {
            int[] slots = IntStream.range(0, 700)
                    .map(i -> model.create(random.nextInt(600)).slot)
                    .toArray();
            model.index.insertAll(slots, slot -> model.all.get(slot).inserted);
            model.live.subList(600, 700).forEach(entry -> model.check(entry));
        }
        model.live.sort(Comparator.comparingLong(entry -> entry.start));
        for (int time = 600; time < 2600; time++) {
            model.insert(time);
            model.delete(0);
            model.checkOne();
        }
    }

    private void growAndShrink(Model<?> model, int peak, int range) {
        for (int step = 0; step < 2 * peak || !model.live.isEmpty(); step++) {
            if (model.live.isEmpty() || random.nextInt(10) < (step < 2 * peak ? 8 : 1)) {
                model.insert(random.nextInt(range));
            } else {
                model.delete(random.nextInt(model.live.size()));
            }
            model.checkOne();
        }
    }

    @ParameterizedTest
    @EnumSource(Touching.class)
    void splitsClipsAndMergesLikeAList(Touching touching) {
        for (int round = 0; round < 40; round++) {
            Model<Long> model = new Model<>(new RedBlackBackend(), Long.class, x -> x, touching);
            SplittableIntervalIndex<Long> index = (SplittableIntervalIndex<Long>) model.index;
            for (int step = 0; step < 80; step++) {
                model.insert(random.nextInt(100));
                model.insert(random.nextInt(100));
                model.delete(random.nextInt(model.live.size()));
                long point = random.nextInt(100);
                SplittableIntervalIndex<Long> later = index.split(point);
                long cap = point + 1 + random.nextInt(20);
                index.clip(cap);
                model.live.stream().filter(entry -> entry.start <= point).forEach(e -> e.end = Math.min(e.end, cap));
                int last = index.floor(point);
                assertEquals(NONE, later.floor(point));
                assertEquals(last, index.merge(later));
                assertEquals(NONE, later.firstAfter(NONE));
                model.checkOne();
            }
        }
    }

    @Test
    void refusesABadMergeOrClip() {
        RedBlackIndex<Long> index = new RedBlackIndex<>(Touching.ALLOWED);
        index.insert(0, Interval.of(5L, 9L));
        SplittableIntervalIndex<Long> later = index.split(5L);
        later.insert(1, Interval.of(5L, 6L));
        assertThrows(IllegalArgumentException.class, () -> index.merge(later));
        assertThrows(IllegalArgumentException.class, () -> index.merge(index));
        assertThrows(IllegalArgumentException.class, () -> index.merge(new RedBlackIndex<>(Touching.ALLOWED)));
        assertThrows(IllegalArgumentException.class, () -> index.clip(5L));
        assertEquals(0, index.firstAfter(NONE));
    }

    @Test
    void theBTreeIsPreferredButTakesOnlyMachineNumbers() {
        BTreeBackend backend = new BTreeBackend();
        assertTrue(backend.rank() > new RedBlackBackend().rank());
        assertTrue(backend.supports(Geometry.intervals(Float.class)));
        assertFalse(backend.supports(Geometry.intervals(String.class)));
        assertFalse(backend.supports(Geometry.boxes(1)));
    }

    @Test
    void redBlackOperationsCompareLogarithmicallyOften() {
        int[] comparisons = {0};
        record Counted(int value, Runnable onCompare) implements Comparable<Counted> {
            @Override
            public int compareTo(Counted other) {
                onCompare.run();
                return Integer.compare(value, other.value);
            }
        }
        Runnable count = () -> comparisons[0]++;
        int size = 1 << 15;
        RedBlackIndex<Counted> index = new RedBlackIndex<>(Touching.ALLOWED);
        for (int i = 0; i < size; i++) {
            index.insert(i, Interval.of(new Counted(i, count), new Counted(i + random.nextInt(size), count)));
        }
        for (int round = 0; round < 300; round++) {
            int slot = random.nextInt(size);
            comparisons[0] = 0;
            SplittableIntervalIndex<Counted> later = index.split(new Counted(slot, count));
            index.clip(new Counted(slot + size / 4, count));
            index.merge(later);
            index.firstAfter(slot);
            index.lastBefore(slot);
            assertTrue(comparisons[0] < 100 * 15, comparisons[0] + " comparisons");
        }
    }

    /** An index beside a plain list of the same intervals. */
    private final class Model<C extends Comparable<? super C>> {
        final class Entry {
            int slot;
            long start;
            long end;
            long insertedEnd = -1;
            Interval<C> inserted;
            boolean member;

            Interval<C> now() {
                return end == insertedEnd ? inserted : Interval.of(endpoint.apply(start), endpoint.apply(end));
            }

            int position() {
                return index.find(slot, inserted);
            }
        }

        final IntervalIndex<C> index;
        final LongFunction<C> endpoint;
        final Touching touching;
        final List<Entry> all = new ArrayList<>();
        final List<Entry> live = new ArrayList<>();
        final Comparator<Entry> byStart =
                Comparator.comparing(entry -> entry.now().start());
        final Comparator<Entry> byEnd;

        Model(IntervalBackend backend, Class<C> type, LongFunction<C> endpoint, Touching touching) {
            this.index = backend.create(Geometry.intervals(type), touching);
            this.endpoint = endpoint;
            this.touching = touching;
            byEnd = Comparator.<Entry, C>comparing(entry -> entry.now().end())
                    .thenComparing(
                            entry -> touching == Touching.ALLOWED && entry.now().isPoint());
        }

        Entry create(long start) {
            Entry entry = new Entry();
            entry.slot = all.size();
            entry.start = start;
            entry.end = start + random.nextInt(random.nextInt(4) == 0 ? 8 : 150);
            entry.inserted = entry.now();
            entry.insertedEnd = entry.end;
            all.add(entry);
            live.add(entry);
            return entry;
        }

        void insert(long start) {
            Entry entry = create(start);
            int position = index.insert(entry.slot, entry.inserted);
            assertEquals(entry.slot, index.slot(position));
            assertFalse(index.isMember(position));
            if (live.stream().noneMatch(other -> other.member && byStart.compare(other, entry) == 0)) {
                entry.member = random.nextInt(Math.max(2, live.size() / 20)) == 0;
                index.setMember(position, entry.member);
            }
        }

        void delete(int which) {
            Entry entry = live.remove(which);
            Entry next = at(index.nextMember(entry.position()));
            int before = index.delete(entry.position());
            assertEquals(next, at(index.nextMember(before)));
            assertTrue(before == NONE || byStart.compare(at(before), entry) <= 0);
            assertTrue(live.stream()
                    .noneMatch(other -> byStart.compare(other, entry) < 0
                            && (before == NONE || byStart.compare(other, at(before)) > 0)));
        }

        Entry at(int position) {
            return position == NONE ? null : all.get(index.slot(position));
        }

        void checkOne() {
            if (random.nextInt(1 + live.size() / 100) == 0) {
                check(live.isEmpty() || random.nextInt(20) == 0 ? null : live.get(random.nextInt(live.size())));
            }
        }

        void check(Entry from) {
            int position = from == null ? NONE : from.position();
            Comparator<Entry> earliest = byEnd.thenComparing(byStart.reversed());
            assertTie(earliest, live.stream().filter(e -> before(from, e)), index.firstAfter(position));
            assertTie(byStart.reversed(), live.stream().filter(e -> before(e, from)), index.lastBefore(position));
            assertTrue(index.lastBefore(position) == NONE || before(at(index.lastBefore(position)), from));
            if (from == null
                    || from.member
                    || live.stream().noneMatch(e -> e.member && byStart.compare(e, from) == 0)) {
                assertTie(
                        byStart,
                        live.stream().filter(e -> e.member && (from == null || byStart.compare(e, from) > 0)),
                        index.nextMember(position));
                assertTie(
                        byStart.reversed(),
                        live.stream().filter(e -> e.member && (from == null || byStart.compare(e, from) < 0)),
                        index.previousMember(position));
            }
            if (from != null) {
                Entry other = live.get(random.nextInt(live.size()));
                assertEquals(from.member, index.isMember(position));
                assertEquals(before(from, other), index.endsBefore(position, other.position()));
                assertEquals(byStart.compare(from, other), index.compareStarts(position, other.position()));
                assertEquals(byEnd.compare(from, other), index.compareEnds(position, other.position()));
                C point = from.now().end();
                assertTie(
                        byStart.reversed(),
                        live.stream().filter(e -> e.now().start().compareTo(point) <= 0),
                        index.floor(point));
            }
        }

        boolean before(Entry a, Entry b) {
            return a == null || b == null || a.now().endsBefore(b.now().start(), touching);
        }

        void assertTie(Comparator<Entry> order, Stream<Entry> candidates, int position) {
            Entry best = candidates.min(order).orElse(null);
            assertEquals(best == null, position == NONE);
            assertTrue(best == null || order.compare(best, at(position)) == 0);
        }
    }
}
