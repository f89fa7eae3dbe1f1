package org.geomis.js;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geomis.Ball;
import org.geomis.Box;
import org.geomis.IndependentSet;
import org.geomis.Interval;
import org.geomis.Touching;
import org.geomis.js.Transcript.Mix;
import org.geomis.js.Transcript.Shapes;
import org.junit.jupiter.api.Test;

/** Writes what the JVM answers to seeded calls. The package has to answer the same, in {@code replay.js}. */
class TranscriptsTest {
    private static final Shapes<Box> BOXES = new Shapes<>(
            "boxes",
            () -> IndependentSet.boxes(2),
            (x, y, across, down) -> new double[] {x, y, x + across, y + down},
            at -> Box.of(at[0], at[1], at[2], at[3]));
    private static final Shapes<Ball> DISCS = new Shapes<>(
            "discs",
            () -> IndependentSet.balls(2),
            (x, y, across, down) -> new double[] {x, y, across / 2},
            at -> Ball.of(at[0], at[1], at[2]));
    private static final Shapes<Interval<Double>> INTERVALS = new Shapes<>(
            "intervals",
            () -> IndependentSet.intervals(Double.class),
            (x, y, across, down) -> new double[] {8 * x + y, 8 * x + y + across},
            at -> Interval.of(at[0], at[1]));

    @Test
    void transcriptsHoldEveryKindOfChange() throws IOException {
        List<String> transcripts = new ArrayList<>();
        int seed = Integer.getInteger("geomis.js.seed", 0);
        for (Shapes<?> shapes : List.of(BOXES, DISCS, INTERVALS)) {
            for (Mix mix : Mix.values()) {
                for (Map<String, ?> options : List.<Map<String, ?>>of(
                        Map.of(),
                        Map.of("inertia", 0.5, "effort", 0.25),
                        Map.of("touching", Touching.CONFLICT, "maxChanges", 6, "seed", -7L << 40))) {
                    transcripts.add(new Transcript<>(shapes, options, mix, seed++).ofCalls(500, 250));
                }
            }
        }
        for (Mix mix : List.of(Mix.PLAIN, Mix.ROUND, Mix.WEIGHTED, Mix.RANKED)) {
            transcripts.add(new Transcript<>(INTERVALS, Map.of("lanes", 3), mix, seed++).ofCalls(1000, 500));
        }
        // Enough to be cut into pieces, which the JVM solves on several threads.
        transcripts.add(new Transcript<>(BOXES, Map.of("effort", 0.05), Mix.WEIGHTED, seed).ofOneBatch(20_000));
        String all = "[" + String.join(",\n", transcripts) + "]";
        for (String list : List.of("added", "removed", "moved")) {
            assertTrue(all.contains("\"" + list + "\":[1"), list);
        }
        Files.writeString(Path.of("target/transcripts.json"), all);
    }
}
