package org.geomis.tck;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.geomis.EngineInfo;
import org.geomis.Geometry;
import org.geomis.spi.Backend;
import org.geomis.spi.Engine;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.EngineSettings;
import org.geomis.spi.ObjectTable;
import org.geomis.spi.Selection;
import org.jspecify.annotations.Nullable;

/** Stands in for a provider, to see the engine that it last created and what the framework gave it. */
final class Probe implements EngineProvider {
    record Created(Engine<?> engine, EngineSettings<?> settings, ObjectTable<?> table, Selection selection) {}

    private final EngineProvider provider;
    private @Nullable Created last;

    Probe(EngineProvider provider) {
        this.provider = provider;
    }

    Created last() {
        return requireNonNull(last);
    }

    @Override
    public <S> Engine<S> create(EngineSettings<S> settings, ObjectTable<S> table, Selection selection) {
        Engine<S> engine = provider.create(settings, table, selection);
        last = new Created(engine, settings, table, selection);
        return engine;
    }

    @Override
    public EngineInfo info() {
        return provider.info();
    }

    @Override
    public boolean supports(Geometry<?> geometry) {
        return provider.supports(geometry);
    }

    @Override
    public Optional<Class<? extends Backend>> backendType() {
        return provider.backendType();
    }

    @Override
    public OptionalDouble ratio(EngineSettings<?> settings) {
        return provider.ratio(settings);
    }

    @Override
    public OptionalDouble expectedRatio(EngineSettings<?> settings) {
        return provider.expectedRatio(settings);
    }

    @Override
    public OptionalInt changeLimit(EngineSettings<?> settings) {
        return provider.changeLimit(settings);
    }
}
