package org.geomis.intervals;

import com.google.auto.service.AutoService;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.geomis.Capability;
import org.geomis.EngineInfo;
import org.geomis.Geometry;
import org.geomis.Interval;
import org.geomis.IntervalGeometry;
import org.geomis.spi.Backend;
import org.geomis.spi.Engine;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.EngineSettings;
import org.geomis.spi.IntervalBackend;
import org.geomis.spi.ObjectTable;
import org.geomis.spi.Selection;

/** Provides the {@code k-valid} engine. */
@AutoService(EngineProvider.class)
public final class KValidProvider implements EngineProvider {
    private static final EngineInfo INFO = EngineInfo.of(
            "k-valid",
            "intervals",
            "the optimum is at most 1 + epsilon times the selection; O(k log n) time and at most 4k + 4 changes an"
                    + " insertion or deletion",
            EnumSet.of(
                    Capability.MAXIMAL,
                    Capability.EXCHANGE_SIZE,
                    Capability.K_VALID,
                    Capability.EXACT_BULK_INTERVALS,
                    Capability.EXACT_RESTORE));

    /** For {@link java.util.ServiceLoader}. */
    public KValidProvider() {}

    @Override
    public EngineInfo info() {
        return INFO;
    }

    @Override
    public boolean supports(Geometry<?> geometry) {
        return geometry instanceof IntervalGeometry<?>;
    }

    @Override
    public int rank() {
        return 100;
    }

    @Override
    public Optional<Class<? extends Backend>> backendType() {
        return Optional.of(IntervalBackend.class);
    }

    @Override
    public OptionalDouble ratio(EngineSettings<?> settings) {
        return OptionalDouble.of(1 + 1.0 / (settings.k() + 1));
    }

    @Override
    public OptionalInt changeLimit(EngineSettings<?> settings) {
        return OptionalInt.of(4 * settings.k() + 4);
    }

    @Override
    @SuppressWarnings("unchecked") // S is the interval type of the geometry.
    public <S> Engine<S> create(EngineSettings<S> settings, ObjectTable<S> table, Selection selection) {
        return (Engine<S>) create((IntervalGeometry<?>) settings.geometry(), settings, table, selection);
    }

    @SuppressWarnings("unchecked") // As above.
    private static <C extends Comparable<? super C>> KValidEngine<C> create(
            IntervalGeometry<C> geometry, EngineSettings<?> settings, ObjectTable<?> table, Selection selection) {
        return new KValidEngine<>(
                settings.backend(IntervalBackend.class).create(geometry, settings.touching()),
                ((ObjectTable<Interval<C>>) table)::shape,
                selection,
                settings.touching(),
                settings.k());
    }
}
