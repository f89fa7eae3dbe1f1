package org.geomis;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;
import static com.google.common.base.Preconditions.checkState;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.geomis.spi.Backend;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.EngineSettings;
import org.geomis.spi.Plugins;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Chooses the engine and the settings of an {@link IndependentSet}. One builder can build any number of sets; it is not
 * thread-safe.
 *
 * @param <S> the type of the shapes
 */
public final class SetBuilder<S> {
    private static final Logger log = LoggerFactory.getLogger(SetBuilder.class);
    private static final int MAX_K = 1_000_000;
    private static final int MAX_EFFORT = 1_000_000;
    private static final int MAX_INERTIA = 1_000_000;
    private static final int MAX_LANES = 1_000_000;
    private static final int DEFAULT_MAX_CHANGES = 32;

    private final Geometry<S> geometry;
    private final Set<Capability> required = EnumSet.noneOf(Capability.class);
    private Touching touching = Touching.ALLOWED;
    private int k = 9;
    private @Nullable String kSetBy;
    private long seed = 1;
    private double updateEffort = 1;
    private double bulkEffort = 1;
    private @Nullable Integer maxChanges;
    private double inertia;
    private int lanes = 1;
    private @Nullable Plugins plugins;
    private @Nullable String engineName;
    private @Nullable EngineProvider engine;
    private @Nullable String backendName;
    private @Nullable Backend backend;

    SetBuilder(Geometry<S> geometry) {
        this.geometry = checkNotNull(geometry, "the geometry is null");
    }

    /** Sets whether shapes that only touch conflict. By default they do not. */
    public SetBuilder<S> touching(Touching touching) {
        this.touching = checkNotNull(touching);
        return this;
    }

    /** Asks for an engine that takes {@linkplain Item#withWeight weights}. */
    public SetBuilder<S> weighted() {
        return require(Capability.WEIGHTS);
    }

    /** Asks for an engine that takes {@linkplain Item#withPriority priorities}. */
    public SetBuilder<S> prioritized() {
        return require(Capability.PRIORITIES);
    }

    /** Asks for an engine that takes objects with {@linkplain Item#anyOf several alternatives}. */
    public SetBuilder<S> withAlternatives() {
        return require(Capability.ALTERNATIVES);
    }

    /** Asks for an engine that takes {@linkplain Item#obstacle obstacles}. */
    public SetBuilder<S> withObstacles() {
        return require(Capability.OBSTACLES);
    }

    /**
     * Gives intervals this many identical lanes, such as rooms, machines or tracks; 1 by default. Intervals conflict only
     * within a lane, and {@link IndependentSet#choice} tells each one's lane. A batch of a sixteenth of the set or more
     * is solved exactly, one priority at a time: in O(n log n) time for equal weights, and otherwise by a flow that is
     * practical up to about 10<sup>8</sup> for n times the lanes. The cost of a single update grows at most in
     * proportion to the lanes in use.
     *
     * @param lanes from 1 to 1,000,000
     * @throws IllegalStateException if the shapes are not intervals
     */
    public SetBuilder<S> lanes(int lanes) {
        checkState(geometry instanceof IntervalGeometry<?>, "lanes are for intervals, not for %s", geometry.name());
        checkArgument(lanes >= 1 && lanes <= MAX_LANES, "the lanes must number from 1 to 1,000,000: %s", lanes);
        this.lanes = lanes;
        return this;
    }

    /**
     * Lets no optional exchange take a single update past this many added, removed and moved ids. Changes that the
     * engine's promises force are made in any case, and batches have no limit.
     *
     * <p>By default the limit is 32, and an exchange that at least doubles the weight which it evicts may go past it. A
     * limit that is set here has no such exception, so under it one object can go on hiding any number of lighter ones.
     *
     * <p>Every change of the {@code k-valid} engine is forced by its ratio. So setting a limit asks for an engine that is
     * {@link Capability#CALM}, unless {@link #engine(String) the engine}, {@link #k} or {@link #epsilon} is set too.
     *
     * @param limit 0 or more
     */
    public SetBuilder<S> maxChanges(int limit) {
        checkArgument(limit >= 0, "the limit on changes must not be negative: %s", limit);
        maxChanges = limit;
        return this;
    }

    /**
     * Lets a selected object count for {@code 1 + inertia} times its weight wherever weights decide, in batches too; 0
     * by default. More keeps moving objects from flickering, and selects fewer. Priorities stay strict, and whatever fits
     * is still selected. Above 0, this asks for an engine with {@link Capability#INERTIA}.
     *
     * @param inertia from 0 to 1,000,000
     */
    public SetBuilder<S> inertia(double inertia) {
        checkArgument(inertia >= 0 && inertia <= MAX_INERTIA, "the inertia must be from 0 to 1,000,000: %s", inertia);
        this.inertia = inertia;
        return this;
    }

    /** Asks for an engine with a capability. */
    public SetBuilder<S> require(Capability capability) {
        required.add(checkNotNull(capability));
        return this;
    }

