package org.geomis.tck;

import static org.geomis.tck.Dice.oneIn;
import static org.geomis.tck.Dice.pick;

import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomis.BoundedGeometry;
import org.geomis.Box;
import org.geomis.BoxGeometry;
import org.geomis.Capability;
import org.geomis.IntervalGeometry;
import org.geomis.Item;
import org.geomis.PartGeometry;
import org.geomis.RoomGeometry;
import org.geomis.Touching;
import org.geomis.spi.Backend;
import org.geomis.spi.Engine;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.EngineSettings;
import org.geomis.spi.Plugins;
import org.geomis.spi.QuadtreeInspection;
import org.jspecify.annotations.Nullable;

/** Works out which rules an engine is held to on one type of shape, and makes its trials. */
final class EngineSuite<S> implements Suite {
    static final Set<Rule> RULES = Sets.immutableEnumSet(EnumSet.range(Rule.VALID_CALLS_SUCCEED, Rule.ACTIVE_ORTHANT));

    private static final int LARGE = 1040;

    /** Indexes take short cuts where dozens of objects overlap. */
    private static final int CROWD = 220;

    private final Setup<S> defaults;
    private final Shapes<S> shapes;
    private final SetCalls<S> calls;
    private final Map<Rule, String> exemptions = new EnumMap<>(Rule.class);

    EngineSuite(EngineProvider provider, @Nullable Backend backend, Shapes<S> shapes, Plugins plugins) {
        this.shapes = shapes;
        defaults = Setup.of(provider, backend, shapes, plugins);
        calls = new SetCalls<>(shapes);
        if (!(shapes.geometry() instanceof IntervalGeometry<?>)) {
            exempt(
                    "the shapes are not intervals",
                    Rule.NO_CONTAINMENT,
                    Rule.K_MAXIMALITY,
                    Rule.EXACT_BULK_INTERVALS,
                    Rule.LANES,
                    Rule.EXACT_BATCHES);
        }
        if (!(shapes.geometry() instanceof RoomGeometry<?, ?>)) {
            exempt("the shapes are not in rooms", Rule.ROOMS);
        }
        if (!(shapes.geometry() instanceof PartGeometry<?>)) {
            exempt("the shapes have no parts", Rule.WHOLE_SHAPES, Rule.GAPS);
        }
        Probe.Created created = defaults.create();
        if (!takesBatches(created.engine())) {
            exempt("the engine does not override replaceAll", Rule.EXACT_BATCHES, Rule.STEADY_BATCHES);
        }
        if (!defaults.offers(Capability.MAXIMAL) && !defaults.offers(Capability.K_VALID)) {
            exempt("the engine declares neither MAXIMAL nor K_VALID", Rule.STEADY_BATCHES);
        }
        if (!defaults.offers(Capability.LANES)) {
            needs(Capability.ALTERNATIVES, Rule.BLOCKED_CHOICES, Rule.NO_IDLE_MOVES);
        }
        needs(Capability.ALTERNATIVES, Rule.PREFERENCE);
        needs(Capability.OBSTACLES, Rule.OBSTACLES);
        needs(Capability.LANES, Rule.LANES);
        needs(Capability.CALM, Rule.CALM, Rule.MOVED_MEMBER);
        needs(Capability.EXACT_RESTORE, Rule.EXACT_RESTORE);
        needs(Capability.K_VALID, Rule.NO_CONTAINMENT, Rule.K_MAXIMALITY);
        needs(Capability.MAXIMAL, Rule.MAXIMALITY, Rule.ROOMS, Rule.GAPS);
        needs(Capability.PRIORITIES, Rule.PRIORITIES);
        needs(Capability.WEIGHTS, Rule.WEIGHTS);
        needs(Capability.EXACT_BULK_INTERVALS, Rule.EXACT_BULK_INTERVALS, Rule.EXACT_BATCHES);
        needs(Capability.BATCH_RATIO, Rule.BATCH_RATIO);
        needs(Capability.INERTIA, Rule.INERTIA);
        needs(Capability.GUARDED, Rule.GUARD);
        needs(Capability.PROTECTED_PATHS, QuadtreeChecks.RULES.toArray(Rule[]::new));
        EngineSettings<?> settings = created.settings();
        if (provider.ratio(settings).isEmpty()) {
            exempt("the engine declares no ratio", Rule.RATIO);
        }
        OptionalDouble expected = provider.expectedRatio(settings);
        if (expected.isEmpty()) {
            exempt("the engine declares no expected ratio", Rule.EXPECTED_RATIO);
        } else if (!SeedSample.canRefute(expected.getAsDouble())) {
            exempt("the expected ratio is too large for a sample of seeds to refute", Rule.EXPECTED_RATIO);
        }
        if (provider.changeLimit(settings).isEmpty()) {
            exempt("the engine declares no limit on changes", Rule.CHANGE_LIMIT);
        }
    }

