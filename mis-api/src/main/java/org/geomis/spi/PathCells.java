package org.geomis.spi;

import org.geomis.Box;

/**
 * The geometry of a {@linkplain PathIndex.Subpath subpath} during one call: the chain of grid cells from the root down
 * to the node below its path. Only the engine implements it, and it may gain methods.
 */
public interface PathCells {
    /** Returns the depth of the node below the path, which is the greatest possible end. */
    int bottomDepth();

    /** Returns the depth of the last cell of the chain that a cube of the subpath meets. */
    int end(int cube);

    /**
     * Returns the least closed box that holds every point with double coordinates of the chain's cell at a depth from 0
     * to {@link #bottomDepth()}. It is much slower than {@link #end}.
     */
    Box cell(int depth);
}
