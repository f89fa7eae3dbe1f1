package org.geomis.flink;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.v2.DiscardingSink;
import org.geomis.Geometry;
import org.geomis.IndependentSet;
import org.geomis.SetBuilder;

/** Prints the operator's throughput beside the plain library's, on the same events in one JVM. */
public final class Throughput {
    private static final int GROUPS = 10;
    private static final int IDS = 2_000;
    private static final int ROUNDS = 3;

    /** A row has as many events as the library takes in this time, so that a run is about as long on any machine. */
    private static final long WARM_UP_NANOS = 2_000_000_000;

    private Throughput() {}

    public static void main(String[] args) throws Exception {
        Workload line = new Workload(10_000, 1);
        System.out.println("| Objects | Events | Library | Flink | Ratio |");
        System.out.println("|---|---|---|---|---|");
        compare(Problem.INTERVALS, line);
        compare(
                new Problem<>("squares", Geometry.boxes(2), () -> KeyedSets.boxes(2), builder -> {}, Event::asSquare),
                new Workload(400, 400));
        compare(Problem.ALTERNATIVES, line);
        compare(Problem.LANES, new Workload(3_000, 1));
        compare(Problem.PARTS, line);
        Loopback.cluster().close();
    }

    private record Workload(int width, int height) implements Serializable {
        Event event(long number) {
            return Event.random(new SplittableRandom(number), GROUPS, IDS, width, height);
        }
    }

    /** The two take turns, so that a busy machine slows both. */
    private static <S> void compare(Problem<S> problem, Workload workload) throws Exception {
        long deadline = System.nanoTime() + WARM_UP_NANOS;
        int events = library(problem, workload, done -> done % 1000 != 0 || done == 0 || System.nanoTime() < deadline);
        flink(problem, workload, events);

        double[] library = new double[ROUNDS];
        double[] flink = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            library(problem, workload, done -> done < events);
            library[round] = events * 1e9 / (System.nanoTime() - start);
            flink[round] = events * 1e3 / flink(problem, workload, events);
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %,.0f | %,.0f | %.2f |%n",
                problem,
                events,
                median(library),
                median(flink),
                median(flink) / median(library));
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    /** Applies events while the test passes for the number done, and returns that number. */
    private static <S> int library(Problem<S> problem, Workload workload, IntPredicate more) {
        SetBuilder<S> builder = problem.builder();
        Map<String, IndependentSet<Integer, S>> sets = new HashMap<>();
        int done = 0;
        while (more.test(done)) {
            Event event = workload.event(done++);
            Event.apply(problem.reader().read(event), sets.computeIfAbsent(event.group(), group -> builder.build()));
        }
        return done;
    }

    /** Returns the job's time in milliseconds. */
    private static <S> long flink(Problem<S> problem, Workload workload, int events) throws Exception {
        StreamExecutionEnvironment env = new StreamExecutionEnvironment().setParallelism(1);
        DataStream<Event> source =
                env.fromSequence(0, events - 1L).map(workload::event, TypeInformation.of(Event.class));
        problem.sets()
                .select(source, Event::group, Types.STRING, Types.INT, problem.reader())
                .choices()
                .sinkTo(new DiscardingSink<>());
        return Loopback.run(env).getNetRuntime();
    }
}