    /** The default of {@code replaceAll} goes one by one, which promises nothing beyond single updates. */
    private static boolean takesBatches(Engine<?> engine) {
        return Stream.of(engine.getClass().getMethods())
                .anyMatch(
                        method -> method.getName().equals("replaceAll") && method.getDeclaringClass() != Engine.class);
    }

    private void needs(Capability capability, Rule... rules) {
        if (!defaults.offers(capability)) {
            exempt("the engine does not declare " + capability, rules);
        }
    }

    private void exempt(String reason, Rule... rules) {
        for (Rule rule : rules) {
            exemptions.put(rule, reason);
        }
    }

    @Override
    public Set<Rule> rules() {
        return RULES;
    }

    @Override
    public Map<Rule, String> exemptions() {
        return exemptions;
    }

    @Override
    public Stream<Trial<?>> trials(SplittableRandom random, int count) {
        List<Trial<?>> special = new ArrayList<>(KnownFaults.trials(defaults));
        if (!exemptions.containsKey(Rule.EXPECTED_RATIO)) {
            for (int i = 0; i < 3; i++) {
                special.add(SeedSample.trial(setup(random), cubes(random)));
            }
        }
        boolean exact = !exemptions.containsKey(Rule.EXACT_BULK_INTERVALS) || !exemptions.containsKey(Rule.LANES);
        boolean searches = defaults.offers(Capability.CALM) || defaults.offers(Capability.WEIGHTS);
        // Drift and crowds test the engine's search and index, so they are not repeated for each backend.
        boolean whole = defaults.backend() == null;
        return Streams.concat(
                special.stream(),
                repeat(exact ? count / 2 : 0, i -> batches(random.split(), i)),
                repeat(count, i -> churn(random.split(), i, 2 * i >= count)),
                repeat(whole && searches ? count / 2 : 0, i -> drift(random.split(), 0)),
                repeat(
                        defaults.offers(Capability.INERTIA) ? (count + 7) / 8 : 0,
                        i -> drift(random.split(), 0.25 * (1 + i % 5))),
                repeat(whole ? (count + 8) / 16 : 0, i -> crowd(random.split())));
    }

    private static Stream<Trial<?>> repeat(int count, IntFunction<Trial<?>> trial) {
        return IntStream.range(0, count).mapToObj(trial);
    }

    private Setup<S> setup(SplittableRandom random) {
        return defaults.with(
                pick(random, List.of(Touching.values())),
                pick(random, List.of(0, 1, 1, 2, 2, 3, 9)),
                random.nextInt(1_000_000),
                oneIn(random, 3) ? 0 : 1);
    }

    private Supplier<S> cubes(SplittableRandom random) {
        return shapes.geometry() instanceof BoxGeometry boxes
                ? asShapes(BuiltInShapes.latticeBoxes(random, boxes.dimensions(), 1, true))
                : shapes.supplier(random, false);
    }

    @SuppressWarnings("unchecked") // Called only for a BoxGeometry.
    private Supplier<S> asShapes(Supplier<Box> boxes) {
        return (Supplier<S>) boxes;
    }

    /** Returns cubes along the cells of the grid that the engine, or its guard, has for this seed. */
    private @Nullable Supplier<S> gridCubes(Setup<S> setup, SplittableRandom random, boolean extreme) {
        Setup<S> quadtree = setup.offers(Capability.GUARDED) ? setup.guard() : setup;
        return quadtree.offers(Capability.PROTECTED_PATHS)
                        && shapes.geometry() instanceof BoxGeometry boxes
                        && quadtree.create().engine() instanceof QuadtreeInspection inspection
                ? asShapes(CellChain.in(new Grid(inspection, boxes.dimensions()), random, extreme)
                        .boxes(random))
                : null;
    }

    /** Adds a limit on changes and lanes, each some of the time, if the engine takes them. */
    private Setup<S> fullSetup(SplittableRandom random, List<Integer> lanes) {
        return setup(random)
                .with(
                        defaults.offers(Capability.CALM) && random.nextBoolean()
                                ? random.nextInt(6)
                                : Setup.DEFAULT_MAX_CHANGES,
                        exemptions.containsKey(Rule.LANES) ? 1 : pick(random, lanes));
    }

