package org.geomis.structures.intervals;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.geomis.Interval;
import org.geomis.Touching;
import org.geomis.spi.SplittableIntervalIndex;
import org.geomis.structures.RedBlackTree;
import org.jspecify.annotations.Nullable;

/**
 * The paper's IQDS: a red-black tree by start, in which each node knows the least end below it. Every operation takes
 * O(log n) time in the worst case, and only compares endpoints. A position is a slot.
 *
 * <p>The paper answers the mirror query from a second tree by end, which cannot be split by start. One-sided, that query
 * needs only this tree.
 */
final class RedBlackIndex<C extends Comparable<? super C>> implements SplittableIntervalIndex<C> {
    private final Family<C> family;
    private final RedBlackTree<IntervalNode<C>> tree;

    RedBlackIndex(Touching touching) {
        this(new Family<>(touching == Touching.CONFLICT), new RedBlackTree<>());
    }

    private RedBlackIndex(Family<C> family, RedBlackTree<IntervalNode<C>> tree) {
        this.family = family;
        this.tree = tree;
    }

    /** Returns the node at a position, with any clip applied to it and its children. */
    private IntervalNode<C> node(int position) {
        IntervalNode<C> node = requireNonNull(family.bySlot.get(position));
        if (family.clipped) {
            tree.settle(node);
        }
        return node;
    }

    private @Nullable IntervalNode<C> nodeOrNull(int position) {
        return position == NONE ? null : node(position);
    }

    private static int position(@Nullable IntervalNode<?> node) {
        return node == null ? NONE : node.slot;
    }

    @Override
    public int insert(int slot, Interval<C> interval) {
        C start = interval.start();
        IntervalNode<C> node = new IntervalNode<>(slot, start, interval.end(), family.closed || interval.isPoint());
        tree.insert(node, other -> other.start.compareTo(start) > 0);
        while (family.bySlot.size() <= slot) {
            family.bySlot.add(null);
        }
        family.bySlot.set(slot, node);
        return slot;
    }

    @Override
    public int find(int slot, Interval<C> interval) {
        return slot;
    }

    @Override
    public int delete(int position) {
        IntervalNode<C> node = node(position);
        int before = position(tree.previous(node, any -> true, any -> true));
        tree.delete(node);
        family.bySlot.set(position, null);
        return before;
    }

    @Override
    public int slot(int position) {
        return position;
    }

    @Override
    public int floor(C point) {
        return position(tree.lastBefore(node -> node.start.compareTo(point) > 0));
    }

    @Override
    public int compareStarts(int a, int b) {
        return node(a).start.compareTo(node(b).start);
    }

    @Override
    public int compareEnds(int a, int b) {
        IntervalNode<C> first = node(a);
        IntervalNode<C> second = node(b);
        return IntervalNode.compareEnds(first.end, first.closed, second.end, second.closed);
    }

    @Override
    public boolean endsBefore(int a, int b) {
        return node(a).endsBefore(node(b).start);
    }

    @Override
    public int firstAfter(int position) {
        Earliest<C> earliest = new Earliest<>();
        if (position == NONE) {
            earliest.offerSubtree(tree.root(), true);
            return position(earliest.resolve());
        }
        // Climb past the intervals that start too soon: the boundary is then in the right subtree of `last`.
        IntervalNode<C> from = node(position);
        IntervalNode<C> last = from;
        IntervalNode<C> above = tree.ancestor(last, true);
        while (above != null && !from.endsBefore(above.start)) {
            last = above;
            above = tree.ancestor(last, true);
        }
        for (IntervalNode<C> node = last.right(); node != null; ) {
            node.pushDown();
            if (from.endsBefore(node.start)) {
                earliest.offerSubtree(node.right(), false);
                earliest.offerNode(node, false);
                node = node.left();
            } else {
                node = node.right();
            }
        }
        for (; above != null && !earliest.endsBefore(above.start); above = tree.ancestor(above, true)) {
            earliest.offerNode(above, true);
            earliest.offerSubtree(above.right(), true);
        }
        return position(earliest.resolve());
    }

