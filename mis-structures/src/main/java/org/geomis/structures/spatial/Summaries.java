package org.geomis.structures.spatial;

import static org.geomis.structures.spatial.BoxNodes.first;

import java.util.Arrays;

/**
 * What all the entries below a node of a {@link BoxTree} have in common, so that a search can deal with a crowd at once.
 * A summary is worked out when it is first asked for, and lasts until something below the node changes, so a tree whose
 * searches meet no crowds pays nothing.
 */
public final class Summaries {
    /** What the tree's user knows of its references. The answers must not change while those are stored. */
    public interface Judge {
        /** Returns whether the first ranks above the second. */
        default boolean outranks(int a, int b) {
            return false;
        }

        /** Returns whether two entries with equal boxes can stand for one another. */
        default boolean areAlike(int a, int b) {
            return false;
        }

        /** Returns a number of which {@link Summaries#least} finds the least. */
        float measure(int reference);

        /** Returns a number that {@link Summaries#total} adds up. */
        default double amount(int reference) {
            return 0;
        }
    }

    private static final int SPREAD = 4;

    private final BoxTree tree;
    private final Judge judge;
    private final int stride;
    private double[] common = new double[0];
    private int[] tops = new int[0];
    private float[] measures = new float[0];
    private double[] totals = new double[0];
    private boolean[] alike = new boolean[0];

    /** Creates the summaries of a tree, which can have only one such. */
    public Summaries(BoxTree tree, Judge judge) {
        this.tree = tree;
        this.judge = judge;
        stride = tree.stride;
    }

    /**
     * Returns whether a deferred node spreads little wider than one of its entries, or than a box of interest. Otherwise
     * nothing of their size meets them all, and a summary is not worth working out.
     */
    public boolean isCrowd(int node, double[] box) {
        int below = node;
        while (tree.level(below) > 0) {
            below = tree.reference(first(below));
        }
        boolean crowd = true;
        for (int k = 0; k < stride; k += 2) {
            double size = Math.max(Sides.half(tree.boxes, first(below) * stride + k), Sides.half(box, k));
            crowd &= halfExtent(node, k / 2) / SPREAD <= size;
        }
        return crowd;
    }

    /** Returns the reference that ranks highest below a deferred node. */
    public int top(int node) {
        summarize(node);
        return tops[node];
    }

    /** Returns the least measure below a deferred node. */
    public float least(int node) {
        summarize(node);
        return measures[node];
    }

    /** Returns the sum of the amounts below a deferred node. */
    public double total(int node) {
        summarize(node);
        return totals[node];
    }

    /** Returns whether all entries below a deferred node have one box and are alike. */
    public boolean areAlike(int node) {
        summarize(node);
        return alike[node];
    }

    /** Writes the least of each side below a deferred node. Whatever meets that, empty or not, meets every entry. */
    public void common(int node, double[] into) {
        summarize(node);
        Sides.copy(common, node * stride, into, 0, stride);
    }

    /** Returns half the extent of the hull of a deferred node's entries on an axis. */
    public double halfExtent(int node, int axis) {
        return Sides.half(tree.boxes, tree.up(node) * stride + 2 * axis);
    }

    private void summarize(int node) {
        if (tree.isSummarized(node)) {
            return;
        }
        if (tops.length < tree.nodeCapacity()) {
            common = Arrays.copyOf(common, tree.nodeCapacity() * stride);
            tops = Arrays.copyOf(tops, tree.nodeCapacity());
            measures = Arrays.copyOf(measures, tree.nodeCapacity());
            totals = Arrays.copyOf(totals, tree.nodeCapacity());
            alike = Arrays.copyOf(alike, tree.nodeCapacity());
        }
        boolean leaf = tree.level(node) == 0;
        int own = node * stride;
        Arrays.fill(common, own, own + stride, Double.MAX_VALUE);
        measures[node] = Float.POSITIVE_INFINITY;
        totals[node] = 0;
        for (int at = first(node); at < first(node) + tree.size(node); at++) {
            int reference = tree.reference(at);
            int top = leaf ? reference : top(reference);
            Sides.intersect(common, own, leaf ? tree.boxes : common, (leaf ? at : reference) * stride, stride);
            measures[node] = Math.min(measures[node], leaf ? judge.measure(reference) : measures[reference]);
            totals[node] += leaf ? judge.amount(reference) : totals[reference];
            if (at == first(node) || judge.outranks(top, tops[node])) {
                tops[node] = top;
            }
        }
        boolean same = Sides.contains(common, own, tree.boxes, tree.up(node) * stride, stride);
        for (int at = first(node); same && at < first(node) + tree.size(node); at++) {
            int reference = tree.reference(at);
            same = leaf
                    ? judge.areAlike(reference, tops[node])
                    : alike[reference] && judge.areAlike(tops[reference], tops[node]);
        }
        alike[node] = same;
        tree.markSummarized(node);
    }
}
