package org.geomis.tck;

import org.geomis.Capability;
import org.geomis.IndependentSet;
import org.geomis.SetBuilder;
import org.geomis.Touching;
import org.geomis.spi.Backend;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.Plugins;
import org.jspecify.annotations.Nullable;

/** The settings of one trial of an engine. Without a backend, the builder chooses. */
record Setup<S>(
        EngineProvider provider,
        @Nullable Backend backend,
        Shapes<S> shapes,
        Plugins plugins,
        Touching touching,
        int k,
        long seed,
        double effort,
        int maxChanges,
        int lanes,
        double inertia) {
    static final int DEFAULT_MAX_CHANGES = 32;

    static <S> Setup<S> of(EngineProvider provider, @Nullable Backend backend, Shapes<S> shapes, Plugins plugins) {
        return new Setup<>(provider, backend, shapes, plugins, Touching.ALLOWED, 1, 1, 1, DEFAULT_MAX_CHANGES, 1, 0);
    }

    Setup<S> with(Touching touching, int k, long seed, double effort) {
        return new Setup<>(provider, backend, shapes, plugins, touching, k, seed, effort, maxChanges, lanes, inertia);
    }

    Setup<S> with(int maxChanges, int lanes) {
        return new Setup<>(provider, backend, shapes, plugins, touching, k, seed, effort, maxChanges, lanes, inertia);
    }

    Setup<S> withInertia(double inertia) {
        return new Setup<>(provider, backend, shapes, plugins, touching, k, seed, effort, maxChanges, lanes, inertia);
    }

    /** A batch's search costs more than all the rest of a trial, so most seeds give it only a little of the effort. */
    double bulkEffort() {
        return seed % 16 == 1 ? effort : effort / 32;
    }

    boolean offers(Capability capability) {
        return provider.info().capabilities().contains(capability);
    }

    /** Returns a builder for the provider, or for one that stands in for it. */
    SetBuilder<S> builder(EngineProvider engine) {
        SetBuilder<S> builder = IndependentSet.of(shapes.geometry())
                .plugins(plugins)
                .engine(engine)
                .touching(touching)
                .seed(seed)
                .updateEffort(effort)
                .bulkEffort(bulkEffort())
                .inertia(inertia)
                .maxChanges(maxChanges);
        if (lanes > 1) {
            builder.lanes(lanes);
        }
        if (backend != null && engine.backendType().isPresent()) {
            builder.backend(backend);
        }
        return offers(Capability.EXCHANGE_SIZE) ? builder.k(k) : builder;
    }

    /** Returns what the framework makes of these settings, with an empty engine. */
    Probe.Created create() {
        Probe probe = new Probe(provider);
        builder(probe).build();
        return probe.last();
    }

    /** Returns the settings of the quadtree engine that a guarded one is measured against. */
    Setup<S> guard() {
        EngineProvider quadtree = plugins.engines().stream()
                .filter(engine -> engine.info().name().equals("quadtree") && engine.supports(shapes.geometry()))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "the guard needs a quadtree engine for " + shapes + "; depend on mis-all"));
        int size = offers(Capability.EXCHANGE_SIZE) ? k : create().settings().k();
        return new Setup<>(quadtree, backend, shapes, plugins, touching, size, seed, effort, maxChanges, 1, 0);
    }

    String source() {
        return "var builder = IndependentSet.of(" + shapes.geometrySource() + ")"
                + (backend == null
                        ? ".engine(provider())"
                        : ".engine(\"" + provider.info().name() + "\").backend(backend())")
                + "\n        .touching(Touching." + touching + ").seed(" + seed + "L)"
                + (offers(Capability.EXCHANGE_SIZE) ? ".k(" + k + ")" : "")
                + (effort == 1 ? "" : ".updateEffort(" + effort + ")")
                + (bulkEffort() == 1 ? "" : ".bulkEffort(" + bulkEffort() + ")")
                + (offers(Capability.CALM) ? ".maxChanges(" + maxChanges + ")" : "")
                + (inertia == 0 ? "" : ".inertia(" + inertia + ")")
                + (lanes == 1 ? "" : ".lanes(" + lanes + ")")
                + ";\nvar set = builder.<Integer>build();";
    }
}
