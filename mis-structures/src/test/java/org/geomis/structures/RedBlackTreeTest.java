package org.geomis.structures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RedBlackTreeTest {
    private int refreshes;

    private final class Node extends RedBlackNode<Node> {
        final int key;
        long sum;

        /** A value that is raised lazily, and what it should be. */
        int value;

        int pending;
        int expectedValue;

        Node(int key) {
            this.key = key;
        }

        void raise(int amount) {
            value += amount;
            pending += amount;
        }

        @Override
        protected void pushDown() {
            Stream.of(left, right).filter(Objects::nonNull).forEach(child -> child.raise(pending));
            pending = 0;
        }

        @Override
        protected boolean refresh() {
            refreshes++;
            long before = sum;
            sum = key + (left == null ? 0 : left.sum) + (right == null ? 0 : right.sum);
            return sum != before;
        }
    }

    @Test
    void staysBalancedOrderedAndSummarizedUnderEveryOperation() {
        Random random = new Random(1);
        for (int range : new int[] {6, 40, 400}) {
            RedBlackTree<Node> tree = new RedBlackTree<>();
            TreeMap<Integer, Node> oracle = new TreeMap<>();
            for (int step = 0; step < 4000; step++) {
                int key = random.nextInt(range);
                if (step % 4 == 0) {
                    RedBlackTree<Node> later = tree.split(node -> node.key > key);
                    check(tree, oracle.headMap(key, true).values());
                    check(later, oracle.tailMap(key, false).values());
                    if (later.root() != null) {
                        later.root().raise(1);
                        oracle.tailMap(key, false).values().forEach(node -> node.expectedValue++);
                        Node last = later.previous(null, node -> true, node -> true);
                        assertEquals(last.expectedValue, last.value);
                        later.root().raise(1);
                        oracle.tailMap(key, false).values().forEach(node -> node.expectedValue++);
                    }
                    if (tree.root() != null) {
                        tree.root().raise(3);
                        oracle.headMap(key, true).values().forEach(node -> node.expectedValue += 3);
                    }
                    tree.append(later);
                    check(later, List.of());
                } else if (oracle.containsKey(key)) {
                    tree.delete(oracle.remove(key));
                } else {
                    oracle.put(key, new Node(key));
                    tree.insert(oracle.get(key), node -> node.key > key);
                }
                check(tree, oracle.values());
                assertSame(
                        oracle.tailMap(key, false).values().stream().findFirst().orElse(null),
                        tree.firstAfter(node -> node.key > key));
                assertSame(
                        oracle.headMap(key, true).descendingMap().values().stream()
                                .findFirst()
                                .orElse(null),
                        tree.lastBefore(node -> node.key > key));
            }
        }
    }

    @Test
    void splitAndAppendTouchLogarithmicallyManyNodes() {
        int levels = 16;
        RedBlackTree<Node> tree = new RedBlackTree<>();
        for (int key = 1; key < 1 << levels; key++) {
            tree.insert(new Node(key), node -> false);
        }
        Random random = new Random(2);
        for (int round = 0; round < 500; round++) {
            int key = random.nextInt(1 << levels);
            refreshes = 0;
            tree.append(tree.split(node -> node.key > key));
            assertTrue(refreshes <= 10 * levels, refreshes + " nodes refreshed");
        }
    }

    private void check(RedBlackTree<Node> tree, Iterable<Node> expected) {
        List<Node> nodes = new ArrayList<>();
        assertFalse(tree.root() != null && tree.root().red);
        blackHeight(tree.root(), null, nodes);
        List<Node> wanted = new ArrayList<>();
        expected.forEach(wanted::add);
        assertEquals(wanted, nodes);
    }

    private int blackHeight(Node node, Node parent, List<Node> inOrder) {
        if (node == null) {
            return 0;
        }
        assertSame(parent, node.parent);
        int value = node.value;
        for (Node above = parent; above != null; above = above.parent) {
            value += above.pending;
        }
        assertEquals(node.expectedValue, value);
        assertFalse(node.red && parent.red);
        int height = blackHeight(node.left, node, inOrder);
        inOrder.add(node);
        assertEquals(height, blackHeight(node.right, node, inOrder));
        assertFalse(node.refresh(), "a stale summary");
        return node.red ? height : height + 1;
    }
}
