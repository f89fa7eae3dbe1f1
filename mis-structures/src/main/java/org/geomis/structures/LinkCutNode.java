package org.geomis.structures;

import org.jspecify.annotations.Nullable;

/**
 * A node of a {@link LinkCutForest}.
 *
 * @param <N> the subclass
 */
public abstract class LinkCutNode<N extends LinkCutNode<N>> {
    /** The parent in the represented tree. */
    @Nullable
    N parent;

    /** The parent in the splay tree or, for its root, the parent of the preferred path's top. */
    @Nullable
    N up;

    @Nullable
    N shallower;

    @Nullable
    N deeper;

    boolean flagged;
    boolean anyFlagged;

    /** Creates a tree of one node. */
    protected LinkCutNode() {}

    /** Returns the parent, or null for a root. */
    public final @Nullable N parent() {
        return parent;
    }
}
