import org.jspecify.annotations.NullMarked;

/** The {@code quadtree} engine for 1 to 8 dimensions. */
@NullMarked
module org.geomis.hypercube {
    requires org.geomis.quadtree;
    requires static com.google.auto.service;

    provides org.geomis.spi.EngineProvider with
            org.geomis.hypercube.HypercubeProvider;
}
