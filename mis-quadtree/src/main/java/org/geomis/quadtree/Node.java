package org.geomis.quadtree;

import static org.geomis.spi.IntervalQueries.NONE;

import java.util.function.Consumer;
import org.geomis.structures.LinkCutNode;
import org.jspecify.annotations.Nullable;

/** A stored cell of the compressed quadtree: it has a cube, or two or more children. */
final class Node extends LinkCutNode<Node> {
    private static final Node[] NO_CHILDREN = {};

    final Cell cell;

    /** One of the node's cubes, and the only one that can be selected; NONE if it has none. */
    int chosen = NONE;

    /** All of the cubes, while there are several. */
    @Nullable
    Crowd crowd;

    /** Set on the top node of a path only, which is flagged in the link-cut tree. */
    @Nullable
    Path path;

    /** The orthant of the parent in which this node lies. */
    private short orthant;

    private short childCount;

    /** Indexed by as many low bits of the orthant as tell the children apart, so a fork need not take 2^d entries. */
    private @Nullable Node[] children = NO_CHILDREN;

    Node(Cell cell) {
        this.cell = cell;
    }

    int depth() {
        return cell.depth();
    }

    int orthant() {
        return orthant;
    }

    boolean hasCubes() {
        return chosen != NONE;
    }

    boolean isLeaf() {
        return childCount == 0;
    }

    boolean hasOneChild() {
        return childCount == 1;
    }

    /** Returns the child in an orthant; if there is none, null or a child in another orthant. */
    @Nullable
    Node childNear(int orthant) {
        return childCount == 0 ? null : children[orthant & (children.length - 1)];
    }

    Node onlyChild() {
        for (Node child : children) {
            if (child != null) {
                return child;
            }
        }
        throw new IllegalStateException("a leaf has no child");
    }

    void forEachChild(Consumer<Node> action) {
        for (Node child : children) {
            if (child != null) {
                action.accept(child);
            }
        }
    }

    /** Adds a child, in place of any that the orthant has. */
    void setChild(int orthant, Node child) {
        if (childCount == 0) {
            children = new Node[4];
        }
        Node rival = childNear(orthant);
        while (rival != null && rival.orthant != orthant) {
            @Nullable Node[] larger = new Node[2 * children.length];
            forEachChild(each -> larger[each.orthant & (larger.length - 1)] = each);
            children = larger;
            rival = childNear(orthant);
        }
        if (rival == null) {
            childCount++;
        }
        child.orthant = (short) orthant;
        children[orthant & (children.length - 1)] = child;
    }

    void removeChild(Node child) {
        children[child.orthant & (children.length - 1)] = null;
        if (--childCount == 0) {
            children = NO_CHILDREN;
        }
    }
}
