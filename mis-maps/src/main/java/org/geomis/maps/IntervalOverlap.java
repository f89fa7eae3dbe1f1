package org.geomis.maps;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Comparators;
import java.math.BigDecimal;
import org.geomis.BoundedGeometry;
import org.geomis.Interval;
import org.geomis.IntervalGeometry;
import org.geomis.Touching;

/** Intervals that conflict only if they share more than a ratio of their length. */
record IntervalOverlap<C extends Number & Comparable<? super C>>(
        IntervalGeometry<C> intervals, double ratio, MaxOverlap.Share share) implements BoundedGeometry<Interval<C>> {
    @Override
    public String name() {
        return intervals.name() + share.words(ratio);
    }

    @Override
    public void check(Interval<C> shape) {
        intervals.check(shape);
        checkArgument(
                shape.start() instanceof BigDecimal
                        || (Double.isFinite(shape.start().doubleValue())
                                && Double.isFinite(shape.end().doubleValue())),
                "%s has no finite length",
                shape);
    }

    @Override
    public boolean overlaps(Interval<C> a, Interval<C> b, Touching touching) {
        C from = Comparators.max(a.start(), b.start());
        C to = Comparators.min(a.end(), b.end());
        if (from.compareTo(to) >= 0) {
            return a.start().compareTo(b.start()) == 0 && a.end().compareTo(b.end()) == 0;
        }
        return share.exceeds(length(from, to), length(a.start(), a.end()), length(b.start(), b.end()), ratio);
    }

    private static BigDecimal length(Number from, Number to) {
        return exact(to).subtract(exact(from));
    }

    private static BigDecimal exact(Number number) {
        return number instanceof BigDecimal decimal
                ? decimal
                : number instanceof Long || number instanceof Integer
                        ? BigDecimal.valueOf(number.longValue())
                        : new BigDecimal(number.toString());
    }

    @Override
    public int dimensions() {
        return 1;
    }

    @Override
    public double min(Interval<C> shape, int axis) {
        return position(shape.start());
    }

    @Override
    public double max(Interval<C> shape, int axis) {
        return position(shape.end());
    }

    private static double position(Number endpoint) {
        return Math.max(-Double.MAX_VALUE, Math.min(endpoint.doubleValue(), Double.MAX_VALUE));
    }

    @Override
    public String toString() {
        return name();
    }
}