    @Override
    public int lastBefore(int position) {
        if (position == NONE) {
            return position(tree.lastBefore(node -> false));
        }
        IntervalNode<C> from = node(position);
        return position(
                tree.previous(from, node -> node.endsBefore(from.start), node -> node.anyEndsBefore(from.start)));
    }

    @Override
    public boolean isMember(int position) {
        return node(position).member;
    }

    @Override
    public void setMember(int position, boolean member) {
        IntervalNode<C> node = node(position);
        node.member = member;
        while (node != null && node.refreshMembers()) {
            node = node.parent();
        }
    }

    @Override
    public int nextMember(int position) {
        return position(tree.next(nodeOrNull(position), node -> node.member, node -> node.anyMember));
    }

    @Override
    public int previousMember(int position) {
        return position(tree.previous(nodeOrNull(position), node -> node.member, node -> node.anyMember));
    }

    @Override
    public SplittableIntervalIndex<C> split(C point) {
        return new RedBlackIndex<>(family, tree.split(node -> node.start.compareTo(point) > 0));
    }

    @Override
    public int merge(SplittableIntervalIndex<C> later) {
        if (later == this || !(later instanceof RedBlackIndex<C> other) || other.family != family) {
            throw new IllegalArgumentException("only two indexes split from one original can be merged");
        }
        int last = lastBefore(NONE);
        int first = position(other.tree.firstAfter(node -> true));
        checkArgument(
                last == NONE || first == NONE || compareStarts(last, first) < 0,
                "the later index has an interval that does not start after all of these");
        tree.append(other.tree);
        return last;
    }

    @Override
    public void clip(C point) {
        IntervalNode<C> root = tree.root();
        if (root != null) {
            checkArgument(
                    node(lastBefore(NONE)).start.compareTo(point) < 0, "an interval starts at or after %s", point);
            family.clipped = true;
            root.clip(point, family.closed);
        }
    }

    /** What the indexes split from one original share. */
    private static final class Family<C extends Comparable<? super C>> {
        final List<@Nullable IntervalNode<C>> bySlot = new ArrayList<>();
        final boolean closed;

        /** Until a first clip, no node has anything pending, and reads need not look above it. */
        boolean clipped;

        Family(boolean closed) {
            this.closed = closed;
        }
    }

    /** The earliest end seen so far, in a single node or somewhere in a subtree. */
    private static final class Earliest<C extends Comparable<? super C>> {
        private @Nullable IntervalNode<C> holder;
        private boolean inSubtree;
        private @Nullable C end;
        private boolean closed;

        void offerNode(IntervalNode<C> node, boolean winsTies) {
            offer(node, false, node.end, node.closed, winsTies);
        }

        void offerSubtree(@Nullable IntervalNode<C> node, boolean winsTies) {
            if (node != null) {
                offer(node, true, node.leastEnd, node.leastClosed, winsTies);
            }
        }

        private void offer(IntervalNode<C> node, boolean subtree, C offered, boolean offeredClosed, boolean winsTies) {
            if (end == null || IntervalNode.compareEnds(offered, offeredClosed, end, closed) < (winsTies ? 1 : 0)) {
                holder = node;
                inSubtree = subtree;
                end = offered;
                closed = offeredClosed;
            }
        }

        boolean endsBefore(C point) {
            return end != null && IntervalNode.compareEnds(end, closed, point, false) <= 0;
        }

        /** Returns the last node with the earliest end. */
        @Nullable
        IntervalNode<C> resolve() {
            IntervalNode<C> node = holder;
            while (inSubtree && node != null && end != null) {
                node.pushDown();
                IntervalNode<C> right = node.right();
                if (right != null && IntervalNode.compareEnds(right.leastEnd, right.leastClosed, end, closed) == 0) {
                    node = right;
                } else if (IntervalNode.compareEnds(node.end, node.closed, end, closed) == 0) {
                    break;
                } else {
                    node = node.left();
                }
            }
            return node;
        }
    }
}
