package org.geomis.augmenting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.geomis.spi.ObjectTable;

/** Cuts space into tiles that can be solved apart, leaving out the objects that lie on a cut. */
final class Tiles {
    private static final int MOST_OBJECTS = 1 << 15;
    private static final int SAMPLE = 255;

    private Tiles() {}

    /** Returns groups of objects such that no two groups conflict. The cuts are random, so each call leaves out others. */
    static List<int[]> of(Shapes shapes, int[] slots, SplittableRandom random) {
        List<int[]> tiles = new ArrayList<>();
        cut(shapes, slots, random, tiles);
        return tiles;
    }

    private static void cut(Shapes shapes, int[] slots, SplittableRandom random, List<int[]> tiles) {
        if (slots.length <= MOST_OBJECTS) {
            tiles.add(slots);
            return;
        }
        ObjectTable<?> table = shapes.table;
        int[] sample = random.ints(SAMPLE, 0, slots.length).map(i -> slots[i]).toArray();
        int rank = SAMPLE / 3 + random.nextInt(SAMPLE / 3);
        Cut best = null;
        long fewest = Long.MAX_VALUE;
        for (int axis = 0; axis < shapes.dimensions; axis++) {
            int along = axis;
            double[] ends = IntStream.of(sample)
                    .mapToDouble(slot -> table.max(slot, along))
                    .toArray();
            Arrays.sort(ends);
            Cut cut = new Cut(table, axis, ends[rank]);
            long lost = IntStream.of(slots)
                    .filter(slot -> !cut.isBelow(slot) && !cut.isAbove(slot))
                    .count();
            if (best == null || lost < fewest) {
                best = cut;
                fewest = lost;
            }
        }
        Cut chosen = requireNonNull(best);
        cut(shapes, IntStream.of(slots).filter(chosen::isBelow).toArray(), random, tiles);
        cut(shapes, IntStream.of(slots).filter(chosen::isAbove).toArray(), random, tiles);
    }

    /** The object that gave the coordinate is on neither side, so both sides are smaller than the whole. */
    private record Cut(ObjectTable<?> table, int axis, double at) {
        boolean isBelow(int slot) {
            return table.max(slot, axis) < at;
        }

        boolean isAbove(int slot) {
            return table.min(slot, axis) > at;
        }
    }
}
