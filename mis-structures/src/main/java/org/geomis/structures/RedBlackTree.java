package org.geomis.structures;

import static java.util.Objects.requireNonNull;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An augmented red-black tree whose nodes are the caller's handles. Every operation, split and append included, takes
 * O(log n) time in the worst case; the join behind those two is Tarjan's.
 *
 * <p>The tree knows no keys. A place in it is given by a <em>cut</em>: a predicate that is false for the nodes before
 * the place and true for those after it.
 *
 * @param <N> the type of the nodes
 */
public final class RedBlackTree<N extends RedBlackNode<N>> {
    private @Nullable N root;

    /** Creates an empty tree. */
    public RedBlackTree() {}

    /** Returns the root, or null if the tree is empty. */
    public @Nullable N root() {
        return root;
    }

    /** Returns the first node after a cut. */
    public @Nullable N firstAfter(Predicate<? super N> cut) {
        return beside(cut, true);
    }

    /** Returns the last node before a cut. */
    public @Nullable N lastBefore(Predicate<? super N> cut) {
        return beside(cut, false);
    }

    private @Nullable N beside(Predicate<? super N> cut, boolean after) {
        N found = null;
        for (N node = root; node != null; ) {
            boolean isAfter = cut.test(node);
            if (isAfter == after) {
                found = node;
            }
            node = child(node, !isAfter);
        }
        return found;
    }

    /** Returns the nearest matching node after {@code from}, or from the start for null; see {@link #previous}. */
    public @Nullable N next(@Nullable N from, Predicate<? super N> matches, Predicate<? super N> subtreeMatches) {
        return nearest(from, true, matches, subtreeMatches);
    }

    /**
     * Returns the nearest matching node before {@code from}, or from the end for null. The search climbs from
     * {@code from}, which must be {@linkplain #settle settled}, so a close match is found quickly.
     *
     * @param subtreeMatches whether a node or any of its descendants matches
     */
    public @Nullable N previous(@Nullable N from, Predicate<? super N> matches, Predicate<? super N> subtreeMatches) {
        return nearest(from, false, matches, subtreeMatches);
    }

    private @Nullable N nearest(
            @Nullable N from, boolean right, Predicate<? super N> matches, Predicate<? super N> subtreeMatches) {
        N subtree = from == null ? root : child(from, right);
        N node = from;
        while (subtree == null || !subtreeMatches.test(subtree)) {
            node = node == null ? null : ancestor(node, right);
            if (node == null || matches.test(node)) {
                return node;
            }
            subtree = child(node, right);
        }
        while (true) {
            subtree.pushDown();
            N near = child(subtree, !right);
            if (near != null && subtreeMatches.test(near)) {
                subtree = near;
            } else if (matches.test(subtree)) {
                return subtree;
            } else {
                subtree = requireNonNull(child(subtree, right));
            }
        }
    }

    /** Returns the nearest ancestor that stands to the right of a node, or to its left. */
    public @Nullable N ancestor(N node, boolean right) {
        N below = node;
        while (below.parent != null && child(below.parent, right) == below) {
            below = below.parent;
        }
        return below.parent;
    }

    /** Pushes down every pending change from the root to a node and its children. */
    public void settle(N node) {
        if (node.parent != null) {
            settle(node.parent);
        }
        node.pushDown();
    }

    /** Inserts a node, which is in no tree, at a cut. */
    public void insert(N node, Predicate<? super N> cut) {
        N parent = null;
        boolean right = false;
        for (N at = root; at != null; at = child(at, right)) {
            at.pushDown();
            parent = at;
            right = !cut.test(at);
        }
        hang(node, parent, right);
    }

    /** Makes a node a red child of {@code parent}, rebalances, and returns whether the black height grew. */
    private boolean hang(N node, @Nullable N parent, boolean right) {
        node.red = true;
        node.refresh();
        setChild(parent, right, node);
        refreshUpward(parent);
        N at = node;
        while (at.parent != null && at.parent.red) {
            N above = at.parent;
            N grand = requireNonNull(above.parent);
            boolean side = grand.right == above;
            N uncle = child(grand, !side);
            grand.red = true;
            if (uncle != null && uncle.red) {
                above.red = false;
                uncle.red = false;
                at = grand;
            } else {
                N middle = child(above, side) == at ? above : raise(at);
                raise(middle).red = false;
                break;
            }
        }
        return blacken(root);
    }

    /** Recomputes the summaries from a node upward, for as long as they change. */
    public void refreshUpward(@Nullable N node) {
        N at = node;
        while (at != null && at.refresh()) {
            at = at.parent;
        }
    }

