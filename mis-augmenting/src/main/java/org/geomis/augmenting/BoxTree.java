package org.geomis.augmenting;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;

/**
 * R-trees (Guttman) of closed boxes by slot. They need no bounds or cell size, and a search can be kept to the flagged
 * entries. As with any R-tree, nothing but the size of the tree bounds a search's cost.
 *
 * <p>One large box in a node of tiny ones draws every nearby search into it, so each <em>band</em> of sizes has a tree of
 * its own. The first box lies in the middle of its band, so most data has one. A root hangs from a <em>cap</em>, a node
 * with that one entry, which lets a search pass a band with one test.
 */
final class BoxTree extends BoxNodes {
    static final int UNLIMITED = Integer.MAX_VALUE;

    private static final int LEAST_LEAF = 4;
    private static final int OCTAVES_PER_BAND = 16;
    private static final int CAP_LEVEL = Integer.MAX_VALUE;

    private final BoxLayout layout;
    private final double[] scratch;
    private final IntArrayList caps = new IntArrayList();
    private final IntArrayList bands = new IntArrayList();
    private final BoxSearch searches;
    private int firstExponent;

    BoxTree(int dimensions) {
        super(dimensions);
        layout = new BoxLayout(this);
        scratch = new double[stride];
        searches = new BoxSearch(this);
    }

    /** Adds a box, unflagged and with zero fields, and returns its position. */
    int insert(int slot, double[] box) {
        int position = append(leafWithRoomFor(box), slot, box, 0);
        enlargeAbove(position);
        return position;
    }

    private int rootFor(double[] box) {
        int exponent = Math.getExponent(girth(box, 0, stride));
        firstExponent = caps.isEmpty() ? exponent : firstExponent;
        int band = Math.floorDiv(exponent - firstExponent + OCTAVES_PER_BAND / 2, OCTAVES_PER_BAND);
        int at = bands.indexOf(band);
        if (at < 0) {
            at = caps.size();
            bands.add(band);
            caps.add(allocate(CAP_LEVEL));
            append(caps.get(at), allocate(0), box, 0);
        }
        return reference(first(caps.get(at)));
    }

    private boolean isRoot(int node) {
        return level(nodeOf(up(node))) == CAP_LEVEL;
    }

    /** Puts another node under a root's cap. */
    private void replaceRoot(int old, int successor) {
        int entry = up(old);
        drop(entry);
        append(nodeOf(entry), successor, scratch, 0);
    }

    private int leafWithRoomFor(double[] box) {
        int node = rootFor(box);
        while (level(node) > 0) {
            node = reference(layout.bestEntry(node, box));
        }
        if (size(node) < WIDTH) {
            return node;
        }
        int sibling = split(node);
        return layout.prefersFirst(up(node), up(sibling), box) ? node : sibling;
    }

    private void enlargeAbove(int position) {
        for (int up = up(nodeOf(position)); up != NONE; up = up(nodeOf(up))) {
            boolean grew = false;
            for (int i = 0; i < stride; i += 2) {
                if (boxes[position * stride + i] < boxes[up * stride + i]) {
                    boxes[up * stride + i] = boxes[position * stride + i];
                    grew = true;
                }
                if (boxes[position * stride + i + 1] > boxes[up * stride + i + 1]) {
                    boxes[up * stride + i + 1] = boxes[position * stride + i + 1];
                    grew = true;
                }
            }
            if (!grew) {
                return;
            }
        }
    }

    /** Moves part of a full node to a new sibling, and returns that. */
    private int split(int node) {
        if (isRoot(node)) {
            int root = allocate(level(node) + 1);
            replaceRoot(node, root);
            append(root, node, scratch, 0);
            summarize(node);
            summarize(root);
        } else if (size(nodeOf(up(node))) == WIDTH) {
            split(nodeOf(up(node)));
        }
        int sibling = allocate(level(node));
        int leaving = layout.bestSplit(node);
        for (int index = WIDTH - 1; index >= 0; index--) {
            if ((leaving & (1 << index)) != 0) {
                transfer(first(node) + index, sibling);
            }
        }
        append(nodeOf(up(node)), sibling, scratch, 0);
        summarize(sibling);
        summarize(node);
        return sibling;
    }

