package org.geomis.bench;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.geomis.Geometry;
import org.geomis.InRoom;
import org.geomis.IndependentSet;
import org.geomis.Interval;
import org.geomis.Item;
import org.geomis.Parts;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Single puts of 200,000 weighted intervals: each by itself, as the two parts of a talk, or as the 40 of a course. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 2)
@Fork(1)
@State(Scope.Thread)
public class PartsBenchmark {
    private static final int INTERVALS = 200_000;
    private static final int MEAN_LENGTH = 6;
    private static final int ROOMS = 20;
    private static final int SPEAKERS = 500;
    private static final int WEEKS = 40;

    /** How many intervals cover a point, on average: of the line, or of a room. */
    @Param({"3", "15"})
    public int depth = 3;

    private static Interval<Long> time(long start, Random random) {
        return Interval.of(start, start + random.nextInt(MEAN_LENGTH / 2, 3 * MEAN_LENGTH / 2 + 1));
    }

    private interface Shapes<S> {
        S next(Random random);
    }

    private static <S> double putEach(Geometry<S> geometry, int count, Shapes<S> shapes) {
        Random random = new Random(1);
        IndependentSet<Integer, S> set = IndependentSet.of(geometry).weighted().build();
        for (int id = 0; id < count; id++) {
            set.put(Item.of(id, shapes.next(random)).withWeight(random.nextInt(1, 10)));
        }
        return set.selectedWeight();
    }

    @Benchmark
    public double plain() {
        return putEach(
                Geometry.intervals(Long.class),
                INTERVALS,
                random -> time(random.nextInt(INTERVALS * MEAN_LENGTH / depth), random));
    }

    @Benchmark
    public double talks() {
        return putEach(
                Geometry.parts(Geometry.inRooms(Integer.class, Geometry.intervals(Long.class))),
                INTERVALS / 2,
                random -> {
                    Interval<Long> time = time(random.nextInt(INTERVALS / 2 * MEAN_LENGTH / depth / ROOMS), random);
                    return Parts.of(List.of(
                            InRoom.of(random.nextInt(ROOMS), time), InRoom.of(ROOMS + random.nextInt(SPEAKERS), time)));
                });
    }

    @Benchmark
    public double courses() {
        long week = (long) INTERVALS / WEEKS * MEAN_LENGTH / depth;
        return putEach(Geometry.parts(Geometry.intervals(Long.class)), INTERVALS / WEEKS, random -> {
            Interval<Long> first = time(random.nextLong(week), random);
            return Parts.of(IntStream.range(0, WEEKS)
                    .mapToObj(at -> Interval.of(first.start() + at * week, first.end() + at * week))
                    .toList());
        });
    }
}
