package org.geomis.augmenting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.geomis.Box;
import org.geomis.Change;
import org.geomis.Geometry;
import org.geomis.IndependentSet;
import org.geomis.Touching;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardedEngineTest {
    /** With no search, only the guard can get past the two large squares. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void twoLargeSquaresDoNotHideAThousandSmallOnes(double effort) {
        IndependentSet<Integer, Box> set =
                IndependentSet.boxes(2).updateEffort(effort).build();
        assertEquals("guarded", set.engine().name());
        set.put(-1, Box.of(0, 0, 9000, 9000));
        set.put(-2, Box.of(9001, 0, 18001, 9000));
        int changes = 0;
        for (int id = 0; id < 1000; id++) {
            Change<Integer> change = set.put(id, Box.around(9000.5, 9 * id + 2.5, 5, 5));
            changes += change.added().size() + change.removed().size();
        }
        assertEquals(1000, set.selected().size());
        assertEquals(1002, changes);
    }

    @Test
    void isNeverSmallerThanTheQuadtree() {
        Random random = new Random(1);
        Oracle<Box> oracle = new Oracle<>(Geometry.boxes(2), Touching.ALLOWED);
        int rescues = 0;
        for (int seed = 0; seed < 12; seed++) {
            IndependentSet<Integer, Box> guarded =
                    IndependentSet.boxes(2).seed(seed).updateEffort(0).build();
            IndependentSet<Integer, Box> quadtree =
                    IndependentSet.boxes(2).seed(seed).engine("quadtree").build();
            for (int step = 0; step < 700; step++) {
                int id = random.nextInt(60);
                if (step % 100 >= 70) {
                    for (IndependentSet<Integer, Box> set : List.of(guarded, quadtree)) {
                        set.remove(2 * (step % 100 - 70));
                        set.remove(2 * (step % 100 - 70) + 1);
                    }
                } else {
                    double size = step % 100 < 2 ? 40 : random.nextInt(8) == 0 ? 9 : random.nextInt(2);
                    Box box = Box.around(2 * random.nextInt(5), 2 * random.nextInt(5), size, size);
                    boolean hidden =
                            !guarded.contains(id) && !guarded.selectedIn(box).isEmpty();
                    rescues += guarded.put(id, box).isEmpty() || !hidden ? 0 : 1;
                    quadtree.put(id, box);
                }
                assertTrue(guarded.selected().size() >= quadtree.selected().size());
                oracle.check(guarded);
            }
        }
        assertTrue(rescues > 20, rescues + " rescues");
    }
}