    /** Rewrites a node's entry in its parent, and returns whether the box changed. */
    private boolean summarize(int node) {
        int up = up(node);
        boolean changed = false;
        int end = (first(node) + size(node)) * stride;
        for (int i = 0; i < stride; i += 2) {
            double min = Double.POSITIVE_INFINITY;
            double max = Double.NEGATIVE_INFINITY;
            for (int at = first(node) * stride + i; at < end; at += stride) {
                min = Math.min(min, boxes[at]);
                max = Math.max(max, boxes[at + 1]);
            }
            changed |= boxes[up * stride + i] != min || boxes[up * stride + i + 1] != max;
            boxes[up * stride + i] = min;
            boxes[up * stride + i + 1] = max;
        }
        setFlag(up, flags(node) != 0);
        return changed;
    }

    void remove(int slot) {
        int position = positionOf(slot);
        int leaf = nodeOf(position);
        boolean onEdge = sharesAnEdge(position, up(leaf));
        setFlag(position, false);
        drop(position);
        if (size(leaf) < LEAST_LEAF && !isRoot(leaf)) {
            dissolve(leaf);
        } else if (onEdge) {
            shrink(leaf);
        }
    }

    private boolean sharesAnEdge(int a, int b) {
        boolean shares = false;
        for (int i = 0; i < stride; i++) {
            shares |= boxes[a * stride + i] == boxes[b * stride + i];
        }
        return shares;
    }

    private void shrink(int node) {
        int at = node;
        while (up(at) != NONE && summarize(at)) {
            at = nodeOf(up(at));
        }
    }

    /** Takes a sparse leaf out of the tree, and finds each of its entries a new one. */
    private void dissolve(int leaf) {
        int node = leaf;
        do {
            int up = up(node);
            setFlag(up, false);
            drop(up);
            if (node != leaf) {
                release(node);
            }
            node = nodeOf(up);
        } while (size(node) == 0);
        shrink(node);
        while (level(node) > 0 && size(node) == 1 && isRoot(node)) {
            int child = reference(first(node));
            replaceRoot(node, child);
            release(node);
            summarize(child);
            node = child;
        }
        double[] box = new double[stride];
        while (size(leaf) > 0) {
            int from = first(leaf) + size(leaf) - 1;
            int slot = reference(from);
            System.arraycopy(boxes, from * stride, box, 0, stride);
            int home = leafWithRoomFor(box);
            transfer(from, home);
            enlargeAbove(positionOf(slot));
            setFlag(up(home), flags(home) != 0);
        }
        release(leaf);
    }

    /** Adds to {@code found} the positions whose boxes meet the one at a position, itself included. */
    void search(int position, boolean flaggedOnly, IntArrayList found, int limit) {
        searchBands(boxes, position * stride, flaggedOnly, found, limit);
    }

    /** Adds to {@code found} the positions whose boxes meet a box, and stops soon after it has {@code limit}. */
    void search(double[] box, boolean flaggedOnly, IntArrayList found, int limit) {
        searchBands(box, 0, flaggedOnly, found, limit);
    }

    private void searchBands(double[] box, int from, boolean flaggedOnly, IntArrayList found, int limit) {
        for (int i = 0; i < caps.size() && found.size() < limit; i++) {
            searches.descend(caps.get(i), box, from, flaggedOnly, found, limit);
        }
    }

    /** Returns every stored slot, with near ones close together. */
    int[] slots() {
        double[] everywhere = new double[stride];
        Arrays.setAll(everywhere, i -> i % 2 == 0 ? -Double.MAX_VALUE : Double.MAX_VALUE);
        IntArrayList found = new IntArrayList();
        search(everywhere, false, found, UNLIMITED);
        return found.stream().map(this::reference).toArray();
    }
}
