package org.geomis.records.geometry;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of a geometry, or of some of its parts.
 *
 * @param gapWest the eastern end of the parts that start at a negative longitude, if there are any
 * @param gapEast the western end of the other parts, if there are any
 */
public record Extent(
        BigDecimal west,
        BigDecimal south,
        BigDecimal east,
        BigDecimal north,
        @Nullable BigDecimal gapWest,
        @Nullable BigDecimal gapEast) {
    private static final BigDecimal HALF_TURN = BigDecimal.valueOf(180);

    /** Returns the bounds of one connected part. */
    static Extent ofPart(BigDecimal west, BigDecimal south, BigDecimal east, BigDecimal north) {
        boolean western = west.signum() < 0;
        return new Extent(west, south, east, north, western ? east : null, western ? null : west);
    }

    static @Nullable Extent union(@Nullable Extent a, @Nullable Extent b) {
        if (a == null || b == null) {
            return a == null ? b : a;
        }
        return new Extent(
                a.west.min(b.west),
                a.south.min(b.south),
                a.east.max(b.east),
                a.north.max(b.north),
                a.gapWest == null || (b.gapWest != null && b.gapWest.compareTo(a.gapWest) > 0) ? b.gapWest : a.gapWest,
                a.gapEast == null || (b.gapEast != null && b.gapEast.compareTo(a.gapEast) < 0) ? b.gapEast : a.gapEast);
    }

    /** Returns these bounds with nothing left out between their sides. */
    Extent connected() {
        return ofPart(west, south, east, north);
    }

    /**
     * Returns the bounds the short way round the globe. GeoJSON cuts a shape at the antimeridian, so those of Fiji
     * would span the world; here one side lies beyond 180 degrees.
     */
    public Extent onGlobe() {
        if (gapWest == null || gapEast == null) {
            return this;
        }
        BigDecimal turn = HALF_TURN.add(HALF_TURN);
        boolean shorter = gapWest.add(turn).subtract(gapEast).compareTo(east.subtract(west)) < 0;
        return shorter ? acrossAntimeridian(gapEast, south, gapWest, north) : this;
    }

    /** Returns the bounds that run east from {@code west}, over the antimeridian, to a smaller {@code east}. */
    public static Extent acrossAntimeridian(BigDecimal west, BigDecimal south, BigDecimal east, BigDecimal north) {
        BigDecimal turn = HALF_TURN.add(HALF_TURN);
        return east.signum() > 0
                ? ofPart(west.subtract(turn), south, east, north)
                : ofPart(west, south, east.add(turn), north);
    }

    public boolean isPoint() {
        return west.compareTo(east) == 0 && south.compareTo(north) == 0;
    }
}
