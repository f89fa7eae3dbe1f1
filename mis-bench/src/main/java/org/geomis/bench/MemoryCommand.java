package org.geomis.bench;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.geomis.Box;
import org.geomis.IndependentSet;
import org.geomis.SetBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures the live heap, shapes included and ids left out, when full and after most objects are removed and it is trimmed. */
@Command(
        name = "memory",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Prints the bytes for each object, and the share still held after 99%% are removed, as CSV.")
final class MemoryCommand implements Runnable {
    @Option(names = "--size", description = "The number of objects.")
    int size = 1_000_000;

    @Option(names = "--workload", description = "The workload whose objects to store.")
    Workload workload = Workload.UNIFORM;

    @Option(names = "--contenders", split = ",", description = "Engines and peers.")
    List<Contender> contenders = List.of(
            Contender.INTERVAL_MAPS,
            Contender.K_VALID,
            Contender.K_VALID_RED_BLACK,
            Contender.QUADTREE,
            Contender.PH_TREE,
            Contender.GUARDED);

    @Option(names = "--sets", description = "Print instead the bytes of one among many sets of 0, 1 and 10 squares.")
    boolean sets;

    @Override
    public void run() {
        if (sets) {
            System.out.println("objects,bytes");
            IntStream.of(0, 1, 10).forEach(MemoryCommand::measureSets);
            return;
        }
        System.out.println("contender,objects,bytes,kept");
        Integer[] ids = IntStream.range(0, size).boxed().toArray(Integer[]::new);
        for (Contender contender : contenders) {
            measure(contender, contender.driver(workload, size), ids);
        }
    }

    private <S> void measure(Contender contender, Driver<S> driver, Integer[] ids) {
        long empty = liveBytes(driver, ids);
        for (Integer id : ids) {
            driver.subject.put(id, driver.shape(id));
        }
        long full = liveBytes(driver, ids) - empty;
        for (int id = size / 100; id < size; id++) {
            driver.subject.remove(ids[id]);
        }
        driver.subject.trim();
        long rest = liveBytes(driver, ids) - empty;
        System.out.printf(
                Locale.ROOT, "%s,%d,%.0f,%.3f%n", contender, size, (double) full / size, (double) rest / full);
    }

    private static void measureSets(int objects) {
        SetBuilder<Box> builder = IndependentSet.boxes(2);
        Object[] held = new Object[20_000];
        long empty = liveBytes(builder.build(), held);
        for (int i = 0; i < held.length; i++) {
            IndependentSet<Integer, Box> set = builder.build();
            IntStream.range(0, objects).forEach(id -> set.put(id, Box.around(id, 0, 2, 2)));
            held[i] = set;
        }
        System.out.println(objects + "," + (liveBytes(builder, held) - empty) / held.length);
    }

    private static long liveBytes(Object... held) {
        try {
            System.gc();
            return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
        } finally {
            Reference.reachabilityFence(held);
        }
    }
}