    /** The two lowest bits of {@code number} ask for weights and priorities. */
    private Cast<S> cast(SplittableRandom random, Setup<S> setup, Stage<S> stage, int number, boolean choosing) {
        return new Cast<>(
                random,
                stage,
                new Cast.Traits(
                        setup.offers(Capability.WEIGHTS) && number % 2 == 1,
                        setup.offers(Capability.PRIORITIES) && number % 4 >= 2,
                        setup.offers(Capability.ALTERNATIVES) && setup.lanes() == 1 && choosing,
                        setup.offers(Capability.OBSTACLES) && oneIn(random, 3)));
    }

    private Trial<CheckedSet<S>> batches(SplittableRandom random, int number) {
        Setup<S> setup = fullSetup(random, number % 2 == 0 ? List.of(1) : List.of(2, 3, 7));
        Stage<S> stage = Stage.of(shapes.supplier(random, false));
        return new Script<>(random, setup, cast(random, setup, stage, oneIn(random, 4) ? 0 : 1, false), 60).batches();
    }

    private Trial<CheckedSet<S>> churn(SplittableRandom random, int number, boolean extreme) {
        Setup<S> setup = fullSetup(random, List.of(1, 1, 1, 1, 2, 3));
        Supplier<S> onGrid = number % 3 == 0 ? null : gridCubes(setup, random, extreme);
        Stage<S> stage = Stage.of(onGrid == null ? shapes.supplier(random, extreme) : onGrid);
        // Extreme coordinates take exact arithmetic, which is slow.
        List<Integer> sizes = extreme ? List.of(3, 8, 16) : List.of(3, 8, 16, 28, 40);
        int ids = pick(random, onGrid == null ? sizes : List.of(12, 40, 80));
        // Even a few trials cover every combination of weights and priorities.
        Cast<S> cast = cast(random, setup, stage, number, onGrid == null && random.nextBoolean());
        return new Script<>(random, setup, cast, ids).churn(number % 5 < 2);
    }

    /** A scene dense enough for long exchanges, where a search is most tempted to pass over the updated object. */
    private Trial<CheckedSet<S>> drift(SplittableRandom random, double inertia) {
        Setup<S> some = fullSetup(random, List.of(1, 1, 1, 2));
        Setup<S> setup = some.with(some.touching(), some.k(), some.seed(), 1).withInertia(inertia);
        int ids = pick(random, List.of(12, 24, 40));
        boolean line = !(shapes.geometry() instanceof BoundedGeometry<S> bounded) || bounded.dimensions() == 1;
        double neighbourhoods = (double) ids / random.nextInt(3, 10);
        int side = (int) (2 * Spot.SIDE * (line ? neighbourhoods : Math.sqrt(neighbourhoods)));
        Stage<S> stage = Stage.field(shapes, random, side, oneIn(random, 3));
        Cast<S> cast = cast(random, setup, stage, pick(random, List.of(0, 1, 1, 1, 2, 3)), oneIn(random, 3));
        return new Script<>(random, setup, cast, ids).drift(120);
    }

    /** Objects in one spot: equal, jittered, or spread so that a few fit. */
    private Trial<CheckedSet<S>> crowd(SplittableRandom random) {
        Setup<S> setup = fullSetup(random, List.of(1, 1, 1, 3, 70));
        Stage<S> stage = Stage.field(shapes, random, pick(random, List.of(1, 6, 24, 32)), !oneIn(random, 3));
        return new Script<>(random, setup, cast(random, setup, stage, random.nextInt(4), oneIn(random, 3)), CROWD)
                .crowd(40);
    }

    /** Drains a large set, has the framework rebuild its engine, and carries on with the new one. */
    @Override
    public Trial<?> largeTrial(SplittableRandom random) {
        Supplier<S> source = shapes.supplier(random, false);
        List<Call<CheckedSet<S>>> steps = new ArrayList<>();
        steps.add(calls.putAll(IntStream.range(0, LARGE)
                .mapToObj(id -> Item.of(id, source.get()))
                .toList()));
        steps.add(calls.removeBelow(3 * LARGE / 4));
        steps.add(calls.trimToSize());
        for (int id = 0; id < 6; id++) {
            steps.add(calls.put(Item.of(id, source.get())));
            steps.add(calls.read(source.get(), LARGE - 1 - id));
        }
        return trial(defaults.with(Touching.ALLOWED, 2, random.nextInt(1_000_000), 0), steps);
    }

    static <S> Trial<CheckedSet<S>> trial(Setup<S> setup, List<Call<CheckedSet<S>>> steps) {
        return new Trial<>(setup.source(), findings -> new CheckedSet<>(setup, findings), steps);
    }
}
