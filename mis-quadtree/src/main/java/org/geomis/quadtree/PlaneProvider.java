package org.geomis.quadtree;

import com.google.auto.service.AutoService;
import org.geomis.BoxGeometry;
import org.geomis.Geometry;
import org.geomis.spi.EngineProvider;

/** Provides the {@code quadtree} engine for the plane. */
@AutoService(EngineProvider.class)
public final class PlaneProvider extends QuadtreeProvider {
    /** For {@link java.util.ServiceLoader}. */
    public PlaneProvider() {
        super("squares and boxes in the plane");
    }

    @Override
    public boolean supports(Geometry<?> geometry) {
        return geometry instanceof BoxGeometry boxes && boxes.dimensions() == 2;
    }

    @Override
    public int rank() {
        return 20;
    }

    @Override
    protected CellGeometry cells(int dimensions, long seed) {
        return new PlaneGeometry(seed);
    }
}
