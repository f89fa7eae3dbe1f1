package org.geomis.flink;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.v2.DiscardingSink;
import org.geomis.IndependentSet;
import org.geomis.SetBuilder;

/** Prints the operator's throughput beside the plain library's, on the same events in one JVM. */
public final class Throughput {
    private static final int GROUPS = 100;
    private static final int IDS = 2_000;
    private static final int ROUNDS = 3;

    private Throughput() {}

    public static void main(String[] args) throws Exception {
        System.out.println("| Shapes | Library | Flink | Ratio | Flink, events passed through |");
        System.out.println("|---|---|---|---|---|");
        compare(
                "intervals",
                new Workload(4_000_000, 10_000, 1),
                IndependentSet.intervals(Long.class),
                KeyedSets.intervals(Types.LONG),
                Event::asInterval);
        compare(
                "squares",
                new Workload(1_500_000, 400, 400),
                IndependentSet.boxes(2),
                KeyedSets.boxes(2),
                Event::asSquare);
    }

    private record Workload(int events, int width, int height) implements Serializable {
        Event event(long number) {
            return Event.random(new SplittableRandom(number), GROUPS, IDS, width, height);
        }
    }

    /** The three take turns, so that a busy machine slows all of them. The first round only warms up. */
    private static <S> void compare(
            String name,
            Workload workload,
            SetBuilder<S> builder,
            KeyedSets<S> sets,
            KeyedSets.Reader<Event, Integer, S> reader)
            throws Exception {
        double[][] rates = new double[3][ROUNDS];
        for (int round = -1; round < ROUNDS; round++) {
            int column = Math.max(round, 0);
            rates[0][column] = library(workload, builder, reader);
            rates[1][column] = flink(
                    workload,
                    events -> sets.select(events, Event::group, Types.STRING, Types.INT, reader)
                            .changes());
            rates[2][column] = flink(workload, events -> events.keyBy(Event::group, Types.STRING));
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %,.0f | %,.0f | %.2f | %,.0f |%n",
                name,
                median(rates[0]),
                median(rates[1]),
                median(rates[1]) / median(rates[0]),
                median(rates[2]));
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private static <S> double library(
            Workload workload, SetBuilder<S> builder, KeyedSets.Reader<Event, Integer, S> reader) {
        Map<String, IndependentSet<Integer, S>> sets = new HashMap<>();
        long start = System.nanoTime();
        for (int number = 0; number < workload.events(); number++) {
            Event event = workload.event(number);
            Event.apply(reader.read(event), sets.computeIfAbsent(event.group(), group -> builder.build()));
        }
        return workload.events() * 1e9 / (System.nanoTime() - start);
    }

    private static double flink(Workload workload, Function<DataStream<Event>, DataStream<?>> operator)
            throws Exception {
        StreamExecutionEnvironment env = StreamExecutionEnvironment.createLocalEnvironment(1, Loopback.configuration());
        DataStream<Event> events =
                env.fromSequence(0, workload.events() - 1L).map(workload::event, TypeInformation.of(Event.class));
        discard(operator.apply(events));
        return workload.events() * 1e3 / env.execute().getNetRuntime();
    }

    private static <T> void discard(DataStream<T> stream) {
        stream.sinkTo(new DiscardingSink<>());
    }
}
