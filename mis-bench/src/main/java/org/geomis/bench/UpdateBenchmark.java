package org.geomis.bench;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The mean time of one update at a steady size, with the size of the answer beside it. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"-Xms4g", "-Xmx4g", "-XX:+AlwaysPreTouch"})
public class UpdateBenchmark {
    /** One filled contender. */
    @State(Scope.Thread)
    @SuppressWarnings("NullAway.Init") // JMH sets the fields.
    public static class Run {
        @Param
        public Contender contender;

        @Param
        public Workload workload;

        @Param("1000000")
        public int size;

        /** If not empty, the file to take the objects from. */
        @Param("")
        public String file;

        Driver<?> driver;

        @Setup
        public void fill() {
            driver = file.isEmpty()
                    ? contender.driver(workload, size)
                    : contender.driver(workload, new FileScene(Path.of(file)), size);
            driver.fill();
            System.gc();
        }
    }

    /** The secondary result. As a fixture's argument, JMH would fill a second contender, so the benchmark hands it over. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Answer {
        private @Nullable Subject<?> subject;

        public long selected() {
            return subject == null ? 0 : subject.selectedCount();
        }
    }

    @Benchmark
    public void update(Run run, Answer answer) {
        if (answer.subject == null) {
            answer.subject = run.driver.subject;
        }
        run.driver.update();
    }
}
