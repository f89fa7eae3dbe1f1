package org.geomis.augmenting.guard;

import com.google.auto.service.AutoService;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalDouble;
import org.geomis.BoxGeometry;
import org.geomis.Capability;
import org.geomis.EngineInfo;
import org.geomis.Geometry;
import org.geomis.augmenting.engine.OnFirstUse;
import org.geomis.spi.Backend;
import org.geomis.spi.Engine;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.EngineSettings;
import org.geomis.spi.ObjectTable;
import org.geomis.spi.PathBackend;
import org.geomis.spi.Selection;

/** Provides the {@code guarded} engine, over whichever {@code quadtree} engine is installed for the geometry. */
@AutoService(EngineProvider.class)
public final class GuardedProvider implements EngineProvider {
    private static final EngineInfo INFO = EngineInfo.of(
            "guarded",
            "boxes in 1 to 8 dimensions",
            "maximal and near-optimal in practice, and never smaller than the quadtree engine's set",
            EnumSet.of(
                    Capability.MAXIMAL,
                    Capability.EXCHANGE_SIZE,
                    Capability.GUARDED,
                    Capability.EXACT_RESTORE,
                    Capability.CALM,
                    Capability.BATCH_RATIO,
                    Capability.INERTIA));

    @Override
    public EngineInfo info() {
        return INFO;
    }

    @Override
    public boolean supports(Geometry<?> geometry) {
        return geometry instanceof BoxGeometry;
    }

    @Override
    public int rank() {
        return 100;
    }

    @Override
    public Optional<Class<? extends Backend>> backendType() {
        return Optional.of(PathBackend.class);
    }

    @Override
    public OptionalDouble expectedRatio(EngineSettings<?> settings) {
        return quadtree(settings).expectedRatio(settings);
    }

    @Override
    public <S> Engine<S> create(EngineSettings<S> settings, ObjectTable<S> table, Selection selection) {
        EngineProvider quadtree = quadtree(settings);
        return new OnFirstUse<>(() -> new GuardedEngine<>(quadtree, settings, table, selection));
    }

    private static EngineProvider quadtree(EngineSettings<?> settings) {
        return settings.plugins().engines().stream()
                .filter(engine -> engine.info().name().equals("quadtree") && engine.supports(settings.geometry()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the guarded engine needs a quadtree engine for "
                        + settings.geometry().name()
                        + ": depend on org.geomis:mis-hypercube, or ask for the augmenting engine"));
    }
}
