package org.geomis.augmenting.shapes;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.List;
import org.geomis.structures.spatial.Sides;

/** The parts of one shape and their boxes, in the order of their starts on the first axis. */
public final class PartBoxes {
    final Object[] parts;
    final double[] boxes;

    /** The box around them all. */
    final double[] hull;

    PartBoxes(Shapes shapes, List<?> unsorted) {
        int stride = shapes.stride;
        List<double[]> own =
                unsorted.stream().map(part -> shapes.box(part, shapes.newBox())).toList();
        int[] order = IndirectSort.mergesort(0, own.size(), (a, b) -> Double.compare(own.get(b)[0], own.get(a)[0]));
        parts = new Object[order.length];
        boxes = new double[order.length * stride];
        hull = own.get(0).clone();
        for (int at = 0; at < order.length; at++) {
            parts[at] = unsorted.get(order[at]);
            Sides.copy(own.get(order[at]), 0, boxes, at * stride, stride);
            Sides.include(hull, 0, boxes, at * stride, stride);
        }
    }

    /** Sweeps both along the first axis. */
    boolean overlaps(PartBoxes other, Shapes shapes) {
        int stride = hull.length;
        for (int i = 0, j = 0; i < parts.length && j < other.parts.length; ) {
            if (boxes[i * stride] >= other.boxes[j * stride]
                    ? meetsLater(i++, other, j, shapes)
                    : other.meetsLater(j++, this, i, shapes)) {
                return true;
            }
        }
        return false;
    }

    private boolean meetsLater(int own, PartBoxes other, int from, Shapes shapes) {
        int stride = hull.length;
        for (int at = from; at < other.parts.length && -other.boxes[at * stride] <= boxes[own * stride + 1]; at++) {
            if (Sides.meet(boxes, own * stride, other.boxes, at * stride, stride)
                    && shapes.confirmParts(parts[own], other.parts[at])) {
                return true;
            }
        }
        return false;
    }
}
