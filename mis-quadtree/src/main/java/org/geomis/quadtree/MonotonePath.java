package org.geomis.quadtree;

import static java.util.Objects.requireNonNull;

import org.geomis.Box;
import org.geomis.quadtree.Members.Member;
import org.geomis.spi.IntervalQueries;
import org.geomis.spi.PathCells;
import org.geomis.spi.PathIndex;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a path whose child lies in one orthant, as a set of intervals for the k-valid search.
 *
 * <p>A cube stands for the depths from its node's up to, not including, that of the last cell that it meets on the way to
 * the bottom. It contains the centre of each node of this subpath in that range, so cubes whose intervals overlap do too.
 * Compressed levels count, so a new node moves no end. Ends are computed when asked: moving the bottom clips or extends
 * any number of intervals at once. A position is a cube, and a member stands first among the cubes of its node.
 */
final class MonotonePath implements IntervalQueries, PathCells {
    private final PathContext context;
    private final int orthant;
    private final PathIndex.Subpath index;
    private final Members members;
    private Cell bottom;

    MonotonePath(PathContext context, int orthant, Cell bottom) {
        this(context, orthant, bottom, context.index().newSubpath(orthant), new Members(context.orthants(), orthant));
    }

    private MonotonePath(PathContext context, int orthant, Cell bottom, PathIndex.Subpath index, Members members) {
        this.context = context;
        this.orthant = orthant;
        this.bottom = bottom;
        this.index = index;
        this.members = members;
    }

    int orthant() {
        return orthant;
    }

    /** The members are maximal, so only a subpath with no cube has none. */
    boolean isEmpty() {
        return members.isEmpty();
    }

    boolean isKept(int cube) {
        return isMember(cube) && requireNonNull(members.at(depth(cube))).kept;
    }

    /** Takes in a node with any number of cubes, which is to insert the shortest: the others only extend it. */
    void addNode(Node node) {
        int[] shortest = context.cubes().shortest(node, orthant);
        int best = node.chosen;
        for (int cube : shortest) {
            best = end(cube) < end(best) ? cube : best;
        }
        index.put(node.depth(), shortest, this);
        context.search().inserted(this, best);
    }

    void removeNode(Node node) {
        index.remove(node.depth(), this);
        Member member = members.at(node.depth());
        if (member != null) {
            replace(member);
        }
    }

    /** Follows a new cube in a node of this subpath. */
    void cubeAdded(Node node, int cube) {
        index.put(node.depth(), context.cubes().shortest(node, orthant), this);
        context.search().inserted(this, cube);
    }

    /** Follows the loss of a cube from a node that has others. */
    void cubeRemoved(Node node, int cube) {
        index.put(node.depth(), context.cubes().shortest(node, orthant), this);
        if (isMember(cube)) {
            replace(requireNonNull(members.at(node.depth())));
        }
    }

    private void replace(Member member) {
        members.remove(member);
        context.search().repairAfter(this, member.cube);
    }

    /** Moves the bottom down. That extends the intervals that reached it, which is free for all but a member. */
    void extend(Cell deeper) {
        Member last = members.last();
        int oldEnd = last == null ? 0 : end(last.cube);
        bottom = deeper;
        if (last != null && end(last.cube) != oldEnd) {
            replace(last);
        }
    }

    /** Moves the bottom up, to a cell below every node. */
    void contract(Cell shallower) {
        bottom = shallower;
        context.search().clipped(this);
    }

    /** Makes a cell on the way the bottom, and returns the part below it. */
    MonotonePath split(Cell at) {
        MonotonePath lower =
                new MonotonePath(context, orthant, bottom, index.split(at.depth()), members.split(at.depth()));
        context.search().repairAfter(lower, NONE);
        context.search().repairEnd(this);
        contract(at);
        return lower;
    }

    /** Takes in a deeper subpath with the same bottom. */
    void merge(MonotonePath lower) {
        int seam = cube(members.last());
        index.merge(lower.index);
        members.append(lower.members);
        context.search().merged(this, seam);
    }

    private int depth(int cube) {
        return context.cubes().nodeOf(cube).depth();
    }

    private static int cube(@Nullable Member member) {
        return member == null ? NONE : member.cube;
    }

    @Override
    public int bottomDepth() {
        return bottom.depth();
    }

    @Override
    public int end(int cube) {
        return context.cubes().end(cube, orthant, bottom);
    }

    @Override
    public Box cell(int depth) {
        return context.cubes().bounds(bottom.atDepth(depth));
    }

    @Override
    public int compareStarts(int a, int b) {
        return Integer.compare(depth(a), depth(b));
    }

    @Override
    public int compareEnds(int a, int b) {
        return Integer.compare(end(a), end(b));
    }

    @Override
    public boolean endsBefore(int a, int b) {
        return end(a) <= depth(b);
    }

    @Override
    public int firstAfter(int cube) {
        return index.firstFrom(cube == NONE ? 0 : end(cube), this);
    }

    @Override
    public int lastBefore(int cube) {
        return index.lastBy(cube == NONE ? bottomDepth() : depth(cube), this);
    }

    @Override
    public boolean isMember(int cube) {
        return cube(members.at(depth(cube))) == cube;
    }

    @Override
    public void setMember(int cube, boolean member) {
        if (member) {
            context.cubes().nodeOf(cube).chosen = cube;
            members.add(depth(cube), cube);
        } else {
            members.remove(requireNonNull(members.at(depth(cube))));
        }
    }

    @Override
    public int nextMember(int cube) {
        return cube(members.after(cube == NONE ? -1 : depth(cube)));
    }

    @Override
    public int previousMember(int cube) {
        return cube(cube == NONE ? members.last() : members.before(isMember(cube) ? depth(cube) : depth(cube) + 1));
    }
}
