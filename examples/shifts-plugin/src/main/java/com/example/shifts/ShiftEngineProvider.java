package com.example.shifts;

import java.util.OptionalDouble;
import java.util.Set;
import org.geomis.Capability;
import org.geomis.EngineInfo;
import org.geomis.Geometry;
import org.geomis.spi.Engine;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.EngineSettings;
import org.geomis.spi.ObjectTable;
import org.geomis.spi.Selection;

/** Describes and creates the engine for {@link ShiftGeometry}. */
public final class ShiftEngineProvider implements EngineProvider {
    /** For {@link java.util.ServiceLoader}. */
    public ShiftEngineProvider() {}

    @Override
    public EngineInfo info() {
        return EngineInfo.of(
                "shifts",
                "daily shifts",
                "maximal, and at most one short of the optimum",
                Set.of(Capability.MAXIMAL, Capability.EXACT_RESTORE));
    }

    @Override
    public boolean supports(Geometry<?> geometry) {
        return geometry instanceof ShiftGeometry;
    }

    @Override
    public OptionalDouble ratio(EngineSettings<?> settings) {
        return OptionalDouble.of(2);
    }

    @Override
    @SuppressWarnings("unchecked") // S is Shift for the only geometry that is supported.
    public <S> Engine<S> create(EngineSettings<S> settings, ObjectTable<S> table, Selection selection) {
        return (Engine<S>) new ShiftEngine((ObjectTable<Shift>) table, selection, settings.touching());
    }
}
