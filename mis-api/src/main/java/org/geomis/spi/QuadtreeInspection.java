package org.geomis.spi;

import java.util.List;
import org.geomis.Box;

/**
 * A read-only view of the inner state of an {@link Engine} with {@link org.geomis.Capability#PROTECTED_PATHS}, which
 * implements it for the compatibility kit. Calls may be slow.
 *
 * <p>Cells are given as the least closed box that holds their points with double coordinates; no such point lies on a
 * grid line. A box belongs to the deepest cell that contains it. It is <em>centred</em> if it straddles that cell's
 * middle on every axis, or is a single point. Only centred boxes are in the tree.
 */
public interface QuadtreeInspection {
    /** Returns the depth of the smallest cells, each of which holds one point at most. The root has depth 0. */
    int maxDepth();

    /** Returns the grid's cell at {@code depth} around a point. The grid depends on the seed alone. */
    Box cell(double[] point, int depth);

    /** Returns the leaves. One box of each is selected. */
    List<Leaf> leaves();

    /** Returns every monotone subpath that has a box. */
    List<Subpath> subpaths();

    /** Returns the orthant whose kept boxes are selected. It keeps at least half as many as any other, in total. */
    int activeOrthant();

    /** A leaf's cell and the slots of its boxes. */
    record Leaf(Box cell, List<Integer> slots) {
        /** Copies the list. */
        public Leaf {
            slots = List.copyOf(slots);
        }
    }

    /** The boxes of one path in one orthant, in order of depth, and the cell of the node below the path. */
    record Subpath(int orthant, Box bottom, List<Span> spans) {
        /** Copies the list. */
        public Subpath {
            spans = List.copyOf(spans);
        }
    }

    /**
     * A box as the half-open interval of depths from its own cell to the last cell that it meets on the way to the
     * bottom. The members are a k-valid set of these intervals, and some members are kept.
     */
    record Span(int slot, int start, int end, boolean member, boolean kept) {}
}
