package org.geomis.spi;

import org.geomis.Geometry;
import org.geomis.Touching;

/**
 * What the user asked of a {@link org.geomis.SetBuilder}. Only the framework implements it, and it may gain methods.
 *
 * @param <S> the type of the shapes
 */
public interface EngineSettings<S> {
    /** Returns the type of shape. */
    Geometry<S> geometry();

    /** Returns the touching rule. */
    Touching touching();

    /** Returns the exchange size. */
    int k();

    /** Returns the seed of all random choices. */
    long seed();

    /** Returns the multiple of its usual work that a single update may spend searching. */
    double updateEffort();

    /** Returns the multiple of its usual work that a batch may spend searching. */
    double bulkEffort();

    /** Returns the number of changes past which no optional exchange may take a single update. */
    default int maxChanges() {
        return Integer.MAX_VALUE;
    }

    /**
     * Returns whether the user set {@link #maxChanges}. If not, an exchange that at least doubles the weight which it
     * evicts may go past it.
     */
    default boolean isLimitStrict() {
        return true;
    }

    /**
     * Returns the share by which a member counts for more than its weight. It is 0 unless the engine has
     * {@link org.geomis.Capability#INERTIA}.
     */
    default double inertia() {
        return 0;
    }

    /** Returns the number of lanes. It is 1 unless the engine has {@link org.geomis.Capability#LANES}. */
    default int lanes() {
        return 1;
    }

    /** Returns the installed plug-ins, for an engine that builds on another. */
    Plugins plugins();

    /** Returns the chosen backend, as the {@linkplain EngineProvider#backendType() type} that the provider declared. */
    <B extends Backend> B backend(Class<B> type);
}
