package org.geomis.view.html;

import org.geomis.maps.GlobeDisc;
import org.geomis.maps.Mercator;

/** A disc on the globe as a map shows it. Angles are in radians. */
record GroundShape(double longitude, double latitude, double radius) {
    static final Mercator MAP = Mercator.of(0, 256);

    /** A little under the Earth's mean radius, so that the bounds err outwards. */
    private static final double METRES_A_RADIAN = 6_371_000;

    private static final double MOST_ROUND_REACH = Math.toRadians(2);
    private static final int PARALLELS = 48;

    GroundShape(GlobeDisc disc) {
        this(
                Math.toRadians(Math.IEEEremainder(disc.longitude(), 360)),
                Math.toRadians(disc.latitude()),
                Math.min(disc.radius() / METRES_A_RADIAN, Math.PI));
    }

    /** Returns how far east of its centre the disc goes. */
    private double reach() {
        return Math.abs(latitude) + radius >= Math.PI / 2
                ? Math.PI
                : Math.asin(Math.min(Math.sin(radius) / Math.cos(latitude), 1));
    }

    boolean looksRound() {
        return reach() < MOST_ROUND_REACH;
    }

    double[] bounds() {
        return new double[] {x(-reach()), y(latitude + radius), x(reach()), y(latitude - radius)};
    }

    /** Goes down the eastern ends of the parallels that the disc covers, and up the western ones. */
    double[] ring() {
        double north = Math.min(latitude + radius, Math.PI / 2);
        double south = Math.max(latitude - radius, -Math.PI / 2);
        double[] ring = new double[2 * (2 * PARALLELS + 3)];
        for (int i = 0; i < ring.length / 2; i++) {
            int parallel = i <= PARALLELS ? i : Math.max(2 * PARALLELS + 1 - i, 0);
            double at = south + (north - south) * (1 + Math.cos(Math.PI * parallel / PARALLELS)) / 2;
            double cosine =
                    (Math.cos(radius) - Math.sin(at) * Math.sin(latitude)) / (Math.cos(at) * Math.cos(latitude));
            double east = Math.acos(Math.max(-1, Math.min(cosine, 1)));
            ring[2 * i] = x(i > PARALLELS && i <= 2 * PARALLELS + 1 ? -east : east);
            ring[2 * i + 1] = y(at);
        }
        return ring;
    }

    private double x(double east) {
        return ((longitude + east) / (2 * Math.PI) + 0.5) * MAP.width();
    }

    private static double y(double parallel) {
        return MAP.y(Math.max(-90, Math.min(Math.toDegrees(parallel), 90)));
    }
}
