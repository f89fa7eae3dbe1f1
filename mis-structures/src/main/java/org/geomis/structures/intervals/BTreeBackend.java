package org.geomis.structures.intervals;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.auto.service.AutoService;
import com.google.common.collect.ImmutableSet;
import org.geomis.Geometry;
import org.geomis.IntervalGeometry;
import org.geomis.Touching;
import org.geomis.spi.Backend;
import org.geomis.spi.IntervalBackend;
import org.geomis.spi.IntervalIndex;

/** Provides the {@code b-tree} backend. */
@AutoService(Backend.class)
public final class BTreeBackend implements IntervalBackend {
    private static final ImmutableSet<Class<?>> WHOLE =
            ImmutableSet.of(Long.class, Integer.class, Short.class, Byte.class);
    private static final ImmutableSet<Class<?>> FLOATING = ImmutableSet.of(Double.class, Float.class);

    @Override
    public String name() {
        return "b-tree";
    }

    @Override
    public String description() {
        return "a B+ tree in primitive arrays, for Long, Integer, Short, Byte, Double or Float endpoints";
    }

    @Override
    public boolean supports(Geometry<?> geometry) {
        return geometry instanceof IntervalGeometry<?> intervals
                && (WHOLE.contains(intervals.endpointType()) || FLOATING.contains(intervals.endpointType()));
    }

    @Override
    public int rank() {
        return 100;
    }

    @Override
    public <C extends Comparable<? super C>> IntervalIndex<C> create(IntervalGeometry<C> geometry, Touching touching) {
        checkArgument(supports(geometry), "the b-tree backend does not take %s", geometry.name());
        return FLOATING.contains(geometry.endpointType())
                ? new BTreeIndex<>(endpoint -> orderedBits(((Number) endpoint).doubleValue()), touching)
                : new BTreeIndex<>(endpoint -> ((Number) endpoint).longValue(), touching);
    }

    /** Returns a long that is ordered as the double is. */
    private static long orderedBits(double value) {
        long bits = Double.doubleToRawLongBits(value);
        return bits ^ (bits >> 63 >>> 1);
    }
}
