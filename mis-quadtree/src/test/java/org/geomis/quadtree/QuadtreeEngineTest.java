package org.geomis.quadtree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geomis.Box;
import org.geomis.Change;
import org.geomis.Geometry;
import org.geomis.Touching;
import org.geomis.quadtree.backends.RangeTreeBackend;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuadtreeEngineTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"extremes, 0, 5", "extremes, 1, 5", "extremes, 3, 5", "range-tree, 0, 1", "range-tree, 2, 2"})
    void matchesTheStaticTreeAfterEveryUpdate(String backend, int k, int runs) {
        Multiset<String> reached = HashMultiset.create();
        for (int run = 0; run < runs; run++) {
            Rig rig = new Rig(backend, random.nextLong(), k);
            int top = 150 + random.nextInt(1800);
            int levels = run % 2 == 0 ? 90 : 14;
            List<Integer> solid = new ArrayList<>();
            List<Integer> points = new ArrayList<>();
            // With nothing but fresh ids, the framework hands out slots as this list does.
            List<Integer> free = new ArrayList<>();
            for (int step = 0; step < 600; step++) {
                boolean point = random.nextInt(3) == 0;
                List<Integer> kind = point ? points : solid;
                int active = rig.engine.activeOrthant();
                if (kind.size() > random.nextInt(point ? 3 : step < 450 ? 2 * levels : 2)) {
                    int slot = kind.remove(random.nextInt(kind.size()));
                    rig.set.remove(slot);
                    free.add(slot);
                } else {
                    int slot = free.isEmpty() ? rig.set.size() : free.remove(free.size() - 1);
                    int depth = top + random.nextInt(levels);
                    rig.set.put(slot, point ? rig.offChain(depth) : rig.onChain(depth, random));
                    kind.add(slot);
                }
                rig.counts.add("switch", active == rig.engine.activeOrthant() ? 0 : 1);
                List<Integer> slots = new ArrayList<>(solid);
                slots.addAll(points);
                NaiveQuadtree.check(rig, slots, k);
                checkIndependenceAndRegion(rig, rig.onChain(top + random.nextInt(levels), random));
            }
            reached.addAll(rig.counts);
        }
        for (String event : List.of("split", "merge", "extend", "contract")) {
            assertTrue(reached.count(event) > 40, reached.toString());
        }
        assertTrue(reached.count("switch") > 0, reached.toString());
    }

    private static void checkIndependenceAndRegion(Rig rig, Box region) {
        List<Box> boxes = rig.set.selected().stream().map(id -> shape(rig, id)).toList();
        for (int i = 0; i < boxes.size(); i++) {
            for (int j = 0; j < i; j++) {
                assertFalse(boxes.get(i).overlaps(boxes.get(j), Touching.CONFLICT));
            }
        }
        assertEquals(
                rig.set.selected().stream()
                        .filter(id -> shape(rig, id).overlaps(region, Touching.ALLOWED))
                        .collect(Collectors.toSet()),
                Set.copyOf(rig.set.selectedIn(region)));
    }

    private static Box shape(Rig rig, int id) {
        return rig.set.get(id).orElseThrow().shape();
    }

    @Test
    void takesBoxesOfEveryMagnitudeSignAndShape() {
        Rig rig = new Rig("extremes", 3, 2);
        double[] sides = {0, Double.MIN_VALUE, 1e-300, 1, 3, 1e300, Double.MAX_VALUE / 8};
        for (int id = 0; id < 300; id++) {
            double side = sides[random.nextInt(sides.length)];
            double x = (random.nextInt(7) - 4) * sides[random.nextInt(sides.length)];
            double y = (random.nextInt(7) - 4) * side;
            rig.set.put(id, Box.of(x, y, x + side, y + (id % 10 == 0 ? 1 : side)));
            NaiveQuadtree.check(rig, IntStream.rangeClosed(0, id).boxed().toList(), 2);
        }
        checkIndependenceAndRegion(rig, Box.of(-1, -1, 1, 1));
        assertTrue(rig.set.selected().size() > 20);
    }

    @Test
    void workDoesNotGrowWithThePathOrTheDepth() {
        double shallow = workPerUpdate(120, 1);
        double deep = workPerUpdate(1920, 1);
        assertTrue(deep < 3 * shallow, shallow + " and " + deep);
    }

    @Test
    void workDoesNotGrowWithTheCubesInANode() {
        double sparse = workPerUpdate(10, 20);
        double crowded = workPerUpdate(10, 1280);
        assertTrue(crowded < 3 * sparse, sparse + " and " + crowded);
    }

    /** Splits and merges a full path, and replaces its cubes, at random depths. */
    private double workPerUpdate(int levels, int cubesPerNode) {
        Rig rig = new Rig("extremes", 5, 2);
        int top = 130;
        int count = levels * cubesPerNode;
        for (int id = 0; id < count; id++) {
            rig.set.put(id, rig.onChain(top + id % levels, random));
        }
        long before = rig.counts.count("reads") + rig.engine.treeSteps();
        int rounds = 400;
        int changes = 0;
        for (int round = 0; round < rounds; round++) {
            changes += size(rig.set.put(-1, rig.offChain(top + random.nextInt(levels))));
            changes += size(rig.set.remove(-1));
            int id = random.nextInt(count);
            changes += size(rig.set.put(id, rig.onChain(top + id % levels, random)));
        }
        assertTrue(rig.counts.count("merge") >= rounds / 2);
        assertTrue(changes < 10 * rounds, changes + " changes");
        return (rig.counts.count("reads") + rig.engine.treeSteps() - before) / (double) rounds;
    }

    private static int size(Change<Integer> change) {
        return change.added().size() + change.removed().size();
    }

    @Test
    void aLeafKeepsItsCubeWhileOthersComeAndGo() {
        Rig rig = new Rig("extremes", 1, 2);
        for (int id = 0; id < 50; id++) {
            assertEquals(id > 0, rig.set.put(id, rig.onChain(1000, random)).isEmpty());
        }
        for (int id = 1; id < 50; id++) {
            assertTrue(rig.set.remove(id).isEmpty());
        }
    }

    @Test
    void aSlotUsedAgainByABoxThatIsNotCentredLeavesTheTreeAlone() {
        Rig rig = new Rig("extremes", 1, 2);
        rig.set.put(0, rig.onChain(1000, random));
        rig.set.put(1, rig.onChain(1000, random));
        rig.set.remove(1);
        rig.set.put(1, Box.of(0, 0, 1, 0));
        rig.set.remove(1);
        NaiveQuadtree.check(rig, List.of(0), 2);
    }

    @Test
    void theRangeTreeRefusesMoreThanThreeDimensions() {
        RangeTreeBackend backend = new RangeTreeBackend();
        assertTrue(backend.supports(Geometry.boxes(3)));
        assertFalse(backend.supports(Geometry.boxes(4)));
        assertThrows(IllegalArgumentException.class, () -> backend.create(4, null));
    }
}
