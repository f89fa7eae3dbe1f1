package org.geomis.augmenting;

import static org.geomis.augmenting.BoxNodes.NONE;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;

/**
 * A best-first search for an exchange that gains weight, which changes nothing until it has found one.
 *
 * <p>A partial exchange adds some hidden objects and evicts their blockers, and each evicted member leaves a
 * <em>hole</em>. A step fills the latest hole with a neighbour that conflicts with nothing added and has at most one
 * blocker left, which becomes the next hole. Without weights that follows alternating paths and cycles, and the exchange
 * gains once every hole is filled. With weights it is followed only while it would gain if each open hole were refilled
 * at its own weight, as in Lin and Kernighan's gain criterion.
 *
 * <p>Partial exchanges share their beginnings, in a tree of steps. An object is tried again only at a higher gain.
 */
final class ExchangeSearch {
    /** The most holes that an exchange starts with. A third costs half as much again, and gains half a percent. */
    private static final int MOST_HOLES = 3;

    /** Neighbours with more blockers than this almost never fit an exchange. */
    private static final int MOST_BLOCKERS = 3;

    /**
     * Gains lie deeper where objects are crowded. A search has its whole budget once it meets a member with this many
     * neighbours, and a share that falls with the square of their number before that.
     */
    private static final double CROWDED = 40;

    private static final double LEAST_SHARE = 0.05;

    private static final int MOST_ADDED = 30;

    /** The work of a search of the index, in neighbours looked at. */
    private static final int QUERY_COST = 30;

    /** One crowded hole may take no more than one part in this many of the budget. */
    private static final int CROWDS_PER_BUDGET = 20;

    /** One step, and the partial exchange that ends with it. */
    private static final class Step {
        int parent;
        int added;
        int evicted;

        /** The step that made the latest open hole, or NONE. */
        int hole;

        /** For a step that made a hole, the step that made the one before. */
        int holeBelow;

        double weightAdded;
        double weightEvicted;

        /** The weight of the open holes. */
        double hope;

        double gain;
    }

    private final Placement placement;
    private final BoxTree index;
    private Step[] steps = new Step[0];
    private int stepCount;
    private final IntHeap open = new IntHeap(this::compareSteps);

    /** For each member whose neighbours are known: the member, their number, and then each of them. */
    private final IntArrayList neighbourhoods = new IntArrayList();

    private final IntArrayList knownMembers = new IntArrayList();
    private final IntArrayList found = new IntArrayList();
    private final IntArrayList added = new IntArrayList();
    private final IntArrayList evicted = new IntArrayList();
    private final IntArrayList free = new IntArrayList();
    private int budget;
    private int allowed;
    private long spent;
    private int mostNeighbours;

    ExchangeSearch(Placement placement) {
        this.placement = placement;
        index = placement.index;
    }

    /** Starts a search that has no starting points yet. */
    void begin() {
        stepCount = 0;
        open.clear();
        neighbourhoods.elementsCount = 0;
        knownMembers.elementsCount = 0;
    }

    /** Adds the exchanges that select a hidden object as a starting point; unless thorough, not with all the holes. */
    void startWith(int hidden, boolean thorough) {
        if (placement.blockerCount(hidden) > (thorough ? MOST_HOLES : MOST_HOLES - 1) && !placement.isWeighted()) {
            return;
        }
        IntArrayList blockers = placement.blockers(hidden);
        int count = blockers.size();
        for (int sorted = 0; sorted < Math.min(count, MOST_HOLES); sorted++) {
            int last = count - 1 - sorted;
            for (int i = 0; i < last; i++) {
                if (placement.weight(blockers.get(i)) > placement.weight(blockers.get(last))) {
                    blockers.set(i, blockers.set(last, blockers.get(i)));
                }
            }
        }
        // Only the heaviest blockers, which are now last, count as holes.
        int step = NONE;
        for (int i = 0; i < count; i++) {
            boolean below = i > 0 && i > count - MOST_HOLES;
            step = record(
                    step,
                    i == count - 1 ? hidden : NONE,
                    blockers.get(i),
                    below ? step : NONE,
                    below ? steps[step].hope : 0);
        }
        if (Placement.gains(steps[step].weightAdded + steps[step].hope, steps[step].weightEvicted)) {
            index.setField(hidden, Placement.MARK, step);
            open.add(step);
        }
    }

