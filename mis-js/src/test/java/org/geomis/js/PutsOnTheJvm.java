package org.geomis.js;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.geomis.Box;
import org.geomis.IndependentSet;
import org.geomis.SetBuilder;

/** The loop of {@code bench.js}, on the boxes that it left in a file: the median of the last 100 of 400 passes. */
public final class PutsOnTheJvm {
    private PutsOnTheJvm() {}

    public static void main(String[] args) throws IOException {
        List<double[]> shapes = Files.readAllLines(Path.of(args[0])).stream()
                .map(line -> Splitter.on(' ')
                        .splitToStream(line)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        SetBuilder<Box> builder = IndependentSet.boxes(2).engine("augmenting");
        long[] times = new long[400];
        int selected = 0;
        for (int pass = 0; pass < times.length; pass++) {
            long start = System.nanoTime();
            IndependentSet<Integer, Box> set = builder.build();
            for (int id = 0; id < shapes.size(); id++) {
                double[] sides = shapes.get(id);
                set.put(id, Box.of(sides[0], sides[1], sides[2], sides[3]));
            }
            selected = set.selected().size();
            times[pass] = System.nanoTime() - start;
        }
        Arrays.sort(times, 300, 400);
        System.out.printf("JVM: %.2f microseconds a put, %d selected%n", times[350] / 1e3 / shapes.size(), selected);
    }
}
