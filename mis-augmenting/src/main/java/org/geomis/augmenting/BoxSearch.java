package org.geomis.augmenting;

import static org.geomis.augmenting.BoxNodes.first;

import com.carrotsearch.hppc.IntArrayList;

/** The window search of a {@link BoxTree}. */
final class BoxSearch {
    private final BoxNodes nodes;
    private final int stride;

    BoxSearch(BoxNodes nodes) {
        this.nodes = nodes;
        stride = nodes.stride;
    }

    /** Adds the positions below a node whose boxes meet one, and stops entering nodes once it has {@code limit}. */
    void descend(int node, double[] box, int from, boolean flaggedOnly, IntArrayList found, int limit) {
        int wanted = flaggedOnly ? nodes.flags(node) : -1;
        int hits = wanted == 0 ? 0 : wanted & hits(node, box, from);
        if (nodes.level(node) == 0) {
            found.ensureCapacity(found.size() + BoxNodes.WIDTH);
            for (; hits != 0; hits &= hits - 1) {
                found.buffer[found.elementsCount++] = first(node) + Integer.numberOfTrailingZeros(hits);
            }
            return;
        }
        for (int rest = nodes.level(node) <= 2 ? hits : 0; rest != 0; rest &= rest - 1) {
            nodes.prefetch(nodes.reference(first(node) + Integer.numberOfTrailingZeros(rest)));
        }
        for (; hits != 0 && found.size() < limit; hits &= hits - 1) {
            descend(
                    nodes.reference(first(node) + Integer.numberOfTrailingZeros(hits)),
                    box,
                    from,
                    flaggedOnly,
                    found,
                    limit);
        }
    }

    /** Returns one bit for each entry of a node that meets a box. */
    private int hits(int node, double[] box, int from) {
        if (stride == 4) {
            return hitsInThePlane(node, box, from);
        }
        int hits = 0;
        for (int index = nodes.size(node) - 1; index >= 0; index--) {
            hits = (hits << 1)
                    | (BoxNodes.meet(nodes.boxes, (first(node) + index) * stride, box, from, stride) ? 1 : 0);
        }
        return hits;
    }

    /** The hottest loop, free of branches: a difference is negative exactly when its comparison fails. */
    private int hitsInThePlane(int node, double[] box, int from) {
        double[] all = nodes.boxes;
        double xMin = box[from];
        double xMax = box[from + 1];
        double yMin = box[from + 2];
        double yMax = box[from + 3];
        int hits = 0;
        for (int start = first(node) * 4, at = start + 4 * nodes.size(node) - 4; at >= start; at -= 4) {
            long signs = Double.doubleToRawLongBits(xMax - all[at])
                    | Double.doubleToRawLongBits(all[at + 1] - xMin)
                    | Double.doubleToRawLongBits(yMax - all[at + 2])
                    | Double.doubleToRawLongBits(all[at + 3] - yMin);
            hits = (hits << 1) | (int) (~signs >>> 63);
        }
        return hits;
    }
}
