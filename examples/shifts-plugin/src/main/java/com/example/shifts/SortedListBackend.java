package com.example.shifts;

import org.geomis.IntervalGeometry;
import org.geomis.Touching;
import org.geomis.spi.IntervalBackend;
import org.geomis.spi.IntervalIndex;

/** Describes and creates {@link SortedListIndex}. */
public final class SortedListBackend implements IntervalBackend {
    /** For {@link java.util.ServiceLoader}. */
    public SortedListBackend() {}

    @Override
    public String name() {
        return "sorted-list";
    }

    @Override
    public String description() {
        return "a sorted list, for small sets: linear time an operation";
    }

    @Override
    public <C extends Comparable<? super C>> IntervalIndex<C> create(IntervalGeometry<C> geometry, Touching touching) {
        return new SortedListIndex<>(touching);
    }
}
