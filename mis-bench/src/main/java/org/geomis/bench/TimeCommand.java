package org.geomis.bench;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs {@link UpdateBenchmark}, and prints each time as a ratio to its baseline in the same run. */
@Command(
        name = "time",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Times updates with JMH, and prints CSV.")
final class TimeCommand implements Callable<Integer> {
    @Option(names = "--sizes", split = ",", description = "Numbers of objects.")
    List<Integer> sizes = List.of(100_000, 1_000_000, 10_000_000);

    @Option(names = "--workloads", split = ",", description = "Workloads.")
    List<Workload> workloads = List.of(Workload.values());

    @Option(names = "--contenders", split = ",", description = "Engines and peers; a baseline goes before its engine.")
    List<Contender> contenders = List.of(Contender.values());

    @Option(names = "--file", description = "Removes and puts back the objects of this CSV or BED file instead.")
    @Nullable
    Path file;

    @Override
    public Integer call() throws RunnerException {
        System.out.println("workload,objects,contender,microseconds,deviation,selected,ratio");
        if (file != null) {
            FileScene scene = new FileScene(file);
            compare(
                    contenders.stream()
                            .filter(each -> each.dimensions == scene.dimensions())
                            .toList(),
                    Workload.UNIFORM,
                    scene.size());
            return 0;
        }
        for (int size : sizes) {
            for (Workload workload : workloads) {
                compare(contenders, workload, size);
            }
        }
        return 0;
    }

    private void compare(List<Contender> field, Workload workload, int size) throws RunnerException {
        Map<Contender, Double> times = new EnumMap<>(Contender.class);
        for (Contender contender : field) {
            RunResult result = new Runner(new OptionsBuilder()
                            .include(UpdateBenchmark.class.getName())
                            .param("contender", contender.name())
                            .param("workload", workload.name())
                            .param("size", Integer.toString(size))
                            .param("file", file == null ? "" : file.toString())
                            .verbosity(VerboseMode.SILENT)
                            .shouldFailOnError(true)
                            .build())
                    .runSingle();
            double time = result.getPrimaryResult().getScore();
            times.put(contender, time);
            String ratio = contender.baselines().stream()
                    .filter(times::containsKey)
                    .map(times::get)
                    .min(Double::compare)
                    .map(baseline -> String.format(Locale.ROOT, "%.2f", time / baseline))
                    .orElse("");
            System.out.printf(
                    Locale.ROOT,
                    "%s,%d,%s,%.3f,%.3f,%.0f,%s%n",
                    file == null ? workload : "FILE",
                    size,
                    contender,
                    time,
                    result.getPrimaryResult().getStatistics().getStandardDeviation(),
                    requireNonNull(result.getSecondaryResults().get("selected"))
                            .getStatistics()
                            .getMean(),
                    ratio);
        }
    }
}
