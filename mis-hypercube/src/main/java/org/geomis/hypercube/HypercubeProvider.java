package org.geomis.hypercube;

import com.google.auto.service.AutoService;
import org.geomis.BoxGeometry;
import org.geomis.Geometry;
import org.geomis.quadtree.CellGeometry;
import org.geomis.quadtree.QuadtreeProvider;
import org.geomis.spi.EngineProvider;

/** Provides the {@code quadtree} engine for boxes of any dimension. */
@AutoService(EngineProvider.class)
public final class HypercubeProvider extends QuadtreeProvider {
    /** For {@link java.util.ServiceLoader}. */
    public HypercubeProvider() {
        super("cubes and boxes in 1 to 8 dimensions");
    }

    @Override
    public boolean supports(Geometry<?> geometry) {
        return geometry instanceof BoxGeometry;
    }

    @Override
    public int rank() {
        return 10;
    }

    @Override
    protected CellGeometry cells(int dimensions, long seed) {
        return new HypercubeGeometry(dimensions, seed);
    }
}
