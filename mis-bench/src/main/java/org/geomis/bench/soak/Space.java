package org.geomis.bench.soak;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.geomis.Ball;
import org.geomis.Box;
import org.geomis.Geometry;
import org.geomis.InRoom;
import org.geomis.Interval;
import org.geomis.Parts;

/**
 * A geometry, and its shape for each spot.
 *
 * @param axes the number of axes along which its shapes spread
 */
record Space<S>(Geometry<S> geometry, int axes, Function<Spot, S> shapes) {
    static final int ROOMS = 3;

    /** A place and a size in whole numbers. */
    record Spot(int x, int y, int z, int width, int height, int room) {
        double low(int axis) {
            return axis == 0 ? x : axis == 1 ? y : axis == 2 ? z : 0;
        }
    }

    static List<Space<?>> all() {
        Space<Interval<Long>> longs = new Space<>(
                Geometry.intervals(Long.class),
                1,
                spot -> Interval.of((long) spot.x(), (long) spot.x() + spot.width()));
        Space<Interval<Double>> doubles = new Space<>(
                Geometry.intervals(Double.class),
                1,
                spot -> Interval.of(spot.x() / 10.0, (spot.x() + spot.width()) / 10.0));
        // The plane comes twice, since it is what most users have.
        return List.of(
                longs,
                doubles,
                boxes(1, 1),
                boxes(2, 1),
                boxes(2, 0.1),
                boxes(3, 1),
                boxes(6, 1),
                balls(2),
                balls(3),
                longs.inRooms(),
                boxes(2, 1).inRooms(),
                longs.inRooms().asParts(),
                balls(2).asParts());
    }

    private static Space<Box> boxes(int dimensions, double unit) {
        return new Space<>(Geometry.boxes(dimensions), Math.min(dimensions, 3), spot -> {
            double[] min = new double[dimensions];
            double[] max = new double[dimensions];
            for (int axis = 0; axis < dimensions; axis++) {
                min[axis] = unit * spot.low(axis);
                max[axis] = unit * (spot.low(axis) + (axis == 1 ? spot.height() : spot.width()));
            }
            return Box.of(min, max);
        });
    }

    private static Space<Ball> balls(int dimensions) {
        return new Space<>(Geometry.balls(dimensions), dimensions, spot -> {
            double[] center = new double[dimensions];
            Arrays.setAll(center, spot::low);
            return Ball.of(center, spot.width() / 2.0);
        });
    }

    /** One to three parts, each further along and in the next room. */
    private Space<Parts<S>> asParts() {
        return new Space<>(
                Geometry.parts(geometry),
                axes,
                spot -> Parts.of(IntStream.rangeClosed(0, Math.floorMod(spot.x() + spot.height(), 3))
                        .mapToObj(at -> shapes.apply(new Spot(
                                spot.x() + 2 * at * spot.height(),
                                spot.y(),
                                spot.z(),
                                spot.width(),
                                spot.height(),
                                (spot.room() + at) % ROOMS)))
                        .toList()));
    }

    private Space<InRoom<Integer, S>> inRooms() {
        return new Space<>(
                Geometry.inRooms(Integer.class, geometry), axes, spot -> InRoom.of(spot.room(), shapes.apply(spot)));
    }
}
