package org.geomis.structures;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Sleator and Tarjan's link-cut trees, on splay trees: rooted trees of any depth, cut into preferred paths that are each
 * kept by depth. {@link #locate} takes O(log&sup2; n) amortized time, and every other operation O(log n). Nothing
 * recurses.
 *
 * <p>Two departures keep shallow trees as cheap as plain ones, within the same bounds. A search that ends within a
 * constant number of steps restructures nothing. And adding or removing one node needs no exposure of its root path,
 * because it changes the size of each ancestor by one, which moves the potential by O(log n).
 *
 * @param <N> the type of the nodes
 */
public final class LinkCutForest<N extends LinkCutNode<N>> {
    /** Guides a search to the deepest node that covers a target. The covering nodes form a path from the root. */
    public interface Guide<N> {
        /** Returns whether a node covers the target. */
        boolean covers(N node);

        /** Returns the only child of a covering node that may cover the target too, if any. */
        @Nullable
        N childToward(N node);
    }

    private static final int FREE_STEPS = 64;

    private long steps;

    /** Creates a forest; any new node is a tree of it. */
    public LinkCutForest() {}

    /** Returns the number of rotations and search steps so far. */
    public long steps() {
        return steps;
    }

    /** Makes a lone node a child of {@code parent}. */
    public void addLeaf(N parent, N leaf) {
        hang(leaf, parent);
    }

    /** Makes the root of another tree a child of {@code parent}. */
    public void link(N parent, N root) {
        expose(parent);
        hang(root, parent);
    }

    /** Makes a node the root of a tree of its own. */
    public void cut(N node) {
        splay(node);
        N above = node.shallower;
        if (above != null) {
            above.up = node.up;
            node.shallower = null;
            refresh(node);
        }
        node.up = null;
        node.parent = null;
    }

    /** Puts a lone node between {@code child} and its parent, or above a root. */
    public void insertAbove(N child, N node) {
        N parent = child.parent;
        cut(child);
        link(node, child);
        if (parent != null) {
            hang(node, parent);
        }
    }

    /** Removes the parent of an only child, which takes its place. */
    public void removeAbove(N child) {
        N node = requireNonNull(child.parent);
        N parent = node.parent;
        cut(child);
        cut(node);
        if (parent != null) {
            hang(child, parent);
        }
    }

    private void hang(N root, N parent) {
        splay(parent);
        splay(root);
        root.up = parent;
        root.parent = parent;
    }

    /** Flags or unflags a node. */
    public void setFlag(N node, boolean flagged) {
        splay(node);
        node.flagged = flagged;
        refresh(node);
    }

    /** Returns the nearest flagged node on the way from {@code node}, which counts, to its root. */
    public @Nullable N flaggedAncestor(N node) {
        if (node.flagged) {
            return node;
        }
        expose(node);
        if (!node.anyFlagged) {
            return null;
        }
        N at = node;
        while (anyFlagged(at.deeper) || !at.flagged) {
            steps++;
            at = requireNonNull(anyFlagged(at.deeper) ? at.deeper : at.shallower);
        }
        splay(at);
        return at;
    }

    /** Returns the deepest node of a tree that covers the guide's target, or null if not even the root does. */
    public @Nullable N locate(N root, Guide<N> guide) {
        long freeUntil = steps + FREE_STEPS;
        N found = null;
        for (N top = root; top != null; top = guide.childToward(found)) {
            N deepest = deepestOnPreferredPath(top, guide, freeUntil);
            if (deepest == null || deepest == found) {
                break;
            }
            found = deepest;
        }
        if (steps > freeUntil && found != null) {
            expose(found);
        }
        return found;
    }

    private @Nullable N deepestOnPreferredPath(N member, Guide<N> guide, long freeUntil) {
        N last = member;
        for (; !isSplayRoot(last); steps++) {
            last = requireNonNull(last.up);
        }
        if (steps > freeUntil) {
            splay(member);
            last = member;
        }
        N deepest = null;
        for (N node = last; node != null; steps++) {
            last = node;
            if (guide.covers(node)) {
                deepest = node;
                node = node.deeper;
            } else {
                node = node.shallower;
            }
        }
        if (steps > freeUntil) {
            splay(last);
        }
        return deepest;
    }

    /** Makes the way from the root to a node one preferred path, with the node at the root of its splay tree. */
    private void expose(N node) {
        N below = null;
        for (N at = node; at != null; at = at.up) {
            steps++;
            splay(at);
            at.deeper = below;
            refresh(at);
            below = at;
        }
        splay(node);
    }

    private void splay(N node) {
        while (!isSplayRoot(node)) {
            N above = requireNonNull(node.up);
            if (!isSplayRoot(above)) {
                boolean straight = (requireNonNull(above.up).deeper == above) == (above.deeper == node);
                rotate(straight ? above : node);
            }
            rotate(node);
        }
    }

    private void rotate(N node) {
        steps++;
        N above = requireNonNull(node.up);
        N grand = above.up;
        if (grand != null && grand.shallower == above) {
            grand.shallower = node;
        } else if (grand != null && grand.deeper == above) {
            grand.deeper = node;
        }
        N moved;
        if (above.shallower == node) {
            moved = node.deeper;
            above.shallower = moved;
            node.deeper = above;
        } else {
            moved = node.shallower;
            above.deeper = moved;
            node.shallower = above;
        }
        if (moved != null) {
            moved.up = above;
        }
        above.up = node;
        node.up = grand;
        refresh(above);
        refresh(node);
    }

    private boolean isSplayRoot(N node) {
        return node.up == null || (node.up.shallower != node && node.up.deeper != node);
    }

    private void refresh(N node) {
        node.anyFlagged = node.flagged || anyFlagged(node.shallower) || anyFlagged(node.deeper);
    }

    private boolean anyFlagged(@Nullable N node) {
        return node != null && node.anyFlagged;
    }
}
