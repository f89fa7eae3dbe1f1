package org.geomis.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times every single update. JMH only samples them, and so misses the worst. */
@Command(
        name = "tail",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Prints the median, the 99.9th percentile and the worst update, in microseconds, as CSV.")
final class TailCommand implements Runnable {
    @Option(names = "--size", description = "The number of objects, and of timed updates in each phase.")
    int size = 1_000_000;

    @Option(names = "--contenders", split = ",", description = "Engines and peers.")
    List<Contender> contenders = List.of(
            Contender.INTERVAL_MAPS, Contender.K_VALID, Contender.QUADTREE, Contender.PH_TREE, Contender.GUARDED);

    @Override
    public void run() {
        System.out.println("contender,phase,median,p99.9,worst");
        for (Contender contender : contenders) {
            Driver<?> warmup = contender.driver(Workload.UNIFORM, 50_000).fill();
            for (int update = 0; update < 500_000; update++) {
                warmup.update();
            }
            Driver<?> driver = contender.driver(Workload.UNIFORM, size);
            report(contender, "growing", driver::fillOne);
            report(contender, "steady", driver::update);
            Driver<?> full = contender.driver(Workload.UNIFORM, size).fill();
            int[] next = {0};
            report(contender, "emptying", () -> full.subject.remove(next[0]++));
        }
    }

    private void report(Contender contender, String phase, Runnable update) {
        long[] nanos = new long[size];
        System.gc();
        for (int i = 0; i < size; i++) {
            long start = System.nanoTime();
            update.run();
            nanos[i] = System.nanoTime() - start;
        }
        Arrays.sort(nanos);
        System.out.printf(
                Locale.ROOT,
                "%s,%s,%.2f,%.1f,%.0f%n",
                contender,
                phase,
                nanos[size / 2] / 1e3,
                nanos[(int) (size * 0.999)] / 1e3,
                nanos[size - 1] / 1e3);
    }
}
