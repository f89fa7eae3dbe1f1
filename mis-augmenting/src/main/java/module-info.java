import org.jspecify.annotations.NullMarked;

/** The {@code augmenting} and {@code guarded} engines, and the upper bound for any bounded shapes. */
@NullMarked
module org.geomis.augmenting {
    requires org.geomis;
    requires org.geomis.intervals;
    requires com.carrotsearch.hppc;
    requires static com.google.auto.service;

    provides org.geomis.spi.BoundProvider with
            org.geomis.augmenting.CliqueCoverBound;
    provides org.geomis.spi.EngineProvider with
            org.geomis.augmenting.AugmentingProvider,
            org.geomis.augmenting.GuardedProvider;
}
