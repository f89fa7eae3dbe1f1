package org.geomis.quadtree.backends;

import com.google.auto.service.AutoService;
import org.geomis.spi.Backend;
import org.geomis.spi.ObjectTable;
import org.geomis.spi.PathBackend;
import org.geomis.spi.PathIndex;
import org.geomis.structures.RedBlackTree;

/** Provides the {@code extremes} backend. */
@AutoService(Backend.class)
public final class ExtremesBackend implements PathBackend {
    @Override
    public String name() {
        return "extremes";
    }

    @Override
    public String description() {
        return "a balanced tree by depth with the least reach on each axis, in linear space";
    }

    @Override
    public int rank() {
        return 100;
    }

    @Override
    public PathIndex create(int dimensions, ObjectTable<?> cubes) {
        return orthant -> new ExtremesSubpath(cubes, orthant, new RedBlackTree<>());
    }
}
