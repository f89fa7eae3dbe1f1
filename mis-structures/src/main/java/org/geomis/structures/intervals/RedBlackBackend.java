package org.geomis.structures.intervals;

import com.google.auto.service.AutoService;
import org.geomis.IntervalGeometry;
import org.geomis.Touching;
import org.geomis.spi.Backend;
import org.geomis.spi.IntervalBackend;
import org.geomis.spi.SplittableIntervalIndex;

/** Provides the {@code red-black} backend. */
@AutoService(Backend.class)
public final class RedBlackBackend implements IntervalBackend {
    @Override
    public String name() {
        return "red-black";
    }

    @Override
    public String description() {
        return "an augmented red-black tree, for any Comparable endpoints";
    }

    @Override
    public int rank() {
        return 50;
    }

    @Override
    public <C extends Comparable<? super C>> SplittableIntervalIndex<C> create(
            IntervalGeometry<C> geometry, Touching touching) {
        return new RedBlackIndex<>(touching);
    }
}
