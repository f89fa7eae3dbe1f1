package com.example.shifts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.geomis.Interval;
import org.geomis.Touching;
import org.geomis.spi.IntervalIndex;

/** Intervals in a list, in order of their starts. A position is an index into the list. */
final class SortedListIndex<C extends Comparable<? super C>> implements IntervalIndex<C> {
    private final Touching touching;
    private final List<Interval<C>> intervals = new ArrayList<>();
    private final List<Integer> slots = new ArrayList<>();
    private final BitSet memberSlots = new BitSet();

    SortedListIndex(Touching touching) {
        this.touching = touching;
    }

    @Override
    public int insert(int slot, Interval<C> interval) {
        int position = floor(interval.start()) + 1;
        intervals.add(position, interval);
        slots.add(position, slot);
        return position;
    }

    @Override
    public int find(int slot, Interval<C> interval) {
        return lastBelow(floor(interval.start()) + 1, position -> slot(position) == slot);
    }

    @Override
    public int delete(int position) {
        intervals.remove(position);
        memberSlots.clear(slots.remove(position));
        return position == 0 ? NONE : position - 1;
    }

    @Override
    public int slot(int position) {
        return slots.get(position);
    }

    @Override
    public int floor(C point) {
        return lastBelow(
                slots.size(), position -> intervals.get(position).start().compareTo(point) <= 0);
    }

    @Override
    public int compareStarts(int a, int b) {
        return intervals.get(a).start().compareTo(intervals.get(b).start());
    }

    @Override
    public int compareEnds(int a, int b) {
        Interval<C> first = intervals.get(a);
        Interval<C> second = intervals.get(b);
        int order = first.end().compareTo(second.end());
        // Where touching is allowed, a point includes its end and a longer interval does not.
        return order == 0 && touching == Touching.ALLOWED ? Boolean.compare(first.isPoint(), second.isPoint()) : order;
    }

    @Override
    public boolean endsBefore(int a, int b) {
        return intervals.get(a).endsBefore(intervals.get(b).start(), touching);
    }

    @Override
    public int firstAfter(int position) {
        int first = NONE;
        // Going backwards, the first of a tie is the one that starts last.
        for (int other = slots.size() - 1; other >= 0 && (position == NONE || endsBefore(position, other)); other--) {
            if (first == NONE || compareEnds(other, first) < 0) {
                first = other;
            }
        }
        return first;
    }

    @Override
    public int lastBefore(int position) {
        return lastBelow(slots.size(), other -> position == NONE || endsBefore(other, position));
    }

    @Override
    public boolean isMember(int position) {
        return memberSlots.get(slot(position));
    }

    @Override
    public void setMember(int position, boolean member) {
        memberSlots.set(slot(position), member);
    }

    @Override
    public int nextMember(int position) {
        for (int other = position == NONE ? 0 : position + 1; other < slots.size(); other++) {
            if (isMember(other)) {
                return other;
            }
        }
        return NONE;
    }

    @Override
    public int previousMember(int position) {
        return lastBelow(position == NONE ? slots.size() : position, this::isMember);
    }

    private static int lastBelow(int end, IntPredicate wanted) {
        for (int position = end - 1; position >= 0; position--) {
            if (wanted.test(position)) {
                return position;
            }
        }
        return NONE;
    }
}
