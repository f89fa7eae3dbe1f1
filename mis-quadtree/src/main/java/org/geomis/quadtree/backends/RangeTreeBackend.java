package org.geomis.quadtree.backends;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.auto.service.AutoService;
import org.geomis.BoxGeometry;
import org.geomis.Geometry;
import org.geomis.spi.Backend;
import org.geomis.spi.ObjectTable;
import org.geomis.spi.PathBackend;
import org.geomis.spi.PathIndex;

/** Provides the {@code range-tree} backend. */
@AutoService(Backend.class)
public final class RangeTreeBackend implements PathBackend {
    /** Each further dimension multiplies time and space by the square of log n. */
    private static final int MAX_DIMENSIONS = 3;

    @Override
    public String name() {
        return "range-tree";
    }

    @Override
    public String description() {
        return "the paper's marked range tree, for boxes in at most " + MAX_DIMENSIONS + " dimensions";
    }

    @Override
    public boolean supports(Geometry<?> geometry) {
        return geometry instanceof BoxGeometry boxes && boxes.dimensions() <= MAX_DIMENSIONS;
    }

    @Override
    public int rank() {
        return 10;
    }

    @Override
    public PathIndex create(int dimensions, ObjectTable<?> cubes) {
        checkArgument(dimensions <= MAX_DIMENSIONS, "%s is %s", name(), description());
        return new RangeTreeIndex(dimensions, cubes);
    }
}
