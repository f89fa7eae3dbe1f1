import org.jspecify.annotations.NullMarked;

/** Search trees, the spatial index, and the {@code red-black} and {@code b-tree} interval backends. */
@NullMarked
@SuppressWarnings("module") // The reader of the qualified export is built later.
module org.geomis.structures {
    requires transitive org.geomis;
    requires com.carrotsearch.hppc;
    requires static com.google.auto.service;

    exports org.geomis.structures to
            org.geomis.augmenting,
            org.geomis.intervals,
            org.geomis.maps,
            org.geomis.quadtree;
    exports org.geomis.structures.spatial to
            org.geomis.augmenting,
            org.geomis.maps,
            org.geomis.view;

    provides org.geomis.spi.Backend with
            org.geomis.structures.intervals.BTreeBackend,
            org.geomis.structures.intervals.RedBlackBackend;
}
