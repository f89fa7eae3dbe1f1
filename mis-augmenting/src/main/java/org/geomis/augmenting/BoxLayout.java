package org.geomis.augmenting;

import static org.geomis.augmenting.BoxNodes.WIDTH;
import static org.geomis.augmenting.BoxNodes.first;

import java.util.Arrays;

/**
 * The choices that shape a {@link BoxTree}. Both minimize the chance that a search visits a node: the volume of the node's
 * box grown by the size of a typical stored box, since those are what it is searched with. Each axis is measured as a
 * share of the enclosing box, so units do not matter, and no volume overflows.
 */
final class BoxLayout {
    private static final int LEAST_SPLIT = 5;

    /** Keeps a flat axis from zeroing every volume. */
    private static final double FLOOR = 0x1p-120;

    private final BoxNodes nodes;
    private final int stride;

    /** For each axis, the factor that turns a half extent into a share, and the share to grow by. */
    private final double[] measure;

    private final double[] hull;

    BoxLayout(BoxNodes nodes) {
        this.nodes = nodes;
        stride = nodes.stride;
        measure = new double[stride];
        hull = new double[stride];
    }

    /** Returns the position of the entry that grows least by taking a box; on a tie, the smallest. */
    int bestEntry(int node, double[] box) {
        measure(nodes.boxes, nodes.up(node) * stride, box);
        int best = first(node);
        double leastCost = Double.POSITIVE_INFINITY;
        for (int at = best, end = at + nodes.size(node); at < end; at++) {
            double cost = cost(at, box);
            if (cost < leastCost) {
                leastCost = cost;
                best = at;
            }
        }
        return best;
    }

    /** Chooses between two sibling entries. */
    boolean prefersFirst(int a, int b, double[] box) {
        System.arraycopy(nodes.boxes, a * stride, hull, 0, stride);
        include(b);
        measure(hull, 0, box);
        return cost(a, box) <= cost(b, box);
    }

    private double cost(int position, double[] box) {
        double[] boxes = nodes.boxes;
        double before = 1;
        double after = 1;
        for (int i = 0, at = position * stride; i < stride; i += 2) {
            double min = boxes[at + i];
            double max = boxes[at + i + 1];
            before *= half(min, max) * measure[i] + measure[i + 1];
            after *= half(Math.min(min, box[i]), Math.max(max, box[i + 1])) * measure[i] + measure[i + 1];
        }
        return after - before + before * 0x1p-20;
    }

    private void measure(double[] outer, int from, double[] box) {
        for (int i = 0; i < stride; i += 2) {
            measure[i] = inverse(half(Math.min(outer[from + i], box[i]), Math.max(outer[from + i + 1], box[i + 1])));
            measure[i + 1] = half(box[i], box[i + 1]) * measure[i] + FLOOR;
        }
    }

    /** Returns one bit for each entry that should leave a full node: the best cut by centre on an axis, or by size. */
    int bestSplit(int node) {
        enclose(node);
        double[] keys = new double[WIDTH];
        for (int i = 0; i < stride; i += 2) {
            measure[i] = inverse(half(hull[i], hull[i + 1]));
            for (int index = 0; index < WIDTH; index++) {
                int at = (first(node) + index) * stride + i;
                keys[index] = half(nodes.boxes[at], nodes.boxes[at + 1]) * measure[i];
            }
            Arrays.sort(keys);
            measure[i + 1] = keys[WIDTH / 2] / (1 << (2 * nodes.level(node))) + FLOOR;
        }
        int best = (1 << (WIDTH / 2)) - 1;
        double leastCost = Double.POSITIVE_INFINITY;
        int[] order = new int[WIDTH];
        double[] tails = new double[WIDTH];
        for (int i = 0; i <= stride; i += 2) {
            sort(node, i, keys, order);
            clearHull();
            for (int cut = WIDTH - 1; cut >= LEAST_SPLIT; cut--) {
                include(first(node) + order[cut]);
                tails[cut] = volume(hull, 0);
            }
            clearHull();
            int leaving = 0;
            for (int cut = 1; cut <= WIDTH - LEAST_SPLIT; cut++) {
                include(first(node) + order[cut - 1]);
                leaving |= 1 << order[cut - 1];
                // Even halves fill the tree better, so an uneven cut has to earn its place.
                double cost = (volume(hull, 0) + tails[cut]) * (1 + 0.02 * Math.abs(cut - WIDTH / 2));
                if (cut >= LEAST_SPLIT && cost < leastCost) {
                    leastCost = cost;
                    best = leaving;
                }
            }
        }
        return best;
    }

    /** Sorts a node's indexes by centre on the axis at offset {@code i}, or by size past the last axis. */
    private void sort(int node, int i, double[] keys, int[] order) {
        for (int index = 0; index < WIDTH; index++) {
            int from = (first(node) + index) * stride;
            double key = i == stride
                    ? BoxNodes.girth(nodes.boxes, from, stride)
                    : 0.5 * nodes.boxes[from + i] + 0.5 * nodes.boxes[from + i + 1];
            int at = index;
            for (; at > 0 && keys[at - 1] > key; at--) {
                keys[at] = keys[at - 1];
                order[at] = order[at - 1];
            }
            keys[at] = key;
            order[at] = index;
        }
    }

    private double volume(double[] box, int from) {
        double volume = 1;
        for (int i = 0; i < stride; i += 2) {
            volume *= half(box[from + i], box[from + i + 1]) * measure[i] + measure[i + 1];
        }
        return volume;
    }

    private void enclose(int node) {
        clearHull();
        for (int index = 0; index < nodes.size(node); index++) {
            include(first(node) + index);
        }
    }

    private void clearHull() {
        for (int i = 0; i < stride; i += 2) {
            hull[i] = Double.POSITIVE_INFINITY;
            hull[i + 1] = Double.NEGATIVE_INFINITY;
        }
    }

    private void include(int position) {
        for (int i = 0; i < stride; i += 2) {
            hull[i] = Math.min(hull[i], nodes.boxes[position * stride + i]);
            hull[i + 1] = Math.max(hull[i + 1], nodes.boxes[position * stride + i + 1]);
        }
    }

    /** Half an extent, which cannot overflow. */
    private static double half(double min, double max) {
        return 0.5 * max - 0.5 * min;
    }

    private static double inverse(double extent) {
        return 1 / Math.max(extent, Double.MIN_NORMAL);
    }
}
