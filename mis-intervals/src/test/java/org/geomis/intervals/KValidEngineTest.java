package org.geomis.intervals;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.geomis.Interval;
import org.geomis.Touching;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class KValidEngineTest {
    private static final List<String> BACKENDS = List.of("red-black", "b-tree");
    private static final int[] LENGTHS = {0, 2, 3, 3, 3, 3, 4, 4, 4, 4, 4, 9};

    private final Random random = new Random(1);

    static Stream<Arguments> settings() {
        return Stream.of(0, 1, 2, 4)
                .flatMap(k -> Stream.of(Touching.values()).map(touching -> Arguments.of(k, touching)));
    }

    /** Each sequence breaks the paper's case analysis, or a shortcut to the repair. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            0; 2; +[1,4] +[0,2] +[3,5] -[1,4]
            1; 3; +[1,4] +[5,8] +[0,2] +[3,6] +[7,9] -[1,4]
            2; 4; +[1,4] +[5,9] +[10,14] +[0,2] +[3,7] +[6,11] +[8,12] +[13,15] -[5,9]
            1; 2; +[1,2] +[3,6] +[5,7] +[0,4]
            0; 1; +[1,5] +[4,7] +[6,9] +[0,2] -[6,9] +[3,8]
            2; 3; +[1,4] +[5,8] +[0,2] +[7,9] +[3,6]
            0; 1; +[0,2] +[4,5] +[1,3] -[4,5]
            1; 1; +[1,2] +[1,2] +[0,1]
            1; 2; +[1,2] +[2,3] +[0,1]
            0; 1; +[1,2) +[1,2) +[0,2) -[1,2)
            1; 2; +[4,5] +[2,3] +[1,2] +[3,4] +[0,1]
            1; 2; +[1,2] +[0,1] +[2,3]
            """)
    void survivesTheKnownCounterexamples(int k, int least, String sequence) {
        for (String backend : BACKENDS) {
            Rig rig = new Rig(backend, k, sequence.contains(")") ? Touching.ALLOWED : Touching.CONFLICT);
            Map<String, Integer> slots = new HashMap<>();
            for (String update : sequence.split(" ", -1)) {
                String[] ends = update.substring(2, update.length() - 1).split(",", -1);
                if (update.startsWith("+")) {
                    slots.putIfAbsent(
                            update.substring(1), rig.insert(Long.parseLong(ends[0]), Long.parseLong(ends[1])));
                } else {
                    rig.delete(slots.get(update.substring(1)));
                }
            }
            assertTrue(rig.size() >= least, rig.size() + " selected");
        }
    }

    @ParameterizedTest
    @MethodSource("settings")
    void staysKValidWithinItsBoundsOnCrowdedInput(int k, Touching touching) {
        for (String backend : BACKENDS) {
            Rig rig = new Rig(backend, k, touching);
            for (int step = 0; step < 5000; step++) {
                update(rig, 20 + 8 * k);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("settings")
    void staysKValidThroughSplitClipAndMerge(int k, Touching touching) {
        Rig rig = new Rig("red-black", k, touching);
        for (int step = 0; step < 2500; step++) {
            update(rig, 20 + 8 * k);
            long point = random.nextInt(24 + 8 * k);
            KValidEngine<Long> later = rig.engine.split(point);
            rig.check(Long.MIN_VALUE, point);
            rig.check(point, Long.MAX_VALUE);
            if (random.nextInt(4) == 0) {
                long cap = point + 1 + random.nextInt(2);
                rig.engine.clip(cap);
                rig.live.replaceAll((slot, each) ->
                        each.start() <= point ? Interval.of(each.start(), Math.min(each.end(), cap)) : each);
                rig.check(Long.MIN_VALUE, point);
            }
            rig.step(() -> rig.engine.merge(later));
        }
    }

    @ParameterizedTest
    @MethodSource("settings")
    void extendingIsFreeUnlessItIsAMember(int k, Touching touching) {
        Rig rig = new Rig("b-tree", k, touching);
        for (int step = 0; step < 1000; step++) {
            update(rig, 30);
            rig.insert(step % 30, step % 30 + 3);
            int slot = anySlot(rig);
            boolean member = rig.contains(slot);
            Interval<Long> old = rig.live.remove(slot);
            rig.queries = 0;
            rig.engine.extend(slot, rig.store(old.start() - random.nextInt(2), old.end() + 1));
            rig.check(Long.MIN_VALUE, Long.MAX_VALUE);
            assertTrue(member || rig.queries == 0);
            rig.delete(anySlot(rig));
        }
    }

    @Test
    void clippingReplacesAMemberThatComesToContainAnother() {
        Rig rig = new Rig("red-black", 0, Touching.CONFLICT);
        rig.insert(0, 3);
        int inner = rig.insert(1, 4);
        rig.engine.clip(2L);
        assertTrue(rig.contains(inner));
        assertEquals(1, rig.size());
    }

    @Test
    void theRatioIsTight() {
        for (int k = 0; k < 6; k++) {
            Rig rig = new Rig("b-tree", k, Touching.CONFLICT);
            for (int parity : new int[] {1, 0}) {
                for (int i = parity; i <= 2 * k + 2; i += 2) {
                    rig.insert(i, i + 1);
                }
            }
            assertEquals(k + 1, rig.size());
            assertEquals(k + 2, Oracle.optimum(rig.live.values(), Touching.CONFLICT));
        }
    }

    @Test
    void skipsRepairsThatCannotGain() {
        Rig rig = new Rig("b-tree", 9, Touching.ALLOWED);
        for (int i = 0; i < 30; i++) {
            rig.insert(10L * i, 10L * i + 4);
            assertEquals(0, rig.queries);
        }
        rig.insert(99, 106);
        assertEquals(0, rig.queries);
        rig.insert(108, 112);
        assertEquals(1, rig.queries);
        rig.insert(122, 126);
        assertEquals(1, rig.queries);
    }

    @Test
    void aRepairLeavesAloneTheGroupsThatDoNotGain() {
        Rig rig = new Rig("b-tree", 3, Touching.ALLOWED);
        int left = rig.insert(1, 4);
        rig.insert(0, 3);
        int middle = rig.insert(11, 14);
        rig.insert(10, 13);
        rig.insert(21, 24);
        rig.insert(20, 22);
        rig.insert(23, 26);
        assertEquals(4, rig.size());
        assertTrue(rig.contains(left) && rig.contains(middle));
    }

    @Test
    void aBackendThatCannotSplitSaysSo() {
        assertThrows(IllegalArgumentException.class, () -> new Rig("b-tree", 1, Touching.ALLOWED).engine.split(0L));
    }

    private void update(Rig rig, int range) {
        if (rig.live.size() > 4 + random.nextInt(range)) {
            rig.delete(anySlot(rig));
        } else {
            int start = random.nextInt(range);
            rig.insert(start, start + LENGTHS[random.nextInt(LENGTHS.length)]);
        }
    }

    private int anySlot(Rig rig) {
        return List.copyOf(rig.live.keySet()).get(random.nextInt(rig.live.size()));
    }
}
