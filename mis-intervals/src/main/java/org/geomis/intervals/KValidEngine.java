package org.geomis.intervals;

import static com.google.common.base.Preconditions.checkArgument;
import static org.geomis.spi.IntervalQueries.NONE;

import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.geomis.Interval;
import org.geomis.Touching;
import org.geomis.spi.Engine;
import org.geomis.spi.IntervalIndex;
import org.geomis.spi.Selection;
import org.geomis.spi.SplittableIntervalIndex;

/** The k-valid search over stored intervals, with the paper's Split, Merge, Clip and Extend. */
final class KValidEngine<C extends Comparable<? super C>> implements Engine<Interval<C>> {
    /** A pass over all members costs about as much as one repair for every this many of them. */
    private static final int MEMBERS_PER_REPAIR = 16;

    private final IntervalIndex<C> index;
    private final IntFunction<Interval<C>> intervals;
    private final Selection selection;
    private final Touching touching;
    private final int k;
    private final KValidSearch search;

    KValidEngine(
            IntervalIndex<C> index, IntFunction<Interval<C>> intervals, Selection selection, Touching touching, int k) {
        this.index = index;
        this.intervals = intervals;
        this.selection = selection;
        this.touching = touching;
        this.k = k;
        search = new KValidSearch(k, (position, member) -> {
            if (member) {
                selection.add(index.slot(position));
            } else {
                selection.remove(index.slot(position));
            }
        });
    }

    @Override
    public void insert(int slot) {
        search.inserted(index, index.insert(slot, intervals.apply(slot)));
    }

    @Override
    public void delete(int slot) {
        int position = find(slot);
        boolean member = index.isMember(position);
        int before = index.delete(position);
        if (member) {
            selection.remove(slot);
            search.repairAfter(index, before);
        }
    }

    @Override
    public void insertAll(int[] slots) {
        if (slots.length < selection.size() / MEMBERS_PER_REPAIR) {
            Engine.super.insertAll(slots);
            return;
        }
        index.insertAll(slots, intervals);
        replaceContainers(slots);
        search.optimize(index);
    }

    @Override
    public void restore(int[] slots, IntPredicate wanted) {
        index.insertAll(slots, intervals);
        for (int slot : slots) {
            if (wanted.test(slot)) {
                search.adoptIfFree(index, find(slot));
            }
        }
        replaceContainers(slots);
        if (!search.isKMaximal(index)) {
            search.optimize(index);
        }
    }

    private void replaceContainers(int[] slots) {
        if (selection.size() > 0) {
            for (int slot : slots) {
                search.replaceContainer(index, find(slot));
            }
        }
    }

    @Override
    public void forEachSelected(Interval<C> region, IntConsumer action) {
        int floor = index.floor(region.start());
        int before = floor == NONE || index.isMember(floor) ? floor : index.previousMember(floor);
        if (before != NONE && at(before).overlaps(region, touching)) {
            action.accept(index.slot(before));
        }
        for (int member = index.nextMember(floor);
                member != NONE && at(member).overlaps(region, touching);
                member = index.nextMember(member)) {
            action.accept(index.slot(member));
        }
    }

    /** Moves the intervals that start after {@code point} to a new engine, which shares the slots and the selection. */
    KValidEngine<C> split(C point) {
        KValidEngine<C> later = new KValidEngine<>(splittable().split(point), intervals, selection, touching, k);
        search.repairEnd(index);
        later.search.repairAfter(later.index, NONE);
        return later;
    }

    /** Takes every interval of an engine split from the same original; they must all start after all of these. */
    void merge(KValidEngine<C> later) {
        search.merged(index, splittable().merge(later.splittable()));
    }

    /** Caps every end at a point past every start. */
    void clip(C point) {
        splittable().clip(point);
        search.clipped(index);
    }

    /** Replaces an interval with one that contains it, which makes no query unless it is a member. */
    void extend(int slot, int largerSlot) {
        if (selection.contains(slot)) {
            replace(slot, largerSlot);
        } else {
            index.delete(find(slot));
            index.insert(largerSlot, intervals.apply(largerSlot));
        }
    }

    private SplittableIntervalIndex<C> splittable() {
        checkArgument(index instanceof SplittableIntervalIndex, "this backend cannot split, merge or clip");
        return (SplittableIntervalIndex<C>) index;
    }

    private int find(int slot) {
        return index.find(slot, intervals.apply(slot));
    }

    private Interval<C> at(int position) {
        return intervals.apply(index.slot(position));
    }
}
