package org.geomis.tck;

import static java.util.Comparator.comparingDouble;
import static org.geomis.tck.Fixtures.BOXES;
import static org.geomis.tck.Fixtures.LONGS;
import static org.geomis.tck.Fixtures.assertBreaks;
import static org.geomis.tck.Fixtures.assertPasses;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geomis.Box;
import org.geomis.Capability;
import org.geomis.Geometry;
import org.geomis.Touching;
import org.geomis.spi.EngineSettings;
import org.geomis.tck.ScanEngine.Parts;
import org.geomis.tck.WindowEngine.Flaw;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Correct engines pass the kit, and each broken one fails on the rule that it breaks. */
class BrokenEnginesTest {
    @Test
    void correctEnginesPass() {
        assertPasses(TestProvider.kValid(Flaw.NONE).kit(LONGS));
        assertPasses(new TestProvider(ScanEngine::new, Capability.MAXIMAL, Capability.EXACT_RESTORE).kit(BOXES));
        assertPasses(new TestProvider(Ranked::new, Capability.WEIGHTS, Capability.PRIORITIES).kit(BOXES));
    }

    @ParameterizedTest
    @CsvSource({
        "WINDOW_ONE_SHORT, K_MAXIMALITY",
        "TIE_GOES_TO_EARLIEST_START, NO_CONTAINMENT",
        "NO_CONTAINMENT_SWAP, NO_CONTAINMENT",
        "ADOPTS_WHOLE_CHAIN, K_MAXIMALITY",
        "NO_REPAIR_AFTER_DELETE, RATIO"
    })
    void flawedLocalSearch(Flaw flaw, Rule rule) {
        assertBreaks(rule, TestProvider.kValid(flaw).kit(LONGS));
    }

    @Test
    void touchingRuleIgnored() {
        assertBreaks(Rule.INDEPENDENCE, new TestProvider(AlwaysAllowsTouching::new).kit(BOXES));
    }

    @Test
    void changeMadeInAReadGoesUnreported() {
        assertBreaks(Rule.CHANGES_ADD_UP, new TestProvider(RepairsWhenRead::new).kit(BOXES));
    }

    @Test
    void regionQueryReportsEverything() {
        assertBreaks(Rule.REGION_QUERIES, new TestProvider(IgnoresRegion::new).kit(BOXES));
    }

    @Test
    void stateSharedBetweenSets() {
        AtomicInteger sets = new AtomicInteger();
        TestProvider.Factory factory =
                parts -> sets.incrementAndGet() % 2 == 0 ? new ScanEngine<>(parts) : new NewestFirst<>(parts);
        assertBreaks(Rule.REPEATABILITY, new TestProvider(factory).kit(BOXES));
    }

    @Test
    void restoreIgnoresTheSelection() {
        assertBreaks(Rule.EXACT_RESTORE, new TestProvider(NewestFirst::new, Capability.EXACT_RESTORE).kit(BOXES));
    }

    @Test
    void objectsLostWhenALargeSetIsRebuilt() {
        assertBreaks(Rule.MAXIMALITY, new TestProvider(DropsLargeRestores::new, Capability.MAXIMAL).kit(BOXES));
    }

    @Test
    void holeLeftByADeletion() {
        assertBreaks(Rule.MAXIMALITY, new TestProvider(RepairsWhenRead::new, Capability.MAXIMAL).kit(BOXES));
    }

    @Test
    void capabilitiesClaimedButAbsent() {
        Kit kit = new TestProvider(
                        ScanEngine::new,
                        Capability.PRIORITIES,
                        Capability.WEIGHTS,
                        Capability.EXACT_BULK_INTERVALS,
                        Capability.PROTECTED_PATHS)
                .kit(LONGS);
        List.of(Rule.PRIORITIES, Rule.WEIGHTS, Rule.EXACT_BULK_INTERVALS, Rule.LEAVES)
                .forEach(rule -> assertBreaks(rule, kit));
    }

    @Test
    void boundsClaimedButNotKept() {
        Kit kit = new TestProvider(NewestFirst::new) {
            @Override
            public OptionalDouble ratio(EngineSettings<?> settings) {
                return OptionalDouble.of(1.5);
            }

            @Override
            public OptionalInt changeLimit(EngineSettings<?> settings) {
                return OptionalInt.of(3);
            }
        }.kit(BOXES);
        assertBreaks(Rule.RATIO, kit);
        assertBreaks(Rule.CHANGE_LIMIT, kit);
    }

