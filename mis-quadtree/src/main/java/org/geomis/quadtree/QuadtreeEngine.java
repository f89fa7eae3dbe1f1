package org.geomis.quadtree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.geomis.Box;
import org.geomis.Touching;
import org.geomis.intervals.KValidSearch;
import org.geomis.spi.Engine;
import org.geomis.spi.ObjectTable;
import org.geomis.spi.PathIndex;
import org.geomis.spi.QuadtreeInspection;
import org.geomis.spi.Selection;
import org.jspecify.annotations.Nullable;

/**
 * The dynamic reduction of Bhore, Cardinal, Iacono and Koumoutsos. Cubes that are not centred are ignored. Each leaf
 * gives one cube, each {@link Path} a protected set, and forks nothing. This class follows how a new or lost leaf turns
 * its parent from one of those three into another.
 *
 * <p>An update takes O(log&sup2; n) amortized steps in the tree, and at most O(2<sup>d</sup> k) queries of the backend.
 */
final class QuadtreeEngine implements Engine<Box>, QuadtreeInspection {
    private final CellGeometry cells;
    private final ObjectTable<?> table;
    private final Selection selection;
    private final Touching touching;
    private final CompressedTree tree;
    private final Cubes cubes;
    private final PathContext paths;

    QuadtreeEngine(
            CellGeometry cells, PathIndex index, ObjectTable<?> table, Selection selection, Touching touching, int k) {
        this.cells = cells;
        this.table = table;
        this.selection = selection;
        this.touching = touching;
        tree = new CompressedTree(cells);
        cubes = new Cubes(cells, table);
        paths = new PathContext(cubes, index, new KValidSearch(k, (cube, member) -> {}), new Orthants(selection));
    }

    @Override
    public void insert(int cube) {
        Cell cell = cells.centredCell(table, cube);
        if (cell == null) {
            return;
        }
        Node above = tree.locate(cell);
        if (above != null && above.depth() == cell.depth()) {
            cubes.add(above, cube);
            if (above.hasOneChild()) {
                tree.pathOf(above).subpathOf(above).cubeAdded(above, cube);
            }
        } else {
            Node node = new Node(cell);
            cubes.add(node, cube);
            place(node, above);
        }
        paths.orthants().settle();
    }

    /** Puts a new node in the tree, given the deepest node that contains it. */
    private void place(Node node, @Nullable Node above) {
        Node below = tree.childToward(above, node.cell);
        if (below == null) {
            addLeaf(above, node);
            return;
        }
        int depth = cells.commonDepth(below.cell, node.cell);
        if (depth == node.depth()) {
            tree.insertAbove(below, node);
            joinPathsThrough(node, tree.pathAbove(node));
        } else {
            Node fork = new Node(node.cell.atDepth(depth));
            tree.insertAbove(below, fork);
            splitPath(tree.pathAbove(fork), fork);
            tree.addLeaf(fork, node);
            selection.add(node.chosen);
        }
    }

    private void addLeaf(@Nullable Node parent, Node leaf) {
        if (parent != null && parent.hasOneChild()) {
            Path path = tree.pathOf(parent);
            path.removeNode(parent);
            splitPath(path, parent);
            tree.setTop(parent, null);
        }
        tree.addLeaf(parent, leaf);
        selection.add(leaf.chosen);
        if (parent != null && parent.hasOneChild()) {
            selection.remove(parent.chosen);
            reconnect(parent);
        }
    }

    /** Cuts a path at a node that has one child and is about to get a second. */
    private void splitPath(@Nullable Path path, Node fork) {
        if (path != null) {
            Path lower = path.split(fork.cell);
            if (fork.onlyChild().hasOneChild()) {
                tree.setTop(fork.onlyChild(), lower);
            }
        }
    }

