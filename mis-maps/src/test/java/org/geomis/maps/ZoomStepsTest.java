package org.geomis.maps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.geomis.Box;
import org.geomis.IndependentSet;
import org.geomis.Item;
import org.geomis.Touching;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Steps between levels, and maps that are large enough to be solved in pieces. */
class ZoomStepsTest {
    private static boolean conflict(Symbol a, Symbol b, double zoom) {
        Mercator map = Mercator.of(zoom, 256);
        return new Sweep(a, map).conflicts(new Sweep(b, map), Touching.ALLOWED);
    }

    private static Symbol drawn(Item<Integer, Symbol> item, ZoomPlan<Integer> plan) {
        return item.shapes()
                .get(item.isObstacle() ? 0 : plan.placements().get(item.id()).choice());
    }

    private static double since(Item<Integer, Symbol> item, ZoomPlan<Integer> plan) {
        return item.isObstacle() ? 0 : plan.appearsAt(item.id()).orElse(Double.POSITIVE_INFINITY);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.5, 0.25, 0.125, 0.0625})
    void eachAppearsAtTheFirstStepThatFitsAndHasItsBlockersBefore(double step) {
        SplittableRandom random = new SplittableRandom(1);
        List<Item<Integer, Symbol>> items = IntStream.range(0, 150)
                .mapToObj(id -> id < 2
                        ? Item.obstacle(id, Scenes.symbol(random))
                        : Item.anyOf(
                                        id,
                                        id % 5 == 0
                                                ? List.of(Scenes.symbol(random))
                                                : Symbol.box(
                                                                random.nextDouble(-180, 180),
                                                                random.nextDouble(-20, 20),
                                                                50,
                                                                14)
                                                        .withMarker((id % 2) * 8)
                                                        .atAnchors(Anchor.CORNERS))
                                .withWeight(random.nextInt(1, 9))
                                .withPriority(random.nextInt(2)))
                .toList();
        ZoomPlan<Integer> plan =
                ZoomRange.of(0, 3, 256).inStepsOf(step).effort(0.1).place(items);
        assertTrue(items.stream().map(item -> since(item, plan)).distinct().count() > 2 / step);
        for (Item<Integer, Symbol> item : items.subList(2, items.size())) {
            double own = since(item, plan);
            for (double zoom = 0; zoom <= Math.min(own, 3); zoom += step) {
                double at = zoom;
                List<Symbol> symbols = zoom == own ? List.of(drawn(item, plan)) : item.shapes();
                Function<Symbol, List<Integer>> blockers = symbol -> items.stream()
                        .filter(other -> !other.id().equals(item.id())
                                && since(other, plan) <= (at == own ? 3 : Math.ceil(at))
                                && conflict(symbol, drawn(other, plan), Math.max(at, since(other, plan))))
                        .map(Item::id)
                        .toList();
                assertEquals(
                        symbols.stream()
                                .map(blockers)
                                .flatMap(List::stream)
                                .distinct()
                                .sorted()
                                .toList(),
                        plan.blockersAt(item.id(), zoom).stream().sorted().toList());
                for (Symbol symbol : Math.ceil(zoom) >= own ? List.of(drawn(item, plan)) : symbols) {
                    assertEquals(zoom == own, blockers.apply(symbol).isEmpty(), item + " at " + zoom);
                }
            }
            assertTrue(own > 3
                    || (own % step == 0 && plan.placements().get(item.id()).minZoom() == Math.ceil(own)));
        }
    }

    @Test
    void aLabelTakesTheSideOnWhichItCanAppearSoonest() {
        Symbol point = Symbol.box(14.0625, 0, 10, 10);
        List<Item<String, Symbol>> items = List.of(
                Item.obstacle("lake", Symbol.box(0, 0, 22, 10)),
                Item.anyOf("town", point.atAnchors(List.of(Anchor.CENTER, Anchor.LEFT))));
        assertEquals(
                new ZoomPlan.Placement(1, 0, Anchor.CENTER),
                ZoomRange.of(0, 1, 256).place(items).placements().get("town"));
        ZoomPlan<String> plan = ZoomRange.of(0, 1, 256).inStepsOf(0.25).place(items);
        assertEquals(
                new ZoomPlan.Placement(1, 1, Anchor.LEFT), plan.placements().get("town"));
        assertEquals(OptionalDouble.of(0.25), plan.appearsAt("town"));
        assertEquals(OptionalDouble.empty(), plan.appearsAt("lake"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 2, 0.03125, 0.75, Double.NaN})
    void refusesOtherSteps(double step) {
        assertThrows(
                IllegalArgumentException.class, () -> ZoomRange.of(0, 1, 256).inStepsOf(step));
    }

    /** The library's own set, which has another index, is the judge. */
    @ParameterizedTest
    @ValueSource(ints = {1, 1000})
    void thePromisesHoldAcrossSeamsAndInThinnedCrowds(int priorities) {
        SplittableRandom random = new SplittableRandom(priorities);
        List<Item<Integer, Symbol>> items = IntStream.range(0, 9000)
                .mapToObj(id -> Item.anyOf(
                                id,
                                Symbol.box(
                                                random.nextDouble(-180, 180) / (id % 3 == 0 ? 100 : 1),
                                                random.nextDouble(-9, 9) / (id % 3 == 0 ? 5 : 1),
                                                random.nextDouble(20, 60),
                                                14)
                                        .atAnchors(Anchor.CORNERS))
                        .withPriority(random.nextInt(priorities)))
                .toList();
        ZoomPlan<Integer> plan = ZoomRange.of(5, 5, 256).effort(0.01).place(items);
        Mercator map = Mercator.of(5, 256);
        IndependentSet<Integer, Footprint> shown =
                IndependentSet.of(map.footprints()).bulkEffort(0).build();
        shown.putAll(plan.placements().keySet().stream()
                .map(id -> Item.of(id, map.project(drawn(items.get(id), plan))))
                .toList());
        assertEquals(plan.placements().size(), shown.selected().size());
        for (Item<Integer, Symbol> item : items) {
            assertTrue(
                    plan.placements().containsKey(item.id())
                            || item.shapes().stream()
                                    .allMatch(symbol -> shown.selectedIn(map.project(symbol)).stream()
                                            .anyMatch(id -> items.get(id).priority() >= item.priority())),
                    item::toString);
        }
    }

    @Test
    void theIndexFindsWhatAllPairsDo() {
        SplittableRandom random = new SplittableRandom(1);
        Mercator map = Mercator.of(2, 256);
        List<Sweep> sweeps = IntStream.range(0, 400)
                .mapToObj(i -> new Sweep(
                        i % 4 == 0
                                ? Scenes.symbol(random)
                                : Symbol.box(
                                        random.nextDouble(-180, 180),
                                        random.nextDouble(-60, 60),
                                        Math.pow(2, random.nextDouble(-2, 11)),
                                        Math.pow(2, random.nextDouble(-2, 7))),
                        map))
                .toList();
        Occupancy index = new Occupancy(map, Touching.CONFLICT, Box.of(0, 0, 9, 3), sweeps::get);
        for (int own = 0; own < sweeps.size(); own++) {
            Sweep sweep = sweeps.get(own);
            SortedSet<Integer> found = new TreeSet<>();
            index.anyBlocker(sweep, other -> other % 7 != 0, other -> {
                found.add(other);
                return false;
            });
            assertEquals(
                    IntStream.range(0, own)
                            .filter(other -> other % 7 != 0 && sweep.conflicts(sweeps.get(other), Touching.CONFLICT))
                            .boxed()
                            .toList(),
                    List.copyOf(found));
            index.add(own, sweep);
        }
    }
}