    /** Removes a node of this tree. */
    public void delete(N node) {
        N spliced = node;
        if (node.left != null && node.right != null) {
            spliced = node.right;
            while (spliced.left != null) {
                spliced = spliced.left;
            }
        }
        settle(spliced);
        N orphan = spliced.left != null ? spliced.left : spliced.right;
        N parent = spliced.parent;
        boolean lostBlack = !spliced.red;
        replace(spliced, orphan);
        if (spliced != node) {
            replace(node, spliced);
            setChild(spliced, false, node.left);
            setChild(spliced, true, node.right);
            spliced.red = node.red;
            parent = parent == node ? spliced : parent;
            for (N at = parent; at != spliced.parent; at = at.parent) {
                requireNonNull(at).refresh();
            }
            refreshUpward(spliced.parent);
        } else {
            refreshUpward(parent);
        }
        node.left = null;
        node.right = null;
        node.parent = null;
        if (lostBlack) {
            restoreBlackHeight(orphan, parent);
        }
    }

    private void restoreBlackHeight(@Nullable N start, @Nullable N startParent) {
        N node = start;
        N parent = startParent;
        while (parent != null && !isRed(node)) {
            boolean far = parent.left == node;
            N sibling = requireNonNull(child(parent, far));
            if (sibling.red) {
                raise(sibling).red = false;
                parent.red = true;
            } else if (isRed(child(sibling, far))) {
                blacken(child(sibling, far));
                raise(sibling).red = parent.red;
                parent.red = false;
                return;
            } else {
                sibling.red = true;
                N near = child(sibling, !far);
                if (near != null && near.red) {
                    raise(near).red = false;
                } else {
                    node = parent;
                    parent = node.parent;
                }
            }
        }
        blacken(node);
    }

    /** Moves the nodes after a cut to a new tree. */
    public RedBlackTree<N> split(Predicate<? super N> cut) {
        Pair<N> halves = split(new Piece<>(root, blackHeight()), cut);
        root = halves.before.root;
        RedBlackTree<N> after = new RedBlackTree<>();
        after.root = halves.after.root;
        return after;
    }

    private Pair<N> split(Piece<N> piece, Predicate<? super N> cut) {
        N node = piece.root;
        if (node == null) {
            return new Pair<>(piece, piece);
        }
        node.pushDown();
        Piece<N> left = detach(node.left, piece.height - 1);
        Piece<N> right = detach(node.right, piece.height - 1);
        if (cut.test(node)) {
            Pair<N> inner = split(left, cut);
            return new Pair<>(inner.before, join(inner.after, node, right));
        }
        Pair<N> inner = split(right, cut);
        return new Pair<>(join(left, node, inner.before), inner.after);
    }

    private Piece<N> detach(@Nullable N node, int height) {
        if (node != null) {
            node.parent = null;
        }
        return new Piece<>(node, blacken(node) ? height + 1 : height);
    }

    /** Moves every node of {@code later} to the end of this tree. */
    public void append(RedBlackTree<N> later) {
        N middle = later.firstAfter(node -> true);
        if (middle != null) {
            later.delete(middle);
            join(new Piece<>(root, blackHeight()), middle, new Piece<>(later.root, later.blackHeight()));
            later.root = null;
        }
    }

    /** Joins in time proportional to the difference in height, and leaves the result in {@link #root}. */
    private Piece<N> join(Piece<N> left, N middle, Piece<N> right) {
        boolean leftTaller = left.height >= right.height;
        Piece<N> tall = leftTaller ? left : right;
        Piece<N> low = leftTaller ? right : left;
        root = tall.root;
        N parent = null;
        N node = root;
        for (int height = tall.height; node != null && (node.red || height > low.height); ) {
            height -= node.red ? 0 : 1;
            node.pushDown();
            parent = node;
            node = child(node, leftTaller);
        }
        setChild(middle, !leftTaller, node);
        setChild(middle, leftTaller, low.root);
        boolean grew = hang(middle, parent, leftTaller);
        return new Piece<>(root, grew ? tall.height + 1 : tall.height);
    }

    private int blackHeight() {
        int height = 0;
        for (N node = root; node != null; node = node.left) {
            height += node.red ? 0 : 1;
        }
        return height;
    }

    /** Rotates a node above its parent, and returns it. */
    private N raise(N node) {
        N parent = requireNonNull(node.parent);
        parent.pushDown();
        node.pushDown();
        boolean right = parent.right == node;
        replace(parent, node);
        setChild(parent, right, child(node, !right));
        setChild(node, !right, parent);
        parent.refresh();
        node.refresh();
        return node;
    }

    private void replace(N old, @Nullable N node) {
        setChild(old.parent, old.parent != null && old.parent.right == old, node);
    }

    private void setChild(@Nullable N parent, boolean right, @Nullable N node) {
        if (parent == null) {
            root = node;
        } else if (right) {
            parent.right = node;
        } else {
            parent.left = node;
        }
        if (node != null) {
            node.parent = parent;
        }
    }

    private @Nullable N child(N node, boolean right) {
        return right ? node.right : node.left;
    }

    private boolean isRed(@Nullable N node) {
        return node != null && node.red;
    }

    /** Makes a node black, and returns whether it was red. */
    private boolean blacken(@Nullable N node) {
        if (node == null || !node.red) {
            return false;
        }
        node.red = false;
        return true;
    }

    /** A detached tree with a black root, and its black height. */
    private record Piece<N>(@Nullable N root, int height) {}

    private record Pair<N>(Piece<N> before, Piece<N> after) {}
}
