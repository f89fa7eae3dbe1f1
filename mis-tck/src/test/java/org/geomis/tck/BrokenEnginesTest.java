package org.geomis.tck;

import static java.util.Comparator.comparingDouble;
import static org.geomis.tck.Fixtures.BOXES;
import static org.geomis.tck.Fixtures.LONGS;
import static org.geomis.tck.Fixtures.ROOMS;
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
import org.geomis.InRoom;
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
        assertPasses(new TestProvider(parts -> new Ranked<>(parts, false), Capability.WEIGHTS, Capability.PRIORITIES)
                .kit(BOXES, 16));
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
    void correctEngineWithChoicesPasses() {
        for (Shapes<?> shapes : List.of(LONGS, ROOMS)) {
            assertPasses(ChoosingEngine.provider(ChoosingEngine.Flaw.NONE).kit(shapes));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "CHOICE_OUT_OF_RANGE, CHOICES",
        "TRIES_ONLY_THE_FIRST_CHOICE, BLOCKED_CHOICES",
        "QUERIES_THE_FIRST_ALTERNATIVE, REGION_QUERIES",
        "FORGETS_OBSTACLES_IN_QUERIES, REGION_QUERIES",
        "RESTORES_THE_FIRST_CHOICE, EXACT_RESTORE",
        "RESTORES_THE_FIRST_CHOICE, REMOVALS",
        "NEVER_TIDIES, PREFERENCE",
        "TIDIES_AFTER_REMOVALS, NO_IDLE_MOVES",
        "OBSTACLE_EVICTS_NOTHING, OBSTACLES",
        "LANE_FREE_LONGEST, LANES",
        "SWAPS_FOR_NOTHING, CALM",
        "MOVES_BY_DELETING, MOVED_MEMBER",
        "EXACT_ONLY_WHEN_EMPTY, EXACT_BATCHES",
        "BATCH_STARTS_AFRESH, STEADY_BATCHES",
        "NO_REPAIR_AFTER_REMOVE_ALL, MAXIMALITY"
    })
    void flawedChoices(ChoosingEngine.Flaw flaw, Rule rule) {
        assertBreaks(rule, ChoosingEngine.provider(flaw).kit(LONGS));
    }

    @Test
    void roomsIgnored() {
        assertBreaks(Rule.ROOMS, new TestProvider(IgnoresRooms::new, Capability.MAXIMAL).kit(ROOMS));
    }

    @Test
    void partsJudgedByTheFirstOrByTheirBounds() {
        Shapes<?> parts = BOXES.asParts();
        assertBreaks(Rule.WHOLE_SHAPES, new TestProvider(SeesOnePart::new, Capability.MAXIMAL).kit(parts));
        assertBreaks(Rule.GAPS, new TestProvider(SeesNoGaps::new, Capability.MAXIMAL).kit(parts));
    }

    @Test
    void boundRoundedBelowTheOptimum() {
        Shapes<Integer> numbers = Shapes.of(RoundedBound.NUMBERS, random -> random.nextInt(500), String::valueOf);
        assertBreaks(Rule.UPPER_BOUND, new TestProvider(Idle::new, Capability.WEIGHTS).kit(numbers));
    }

    @Test
    void weightsComparedInSinglePrecision() {
        assertBreaks(Rule.WEIGHTS, new TestProvider(parts -> new Ranked<>(parts, true), Capability.WEIGHTS).kit(BOXES));
    }

    @Test
    void batchTakenFirstComeOrOnlyHeaviestFirst() {
        assertBreaks(
                Rule.BATCH_RATIO,
                new TestProvider(ScanEngine::new, Capability.WEIGHTS, Capability.BATCH_RATIO).kit(BOXES));
        assertBreaks(
                Rule.BATCH_RATIO,
                new TestProvider(parts -> new Ranked<>(parts, false), Capability.WEIGHTS, Capability.BATCH_RATIO)
                        .kit(BOXES));
    }

    @Test
    void inertiaIgnored() {
        assertPasses(new TestProvider(ScanEngine::new, Capability.INERTIA).kit(BOXES, 16));
        assertBreaks(
                Rule.INERTIA,
                new TestProvider(parts -> new Ranked<>(parts, false), Capability.WEIGHTS, Capability.INERTIA)
                        .kit(BOXES));
    }

    @Test
    void crowdCutShort() {
        assertBreaks(Rule.MAXIMALITY, new TestProvider(ForgetsCrowds::new, Capability.MAXIMAL).kit(BOXES));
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
        private final boolean rounds;

        Ranked(Parts<S> parts, boolean rounds) {
            super(parts);
            this.rounds = rounds;
        }

        @Override
        void repair() {
            Comparator<Integer> rank = comparingDouble(table::priority);
            refill(slots.stream()
                    .sorted(rank.thenComparingDouble(slot -> rounds ? (float) table.weight(slot) : table.weight(slot))
                            .reversed())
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

    private static final class SeesOnePart<S> extends ScanEngine<S> {
        SeesOnePart(Parts<S> parts) {
            super(parts);
        }

        @Override
        boolean conflict(int a, int b) {
            return first(a).overlaps(first(b), settings.touching());
        }

        private Box first(int slot) {
            return (Box) ((org.geomis.Parts<?>) table.shape(slot)).shapes().get(0);
        }
    }

    private static final class SeesNoGaps<S> extends ScanEngine<S> {
        SeesNoGaps(Parts<S> parts) {
            super(parts);
        }

        @Override
        boolean conflict(int a, int b) {
            return table.min(a, 0) <= table.max(b, 0) && table.min(b, 0) <= table.max(a, 0);
        }
    }

    private static final class IgnoresRooms<S> extends ScanEngine<S> {
        IgnoresRooms(Parts<S> parts) {
            super(parts);
        }

        @Override
        boolean conflict(int a, int b) {
            return box(a).overlaps(box(b), settings.touching());
        }

        private Box box(int slot) {
            return (Box) ((InRoom<?, ?>) table.shape(slot)).shape();
        }
    }

    /** Leaves a hole where more than 64 objects meet the one that goes, in a set smaller than the large trial's. */
    private static final class ForgetsCrowds<S> extends ScanEngine<S> {
        ForgetsCrowds(Parts<S> parts) {
            super(parts);
        }

        @Override
        public void delete(int slot) {
            if (slots.size() < 250
                    && slots.stream().filter(other -> conflict(slot, other)).count() > 64) {
                slots.remove((Integer) slot);
                selection.remove(slot);
            } else {
                super.delete(slot);
            }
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
