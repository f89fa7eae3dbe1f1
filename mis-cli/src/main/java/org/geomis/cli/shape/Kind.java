package org.geomis.cli.shape;

import java.math.BigDecimal;
import java.util.OptionalDouble;

/**
 * What all the shapes of one run have in common.
 *
 * @param zoom the zoom level, if coordinates are the pixels of a map of the world
 * @param northUp whether y grows upwards in a picture; it grows downwards on a screen
 */
public record Kind(Family family, int dimensions, OptionalDouble zoom, boolean northUp) {
    public static final Kind INTERVALS = new Kind(Family.INTERVALS, 1, OptionalDouble.empty(), false);

    /** The types of shape. */
    public enum Family {
        INTERVALS,
        BOXES,
        BALLS
    }

    /** Returns the width of the world in pixels, or 0 if this is no map. */
    public double worldWidth() {
        return zoom.isPresent() ? new Mercator(zoom.getAsDouble()).width() : 0;
    }

    /** Returns a plural for messages, such as "discs at zoom 5". */
    public String words() {
        String shapes = switch (family) {
            case INTERVALS -> "intervals";
            case BOXES -> dimensions == 2 ? "boxes" : dimensions + "-D boxes";
            case BALLS -> dimensions == 2 ? "discs" : "balls";
        };
        if (zoom.isPresent()) {
            return shapes + " at zoom "
                    + BigDecimal.valueOf(zoom.getAsDouble())
                            .stripTrailingZeros()
                            .toPlainString();
        }
        return northUp ? shapes + " in map coordinates" : shapes;
    }
}
