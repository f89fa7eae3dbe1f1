package org.geomis.quadtree;

import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalDouble;
import org.geomis.BoxGeometry;
import org.geomis.Capability;
import org.geomis.EngineInfo;
import org.geomis.spi.Backend;
import org.geomis.spi.Engine;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.EngineSettings;
import org.geomis.spi.ObjectTable;
import org.geomis.spi.PathBackend;
import org.geomis.spi.Selection;

/** Provides the {@code quadtree} engine over the cell geometry that a subclass supplies. */
public abstract class QuadtreeProvider implements EngineProvider {
    private final EngineInfo info;

    /** Takes the supported shapes, in words. */
    protected QuadtreeProvider(String shapes) {
        info = EngineInfo.of(
                "quadtree",
                shapes,
                "independent for any boxes; for cubes, within a constant factor of the optimum in expectation, in"
                        + " polylogarithmic amortized time",
                EnumSet.of(Capability.EXCHANGE_SIZE, Capability.PROTECTED_PATHS));
    }

    /** Returns the grid of a seed. */
    protected abstract CellGeometry cells(int dimensions, long seed);

    @Override
    public final EngineInfo info() {
        return info;
    }

    @Override
    public final Optional<Class<? extends Backend>> backendType() {
        return Optional.of(PathBackend.class);
    }

    /** The derivation is in docs/algorithms.md. */
    @Override
    public final OptionalDouble expectedRatio(EngineSettings<?> settings) {
        int d = dimensions(settings);
        double orthants = 1 << d;
        double cubesPerCentred = d == 1 ? 1 : Math.pow(1 + Math.pow(orthants - 1, 1.0 / (d - 1)), d - 1);
        double intervalRatio = 1 + 1.0 / (settings.k() + 1);
        return OptionalDouble.of(cubesPerCentred * (2 + 8 * intervalRatio * orthants));
    }

    @Override
    @SuppressWarnings("unchecked") // S is Box for every supported geometry.
    public final <S> Engine<S> create(EngineSettings<S> settings, ObjectTable<S> table, Selection selection) {
        int dimensions = dimensions(settings);
        return (Engine<S>) new QuadtreeEngine(
                cells(dimensions, settings.seed()),
                settings.backend(PathBackend.class).create(dimensions, table),
                table,
                selection,
                settings.touching(),
                settings.k());
    }

    private static int dimensions(EngineSettings<?> settings) {
        return ((BoxGeometry) settings.geometry()).dimensions();
    }
}
