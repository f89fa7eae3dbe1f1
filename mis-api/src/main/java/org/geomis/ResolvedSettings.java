package org.geomis;

import static com.google.common.base.Preconditions.checkState;

import org.geomis.spi.Backend;
import org.geomis.spi.EngineSettings;
import org.geomis.spi.Plugins;
import org.jspecify.annotations.Nullable;

/** A builder's settings, frozen for one set. */
record ResolvedSettings<S>(
        Geometry<S> geometry,
        Touching touching,
        int k,
        long seed,
        double updateEffort,
        double bulkEffort,
        int maxChanges,
        boolean isLimitStrict,
        double inertia,
        int lanes,
        Plugins plugins,
        @Nullable Backend chosenBackend)
        implements EngineSettings<S> {

    @Override
    public <B extends Backend> B backend(Class<B> type) {
        checkState(type.isInstance(chosenBackend), "the provider's backendType() is not %s", type.getName());
        return type.cast(chosenBackend);
    }
}
