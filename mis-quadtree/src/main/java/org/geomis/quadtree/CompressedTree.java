package org.geomis.quadtree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import org.geomis.structures.LinkCutForest;
import org.jspecify.annotations.Nullable;

/**
 * The shape of the compressed quadtree. It can be thousands of nodes deep, so a link-cut tree over it locates cells and
 * finds the top of a node's path.
 */
final class CompressedTree {
    private final CellGeometry cells;
    private final LinkCutForest<Node> forest = new LinkCutForest<>();
    private final Target target = new Target();
    private @Nullable Node root;

    CompressedTree(CellGeometry cells) {
        this.cells = cells;
    }

    long steps() {
        return forest.steps();
    }

    /** Returns the deepest node whose cell contains this one. */
    @Nullable
    Node locate(Cell cell) {
        target.cell = cell;
        return root == null ? null : forest.locate(root, target);
    }

    /** Returns the child of {@code above}, or the root for null, in the orthant where a cell lies. */
    @Nullable
    Node childToward(@Nullable Node above, Cell cell) {
        if (above == null) {
            return root;
        }
        int orthant = cells.orthant(cell, above.depth());
        Node child = above.childNear(orthant);
        return child != null && child.orthant() == orthant ? child : null;
    }

    void addLeaf(@Nullable Node parent, Node leaf) {
        enter(parent, leaf);
        if (parent != null) {
            forest.addLeaf(parent, leaf);
        }
    }

    void removeLeaf(Node leaf) {
        Node parent = leaf.parent();
        if (parent == null) {
            root = null;
        } else {
            parent.removeChild(leaf);
            forest.cut(leaf);
        }
    }

    void insertAbove(Node child, Node node) {
        enter(child.parent(), node);
        enter(node, child);
        forest.insertAbove(child, node);
    }

    /** Compresses a node that has one child. */
    void compress(Node node) {
        Node child = node.onlyChild();
        enter(node.parent(), child);
        forest.removeAbove(child);
    }

    private void enter(@Nullable Node parent, Node child) {
        if (parent == null) {
            root = child;
        } else {
            parent.setChild(cells.orthant(child.cell, parent.depth()), child);
        }
    }

    /** Returns the path of a node with one child. */
    Path pathOf(Node node) {
        return requireNonNull(requireNonNull(forest.flaggedAncestor(node)).path);
    }

    /** Returns the path that ends just above a node or runs on through it, if its parent is on one. */
    @Nullable
    Path pathAbove(Node node) {
        Node parent = node.parent();
        return parent != null && parent.hasOneChild() ? pathOf(parent) : null;
    }

    /** Makes a node the top of a path, or of none. */
    void setTop(Node node, @Nullable Path path) {
        if (node.path != path) {
            node.path = path;
            forest.setFlag(node, path != null);
        }
    }

    /** Visits nodes from the root down, going below those for which the visitor returns true. */
    void traverse(Predicate<Node> visitor) {
        Deque<Node> pending = new ArrayDeque<>();
        if (root != null) {
            pending.push(root);
        }
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (visitor.test(node)) {
                node.forEachChild(pending::push);
            }
        }
    }

    private final class Target implements LinkCutForest.Guide<Node> {
        @Nullable
        Cell cell;

        @Override
        public boolean covers(Node node) {
            return cells.commonDepth(node.cell, requireNonNull(cell)) == node.depth();
        }

        @Override
        public @Nullable Node childToward(Node node) {
            Cell wanted = requireNonNull(cell);
            return node.depth() == wanted.depth() ? null : node.childNear(cells.orthant(wanted, node.depth()));
        }
    }
}
