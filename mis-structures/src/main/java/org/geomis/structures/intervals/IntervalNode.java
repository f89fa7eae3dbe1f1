package org.geomis.structures.intervals;

import org.geomis.structures.RedBlackNode;
import org.jspecify.annotations.Nullable;

/** An interval in a {@link RedBlackIndex}, with the least end of its subtree and whether that has a member. */
final class IntervalNode<C extends Comparable<? super C>> extends RedBlackNode<IntervalNode<C>> {
    final int slot;
    final C start;
    C end;

    /** Whether the end belongs to the interval. Of two equal ends, the open one comes first. */
    boolean closed;

    boolean member;
    C leastEnd;
    boolean leastClosed;
    boolean anyMember;

    /** A clip that this node has taken and its descendants have not. */
    private @Nullable C cap;

    private boolean capClosed;

    IntervalNode(int slot, C start, C end, boolean closed) {
        this.slot = slot;
        this.start = start;
        this.end = end;
        this.closed = closed;
        leastEnd = end;
        leastClosed = closed;
    }

    static <C extends Comparable<? super C>> int compareEnds(C a, boolean aClosed, C b, boolean bClosed) {
        int order = a.compareTo(b);
        return order != 0 ? order : Boolean.compare(aClosed, bClosed);
    }

    boolean endsBefore(C point) {
        return compareEnds(end, closed, point, false) <= 0;
    }

    boolean anyEndsBefore(C point) {
        return compareEnds(leastEnd, leastClosed, point, false) <= 0;
    }

    /** Caps every end in this subtree, lazily. */
    void clip(C point, boolean pointClosed) {
        if (compareEnds(end, closed, point, pointClosed) > 0) {
            end = point;
            closed = pointClosed;
        }
        if (compareEnds(leastEnd, leastClosed, point, pointClosed) > 0) {
            leastEnd = point;
            leastClosed = pointClosed;
        }
        if (cap == null || cap.compareTo(point) > 0) {
            cap = point;
            capClosed = pointClosed;
        }
    }

    @Override
    protected void pushDown() {
        if (cap != null) {
            if (left() != null) {
                left().clip(cap, capClosed);
            }
            if (right() != null) {
                right().clip(cap, capClosed);
            }
            cap = null;
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Taking an equal end for a changed one only refreshes one more node.
    protected boolean refresh() {
        IntervalNode<C> left = left();
        IntervalNode<C> right = right();
        C least = end;
        boolean isClosed = closed;
        if (left != null && compareEnds(left.leastEnd, left.leastClosed, least, isClosed) < 0) {
            least = left.leastEnd;
            isClosed = left.leastClosed;
        }
        if (right != null && compareEnds(right.leastEnd, right.leastClosed, least, isClosed) < 0) {
            least = right.leastEnd;
            isClosed = right.leastClosed;
        }
        boolean changed = refreshMembers();
        if (least != leastEnd || isClosed != leastClosed) {
            leastEnd = least;
            leastClosed = isClosed;
            return true;
        }
        return changed;
    }

    boolean refreshMembers() {
        boolean before = anyMember;
        anyMember = member || (left() != null && left().anyMember) || (right() != null && right().anyMember);
        return anyMember != before;
    }
}
