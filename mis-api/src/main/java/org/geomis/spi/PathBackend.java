package org.geomis.spi;

import org.geomis.BoxGeometry;
import org.geomis.Geometry;

/** A backend of the {@code quadtree} engine: the implicit IQDS over the cubes on its paths. */
public interface PathBackend extends Backend {
    /** By default, takes boxes of any dimension. */
    @Override
    default boolean supports(Geometry<?> geometry) {
        return geometry instanceof BoxGeometry;
    }

    /** Returns an empty index for one quadtree, whose cubes are slots of {@code cubes}. */
    PathIndex create(int dimensions, ObjectTable<?> cubes);
}
