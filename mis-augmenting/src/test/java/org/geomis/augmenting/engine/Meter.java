package org.geomis.augmenting.engine;

import org.geomis.EngineInfo;
import org.geomis.Geometry;
import org.geomis.spi.Engine;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.EngineSettings;
import org.geomis.spi.ObjectTable;
import org.geomis.spi.Selection;

/** Provides the augmenting engine, and keeps hold of the latest, to read its work. */
final class Meter implements EngineProvider {
    AugmentingEngine<?> engine;

    long work() {
        return engine.work();
    }

    @Override
    public EngineInfo info() {
        return new AugmentingProvider().info();
    }

    @Override
    public boolean supports(Geometry<?> any) {
        return true;
    }

    @Override
    public <S> Engine<S> create(EngineSettings<S> settings, ObjectTable<S> table, Selection selection) {
        AugmentingEngine<S> created = new AugmentingEngine<>(settings, table, selection);
        engine = created;
        return created;
    }
}
