package org.geomis.quadtree;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.geomis.Box;
import org.junit.jupiter.api.Test;

class CrowdTest {
    @Test
    void givesTheCubeThatReachesLeastInEachDirection() {
        Random random = new Random(1);
        Rig rig = new Rig("extremes", 1, 0);
        for (int id = 0; id < 3000; id++) {
            rig.set.put(id, Box.of(-random.nextInt(99), -random.nextInt(99), random.nextInt(99), random.nextInt(99)));
        }
        Crowd crowd = new Crowd(rig.table, 2);
        for (int cube = 0; cube < 3000; cube++) {
            if (crowd.size() < 2 || random.nextInt(10) < (cube % 600 < 300 ? 8 : 2)) {
                crowd.add(cube);
            } else {
                crowd.remove(random.nextInt(crowd.size()));
            }
            for (int axis = 0; axis < 2; axis++) {
                int along = axis;
                int[] cubes = IntStream.range(0, crowd.size()).map(crowd::cube).toArray();
                assertEquals(
                        IntStream.of(cubes)
                                .mapToDouble(each -> rig.table.min(each, along))
                                .max()
                                .orElseThrow(),
                        rig.table.min(crowd.shortest(2 * axis), axis));
                assertEquals(
                        IntStream.of(cubes)
                                .mapToDouble(each -> rig.table.max(each, along))
                                .min()
                                .orElseThrow(),
                        rig.table.max(crowd.shortest(2 * axis + 1), axis));
            }
        }
    }
}
