package org.geomis.spi;

/**
 * The cubes on the paths of one quadtree. A <em>path</em> is a run of nodes with one child each, and its nodes whose
 * child lies in the same orthant form a monotone {@link Subpath}. Bit i of an orthant is set for the high side of axis
 * i. A cube's <em>reach</em> on that axis is its maximum if the bit is set, and minus its minimum if not.
 *
 * <p>A cube stands for the half-open interval of depths from its node's depth to {@link PathCells#end}. Ends change
 * with the path, so an index must not store them; but an end never decreases as a reach grows.
 */
public interface PathIndex {
    /** Returns an empty subpath. */
    Subpath newSubpath(int orthant);

    /** Says that a cube is being deleted and is in no subpath. It may never have been in one. */
    default void forget(int cube) {}

    /** The nodes of one path in one orthant, by depth. Each method should take polylogarithmic time. */
    interface Subpath {
        /**
         * Adds the node at {@code depth}, or replaces its cubes.
         *
         * @param shortest for each axis, the node's cube that reaches least on it; the index may keep the array
         */
        void put(int depth, int[] shortest, PathCells path);

        /** Removes the node at {@code depth}, which is present. */
        void remove(int depth, PathCells path);

        /** Moves the nodes deeper than {@code depth} to a new subpath. */
        Subpath split(int depth);

        /** Takes all the nodes of another subpath of this orthant, each of which is deeper than all of these. */
        void merge(Subpath deeper);

        /**
         * Among the cubes at {@code depth} or deeper, returns the one that ends first, and on a tie a deepest one;
         * {@link IntervalQueries#NONE} if there is none.
         */
        int firstFrom(int depth, PathCells path);

        /** Returns a deepest cube whose end is at most {@code depth}, or {@link IntervalQueries#NONE}. */
        int lastBy(int depth, PathCells path);
    }
}
