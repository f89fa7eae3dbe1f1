package org.geomis.tck;

import java.util.List;
import org.geomis.Geometry;
import org.geomis.IntervalGeometry;
import org.geomis.spi.IntervalBackend;
import org.geomis.spi.Plugins;

/**
 * The kit for an interval backend. It compares the backend's indexes with a plain list, and runs the rules for engines
 * on every installed engine that takes the backend.
 */
public abstract non-sealed class IntervalBackendKit extends Kit {
    /** For subclasses. */
    protected IntervalBackendKit() {}

    /** Returns the backend to test, installed or not. */
    protected abstract IntervalBackend backend();

    @Override
    final boolean supports(Geometry<?> geometry) {
        return geometry instanceof IntervalGeometry<?> && backend().supports(geometry);
    }

    @Override
    final List<List<Suite>> families(List<Shapes<?>> shapes, Plugins plugins) {
        IntervalBackend backend = backend();
        List<Suite> direct = shapes.stream()
                .map(each -> IntervalIndexSuite.of(backend, (IntervalGeometry<?>) each.geometry(), each))
                .toList();
        return withEngines(direct, backend, shapes, plugins);
    }
}
