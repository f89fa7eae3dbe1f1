package org.geomis.augmenting;

import java.util.Arrays;

/**
 * The storage of a {@link BoxTree}, in flat arrays. A node is a run of {@link #WIDTH} entries, and a <em>position</em> is
 * an entry's index. An entry has a box, a reference to a slot or a child, a flag, and a few ints for the tree's user, which
 * travel with it. Keeping those beside the boxes spares a search one cache miss for each object that it meets.
 */
class BoxNodes {
    static final int NONE = -1;
    static final int SHIFT = 4;
    static final int WIDTH = 1 << SHIFT;

    /** The ints of an entry: its reference, and then the user's fields, numbered from 1. */
    private static final int FIELDS = 4;

    private static final int SIZE = 0;
    private static final int UP = 1;
    private static final int FLAGS = 2;
    private static final int LEVEL = 3;
    private static final int HEADER = 4;

    /** The doubles of one box. */
    final int stride;

    double[] boxes;
    private int[] fields = new int[WIDTH * FIELDS];
    private int[] headers = new int[HEADER];
    private int[] positions = new int[0];

    /** Where prefetched values go, so that the reads are not optimized away. */
    @SuppressWarnings("UnusedVariable")
    private long prefetched;

    private int nodeCount;
    private int firstFree = NONE;

    BoxNodes(int dimensions) {
        stride = 2 * dimensions;
        boxes = new double[WIDTH * stride];
    }

    static int nodeOf(int position) {
        return position >>> SHIFT;
    }

    static int first(int node) {
        return node << SHIFT;
    }

    final int size(int node) {
        return headers[HEADER * node + SIZE];
    }

    /** Returns the position of a node's entry in its parent, or NONE if it has none. */
    final int up(int node) {
        return headers[HEADER * node + UP];
    }

    /** Returns 0 for a leaf, 1 for its parent, and so on. */
    final int level(int node) {
        return headers[HEADER * node + LEVEL];
    }

    /** Returns one bit for each entry that is flagged or has a flagged one below. */
    final int flags(int node) {
        return headers[HEADER * node + FLAGS];
    }

    /** Returns the slot of a leaf's entry, or the child of an inner one. */
    final int reference(int position) {
        return fields[FIELDS * position];
    }

    /** Returns the position of a stored slot. It holds until the next insertion or removal. */
    final int positionOf(int slot) {
        return positions[slot];
    }

    /** Returns half the sum of a box's extents. */
    final double girth(int position) {
        return girth(boxes, position * stride, stride);
    }

    static double girth(double[] box, int from, int stride) {
        double girth = 0;
        for (int at = from; at < from + stride; at += 2) {
            girth += 0.5 * box[at + 1] - 0.5 * box[at];
        }
        return girth;
    }

    /** Returns whether the boxes at two positions meet. */
    final boolean meet(int a, int b) {
        return meet(boxes, a * stride, boxes, b * stride, stride);
    }

    static boolean meet(double[] a, int aFrom, double[] b, int bFrom, int stride) {
        long signs = apart(a, aFrom, b, bFrom);
        if (stride == 4) {
            return (signs | apart(a, aFrom + 2, b, bFrom + 2)) >= 0;
        }
        for (int i = 2; i < stride; i += 2) {
            signs |= apart(a, aFrom + i, b, bFrom + i);
        }
        return signs >= 0;
    }

    private static long apart(double[] a, int aAt, double[] b, int bAt) {
        return Double.doubleToRawLongBits(a[aAt + 1] - b[bAt]) | Double.doubleToRawLongBits(b[bAt + 1] - a[aAt]);
    }

    final boolean sameBox(int a, int b) {
        for (int i = 0; i < stride; i++) {
            if (boxes[a * stride + i] != boxes[b * stride + i]) {
                return false;
            }
        }
        return true;
    }

    /** Reads across a node, so that its cache misses overlap with one another and with those of its siblings. */
    final void prefetch(int node) {
        int box = first(node) * stride;
        int field = first(node) * FIELDS;
        prefetched ^= size(node)
                ^ fields[field]
                ^ fields[field + 4 * FIELDS]
                ^ fields[field + 8 * FIELDS]
                ^ Double.doubleToRawLongBits(boxes[box])
                ^ Double.doubleToRawLongBits(boxes[box + 4 * stride])
                ^ Double.doubleToRawLongBits(boxes[box + 8 * stride]);
    }

    final int field(int position, int field) {
        return fields[FIELDS * position + field];
    }

    final void setField(int position, int field, int value) {
        fields[FIELDS * position + field] = value;
    }

    final boolean isFlagged(int position) {
        return (flags(nodeOf(position)) & (1 << (position & (WIDTH - 1)))) != 0;
    }

    /** Sets an entry's flag, and those above it to match. */
    final void setFlag(int position, boolean flag) {
        boolean value = flag;
        for (int at = position; at != NONE && isFlagged(at) != value; at = up(nodeOf(at))) {
            flip(at);
            value = flags(nodeOf(at)) != 0;
        }
    }

    private void flip(int position) {
        headers[HEADER * nodeOf(position) + FLAGS] ^= 1 << (position & (WIDTH - 1));
    }

    /** Adds an entry, unflagged and with zero fields, to a node that has room, and returns its position. */
    final int append(int node, int reference, double[] box, int from) {
        int position = first(node) + headers[HEADER * node + SIZE]++;
        System.arraycopy(box, from, boxes, position * stride, stride);
        Arrays.fill(fields, FIELDS * position, FIELDS * (position + 1), 0);
        fields[FIELDS * position] = reference;
        if (level(node) == 0 && reference >= positions.length) {
            positions = Arrays.copyOf(positions, reference + reference / 4 + 4);
        }
        register(position);
        return position;
    }

    /** Moves an entry to the end of another node of its level. The entries above are the caller's to mend. */
    final void transfer(int position, int node) {
        copy(position, first(node) + headers[HEADER * node + SIZE]++);
        drop(position);
    }

    /** Removes an entry; the node's last one takes its position. */
    final void drop(int position) {
        int last = first(nodeOf(position)) + --headers[HEADER * nodeOf(position) + SIZE];
        if (last != position) {
            copy(last, position);
        }
        if (isFlagged(last)) {
            flip(last);
        }
    }

    private void copy(int from, int to) {
        System.arraycopy(boxes, from * stride, boxes, to * stride, stride);
        System.arraycopy(fields, from * FIELDS, fields, to * FIELDS, FIELDS);
        if (isFlagged(from) != isFlagged(to)) {
            flip(to);
        }
        register(to);
    }

    private void register(int position) {
        if (level(nodeOf(position)) == 0) {
            positions[reference(position)] = position;
        } else {
            headers[HEADER * reference(position) + UP] = position;
        }
    }

    final int allocate(int level) {
        int node = firstFree;
        if (node != NONE) {
            firstFree = up(node);
        } else {
            node = nodeCount++;
            if (HEADER * node == headers.length) {
                int nodes = node + node / 6 + 2;
                boxes = Arrays.copyOf(boxes, Math.multiplyExact(nodes, WIDTH * stride));
                fields = Arrays.copyOf(fields, Math.multiplyExact(nodes, WIDTH * FIELDS));
                headers = Arrays.copyOf(headers, nodes * HEADER);
            }
        }
        headers[HEADER * node + SIZE] = 0;
        headers[HEADER * node + UP] = NONE;
        headers[HEADER * node + FLAGS] = 0;
        headers[HEADER * node + LEVEL] = level;
        return node;
    }

    final void release(int node) {
        headers[HEADER * node + UP] = firstFree;
        firstFree = node;
    }
}