    /** Handles a leaf or fork that now has one child: the path above it runs on to the next leaf or fork. */
    private void reconnect(Node node) {
        Node child = node.onlyChild();
        Path upper = tree.pathAbove(node);
        if (upper != null && child.path != null) {
            upper.merge(child.path);
            tree.setTop(child, null);
        } else if (upper != null) {
            upper.extend(child.cell);
        }
        if (node.hasCubes()) {
            joinPathsThrough(node, upper);
        } else {
            tree.compress(node);
        }
    }

    /** Adds a node with one child to the path that runs through it, or makes it the top of the one below. */
    private void joinPathsThrough(Node node, @Nullable Path upper) {
        Path path = upper;
        if (path == null) {
            Node child = node.onlyChild();
            path = child.path != null ? child.path : new Path(paths, child.cell);
            tree.setTop(child, null);
            tree.setTop(node, path);
        }
        path.addNode(node);
    }

    @Override
    public void delete(int cube) {
        Node node = cubes.find(cube);
        if (node == null) {
            return;
        }
        cubes.remove(node, cube);
        if (node.isLeaf()) {
            selection.remove(cube);
            if (node.hasCubes()) {
                selection.add(node.chosen);
            } else {
                removeLeaf(node);
            }
        } else if (node.hasOneChild() && node.hasCubes()) {
            tree.pathOf(node).subpathOf(node).cubeRemoved(node, cube);
        } else if (node.hasOneChild()) {
            tree.pathOf(node).removeNode(node);
            if (node.onlyChild().hasOneChild()) {
                tree.setTop(node.onlyChild(), node.path);
            }
            tree.compress(node);
        }
        paths.index().forget(cube);
        cubes.forget(cube);
        paths.orthants().settle();
    }

    private void removeLeaf(Node leaf) {
        Node parent = leaf.parent();
        if (parent != null && parent.hasOneChild()) {
            Path path = tree.pathOf(parent);
            path.removeNode(parent);
            path.contract(parent.cell);
            tree.setTop(parent, null);
            selection.add(parent.chosen);
        }
        tree.removeLeaf(leaf);
        if (parent != null && parent.hasOneChild()) {
            reconnect(parent);
        }
    }

    @Override
    public void forEachSelected(Box region, IntConsumer action) {
        tree.traverse(node -> {
            if (!cubes.meets(node.cell, region)) {
                return false;
            }
            if (node.hasCubes()
                    && selection.contains(node.chosen)
                    && region.overlaps((Box) table.shape(node.chosen), touching)) {
                action.accept(node.chosen);
            }
            return true;
        });
    }

    /** Returns the steps taken in the link-cut tree so far. */
    long treeSteps() {
        return tree.steps();
    }

    @Override
    public int maxDepth() {
        return GridAxis.MAX_DEPTH;
    }

    @Override
    public Box cell(double[] point, int depth) {
        return cubes.bounds(point, depth);
    }

    @Override
    public int activeOrthant() {
        return paths.orthants().active();
    }

    @Override
    public List<Leaf> leaves() {
        List<Leaf> leaves = new ArrayList<>();
        tree.traverse(node -> {
            if (node.isLeaf()) {
                leaves.add(new Leaf(cubes.bounds(node.cell), cubes.all(node)));
            }
            return true;
        });
        return leaves;
    }

    @Override
    public List<Subpath> subpaths() {
        List<Subpath> found = new ArrayList<>();
        tree.traverse(node -> {
            if (node.path != null) {
                Box bottom = cubes.bounds(node.path.bottom());
                for (MonotonePath subpath : requireNonNull(node.path).subpaths()) {
                    found.add(new Subpath(subpath.orthant(), bottom, spans(node, subpath)));
                }
            }
            return true;
        });
        return found;
    }

    private List<Span> spans(Node top, MonotonePath subpath) {
        List<Span> spans = new ArrayList<>();
        for (Node node = top; node.hasOneChild(); node = node.onlyChild()) {
            if (node.onlyChild().orthant() == subpath.orthant()) {
                for (int cube : cubes.all(node)) {
                    spans.add(new Span(
                            cube, node.depth(), subpath.end(cube), subpath.isMember(cube), subpath.isKept(cube)));
                }
            }
        }
        return spans;
    }
}
