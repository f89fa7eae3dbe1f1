package org.geomis.quadtree;

import org.geomis.structures.RedBlackNode;
import org.geomis.structures.RedBlackTree;
import org.jspecify.annotations.Nullable;

/**
 * The members of a monotone subpath by depth, thinned to a protected set.
 *
 * <p>Cubes with disjoint intervals can still overlap, but only if they are neighbours, and only the deepest can reach the
 * cell below the path. So a member is <em>kept</em> only if it has a next member and neither neighbour is kept, and every
 * member that can be kept is. That skips at most two in a row, and a change affects four members at most.
 */
final class Members {
    static final class Member extends RedBlackNode<Member> {
        final int depth;
        final int cube;
        boolean kept;

        Member(int depth, int cube) {
            this.depth = depth;
            this.cube = cube;
        }
    }

    private final Orthants orthants;
    private final int orthant;
    private final RedBlackTree<Member> tree;

    Members(Orthants orthants, int orthant) {
        this(orthants, orthant, new RedBlackTree<>());
    }

    private Members(Orthants orthants, int orthant, RedBlackTree<Member> tree) {
        this.orthants = orthants;
        this.orthant = orthant;
        this.tree = tree;
    }

    boolean isEmpty() {
        return tree.root() == null;
    }

    @Nullable
    Member at(int depth) {
        Member member = before(depth + 1);
        return member != null && member.depth == depth ? member : null;
    }

    @Nullable
    Member before(int depth) {
        return tree.lastBefore(member -> member.depth >= depth);
    }

    @Nullable
    Member after(int depth) {
        return tree.firstAfter(member -> member.depth > depth);
    }

    @Nullable
    Member last() {
        return before(Integer.MAX_VALUE);
    }

    void add(int depth, int cube) {
        Member member = new Member(depth, cube);
        tree.insert(member, other -> other.depth > depth);
        mend(previous(member), member);
    }

    void remove(Member member) {
        setKept(member, false);
        tree.delete(member);
        mend(before(member.depth), after(member.depth));
    }

    /** Moves the members deeper than {@code depth} to a new list. */
    Members split(int depth) {
        Members deeper = new Members(orthants, orthant, tree.split(member -> member.depth > depth));
        mend(last(), null);
        deeper.mend(null, deeper.after(depth));
        return deeper;
    }

    void append(Members deeper) {
        Member seam = last();
        tree.append(deeper.tree);
        mend(seam, next(seam));
    }

    /** Restores the rule around two members that have just become neighbours. */
    private void mend(@Nullable Member upper, @Nullable Member lower) {
        if (upper != null && (lower == null || lower.kept)) {
            setKept(upper, false);
        }
        keepIfAllowed(previous(upper));
        keepIfAllowed(upper);
        keepIfAllowed(lower);
        keepIfAllowed(next(lower));
    }

    private void keepIfAllowed(@Nullable Member member) {
        Member previous = previous(member);
        Member next = next(member);
        if (member != null && next != null && !next.kept && (previous == null || !previous.kept)) {
            setKept(member, true);
        }
    }

    private void setKept(Member member, boolean kept) {
        if (member.kept != kept) {
            member.kept = kept;
            orthants.setKept(orthant, member.cube, kept);
        }
    }

    private @Nullable Member previous(@Nullable Member member) {
        return member == null ? null : tree.previous(member, any -> true, any -> true);
    }

    private @Nullable Member next(@Nullable Member member) {
        return member == null ? null : tree.next(member, any -> true, any -> true);
    }
}