    /** Adds the exchanges that replace a member by two or more as a starting point: it leaves two holes. */
    void startWithout(int member) {
        int first = record(NONE, NONE, member, NONE, 0);
        int second = record(first, NONE, member, first, steps[first].hope);
        steps[second].weightEvicted = steps[first].weightEvicted;
        steps[second].gain = steps[first].gain;
        open.add(second);
    }

    /** Searches until it has made an exchange or done this much work, and returns whether it made one. */
    boolean run(int work) {
        budget = work;
        allowed = (int) Math.ceil(LEAST_SHARE * work);
        spent = 0;
        mostNeighbours = Math.max(work / CROWDS_PER_BUDGET, QUERY_COST);
        while (spent < allowed && !open.isEmpty()) {
            if (extend(open.removeFirst())) {
                return true;
            }
        }
        return false;
    }

    private boolean extend(int from) {
        Step step = steps[from];
        trace(from);
        if (Placement.gains(step.weightAdded, step.weightEvicted) && commit()) {
            return true;
        }
        if (step.hole == NONE || added.size() >= MOST_ADDED) {
            return false;
        }
        int member = steps[step.hole].evicted;
        int holeBelow = steps[step.hole].holeBelow;
        double hope = holeBelow == NONE ? 0 : step.hope - placement.weight(member);
        free.elementsCount = 0;
        int start = neighbourhood(member);
        int end = start + neighbourhoods.get(start - 1);
        spent += 2 + end - start;
        for (int i = start; i < end; i++) {
            consider(from, neighbourhoods.get(i), member, holeBelow, hope);
        }
        if (!free.isEmpty() && fillGains(step) && commit()) {
            return true;
        }
        if (holeBelow != NONE && Placement.gains(step.weightAdded + hope, step.weightEvicted)) {
            open.add(record(from, NONE, NONE, holeBelow, hope));
        }
        return false;
    }

    /** Queues the step that fills a hole with a neighbour, if it is allowed and promising. */
    private void consider(int from, int candidate, int member, int holeBelow, double hope) {
        int remaining = placement.blockerCount(candidate) - 1;
        if (remaining > evicted.size()) {
            return;
        }
        for (int i = 0; i < added.size(); i++) {
            if (placement.conflict(candidate, added.get(i))) {
                return;
            }
        }
        int last = placement.blockerBits(candidate) ^ placement.slot(member);
        for (int i = 0; remaining > 0 && i < evicted.size(); i++) {
            if (evicted.get(i) != member && placement.conflict(candidate, evicted.get(i))) {
                remaining--;
                last ^= placement.slot(evicted.get(i));
            }
        }
        if (remaining > 1) {
            return;
        }
        Step step = steps[from];
        double weight = step.weightAdded + placement.weight(candidate);
        double gain = weight - step.weightEvicted;
        if (remaining == 0) {
            free.add(candidate);
        } else {
            gain -= placement.shapes.table.weight(last);
            if (placement.isRanked() && placement.shapes.table.priority(last) > placement.priority(candidate)) {
                return;
            }
        }
        int earlier = index.field(candidate, Placement.MARK);
        if (Placement.gains(weight + hope, step.weightEvicted)
                && (earlier >= stepCount || steps[earlier].added != candidate || steps[earlier].gain < gain)) {
            int next = record(from, candidate, remaining == 0 ? NONE : index.positionOf(last), holeBelow, hope);
            index.setField(candidate, Placement.MARK, next);
            open.add(next);
        }
    }