    @Test
    void expectedRatioHoldsOnlyIfEnoughSeedsAreLucky() {
        assertPasses(luckyOneSeedIn(4).kit(BOXES));
        assertBreaks(Rule.EXPECTED_RATIO, luckyOneSeedIn(64).kit(BOXES));
    }

    private static TestProvider luckyOneSeedIn(int odds) {
        return new TestProvider(
                parts -> parts.settings().seed() % odds == 0 ? new ScanEngine<>(parts) : new Idle<>(parts)) {
            @Override
            public OptionalDouble expectedRatio(EngineSettings<?> settings) {
                return OptionalDouble.of(8);
            }
        };
    }

    @Test
    void deletedObjectLeftSelected() {
        Kit kit = new TestProvider(NeverDeletes::new).kit(BOXES);
        assertBreaks(Rule.VALID_CALLS_SUCCEED, kit);
    }

    @Test
    void geometryThatIsLopsidedOrTakesAnything() {
        Geometry<Integer> lopsided = new Geometry<>() {
            @Override
            public String name() {
                return "numbers";
            }

            @Override
            public boolean overlaps(Integer a, Integer b, Touching touching) {
                return a - b == 0 || a - b == 1;
            }
        };
        Shapes<Integer> shapes = Shapes.of(lopsided, random -> random.nextInt(20), String::valueOf);
        Kit kit = new TestProvider(ScanEngine::new).kit(shapes.refusing(-1));
        assertBreaks(Rule.SOUND_GEOMETRY, kit);
        assertBreaks(Rule.REFUSAL_CHANGES_NOTHING, kit);
    }

    /** Selects by priority and then by weight, afresh each time. */
    private static final class Ranked<S> extends ScanEngine<S> {
        Ranked(Parts<S> parts) {
            super(parts);
        }

        @Override
        void repair() {
            Comparator<Integer> rank = comparingDouble(table::priority);
            refill(slots.stream()
                    .sorted(rank.thenComparingDouble(table::weight).reversed())
                    .toList());
        }

        @Override
        public void insert(int slot) {
            insertAll(new int[] {slot});
        }

        @Override
        public void insertAll(int[] batch) {
            IntStream.of(batch).forEach(slots::add);
            repair();
        }
    }

    private static final class AlwaysAllowsTouching<S> extends ScanEngine<S> {
        AlwaysAllowsTouching(Parts<S> parts) {
            super(parts);
        }

        @Override
        boolean conflict(int a, int b) {
            return ((Box) table.shape(a)).overlaps((Box) table.shape(b), Touching.ALLOWED);
        }
    }

    private static final class RepairsWhenRead<S> extends ScanEngine<S> {
        RepairsWhenRead(Parts<S> parts) {
            super(parts);
        }

        @Override
        public void delete(int slot) {
            slots.remove((Integer) slot);
            selection.remove(slot);
        }

        @Override
        public void forEachSelected(S region, IntConsumer action) {
            repair();
            super.forEachSelected(region, action);
        }
    }

    private static final class IgnoresRegion<S> extends ScanEngine<S> {
        IgnoresRegion(Parts<S> parts) {
            super(parts);
        }

        @Override
        public void forEachSelected(S region, IntConsumer action) {
            selection.forEach(action);
        }
    }

    private static final class NewestFirst<S> extends ScanEngine<S> {
        NewestFirst(Parts<S> parts) {
            super(parts);
        }

        @Override
        public void insert(int slot) {
            slots.add(0, slot);
            refill(slots);
        }
    }

    private static final class DropsLargeRestores<S> extends ScanEngine<S> {
        DropsLargeRestores(Parts<S> parts) {
            super(parts);
        }

        @Override
        public void restore(int[] all, IntPredicate wanted) {
            if (all.length < 200) {
                super.restore(all, wanted);
            }
        }
    }

    private static final class Idle<S> extends ScanEngine<S> {
        Idle(Parts<S> parts) {
            super(parts);
        }

        @Override
        void fill(List<Integer> order) {}
    }

    private static final class NeverDeletes<S> extends ScanEngine<S> {
        NeverDeletes(Parts<S> parts) {
            super(parts);
        }

        @Override
        public void delete(int slot) {}
    }
}
