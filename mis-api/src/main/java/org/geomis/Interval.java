package org.geomis;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.collect.Range;
import org.jspecify.annotations.Nullable;

/**
 * An immutable stretch of any ordered type. The set's {@link Touching} rule says whether the end belongs to it.
 *
 * <p>Endpoints are compared with {@code compareTo}. For {@code OffsetDateTime} and {@code ZonedDateTime} that tells apart
 * one instant in two zones, so where zones differ, use {@code Instant}.
 *
 * @param <C> the type of the endpoints
 */
public abstract sealed class Interval<C extends Comparable<? super C>> {
    private Interval() {}

    /**
     * Returns the interval from {@code start} to {@code end}; equal endpoints give a point.
     *
     * @throws IllegalArgumentException if an endpoint is NaN or the end comes before the start
     */
    @SuppressWarnings("unchecked") // Each cast follows a test that C is that final class.
    public static <C extends Comparable<? super C>> Interval<C> of(C start, C end) {
        checkNotNull(start, "the start is null");
        checkNotNull(end, "the end is null");
        if (start instanceof Long from && end instanceof Long to) {
            return (Interval<C>) new OfLongs(from, to);
        }
        if (start instanceof Double from && end instanceof Double to) {
            return (Interval<C>) new OfDoubles(from, to);
        }
        if (start instanceof Float from && end instanceof Float to) {
            checkArgument(!from.isNaN() && !to.isNaN(), "an endpoint is NaN: %s to %s", start, end);
            return (Interval<C>) new OfObjects<Float>(from + 0f, to + 0f);
        }
        return new OfObjects<>(start, end);
    }

    /** Converts a range for a set in which touching is allowed; see {@link #from(Range, Touching)}. */
    public static <C extends Comparable<? super C>> Interval<C> from(Range<C> range) {
        return from(range, Touching.ALLOWED);
    }

    /**
     * Returns the interval that covers the same points as {@code range} under a touching rule.
     *
     * @throws IllegalArgumentException if there is none: {@link Touching#ALLOWED} takes {@code [a..b)} and single
     *     points, and {@link Touching#CONFLICT} takes {@code [a..b]}
     */
    public static <C extends Comparable<? super C>> Interval<C> from(Range<C> range, Touching touching) {
        checkArgument(range.hasLowerBound() && range.hasUpperBound(), "the range %s is unbounded", range);
        checkArgument(!range.isEmpty(), "the range %s is empty", range);
        Interval<C> interval = of(range.lowerEndpoint(), range.upperEndpoint());
        Range<C> covered = interval.toRange(touching);
        checkArgument(
                covered.lowerBoundType() == range.lowerBoundType()
                        && covered.upperBoundType() == range.upperBoundType(),
                "under Touching.%s these endpoints mean %s, not %s",
                touching,
                covered,
                range);
        return interval;
    }

    /** Returns the first point. */
    public abstract C start();

    /** Returns the end, which is never before the start. */
    public abstract C end();

    /** Returns whether the start and the end coincide. */
    public boolean isPoint() {
        return start().compareTo(end()) == 0;
    }

    /** Returns whether this interval lies wholly before {@code point}. */
    public boolean endsBefore(C point, Touching touching) {
        int order = end().compareTo(point);
        return order < 0 || (order == 0 && !includesEnd(touching));
    }

    /** Returns whether the two intervals conflict. */
    public boolean overlaps(Interval<C> other, Touching touching) {
        return !endsBefore(other.start(), touching) && !other.endsBefore(start(), touching);
    }

    /** Returns the points that this interval covers under a touching rule. */
    public Range<C> toRange(Touching touching) {
        return includesEnd(touching) ? Range.closed(start(), end()) : Range.closedOpen(start(), end());
    }

    private boolean includesEnd(Touching touching) {
        return checkNotNull(touching) == Touching.CONFLICT || isPoint();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Interval<?> that && start().equals(that.start()) && end().equals(that.end());
    }

    @Override
    public final int hashCode() {
        return 31 * start().hashCode() + end().hashCode();
    }

    @Override
    public final String toString() {
        return "[" + start() + ", " + end() + "]";
    }

    private static IllegalArgumentException reversed(Object start, Object end) {
        return new IllegalArgumentException("the end " + end + " is before the start " + start);
    }

    private static final class OfObjects<C extends Comparable<? super C>> extends Interval<C> {
        private final C start;
        private final C end;

        OfObjects(C start, C end) {
            if (start.compareTo(end) > 0) {
                throw reversed(start, end);
            }
            this.start = start;
            this.end = end;
        }

        @Override
        public C start() {
            return start;
        }

        @Override
        public C end() {
            return end;
        }
    }

    /** Unboxed endpoints take less than half the memory, and one cache line in place of three. */
    private static final class OfLongs extends Interval<Long> {
        private final long start;
        private final long end;

        OfLongs(long start, long end) {
            if (start > end) {
                throw reversed(start, end);
            }
            this.start = start;
            this.end = end;
        }

        @Override
        public Long start() {
            return start;
        }

        @Override
        public Long end() {
            return end;
        }
    }

    private static final class OfDoubles extends Interval<Double> {
        private final double start;
        private final double end;

        OfDoubles(double start, double end) {
            if (!(start <= end)) {
                checkArgument(start > end, "an endpoint is NaN: %s to %s", start, end);
                throw reversed(start, end);
            }
            // Adding zero turns -0.0, which Double orders before 0.0, into 0.0.
            this.start = start + 0.0;
            this.end = end + 0.0;
        }

        @Override
        public Double start() {
            return start;
        }

        @Override
        public Double end() {
            return end;
        }
    }
}