    /**
     * Keeps the optimum for intervals within {@code 1 + epsilon} times the selection; 0.1 by default. It stands for
     * {@code k(ceil(1 / epsilon) - 1)}.
     *
     * @param epsilon at least 0.000001
     * @throws IllegalStateException if {@link #k} was set
     */
    public SetBuilder<S> epsilon(double epsilon) {
        checkArgument(
                Double.isFinite(epsilon) && epsilon >= 1.0 / MAX_K,
                "epsilon must be finite and at least 0.000001: %s",
                epsilon);
        return exchangeSize("epsilon", (int) Math.ceil(1 / epsilon) - 1);
    }

    /**
     * Sets the most selected intervals that one exchange gives up to gain one; 9 by default.
     *
     * @param k from 0 to 1,000,000
     * @throws IllegalStateException if {@link #epsilon} was set
     */
    public SetBuilder<S> k(int k) {
        checkArgument(k >= 0 && k <= MAX_K, "k must be from 0 to %s: %s", MAX_K, k);
        return exchangeSize("k", k);
    }

    private SetBuilder<S> exchangeSize(String option, int size) {
        checkState(kSetBy == null || kSetBy.equals(option), "set either epsilon or k, not both");
        kSetBy = option;
        k = size;
        return require(Capability.EXCHANGE_SIZE);
    }

    /** Seeds the engine's random choices; 1 by default. Bounds in expectation hold for input that ignores the seed. */
    public SetBuilder<S> seed(long seed) {
        this.seed = seed;
        return this;
    }

    /**
     * Scales the budget of work that a single update may spend looking for a better selection: 1 by default, and 0 to
     * do only what the engine's guarantee needs. Engines that do not search ignore it.
     *
     * @param effort from 0 to 1,000,000
     */
    public SetBuilder<S> updateEffort(double effort) {
        updateEffort = checkEffort(effort);
        return this;
    }

    /** Scales the budget of {@code putAll}, as {@link #updateEffort} does for single updates. */
    public SetBuilder<S> bulkEffort(double effort) {
        bulkEffort = checkEffort(effort);
        return this;
    }

    private static double checkEffort(double effort) {
        checkArgument(effort >= 0 && effort <= MAX_EFFORT, "the effort must be from 0 to 1,000,000: %s", effort);
        return effort;
    }

    /** Names the installed engine to use. By default it is the best one that can do what was asked. */
    public SetBuilder<S> engine(String name) {
        engineName = checkNotNull(name);
        engine = null;
        return this;
    }

    /** Uses this engine, installed or not. */
    public SetBuilder<S> engine(EngineProvider provider) {
        engineName = provider.info().name();
        engine = provider;
        return this;
    }

    /** Names the installed backend to use. By default it is the best one for the engine and the geometry. */
    public SetBuilder<S> backend(String name) {
        backendName = checkNotNull(name);
        backend = null;
        return this;
    }

    /** Uses this backend, installed or not. */
    public SetBuilder<S> backend(Backend backend) {
        backendName = backend.name();
        this.backend = backend;
        return this;
    }

    /** Sets where engines and backends come from; by default {@link Plugins#load()}. */
    public SetBuilder<S> plugins(Plugins plugins) {
        this.plugins = checkNotNull(plugins);
        return this;
    }

    /**
     * Returns a new, empty set.
     *
     * @throws IllegalArgumentException if no engine or backend can do what was asked; the message says why, and lists
     *     what is installed
     */
    public <K> IndependentSet<K, S> build() {
        EngineChoice.Match match = match();
        log.debug("Running {} on {}", geometry, match.provider().info());
        return new EngineBackedSet<>(match.provider(), resolved(match));
    }

    /**
     * Returns the settings that a set would have if it were built now. Later calls of the builder do not change them.
     *
     * @throws IllegalArgumentException as {@link #build} does
     */
    public EngineSettings<S> settings() {
        return resolved(match());
    }

    private EngineChoice.Match match() {

        Set<Capability> needed = EnumSet.copyOf(required);
        if (lanes > 1) {
            needed.add(Capability.LANES);
        }
        if (inertia > 0) {
            needed.add(Capability.INERTIA);
        }
        if (maxChanges != null && kSetBy == null && engineName == null) {
            needed.add(Capability.CALM);
        }
        EngineChoice choice = new EngineChoice(
                geometry,
                needed,
                engine == null ? installed().engines() : List.of(engine),
                backend == null ? installed().backends() : List.of(backend));
        return choice.best(engineName, backendName);
    }

    private ResolvedSettings<S> resolved(EngineChoice.Match match) {
        return new ResolvedSettings<>(
                geometry,
                touching,
                k,
                seed,
                updateEffort,
                bulkEffort,
                maxChanges == null ? DEFAULT_MAX_CHANGES : maxChanges,
                maxChanges != null,
                inertia,
                lanes,
                installed(),
                match.backend());
    }

    private Plugins installed() {
        if (plugins == null) {
            plugins = Plugins.load();
        }
        return plugins;
    }
}
