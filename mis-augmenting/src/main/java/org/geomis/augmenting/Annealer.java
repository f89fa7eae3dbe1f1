package org.geomis.augmenting;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Simulated annealing for a heavy independent set. The one move selects a vertex in place of its selected neighbours. A
 * move that loses weight is taken with a chance that falls with the loss as a share of the vertex's own weight, so heavy
 * and light regions cool alike.
 */
final class Annealer {
    private static final double HOT = 0.17;
    private static final double COLD = 0.1;

    /** The share of the budget in which the temperature falls from cold to zero. */
    private static final double QUENCH = 0.1;

    /** An even swap is taken once in e to this power. Taking every one would only sweep the selection to one side. */
    private static final double RELUCTANCE = 1.2;

    private static final int NOISE = 1 << 12;

    /** Exponentially distributed numbers, to read from a random place in each sweep. */
    private static final double[] EXPONENTIAL = new SplittableRandom(1)
            .doubles(NOISE)
            .map(u -> -StrictMath.log(1 - u))
            .toArray();

    private final ConflictGraph graph;
    private final boolean[] selected;

    /** For each vertex, the weight of its selected neighbours, and their number. */
    private final double[] blocking;

    private final int[] blockers;
    private final int[] blockerBits;
    private long work;

    Annealer(ConflictGraph graph) {
        this.graph = graph;
        selected = new boolean[graph.size()];
        blocking = new double[graph.size()];
        blockers = new int[graph.size()];
        blockerBits = new int[graph.size()];
    }

    /** Cools from hot to frozen in about this many steps for each vertex with a neighbour, and returns the selection. */
    boolean[] run(double workPerVertex, SplittableRandom random) {
        int[] contested = IntStream.range(0, graph.size())
                .filter(v -> graph.degree(v) > 0)
                .toArray();
        long budget = (long) (workPerVertex * contested.length);
        while (work < budget) {
            double progress = (double) work / budget;
            double temperature = HOT + (COLD - HOT) * progress;
            sweep(contested, temperature * Math.min(1, (1 - progress) / QUENCH), random);
        }
        sweep(contested, 0, random);
        for (int v = 0; v < graph.size(); v++) {
            if (!selected[v] && blockers[v] == 0) {
                flip(v);
            }
        }
        return selected;
    }

    private void sweep(int[] vertices, double temperature, SplittableRandom random) {
        int noise = random.nextInt(NOISE);
        int step = random.nextInt(NOISE) | 1;
        double[] weights = graph.weights;
        for (int v : vertices) {
            noise = (noise + step) & (NOISE - 1);
            if (blocking[v] <= weights[v] * (1 + temperature * (EXPONENTIAL[noise] - RELUCTANCE)) && !selected[v]) {
                select(v);
            }
        }
        work += vertices.length;
    }

    private void select(int v) {
        for (int e = graph.starts[v]; blockers[v] > 1; e++) {
            if (selected[graph.edges[e]]) {
                flip(graph.edges[e]);
            }
        }
        if (blockers[v] == 1) {
            flip(blockerBits[v]);
        }
        flip(v);
    }

    private void flip(int v) {
        selected[v] = !selected[v];
        int sign = selected[v] ? 1 : -1;
        double weight = sign * graph.weights[v];
        int[] edges = graph.edges;
        for (int e = graph.starts[v], end = graph.starts[v + 1]; e < end; e++) {
            int u = edges[e];
            blocking[u] += weight;
            blockers[u] += sign;
            blockerBits[u] ^= v;
        }
        work += 4 + graph.degree(v);
    }
}
