package org.geomis.augmenting.batch;

import java.util.stream.IntStream;
import org.geomis.augmenting.shapes.Shapes;
import org.geomis.structures.spatial.Sides;
import org.jspecify.annotations.Nullable;

/**
 * A plane that parts the objects into two halves, and meets few of them.
 *
 * @param side the far side of the axis that it cuts
 */
record Cut(Shapes shapes, int side, double at) {
    /** Returns the plane through the median that meets the fewest, or null if a quarter or more would be left to mend. */
    static @Nullable Cut of(Shapes shapes, int[] slots) {
        int step = (int) Math.cbrt(slots.length);
        int[] sample = IntStream.range(0, slots.length / step)
                .map(i -> slots[i * step])
                .toArray();
        double[] box = shapes.newBox();
        Cut best = null;
        long fewest = sample.length / 4;
        for (int side = 1; side < shapes.stride; side += 2) {
            int far = side;
            double[] ends = IntStream.of(sample)
                    .mapToDouble(slot -> shapes.box(slot, 0, box)[far])
                    .sorted()
                    .toArray();
            Cut cut = new Cut(shapes, side, ends[ends.length / 2]);
            long crossing =
                    IntStream.of(sample).filter(slot -> cut.isWithin(slot, 0)).count();
            if (crossing < fewest) {
                fewest = crossing;
                best = cut;
            }
        }
        return best;
    }

    boolean isBefore(int slot) {
        return shapes.box(slot, 0, shapes.newBox())[side] <= at;
    }

    /** Returns whether an object has shapes in both halves, or within so many of their own lengths of the plane. */
    boolean isWithin(int slot, int lengths) {
        double[] box = shapes.newBox();
        boolean before = false;
        boolean after = false;
        for (int i = 0; i < shapes.alternatives(slot); i++) {
            double margin = 2 * lengths * Sides.half(shapes.box(slot, i, box), side - 1);
            before |= -box[side - 1] - margin <= at;
            after |= box[side] + margin >= at;
        }
        return before && after;
    }
}
