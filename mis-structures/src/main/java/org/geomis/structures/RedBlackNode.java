package org.geomis.structures;

import org.jspecify.annotations.Nullable;

/**
 * A node of a {@link RedBlackTree}. A subclass adds the key, and may keep a summary of its subtree and a pending change
 * to its descendants.
 *
 * @param <N> the subclass
 */
public abstract class RedBlackNode<N extends RedBlackNode<N>> {
    @Nullable
    N left;

    @Nullable
    N right;

    @Nullable
    N parent;

    boolean red;

    /** Creates a node that is in no tree. */
    protected RedBlackNode() {}

    /** Returns the left child. */
    public final @Nullable N left() {
        return left;
    }

    /** Returns the right child. */
    public final @Nullable N right() {
        return right;
    }

    /** Returns the parent. */
    public final @Nullable N parent() {
        return parent;
    }

    /** Recomputes the summary from this node and its children, and returns whether it changed. */
    protected boolean refresh() {
        return false;
    }

    /** Hands a pending change down to the children. */
    protected void pushDown() {}
}
