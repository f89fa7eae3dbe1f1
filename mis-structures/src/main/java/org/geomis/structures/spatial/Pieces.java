package org.geomis.structures.spatial;

import com.carrotsearch.hppc.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cuts many objects into pieces that can be solved at once, by planes that meet few of them. The cuts depend on the objects alone. */
public final class Pieces {
    /** With fewer shapes, mending a seam takes longer than another core saves. */
    private static final int LEAST_SHAPES_TO_CUT = 16_384;

    /** A plane meets less than one in so many objects. */
    private static final int SEAM = 8;

    /** The shapes of numbered objects. Several threads read them. */
    public interface Source {
        int alternatives(int object);

        /** Writes a shape's {@link Sides}, and returns the array. */
        double[] box(int object, int alternative, double[] into);
    }

    private record Plane(int side, double at) {}

    /** Some objects, and the planes around them. */
    public final class Piece {
        private final int[] objects;
        private final List<Plane> walls;

        private Piece(int[] objects, List<Plane> walls) {
            this.objects = objects;
            this.walls = walls;
        }

        /** Returns them in the order in which they were given. */
        public int[] objects() {
            return objects;
        }

        /** Returns those within twice their own lengths of another piece. */
        public IntStream seam() {
            double[] box = new double[stride];
            return IntStream.of(objects)
                    .filter(object -> walls.stream().anyMatch(wall -> isWithin(wall, object, 2, box)));
        }
    }

    private final Source source;
    private final int stride;

    private Pieces(Source source, int stride) {
        this.source = source;
        this.stride = stride;
    }

    /** Returns the pieces: just one if the objects are few, or lie in one heap. */
    public static List<Piece> of(int[] objects, int stride, Source source) {
        return new Pieces(source, stride).cut(objects, List.of());
    }

    private List<Piece> cut(int[] objects, List<Plane> walls) {
        boolean many = IntStream.of(objects).mapToLong(source::alternatives).sum() >= LEAST_SHAPES_TO_CUT;
        Plane plane = many ? plane(objects) : null;
        if (plane == null) {
            return List.of(new Piece(objects, walls));
        }
        double[] box = new double[stride];
        List<IntArrayList> halves = List.of(new IntArrayList(), new IntArrayList());
        for (int object : objects) {
            halves.get(source.box(object, 0, box)[plane.side] <= plane.at ? 0 : 1)
                    .add(object);
        }
        List<Plane> more = Stream.concat(walls.stream(), Stream.of(plane)).toList();
        return halves.stream()
                .parallel()
                .flatMap(half -> cut(half.toArray(), more).stream())
                .toList();
    }

    /** Returns the plane through the median of a sample that meets the fewest; null if that is too many. */
    private @Nullable Plane plane(int[] objects) {
        int step = (int) Math.cbrt(objects.length);
        int[] sample = IntStream.range(0, objects.length / step)
                .map(i -> objects[i * step])
                .toArray();
        double[] box = new double[stride];
        Plane best = null;
        long fewest = sample.length / SEAM;
        for (int side = 1; side < stride; side += 2) {
            int far = side;
            double[] ends = IntStream.of(sample)
                    .mapToDouble(object -> source.box(object, 0, box)[far])
                    .sorted()
                    .toArray();
            Plane plane = new Plane(side, ends[ends.length / 2]);
            long crossing = IntStream.of(sample)
                    .filter(object -> isWithin(plane, object, 0, box))
                    .count();
            if (crossing < fewest) {
                fewest = crossing;
                best = plane;
            }
        }
        return best;
    }

    /** Returns whether an object has shapes on both sides of a plane, or within so many of their own lengths of it. */
    private boolean isWithin(Plane plane, int object, int lengths, double[] box) {
        boolean before = false;
        boolean after = false;
        for (int i = 0; i < source.alternatives(object); i++) {
            double margin = 2 * lengths * Sides.half(source.box(object, i, box), plane.side - 1);
            before |= -box[plane.side - 1] - margin <= plane.at;
            after |= box[plane.side] + margin >= plane.at;
        }
        return before && after;
    }
}
