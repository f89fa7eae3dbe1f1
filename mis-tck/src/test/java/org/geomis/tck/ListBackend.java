package org.geomis.tck;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geomis.Interval;
import org.geomis.IntervalGeometry;
import org.geomis.Touching;
import org.geomis.spi.IntervalBackend;
import org.geomis.spi.IntervalIndex;
import org.geomis.spi.SplittableIntervalIndex;

/** An interval backend on a sorted list, with a choice of flaws. */
record ListBackend(Flaw flaw) implements IntervalBackend {
    enum Flaw {
        NONE,
        STALE_MARKS,
        TIE_GOES_TO_EARLIEST_START,
        POINTS_END_LIKE_OPEN_INTERVALS,
        LAST_BEFORE_IS_THE_NEIGHBOUR,
        FLOOR_IS_STRICT,
        DELETE_RETURNS_NOTHING,
        SPLIT_TAKES_THE_POINT,
        MERGE_TAKES_ANYTHING,
        CLIP_SKIPS_THE_FIRST
    }

    @Override
    public String name() {
        return "list";
    }

    @Override
    public String description() {
        return "a sorted list";
    }

    @Override
    public <C extends Comparable<? super C>> IntervalIndex<C> create(IntervalGeometry<C> geometry, Touching touching) {
        return new Index<>(flaw, touching, new HashSet<>());
    }

    IntervalBackendKit kit() {
        return new IntervalBackendKit() {
            @Override
            protected IntervalBackend backend() {
                return ListBackend.this;
            }

            @Override
            protected int trials() {
                return 45;
            }
        };
    }

    private record Entry<C extends Comparable<? super C>>(int slot, Interval<C> interval) {}

    private static final class Index<C extends Comparable<? super C>> implements SplittableIntervalIndex<C> {
        private final Flaw flaw;
        private final Touching touching;
        private final List<Entry<C>> entries = new ArrayList<>();

        /** By slot, and shared by the family. */
        private final Set<Integer> marks;

        Index(Flaw flaw, Touching touching, Set<Integer> marks) {
            this.flaw = flaw;
            this.touching = touching;
            this.marks = marks;
        }

        private Interval<C> at(int position) {
            return entries.get(position).interval();
        }

        private int scan(int from, int step, IntPredicate wanted) {
            for (int position = from; position >= 0 && position < entries.size(); position += step) {
                if (wanted.test(position)) {
                    return position;
                }
            }
            return NONE;
        }

        /** Counts the intervals that start before a point, or at it too. */
        private int countUpTo(C point, boolean inclusive) {
            int low = 0;
            for (int high = entries.size(); low < high; ) {
                int middle = (low + high) / 2;
                if (at(middle).start().compareTo(point) < (inclusive ? 1 : 0)) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low;
        }

        @Override
        public int insert(int slot, Interval<C> interval) {
            int position = countUpTo(interval.start(), true);
            entries.add(position, new Entry<>(slot, interval));
            return position;
        }

        @Override
        public int find(int slot, Interval<C> interval) {
            return scan(countUpTo(interval.start(), false), 1, position -> slot(position) == slot);
        }

        @Override
        public int delete(int position) {
            if (flaw != Flaw.STALE_MARKS) {
                setMember(position, false);
            }
            entries.remove(position);
            return flaw == Flaw.DELETE_RETURNS_NOTHING ? NONE : position - 1;
        }

        @Override
        public int slot(int position) {
            return entries.get(position).slot();
        }

        @Override
        public int floor(C point) {
            return countUpTo(point, flaw != Flaw.FLOOR_IS_STRICT) - 1;
        }

        @Override
        public int compareStarts(int a, int b) {
            return at(a).start().compareTo(at(b).start());
        }

        @Override
        public int compareEnds(int a, int b) {
            int order = at(a).end().compareTo(at(b).end());
            return order != 0 || touching == Touching.CONFLICT || flaw == Flaw.POINTS_END_LIKE_OPEN_INTERVALS
                    ? order
                    : Boolean.compare(at(a).isPoint(), at(b).isPoint());
        }

        @Override
        public boolean endsBefore(int a, int b) {
            return at(a).endsBefore(at(b).start(), touching);
        }

        @Override
        public int firstAfter(int position) {
            Comparator<Integer> byEnd = this::compareEnds;
            return IntStream.range(0, entries.size())
                    .filter(other -> position == NONE || endsBefore(position, other))
                    .boxed()
                    .min(byEnd.thenComparingInt(other -> flaw == Flaw.TIE_GOES_TO_EARLIEST_START ? other : -other))
                    .orElse(NONE);
        }

        @Override
        public int lastBefore(int position) {
            return position == NONE
                    ? entries.size() - 1
                    : scan(
                            position - 1,
                            -1,
                            other -> flaw == Flaw.LAST_BEFORE_IS_THE_NEIGHBOUR || endsBefore(other, position));
        }

        @Override
        public boolean isMember(int position) {
            return marks.contains(slot(position));
        }

        @Override
        public void setMember(int position, boolean member) {
            if (member) {
                marks.add(slot(position));
            } else {
                marks.remove(slot(position));
            }
        }

        @Override
        public int nextMember(int position) {
            return scan(position + 1, 1, this::isMember);
        }

        @Override
        public int previousMember(int position) {
            return scan((position == NONE ? entries.size() : position) - 1, -1, this::isMember);
        }

        @Override
        public SplittableIntervalIndex<C> split(C point) {
            Index<C> later = new Index<>(flaw, touching, marks);
            List<Entry<C>> moved =
                    entries.subList(countUpTo(point, flaw != Flaw.SPLIT_TAKES_THE_POINT), entries.size());
            later.entries.addAll(moved);
            moved.clear();
            return later;
        }

        @Override
        @SuppressWarnings("ReferenceEquality") // A family shares one set of marks.
        public int merge(SplittableIntervalIndex<C> other) {
            Index<C> later = (Index<C>) other;
            int last = entries.size() - 1;
            checkArgument(later != this && later.marks == marks);
            checkArgument(
                    flaw == Flaw.MERGE_TAKES_ANYTHING || last < 0 || later.countUpTo(at(last).start(), true) == 0);
            entries.addAll(later.entries);
            later.entries.clear();
            return last;
        }

        @Override
        public void clip(C point) {
            checkArgument(countUpTo(point, false) == entries.size());
            for (int position = flaw == Flaw.CLIP_SKIPS_THE_FIRST ? 1 : 0; position < entries.size(); position++) {
                if (at(position).end().compareTo(point) > 0) {
                    entries.set(
                            position,
                            new Entry<>(slot(position), Interval.of(at(position).start(), point)));
                }
            }
        }
    }
}
