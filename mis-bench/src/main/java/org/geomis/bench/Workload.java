package org.geomis.bench;

import java.util.SplittableRandom;

/**
 * The synthetic workloads. Typical objects have a size of about 1, and there are two for each unit of length or area, so
 * a square meets eight others and about a third of the objects can be selected.
 */
public enum Workload {
    /** Random objects go, and new ones come at random places. */
    UNIFORM,

    /** The same, in Gaussian clusters of a thousand objects, about five times as dense at their centres. */
    CLUSTERED,

    /** The same as uniform, with sizes from 0.0001 to 100, uniform in their logarithm. */
    MULTISCALE,

    /** Objects come in order along the first axis, and the oldest go. */
    WINDOW,

    /** A random object moves by up to a quarter of its size. */
    MOVING,

    /** A selected object goes, and comes back. */
    ADVERSARY;

    private static final double DENSITY = 2;
    private static final int CLUSTER = 1000;

    Scene scene(int count, int dimensions) {
        double world = Math.pow(count / DENSITY, 1.0 / dimensions);
        double spread = Math.pow(CLUSTER / (5 * DENSITY), 1.0 / dimensions) / Math.sqrt(2 * Math.PI);
        int clusters = Math.max(1, count / CLUSTER);
        return (id, version, into) -> {
            SplittableRandom random = new SplittableRandom(id);
            double size = this == MULTISCALE
                    ? Math.pow(10, 6 * random.nextDouble() - 4)
                    : dimensions == 1 ? 0.5 + random.nextDouble() : 1;
            SplittableRandom centre = new SplittableRandom(-1L - random.nextInt(clusters));
            SplittableRandom drift = new SplittableRandom((long) version << 32 | id);
            for (int axis = 0; axis < dimensions; axis++) {
                double at = world * random.nextDouble();
                if (this == CLUSTERED) {
                    at = world * centre.nextDouble() + spread * random.nextGaussian();
                } else if (this == WINDOW && axis == 0) {
                    at = world * id / count + random.nextDouble();
                } else if (this == MOVING) {
                    at += drift.nextDouble() / 4;
                }
                into[axis] = at;
                into[dimensions + axis] = at + size;
            }
        };
    }
}
