package org.geomis.maps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomis.Box;
import org.geomis.Item;
import org.geomis.Touching;
import org.geomis.maps.ZoomPlan.Placement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZoomRangeTest {
    private static final int LAST = 3;

    /** The oracle looks at still maps, a number of times to a level. */
    private static boolean overlapFrom(int level, Symbol a, Symbol b, Touching touching, int steps) {
        return IntStream.range(0, 6 * steps).anyMatch(step -> overlapAt(level + (double) step / steps, a, b, touching));
    }

    private static boolean overlapAt(double zoom, Symbol a, Symbol b, Touching touching) {
        Mercator map = Mercator.of(zoom, 256);
        return map.footprints().overlaps(map.project(a), map.project(b), touching);
    }

    private static Symbol boxAtPixel(double x, double width) {
        return Symbol.box(x / 256 * 360, 0, width, 10);
    }

    @Test
    void aSweepConflictsExactlyIfSomeZoomShowsAnOverlap() {
        SplittableRandom random = new SplittableRandom(1);
        Mercator map = Mercator.of(0, 256);
        Multiset<Symbol.Form> onlyCloser = EnumMultiset.create(Symbol.Form.class);
        for (int trial = 0; trial < 2000; trial++) {
            // A long, thin label beside a large marker, which leaves much room for others to pass through.
            Symbol a = Symbol.box(random.nextDouble(90, 270), random.nextDouble(-50, 50), 150, 4)
                    .withMarker(random.nextDouble(30, 70))
                    .withAnchor(Scenes.anchor(random));
            Symbol b = Scenes.symbol(random);
            Touching touching = Scenes.touching(trial);
            Sweep first = new Sweep(trial % 3 == 0 ? a : b, map);
            Occupancy shown = new Occupancy(map, touching, Box.of(0, 0, 9, 9), owner -> first);
            shown.add(0, first);
            boolean conflict = shown.blocks(new Sweep(trial % 3 == 0 ? b : a, map));
            assertEquals(overlapFrom(0, a, b, touching, conflict ? 512 : 6), conflict, () -> a + " and " + b);
            onlyCloser.add(b.form(), (conflict && !overlapAt(0, a, b, touching)) ? 1 : 0);
        }
        assertTrue(Stream.of(Symbol.Form.values()).allMatch(form -> onlyCloser.count(form) >= 3), onlyCloser::toString);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void keepsItsPromises(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Touching touching = Scenes.touching(seed);
        List<Item<Integer, Symbol>> items = new ArrayList<>();
        for (int id = 0; id < 60; id++) {
            items.add(item(id, seed % 3, random));
        }
        ZoomPlan<Integer> plan = ZoomRange.of(0, LAST, 256)
                .touching(touching)
                .effort(seed < 3 ? 0.1 : 0)
                .place(items);
        Map<Integer, Placement> placed = plan.placements();
        assertTrue(placed.values().stream().map(Placement::minZoom).distinct().count() > 2);

        for (Item<Integer, Symbol> item : items) {
            for (int other : placed.keySet()) {
                if (item.isObstacle() || (item.id() < other && placed.containsKey(item.id()))) {
                    int from = Math.max(since(item, placed), placed.get(other).minZoom());
                    assertFalse(overlapFrom(from, drawn(item, placed), drawn(items.get(other), placed), touching, 3));
                }
            }
            for (int level = 0; level <= LAST; level++) {
                if (level < since(item, placed)) {
                    checkHidden(item, level, plan, items, touching);
                } else {
                    assertEquals(List.of(), plan.blockers(item.id(), level));
                }
            }
        }
    }

    private static void checkHidden(
            Item<Integer, Symbol> item,
            int level,
            ZoomPlan<Integer> plan,
            List<Item<Integer, Symbol>> items,
            Touching touching) {
        Map<Integer, Placement> placed = plan.placements();
        List<Integer> blockers = plan.blockers(item.id(), level);
        List<Item<Integer, Symbol>> shown =
                items.stream().filter(other -> since(other, placed) <= level).toList();
        assertTrue(blockers.stream().map(items::get).allMatch(shown::contains));
        for (Symbol symbol : item.shapes()) {
            List<Symbol> entitled = blockers.stream()
                    .map(items::get)
                    .filter(other -> since(other, placed) < level || other.priority() >= item.priority())
                    .map(other -> drawn(other, placed))
                    .toList();
            assertTrue(
                    Stream.of(1, 1024)
                            .anyMatch(steps -> entitled.stream()
                                    .anyMatch(other -> overlapFrom(level, symbol, other, touching, steps))),
                    item + " fits at " + level);
            for (Item<Integer, Symbol> other : shown) {
                assertTrue(blockers.contains(other.id()) || !overlapAt(level, symbol, drawn(other, placed), touching));
            }
        }
    }

    /** The three kinds of scene run on plain boxes, on plain discs and on sweeps. */
    private static Item<Integer, Symbol> item(int id, int kind, SplittableRandom random) {
        if (id < 2) {
            return Item.obstacle(id, Scenes.symbol(random));
        }
        double longitude = random.nextDouble(-180, 180);
        double latitude = random.nextDouble(-20, 20);
        List<Symbol> symbols = switch (kind) {
            case 0 -> Symbol.box(longitude, latitude, 70, 25).atAnchors(Anchor.AROUND);
            case 1 -> List.of(Symbol.disc(longitude, latitude, random.nextDouble(5, 30)));
            default -> List.of(Scenes.symbol(random), Scenes.symbol(random));
        };
        return Item.anyOf(id, symbols).withWeightAt(0, random.nextInt(4)).withPriority(random.nextInt(3));
    }

    private static int since(Item<Integer, Symbol> item, Map<Integer, Placement> placed) {
        if (item.isObstacle()) {
            return 0;
        }
        return placed.containsKey(item.id()) ? placed.get(item.id()).minZoom() : LAST + 1;
    }

    private static Symbol drawn(Item<Integer, Symbol> item, Map<Integer, Placement> placed) {
        return item.shapes().get(item.isObstacle() ? 0 : placed.get(item.id()).choice());
    }

    @Test
    void labelsThatCollideOnlyBetweenTwoLevelsAreNotShownTogether() {
        // The label is 20 to 24 pixels above its point, and the dot passes through it from 15 to 30.
        Symbol label = Symbol.box(0, 0, 200, 4).withMarker(40).withAnchor(Anchor.BOTTOM);
        Symbol dot = Symbol.box(42, 20.6, 2, 2);
        assertFalse(overlapFrom(0, label, dot, Touching.ALLOWED, 1));
        assertTrue(overlapAt(0.5, label, dot, Touching.ALLOWED));

        List<Item<String, Symbol>> items = List.of(Item.of("label", label).withWeight(2), Item.of("dot", dot));
        ZoomPlan<String> plan = ZoomRange.of(0, 3, 256).place(items);
        assertEquals(1, plan.placements().get("dot").minZoom());
        assertEquals(List.of("label"), plan.blockers("dot", 0));
        assertEquals(
                List.of("label"),
                List.copyOf(ZoomRange.of(0, 0, 256).place(items).placements().keySet()));
    }

    @Test
    void theSearchPrefersTwoToTheHeavierOneBetweenThemAcrossTheAntimeridian() {
        List<Item<String, Symbol>> items = List.of(
                Item.of("middle", boxAtPixel(128, 10)).withWeight(1.5),
                Item.of("west", boxAtPixel(121, 10)),
                Item.of("east", boxAtPixel(-121, 10)));
        List<Integer> levels = new ArrayList<>();
        ZoomPlan<String> plan = ZoomRange.of(0, 2, 256).onProgress(levels::add).place(items);

        assertEquals(List.of(0, 1, 2), levels);
        assertEquals(
                List.of(1, 0, 0),
                plan.placements().values().stream().map(Placement::minZoom).toList());
        assertEquals(List.of("west", "east"), plan.blockers("middle", 0));
        assertEquals(
                0,
                ZoomRange.of(0, 2, 512).place(items).placements().get("middle").minZoom());
        assertEquals(
                List.of("middle"),
                ZoomRange.of(0, 2, 256).effort(0).place(items).blockers("east", 0));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void ofEqualsThoseThatLeaveRoomAtTheNextLevelAreShownFirst(int first) {
        // Level 0 has room for one. Level 1 has room for both outer ones, or for the middle one alone.
        List<Item<Integer, Symbol>> items = IntStream.range(first, first + 3)
                .mapToObj(id -> Item.of(id % 3, boxAtPixel(4 * (id % 3), 10)))
                .toList();
        assertEquals(
                Set.of(0, 2), ZoomRange.of(0, 1, 256).place(items).placements().keySet());

        List<Item<Integer, Symbol>> unequal = items.stream()
                .map(item -> item.withWeight(item.id() == 1 ? 1.001 : 1))
                .toList();
        assertEquals(
                Set.of(1), ZoomRange.of(0, 1, 256).place(unequal).placements().keySet());
    }

    @Test
    void aCrowdAtOnePointShowsItsHighestPriority() {
        ZoomPlan<Integer> plan = ZoomRange.of(0, 30, 512)
                .place(IntStream.range(0, 500)
                        .mapToObj(id -> Item.of(id, boxAtPixel(3, 10)).withPriority(id))
                        .toList());
        assertEquals(Map.of(499, new Placement(0, 0, Anchor.CENTER)), plan.placements());
    }

    @Test
    void theLastOfARepeatedIdCounts() {
        ZoomPlan<String> plan = ZoomRange.of(1, 1, 256)
                .place(List.of(Item.of("a", boxAtPixel(0, 9)), Item.obstacle("a", boxAtPixel(0, 9))));
        assertEquals(Map.of(), plan.placements());
        assertEquals(List.of(), plan.blockers("unknown", 1));
        assertThrows(IllegalArgumentException.class, () -> plan.blockers("a", 0));
    }

    @Test
    void refusesBadSettings() {
        assertThrows(IllegalArgumentException.class, () -> ZoomRange.of(3, 2, 256));
        assertThrows(IllegalArgumentException.class, () -> ZoomRange.of(0, 31, 256));
        assertThrows(IllegalArgumentException.class, () -> ZoomRange.of(0, 2, 300));
        assertThrows(
                IllegalArgumentException.class, () -> ZoomRange.of(0, 2, 256).effort(Double.NaN));
    }
}
