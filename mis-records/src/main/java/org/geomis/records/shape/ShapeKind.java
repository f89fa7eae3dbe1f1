package org.geomis.records.shape;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import org.geomis.maps.MaxOverlap;
import org.geomis.maps.Mercator;
import org.jspecify.annotations.Nullable;

/**
 * What all the shapes of one run have in common.
 *
 * @param zoom the zoom level, or the closest of a range, if coordinates are the pixels of a map of the world
 * @param northUp whether y grows upwards in a picture; it grows downwards on a screen
 * @param maxOverlap the share up to which shapes do not conflict
 */
public record ShapeKind(
        Family family,
        int dimensions,
        OptionalDouble zoom,
        boolean northUp,
        int tileSize,
        OptionalDouble maxOverlap,
        MaxOverlap.Share share) {
    public static final int USUAL_TILE_SIZE = 256;
    public static final ShapeKind INTERVALS = new ShapeKind(Family.INTERVALS, 1, false);
    public static final ShapeKind GLOBE = new ShapeKind(Family.GLOBE, 2, true);

    /** The types of shape. Flat boxes and balls may have markers and outlines among them. */
    public enum Family {
        INTERVALS,
        BOXES,
        BALLS,
        GLOBE
    }

    private ShapeKind(Family family, int dimensions, boolean northUp) {
        this(
                family,
                dimensions,
                OptionalDouble.empty(),
                northUp,
                USUAL_TILE_SIZE,
                OptionalDouble.empty(),
                MaxOverlap.Share.UNION);
    }

    /** Returns this kind with a share up to which its shapes do not conflict, if there is one. */
    public ShapeKind overlapping(@Nullable BigDecimal ratio, MaxOverlap.Share of) {
        return ratio == null
                ? this
                : new ShapeKind(
                        family, dimensions, zoom, northUp, tileSize, OptionalDouble.of(ratio.doubleValue()), of);
    }

    /** Returns the projection, if this is a map. */
    public Optional<Mercator> map() {
        return zoom.isPresent() ? Optional.of(Mercator.of(zoom.getAsDouble(), tileSize)) : Optional.empty();
    }

    /** Returns the width of the world in pixels, or 0 if this is no map. */
    public double worldWidth() {
        return map().map(Mercator::width).orElse(0.0);
    }

    /** Returns a plural for messages, such as "discs at zoom 5". */
    public String words() {
        String shapes = switch (family) {
            case INTERVALS -> "intervals";
            case BOXES -> dimensions == 2 ? "boxes" : dimensions + "-D boxes";
            case BALLS -> dimensions == 2 ? "discs" : "balls";
            case GLOBE -> "discs on the globe";
        };
        if (maxOverlap.isPresent()) {
            shapes += " that may overlap by " + plain(maxOverlap)
                    + (share == MaxOverlap.Share.UNION ? "" : " of the smaller");
        }
        if (zoom.isPresent()) {
            return shapes + " at zoom " + plain(zoom)
                    + (tileSize == USUAL_TILE_SIZE ? "" : " of " + tileSize + "-pixel tiles");
        }
        return northUp && family != Family.GLOBE ? shapes + " in map coordinates" : shapes;
    }

    private static String plain(OptionalDouble number) {
        return BigDecimal.valueOf(number.getAsDouble()).stripTrailingZeros().toPlainString();
    }
}
