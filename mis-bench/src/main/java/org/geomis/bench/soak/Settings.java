package org.geomis.bench.soak;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.random.RandomGenerator;
import org.geomis.Capability;
import org.geomis.Geometry;
import org.geomis.IndependentSet;
import org.geomis.IntervalGeometry;
import org.geomis.SetBuilder;
import org.geomis.Touching;
import org.geomis.spi.Backend;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.EngineSettings;
import org.geomis.spi.Plugins;
import org.jspecify.annotations.Nullable;

/** The engine of one round and its settings, which it can also ask for its declared bounds. */
record Settings<S>(
        Plugins plugins,
        EngineProvider engine,
        @Nullable Backend chosenBackend,
        Space<S> space,
        Touching touching,
        int k,
        long seed,
        double updateEffort,
        int maxChanges,
        boolean isLimitStrict,
        double inertia,
        int lanes)
        implements EngineSettings<S> {

    static <S> Settings<S> random(RandomGenerator random, Plugins plugins, EngineProvider engine, Space<S> space) {
        List<Backend> backends = plugins.backends().stream()
                .filter(each -> engine.backendType()
                        .filter(type -> type.isInstance(each))
                        .isPresent())
                .filter(each -> each.supports(space.geometry()))
                .toList();
        boolean lanes = engine.info().capabilities().contains(Capability.LANES)
                && space.geometry() instanceof IntervalGeometry<?>
                && random.nextBoolean();
        boolean strict = random.nextInt(4) > 0;
        return new Settings<>(
                plugins,
                engine,
                backends.isEmpty() ? null : pick(random, backends),
                space,
                pick(random, List.of(Touching.values())),
                pick(random, List.of(0, 1, 2, 3, 9)),
                random.nextInt(1_000_000),
                random.nextInt(8) == 0 ? 0 : 1,
                !strict || random.nextInt(3) == 0 ? 32 : random.nextInt(8),
                strict,
                engine.info().capabilities().contains(Capability.INERTIA) && random.nextInt(5) == 0 ? 0.5 : 0,
                lanes ? random.nextInt(2, 5) : 1);
    }

    static <T> T pick(RandomGenerator random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    boolean offers(Capability capability) {
        return engine.info().capabilities().contains(capability);
    }

    SetBuilder<S> builder() {
        SetBuilder<S> builder = IndependentSet.of(geometry())
                .plugins(plugins)
                .engine(engine)
                .touching(touching)
                .seed(seed)
                .updateEffort(updateEffort)
                .bulkEffort(bulkEffort())
                .inertia(inertia);
        if (isLimitStrict) {
            builder.maxChanges(maxChanges);
        }
        if (chosenBackend != null) {
            builder.backend(chosenBackend);
        }
        if (lanes > 1) {
            builder.lanes(lanes);
        }
        return offers(Capability.EXCHANGE_SIZE) ? builder.k(k) : builder;
    }

    @Override
    public Geometry<S> geometry() {
        return space.geometry();
    }

    /** At full effort, the few batches would take as long as all the single updates. */
    @Override
    public double bulkEffort() {
        return 0.03;
    }

    @Override
    public <B extends Backend> B backend(Class<B> type) {
        return type.cast(requireNonNull(chosenBackend));
    }

    @Override
    public String toString() {
        return geometry().name() + ": engine(\"" + engine.info().name() + "\")"
                + (chosenBackend == null ? "" : ".backend(\"" + chosenBackend.name() + "\")")
                + ".touching(" + touching + ").seed(" + seed + ").updateEffort(" + updateEffort + ").bulkEffort("
                + bulkEffort() + ").inertia(" + inertia + ")"
                + (isLimitStrict ? ".maxChanges(" + maxChanges + ")" : "") + (lanes > 1 ? ".lanes(" + lanes + ")" : "")
                + (offers(Capability.EXCHANGE_SIZE) ? ".k(" + k + ")" : "");
    }
}
