package org.geomis.augmenting.engine;

import com.google.auto.service.AutoService;
import java.util.EnumSet;
import org.geomis.BoundedGeometry;
import org.geomis.Capability;
import org.geomis.EngineInfo;
import org.geomis.Geometry;
import org.geomis.spi.Engine;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.EngineSettings;
import org.geomis.spi.ObjectTable;
import org.geomis.spi.Selection;

/** Provides the {@code augmenting} engine. */
@AutoService(EngineProvider.class)
public final class AugmentingProvider implements EngineProvider {
    private static final EngineInfo INFO = EngineInfo.of(
            "augmenting",
            "any shapes with bounding boxes",
            "maximal, with strict priorities; near-optimal in practice; a batch of cubes or discs is within a proven factor",
            EnumSet.of(
                    Capability.WEIGHTS,
                    Capability.PRIORITIES,
                    Capability.MAXIMAL,
                    Capability.EXACT_BULK_INTERVALS,
                    Capability.EXACT_RESTORE,
                    Capability.ALTERNATIVES,
                    Capability.OBSTACLES,
                    Capability.LANES,
                    Capability.CALM,
                    Capability.BATCH_RATIO,
                    Capability.INERTIA));

    /** For {@link java.util.ServiceLoader}. */
    public AugmentingProvider() {}

    @Override
    public EngineInfo info() {
        return INFO;
    }

    @Override
    public boolean supports(Geometry<?> geometry) {
        return geometry instanceof BoundedGeometry<?>;
    }

    @Override
    public int rank() {
        return 50;
    }

    @Override
    public <S> Engine<S> create(EngineSettings<S> settings, ObjectTable<S> table, Selection selection) {
        return new OnFirstUse<>(() -> new AugmentingEngine<>(settings, table, selection));
    }
}
