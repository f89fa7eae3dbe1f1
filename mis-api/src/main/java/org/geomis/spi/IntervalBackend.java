package org.geomis.spi;

import org.geomis.Geometry;
import org.geomis.IntervalGeometry;
import org.geomis.Touching;

/** A backend of the {@code k-valid} engine. */
public interface IntervalBackend extends Backend {
    /** By default, takes intervals with any endpoints. */
    @Override
    default boolean supports(Geometry<?> geometry) {
        return geometry instanceof IntervalGeometry<?>;
    }

    /** Returns an empty index for a supported geometry. It may be a {@link SplittableIntervalIndex}. */
    <C extends Comparable<? super C>> IntervalIndex<C> create(IntervalGeometry<C> geometry, Touching touching);
}
