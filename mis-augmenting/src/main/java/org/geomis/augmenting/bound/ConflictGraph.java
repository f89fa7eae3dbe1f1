package org.geomis.augmenting.bound;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A short-lived, size-limited graph of the conflicts among some candidates. */
final class ConflictGraph {
    final double[] weights;

    /** The neighbours of vertex v are {@code edges[starts[v]]} up to {@code edges[starts[v + 1]]}. */
    final int[] starts;

    final int[] edges;

    private ConflictGraph(double[] weights, int[] starts, int[] edges) {
        this.weights = weights;
        this.starts = starts;
        this.edges = edges;
    }

    /** Returns the graph on these vertices, or null if it would list more than {@code limit} neighbours in all. */
    static @Nullable ConflictGraph of(Vertices vertices, long limit) {
        Vertices.Index index = vertices.new Index();
        int[] starts = new int[vertices.size() + 1];
        IntArrayList edges = new IntArrayList();
        for (int v = 0; v < vertices.size(); v++) {
            int vertex = v;
            for (int u : index.near(v)) {
                if (!vertices.areSiblings(u, v) && vertices.confirm(u, v)) {
                    edges.add(u);
                }
            }
            vertices.siblings(v).filter(u -> u != vertex).forEach(edges::add);
            if (edges.size() > limit) {
                return null;
            }
            starts[v + 1] = edges.size();
        }
        return new ConflictGraph(
                IntStream.range(0, vertices.size())
                        .mapToDouble(vertices::weight)
                        .toArray(),
                starts,
                edges.buffer);
    }

    int size() {
        return weights.length;
    }

    int degree(int v) {
        return starts[v + 1] - starts[v];
    }

    /** Returns the graph on these vertices, numbered in their order. */
    ConflictGraph induced(int[] vertices) {
        int[] renamed = new int[size()];
        Arrays.fill(renamed, -1);
        for (int i = 0; i < vertices.length; i++) {
            renamed[vertices[i]] = i;
        }
        int[] newStarts = new int[vertices.length + 1];
        int[] newEdges = new int[IntStream.of(vertices).map(this::degree).sum()];
        int count = 0;
        for (int i = 0; i < vertices.length; i++) {
            for (int e = starts[vertices[i]]; e < starts[vertices[i] + 1]; e++) {
                newEdges[count] = renamed[edges[e]];
                count += ~newEdges[count] >>> 31; // A branch here would be mispredicted half the time.
            }
            newStarts[i + 1] = count;
        }
        return new ConflictGraph(
                IntStream.of(vertices).mapToDouble(v -> weights[v]).toArray(), newStarts, newEdges);
    }

    /**
     * Returns vertices that include an optimum. A vertex is dropped if a neighbour at least as heavy has no other
     * neighbour that it lacks, since that one can always stand in for it.
     */
    int[] undominated() {
        int[] kept = IntStream.range(0, size()).toArray();
        ConflictGraph graph = this;
        while (true) {
            int[] survivors = graph.dropDominatedOnce();
            int[] names = kept;
            kept = IntStream.of(survivors).map(v -> names[v]).toArray();
            if (survivors.length >= 0.95 * graph.size()) {
                return kept;
            }
            graph = graph.induced(survivors);
        }
    }

    private int[] dropDominatedOnce() {
        // A dropped vertex has the greatest stamp, so it passes for a common neighbour from then on.
        int dropped = Integer.MAX_VALUE;
        int[] stamps = new int[size()];
        for (int v = 0; v < size(); v++) {
            int stamp = v + 1;
            stamps[v] = stamp;
            for (int e = starts[v]; e < starts[v + 1]; e++) {
                stamps[edges[e]] = Math.max(stamps[edges[e]], stamp);
            }
            for (int e = starts[v]; e < starts[v + 1] && stamps[v] != dropped; e++) {
                int u = edges[e];
                if (stamps[u] != dropped && weights[u] >= weights[v] && allStamped(u, stamps, stamp)) {
                    stamps[v] = dropped;
                }
            }
        }
        return IntStream.range(0, size()).filter(v -> stamps[v] != dropped).toArray();
    }

    private boolean allStamped(int u, int[] stamps, int stamp) {
        // Neighbours are listed in the index's order, so the two ends of the list are the likeliest to lie far apart.
        for (int low = starts[u], high = starts[u + 1] - 1; low <= high; low++, high--) {
            if (stamps[edges[low]] < stamp || stamps[edges[high]] < stamp) {
                return false;
            }
        }
        return true;
    }
}
