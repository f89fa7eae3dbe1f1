package org.geomis.tck;

import java.util.List;
import org.geomis.BoxGeometry;
import org.geomis.Geometry;
import org.geomis.spi.PathBackend;
import org.geomis.spi.Plugins;

/**
 * The kit for a path backend. It compares the backend's subpaths with a scan of their cubes, and runs the rules for
 * engines on every installed engine that takes the backend.
 */
public abstract non-sealed class PathBackendKit extends Kit {
    /** For subclasses. */
    protected PathBackendKit() {}

    /** Returns the backend to test, installed or not. */
    protected abstract PathBackend backend();

    @Override
    final boolean supports(Geometry<?> geometry) {
        return geometry instanceof BoxGeometry && backend().supports(geometry);
    }

    @Override
    final List<List<Suite>> families(List<Shapes<?>> shapes, Plugins plugins) {
        PathBackend backend = backend();
        List<Suite> direct = shapes.stream()
                .<Suite>map(each -> new PathIndexSuite(backend, ((BoxGeometry) each.geometry()).dimensions()))
                .toList();
        return withEngines(direct, backend, shapes, plugins);
    }
}