    /** Adds free neighbours to the exchange, the heaviest first, and returns whether it then gains. */
    private boolean fillGains(Step step) {
        double weight = step.weightAdded;
        while (!free.isEmpty()) {
            int best = free.get(0);
            for (int i = 1; i < free.size(); i++) {
                best = placement.weight(free.get(i)) > placement.weight(best) ? free.get(i) : best;
            }
            added.add(best);
            weight += placement.weight(best);
            if (Placement.gains(weight, step.weightEvicted)) {
                return true;
            }
            int kept = 0;
            for (int i = 0; i < free.size(); i++) {
                if (!placement.conflict(free.get(i), best)) {
                    free.set(kept++, free.get(i));
                }
            }
            free.elementsCount = kept;
        }
        return false;
    }

    /** Makes the traced exchange, unless priorities forbid it or take its gain back. */
    private boolean commit() {
        for (int i = 0; placement.isRanked() && i < evicted.size(); i++) {
            boolean guarded = false;
            for (int j = 0; j < added.size(); j++) {
                guarded |= placement.priority(added.get(j)) >= placement.priority(evicted.get(i))
                        && placement.conflict(added.get(j), evicted.get(i));
            }
            if (!guarded) {
                return false;
            }
        }
        spent += 2L * QUERY_COST * (added.size() + evicted.size());
        return placement.exchange(added);
    }

    /** Lists the objects that a partial exchange adds and evicts, the latest first. */
    private void trace(int last) {
        added.elementsCount = 0;
        evicted.elementsCount = 0;
        for (int at = last; at != NONE; at = steps[at].parent) {
            Step step = steps[at];
            if (step.added != NONE) {
                added.add(step.added);
            }
            if (step.evicted != NONE && (step.parent == NONE || step.evicted != steps[step.parent].evicted)) {
                evicted.add(step.evicted);
            }
        }
    }

    /** Returns where a member's neighbours with few blockers start in {@link #neighbourhoods}. */
    private int neighbourhood(int member) {
        int known = index.field(member, Placement.MARK);
        if (known < knownMembers.size() && neighbourhoods.get(knownMembers.get(known) - 2) == member) {
            return knownMembers.get(known);
        }
        placement.find(member, false, found, mostNeighbours);
        spent += QUERY_COST + found.size() / 4;
        double crowding = found.size() / CROWDED;
        allowed = Math.max(allowed, (int) (budget * Math.min(1, crowding * crowding)));
        neighbourhoods.add(member, 0);
        int start = neighbourhoods.size();
        for (int i = 0; i < found.size(); i++) {
            if (placement.blockerCount(found.get(i)) <= MOST_BLOCKERS) {
                neighbourhoods.add(found.get(i));
            }
        }
        neighbourhoods.set(start - 1, neighbourhoods.size() - start);
        index.setField(member, Placement.MARK, knownMembers.size());
        knownMembers.add(start);
        return start;
    }

    /** Appends a step, given the open holes that it leaves and their weight, apart from any that it makes. */
    private int record(int parent, int adds, int evicts, int holeBelow, double hope) {
        if (stepCount == steps.length) {
            steps = Arrays.copyOf(steps, 2 * stepCount + 4);
            for (int i = stepCount; i < steps.length; i++) {
                steps[i] = new Step();
            }
        }
        Step step = steps[stepCount];
        double lost = evicts == NONE ? 0 : placement.weight(evicts);
        step.parent = parent;
        step.added = adds;
        step.evicted = evicts;
        step.hole = evicts == NONE ? holeBelow : stepCount;
        step.holeBelow = holeBelow;
        step.hope = hope + lost;
        step.weightAdded =
                (parent == NONE ? 0 : steps[parent].weightAdded) + (adds == NONE ? 0 : placement.weight(adds));
        step.weightEvicted = (parent == NONE ? 0 : steps[parent].weightEvicted) + lost;
        step.gain = step.weightAdded - step.weightEvicted;
        return stepCount++;
    }

    private int compareSteps(int a, int b) {
        return steps[a].gain > steps[b].gain ? -1 : steps[a].gain < steps[b].gain ? 1 : Integer.compare(a, b);
    }
}
