package org.geomis.cli.shape;

import org.geomis.cli.io.BadRecord;

/** Web Mercator pixels at one zoom level, from the north-west corner of 256-pixel tiles. The same on every machine. */
final class Mercator {
    static final int MAX_ZOOM = 30;

    private static final int TILE = 256;

    private final double width;

    Mercator(double zoom) {
        width = TILE * StrictMath.pow(2, zoom);
    }

    double width() {
        return width;
    }

    /** Takes longitudes from 0 to 360 too, which give an x beyond the width. */
    double x(double longitude) {
        if (Math.abs(longitude) > 360) {
            throw new BadRecord("the longitude " + longitude + " is not within -360 to 360 degrees");
        }
        return (longitude + 180) / 360 * width;
    }

    /** Latitudes beyond the edge of the map, at about 85 degrees, are moved to that edge. */
    double y(double latitude) {
        if (Math.abs(latitude) > 90) {
            throw new BadRecord("the latitude " + latitude + " is not within -90 to 90 degrees");
        }
        double sine = StrictMath.sin(Math.toRadians(latitude));
        double share = 0.5 - StrictMath.log((1 + sine) / (1 - sine)) / (4 * Math.PI);
        return Math.max(0, Math.min(share, 1)) * width;
    }

    /** Rounds an x no finer than the width is, so that moving it west by the width is exact. */
    double snap(double x) {
        return Math.rint(x / Math.ulp(width)) * Math.ulp(width);
    }

    /** Returns the multiple of the width to subtract from {@code x} to bring it onto the map. */
    double turns(double x) {
        return Math.floor(x / width) * width;
    }
}
