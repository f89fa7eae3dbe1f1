package org.geomis.cli;

import java.util.Set;
import org.geomis.solve.EngineOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose and tune the engine. */
final class EngineFlags {
    @Option(names = "--engine", paramLabel = "NAME", description = "The engine (default: the best for the shapes).")
    @Nullable
    String engine;

    @Option(names = "--backend", paramLabel = "NAME", description = "The data structure under the engine.")
    @Nullable
    String backend;

    @Option(
            names = "--epsilon",
            paramLabel = "E",
            description = "For intervals: the optimum stays within 1+E times the selection (default: 0.1).")
    @Nullable
    Double epsilon;

    @Option(
            names = "--k",
            paramLabel = "K",
            description = "For intervals: the largest exchange, in place of --epsilon.")
    @Nullable
    Integer k;

    @Option(
            names = "--effort",
            paramLabel = "N",
            description = "Scales the search for a better selection (default: 1; 0 is fastest).")
    double effort = 1;

    @Option(
            names = "--inertia",
            paramLabel = "S",
            description = "What is selected counts for 1+S times its weight, so that it flickers less (default: 0).")
    double inertia;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the random choices (default: 1).")
    long seed = 1;

    EngineOptions options() {
        return new EngineOptions(engine, backend, epsilon, k, effort, inertia, seed, Set.of());
    }
}
