package org.geomis.structures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkCutForestTest {
    private static final class Node extends LinkCutNode<Node> {
        Node expectedParent;
        boolean expectedFlag;
        int depth;
    }

    private final LinkCutForest<Node> forest = new LinkCutForest<>();
    private final Random random = new Random(1);

    @Test
    void agreesWithWalkingParentPointers() {
        List<Node> nodes = new ArrayList<>(List.of(new Node()));
        for (int step = 0; step < 20_000; step++) {
            Node node = nodes.get(random.nextInt(nodes.size()));
            Node other = nodes.get(random.nextInt(nodes.size()));
            Node fresh = new Node();
            int choice = random.nextInt(20);
            if (choice < 6 && nodes.size() < 400) {
                fresh.expectedParent = choice == 0 ? node : node.expectedParent;
                if (choice == 0) {
                    forest.addLeaf(node, fresh);
                } else {
                    forest.insertAbove(node, fresh);
                    node.expectedParent = fresh;
                }
                nodes.add(fresh);
            } else if (choice < 9 && node.expectedParent != null) {
                Node parent = node.expectedParent;
                if (nodes.stream().filter(each -> each.expectedParent == parent).count() == 1) {
                    forest.removeAbove(node);
                    node.expectedParent = parent.expectedParent;
                    nodes.remove(parent);
                }
            } else if (choice == 9) {
                forest.cut(node);
                node.expectedParent = null;
            } else if (choice < 15 && root(node) != root(other)) {
                forest.link(node, root(other));
                root(other).expectedParent = node;
            } else {
                node.expectedFlag = random.nextInt(8) == 0;
                forest.setFlag(node, node.expectedFlag);
            }
            for (Node each : nodes) {
                boolean below = (each.shallower != null && each.shallower.anyFlagged)
                        || (each.deeper != null && each.deeper.anyFlagged);
                assertEquals(each.expectedFlag || below, each.anyFlagged);
            }
            check(nodes.get(random.nextInt(nodes.size())));
        }
    }

    private void check(Node node) {
        assertSame(node.expectedParent, node.parent());
        Map<Node, Node> towardTarget = new HashMap<>();
        Node flagged = null;
        for (Node at = node, below = null; at != null; below = at, at = at.expectedParent) {
            towardTarget.put(at, below);
            flagged = flagged == null && at.expectedFlag ? at : flagged;
        }
        if (random.nextBoolean()) {
            assertSame(flagged, forest.flaggedAncestor(node));
        }
        assertSame(node, forest.locate(root(node), new LinkCutForest.Guide<>() {
            @Override
            public boolean covers(Node each) {
                return towardTarget.containsKey(each);
            }

            @Override
            public Node childToward(Node each) {
                return towardTarget.get(each);
            }
        }));
    }

    @Test
    void aShallowSearchRestructuresNothing() {
        Node root = new Node();
        Node leaf = new Node();
        forest.addLeaf(root, leaf);
        assertSame(leaf, forest.locate(root, new LinkCutForest.Guide<>() {
            @Override
            public boolean covers(Node node) {
                return true;
            }

            @Override
            public Node childToward(Node node) {
                return node == root ? leaf : null;
            }
        }));
        assertEquals(2, forest.steps());
        assertSame(null, root.deeper);
    }

    private static Node root(Node node) {
        Node at = node;
        while (at.expectedParent != null) {
            at = at.expectedParent;
        }
        return at;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aVeryDeepTreeCostsLogarithmicSteps(boolean alsoFindFlags) {
        int size = 1 << 17;
        List<Node> chain = new ArrayList<>();
        for (int depth = 0; depth < size; depth++) {
            chain.add(new Node());
            chain.get(depth).depth = depth;
            if (depth > 0) {
                forest.addLeaf(chain.get(depth - 1), chain.get(depth));
            }
        }
        forest.setFlag(chain.get(0), true);
        int rounds = 20_000;
        long[] asked = {0};
        for (int round = 0; round < rounds; round++) {
            int wanted = round % 2 == 0 ? size - 1 - round : random.nextInt(size);
            assertSame(chain.get(wanted), forest.locate(chain.get(0), new LinkCutForest.Guide<>() {
                @Override
                public boolean covers(Node node) {
                    asked[0]++;
                    return node.depth <= wanted;
                }

                @Override
                public Node childToward(Node node) {
                    return node.depth + 1 < size ? chain.get(node.depth + 1) : null;
                }
            }));
            if (alsoFindFlags) {
                assertSame(chain.get(0), forest.flaggedAncestor(chain.get(random.nextInt(size))));
            }
        }
        assertTrue(forest.steps() > asked[0] && forest.steps() < 15L * 17 * rounds, forest.steps() + " steps");
    }
}
