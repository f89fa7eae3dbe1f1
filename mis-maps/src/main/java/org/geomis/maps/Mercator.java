package org.geomis.maps;

import static com.google.common.base.Preconditions.checkArgument;

import org.geomis.Ball;
import org.geomis.BoundedGeometry;
import org.geomis.Box;
import org.geomis.Geometry;

/**
 * Web Mercator pixels at one zoom, from the north-west corner of the world. Immutable, and the same on every machine.
 *
 * <pre>{@code
 * Mercator map = Mercator.of(8, 512);
 * IndependentSet<String, Footprint> labels = IndependentSet.of(map.footprints()).build();
 * labels.put("Bern", map.project(Symbol.label(7.45, 46.95, "Bern", 12)));
 * }</pre>
 */
public final class Mercator {
    /** The closest zoom. */
    public static final int MAX_ZOOM = 30;

    private final double width;

    private Mercator(double width) {
        this.width = width;
    }

    /**
     * Returns the map that is {@code tileSize * 2^zoom} pixels wide.
     *
     * @param zoom from 0 to 30, whole or not
     * @param tileSize 256, as in Leaflet, or 512, as in MapLibre
     */
    public static Mercator of(double zoom, int tileSize) {
        checkArgument(zoom >= 0 && zoom <= MAX_ZOOM, "the zoom must be from 0 to 30: %s", zoom);
        return new Mercator(checkTileSize(tileSize) * StrictMath.pow(2, zoom));
    }

    static int checkTileSize(int tileSize) {
        checkArgument(tileSize == 256 || tileSize == 512, "the tile size must be 256 or 512: %s", tileSize);
        return tileSize;
    }

    /** Returns the width of the world, which is also its height. */
    public double width() {
        return width;
    }

    /** Projects a longitude from -360 to 360 degrees. One beyond 180 gives an x beyond the edge of the map. */
    public double x(double longitude) {
        return shareEast(longitude) * width;
    }

    /** Projects a latitude. One beyond the edge of the map, at about 85 degrees, moves to that edge. */
    public double y(double latitude) {
        return shareSouth(latitude) * width;
    }

    static double shareEast(double longitude) {
        return (Checks.longitude(longitude) + 180) / 360;
    }

    static double shareSouth(double latitude) {
        double sine = StrictMath.sin(Math.toRadians(Checks.latitude(latitude)));
        return Math.max(0, Math.min(0.5 - StrictMath.log((1 + sine) / (1 - sine)) / (4 * Math.PI), 1));
    }

    static double latitude(double shareSouth) {
        return Math.toDegrees(StrictMath.atan(StrictMath.sinh(Math.PI * (1 - 2 * shareSouth))));
    }

    /** Returns the pixels that a symbol covers, on the copy of the world that puts their middle on this map. */
    public Footprint project(Symbol symbol) {
        return symbol.on(this);
    }

    /** Returns the geometry of any footprints on this map. */
    public WrappedGeometry<Footprint> footprints() {
        return wrap(Footprint.geometry());
    }

    /** Returns the geometry of footprints on this map under another rule, such as {@link MaxOverlap#areas}. */
    public WrappedGeometry<Footprint> wrap(BoundedGeometry<Footprint> rule) {
        return new WrappedGeometry<>(rule, width, shape -> FootprintGeometry.shifted(shape, -width));
    }

    /** Returns the geometry of boxes on this map, which take less memory than footprints. */
    public WrappedGeometry<Box> boxes() {
        return boxes(Geometry.boxes(2));
    }

    /** Returns the geometry of boxes on this map under another rule for two dimensions, such as {@link MaxOverlap}. */
    public WrappedGeometry<Box> boxes(BoundedGeometry<Box> rule) {
        checkArgument(rule.dimensions() == 2, "a map has 2 dimensions, not %s", rule.dimensions());
        return new WrappedGeometry<>(rule, width, box -> FootprintGeometry.shifted(box, -width));
    }

    /** Returns the geometry of discs on this map, which take less memory than footprints. */
    public WrappedGeometry<Ball> discs() {
        return new WrappedGeometry<>(Geometry.balls(2), width, disc -> FootprintGeometry.shifted(disc, -width));
    }

    /** Rounds an x no finer than the width is, so that moving it west by the width is exact. */
    double snap(double x) {
        return Math.abs(x) >= width ? x : Math.rint(x / Math.ulp(width)) * Math.ulp(width);
    }

    /** Returns the multiple of the width to subtract from {@code x} to bring it onto the map. */
    double turns(double x) {
        return Math.floor(x / width) * width;
    }
}
