package org.geomis.spi;

import org.geomis.Geometry;

/**
 * The service for a data structure that an engine runs on. Implement one of its subtypes, such as
 * {@link IntervalBackend}, and register the class as a {@code Backend}. It holds no state, and any thread may call it.
 */
public interface Backend {
    /** Returns the name by which users ask for it. */
    String name();

    /** Returns one line on what it is, and any limit on the shapes that it takes. */
    String description();

    /** Returns whether it takes these shapes. */
    boolean supports(Geometry<?> geometry);

    /** Returns how strongly to prefer it when none is named. The built-in ones rank from 10 to 100. */
    default int rank() {
        return 0;
    }
}
