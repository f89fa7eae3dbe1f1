import org.jspecify.annotations.NullMarked;

/** The {@code quadtree} engine for the plane, and the {@code extremes} and {@code range-tree} path backends. */
@NullMarked
@SuppressWarnings("module") // The reader of the qualified export is built later.
module org.geomis.quadtree {
    requires transitive org.geomis;
    requires org.geomis.intervals;
    requires org.geomis.structures;
    requires static com.google.auto.service;

    exports org.geomis.quadtree to
            org.geomis.hypercube;

    provides org.geomis.spi.Backend with
            org.geomis.quadtree.backends.ExtremesBackend,
            org.geomis.quadtree.backends.RangeTreeBackend;
    provides org.geomis.spi.EngineProvider with
            org.geomis.quadtree.PlaneProvider;
}
