package org.geomis.hypercube;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.geomis.Box;
import org.geomis.IndependentSet;
import org.geomis.Touching;
import org.geomis.quadtree.PlaneProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HypercubeTest {
    private final Random random = new Random(1);

    @Test
    void agreesWithThePlaneInTwoDimensions() {
        IndependentSet<Integer, Box> general =
                IndependentSet.boxes(2).engine(new HypercubeProvider()).build();
        IndependentSet<Integer, Box> plane =
                IndependentSet.boxes(2).engine(new PlaneProvider()).build();
        for (int step = 0; step < 5000; step++) {
            int id = random.nextInt(500);
            Box cube = cube(2);
            assertEquals(plane.put(id, cube), general.put(id, cube));
        }
        assertTrue(general.selected().size() > 20);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void staysIndependentAndEmptiesCleanly(int dimensions) {
        IndependentSet<Integer, Box> set =
                IndependentSet.boxes(dimensions).engine("quadtree").build();
        int count = 3000;
        for (int id = 0; id < count; id++) {
            set.put(id, cube(dimensions));
        }
        List<Integer> selected = List.copyOf(set.selected());
        assertFalse(selected.isEmpty());
        for (int id : selected) {
            Box box = set.get(id).orElseThrow().shape();
            assertEquals(List.of(id), set.selectedIn(box));
            assertEquals(
                    List.of(id),
                    selected.stream()
                            .filter(other ->
                                    set.get(other).orElseThrow().shape().overlaps(box, Touching.CONFLICT))
                            .toList());
        }
        for (int id = 0; id < count; id++) {
            set.remove(id);
        }
        assertEquals(Set.of(), set.selected());
    }

    /** The share of cubes that are centred is the first factor of the stated ratio. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4})
    void aLoneCubeIsSelectedAsOftenAsTheBoundSays(int dimensions) {
        double chance = dimensions == 1
                ? 1
                : Math.pow(1 + Math.pow((1 << dimensions) - 1, 1.0 / (dimensions - 1)), 1 - dimensions);
        double[] max = new double[dimensions];
        Arrays.fill(max, 1);
        var builder = IndependentSet.boxes(dimensions);
        int seeds = 10_000;
        int selected = 0;
        for (int seed = 0; seed < seeds; seed++) {
            selected += builder.seed(seed)
                    .build()
                    .put(0, Box.of(new double[dimensions], max))
                    .added()
                    .size();
        }
        assertTrue(selected >= chance * seeds, selected + " of " + seeds);
    }

    /** Cubes of many sizes around the origin, and some points. */
    private Box cube(int dimensions) {
        double scale = Math.scalb(1.0, random.nextInt(200) - 100);
        double side = random.nextInt(20) == 0 ? 0 : scale * random.nextDouble();
        double[] min = random.doubles(dimensions, -scale, scale).toArray();
        return Box.of(min, Arrays.stream(min).map(x -> x + side).toArray());
    }
}
