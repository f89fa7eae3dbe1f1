package org.geomis.tck;

import static org.geomis.tck.Dice.oneIn;
import static org.geomis.tck.Dice.pick;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomis.Box;
import org.geomis.BoxGeometry;
import org.geomis.Capability;
import org.geomis.IntervalGeometry;
import org.geomis.Item;
import org.geomis.Touching;
import org.geomis.spi.Backend;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.EngineSettings;
import org.geomis.spi.Plugins;
import org.geomis.spi.QuadtreeInspection;
import org.jspecify.annotations.Nullable;

/** Works out which rules an engine is held to on one type of shape, and makes its trials. */
final class EngineSuite<S> implements Suite {
    static final Set<Rule> RULES = Sets.immutableEnumSet(EnumSet.range(Rule.VALID_CALLS_SUCCEED, Rule.ACTIVE_ORTHANT));

    /** The framework rebuilds an engine when a set of 1024 or more slots is down to a quarter. */
    private static final int LARGE = 1040;

    /** Sums of these are exact. */
    private static final List<Double> WEIGHTS = List.of(0.0, 0.25, 1.0, 1.0, 2.0, 3.0, 5.5, 40.0);

    private final Setup<S> defaults;
    private final Shapes<S> shapes;
    private final SetCalls<S> calls;
    private final Map<Rule, String> exemptions = new EnumMap<>(Rule.class);

    EngineSuite(EngineProvider provider, @Nullable Backend backend, Shapes<S> shapes, Plugins plugins) {
        this.shapes = shapes;
        defaults = new Setup<>(provider, backend, shapes, plugins, Touching.ALLOWED, 1, 1, 1);
        calls = new SetCalls<>(shapes);
        if (!(shapes.geometry() instanceof IntervalGeometry<?>)) {
            exempt("the shapes are not intervals", Rule.NO_CONTAINMENT, Rule.K_MAXIMALITY, Rule.EXACT_BULK_INTERVALS);
        }
        needs(Capability.EXACT_RESTORE, Rule.EXACT_RESTORE);
        needs(Capability.K_VALID, Rule.NO_CONTAINMENT, Rule.K_MAXIMALITY);
        needs(Capability.MAXIMAL, Rule.MAXIMALITY);
        needs(Capability.PRIORITIES, Rule.PRIORITIES);
        needs(Capability.WEIGHTS, Rule.WEIGHTS);
        needs(Capability.EXACT_BULK_INTERVALS, Rule.EXACT_BULK_INTERVALS);
        needs(Capability.GUARDED, Rule.GUARD);
        needs(Capability.PROTECTED_PATHS, QuadtreeChecks.RULES.toArray(Rule[]::new));
        EngineSettings<?> settings = defaults.create().settings();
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
        for (int i = 0; i < count && !exemptions.containsKey(Rule.EXACT_BULK_INTERVALS); i++) {
            special.add(bulk(random.split()));
        }
        return Stream.concat(
                special.stream(), IntStream.range(0, count).mapToObj(i -> churn(random.split(), i, 2 * i >= count)));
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

    private Trial<CheckedSet<S>> bulk(SplittableRandom random) {
        Supplier<S> source = shapes.supplier(random, false);
        boolean weighted = defaults.offers(Capability.WEIGHTS) && !oneIn(random, 4);
        List<Item<Integer, S>> items = IntStream.range(0, 60)
                .mapToObj(id -> Item.of(id, source.get()).withWeight(weighted ? pick(random, WEIGHTS) : 1))
                .toList();
        return trial(setup(random), List.of(calls.putAll(items)));
    }

    private Trial<CheckedSet<S>> churn(SplittableRandom random, int number, boolean extreme) {
        Setup<S> setup = setup(random);
        Supplier<S> onGrid = number % 3 == 0 ? null : gridCubes(setup, random, extreme);
        Supplier<S> source = onGrid == null ? shapes.supplier(random, extreme) : onGrid;
        // Even a few trials cover every combination.
        boolean weighted = setup.offers(Capability.WEIGHTS) && number % 2 == 1;
        boolean prioritized = setup.offers(Capability.PRIORITIES) && number % 4 >= 2;
        // Extreme coordinates take exact arithmetic, which is slow.
        List<Integer> sizes = extreme ? List.of(3, 8, 16) : List.of(3, 8, 16, 28, 40);
        int ids = pick(random, onGrid == null ? sizes : List.of(12, 40, 80));
        Supplier<Item<Integer, S>> items = () -> Item.of(random.nextInt(ids), source.get())
                .withWeight(weighted ? pick(random, WEIGHTS) : 1)
                .withPriority(prioritized ? random.nextInt(-1, 3) : 0);
        List<Call<CheckedSet<S>>> steps = new ArrayList<>();
        if (number % 5 < 2) {
            steps.add(calls.putAll(Stream.generate(items).limit(ids).toList()));
        }
        int length = 20 + (3 * ids / 2);
        while (steps.size() < length) {
            int roll = random.nextInt(100);
            // The set fills up at first, and drains at the end.
            if (roll < (steps.size() < 3 * length / 4 ? 62 : 25)) {
                steps.add(calls.put(items.get()));
            } else if (roll < 82) {
                steps.add(calls.remove(random.nextInt(ids)));
            } else if (roll < 93) {
                steps.add(calls.read(source.get(), random.nextInt(ids)));
            } else {
                steps.add(rareCall(random, ids, items));
            }
        }
        return trial(setup, steps);
    }

    private Call<CheckedSet<S>> rareCall(SplittableRandom random, int ids, Supplier<Item<Integer, S>> items) {
        return switch (random.nextInt(7)) {
            case 0, 1 -> calls.restore();
            case 2 ->
                calls.restore(random.ints(ids / 2, 0, ids).distinct().boxed().toList());
            case 3, 4 ->
                calls.putAll(Stream.generate(items).limit(random.nextInt(1, 8)).toList());
            default -> refusal(random, items.get());
        };
    }

    private Call<CheckedSet<S>> refusal(SplittableRandom random, Item<Integer, S> valid) {
        List<Item<Integer, S>> invalid = new ArrayList<>();
        shapes.refused().forEach(shape -> invalid.add(Item.of(valid.id(), shape)));
        if (!defaults.offers(Capability.WEIGHTS)) {
            invalid.add(valid.withWeight(2));
        }
        if (!defaults.offers(Capability.PRIORITIES)) {
            invalid.add(valid.withPriority(1));
        }
        return pick(random, calls.refusals(valid, invalid));
    }

    /** Drains a large set until the framework rebuilds its engine, and carries on with the new one. */
    @Override
    public Trial<?> largeTrial(SplittableRandom random) {
        Supplier<S> source = shapes.supplier(random, false);
        List<Call<CheckedSet<S>>> steps = new ArrayList<>();
        steps.add(calls.putAll(IntStream.range(0, LARGE)
                .mapToObj(id -> Item.of(id, source.get()))
                .toList()));
        int rebuiltAt = LARGE - (LARGE / 4);
        steps.add(calls.removeBelow(rebuiltAt - 2));
        for (int id = rebuiltAt - 2; id < rebuiltAt + 4; id++) {
            steps.add(calls.remove(id));
        }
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
