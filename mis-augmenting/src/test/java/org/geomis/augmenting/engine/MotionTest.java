package org.geomis.augmenting.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.geomis.Box;
import org.geomis.Change;
import org.geomis.IndependentSet;
import org.geomis.Interval;
import org.geomis.Item;
import org.geomis.SetBuilder;
import org.geomis.Touching;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MotionTest {
    private static final int SHIPS = 1500;
    private static final int TICKS = 40;

    private final Meter meter = new Meter();

    private record Voyage(double shown, double vanishedPerCollision, long work) {}

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void inertiaKeepsDriftingObjectsFromFlickering(boolean batches) {
        Voyage plain = sail(0, batches);
        Voyage calm = sail(0.5, batches);
        assertTrue(plain.vanishedPerCollision > 2.5, plain::toString);
        assertTrue(calm.vanishedPerCollision <= 1.7, calm::toString);
        assertTrue(calm.shown > 0.91 * plain.shown, calm + " against " + plain);
    }

    @Test
    void aBatchThatNudgesEverythingCostsAboutWhatItsPutsWould() {
        Voyage single = sail(0, false);
        Voyage batched = sail(0, true);
        assertTrue(
                batched.work < 2 * single.work && batched.shown > 0.995 * single.shown, batched + " against " + single);
    }

    private Voyage sail(double inertia, boolean batches) {
        IndependentSet<Integer, Box> set =
                IndependentSet.boxes(2).engine(meter).inertia(inertia).build();
        fleet(0).forEach(set::put);
        long start = meter.work();
        double shown = 0;
        double vanished = 0;
        int collisions = 0;
        for (int tick = 1; tick <= TICKS; tick++) {
            List<Item<Integer, Box>> fleet = fleet(tick);
            List<Integer> before = List.copyOf(set.selected());
            List<Box> clear = new ArrayList<>();
            before.stream()
                    .map(id -> fleet.get(id).shape())
                    .filter(box -> clear.stream().noneMatch(other -> other.overlaps(box, Touching.ALLOWED)))
                    .forEachOrdered(clear::add);
            if (batches) {
                set.putAll(fleet);
            } else {
                fleet.forEach(set::put);
            }
            shown += set.selected().size();
            collisions += before.size() - clear.size();
            vanished +=
                    (double) before.stream().filter(id -> !set.isSelected(id)).count();
        }
        return new Voyage(shown / TICKS, vanished / collisions, meter.work() - start);
    }

    private static List<Item<Integer, Box>> fleet(int tick) {
        Random random = new Random(7);
        return IntStream.range(0, SHIPS)
                .mapToObj(id -> {
                    double course = random.nextDouble(2 * Math.PI);
                    double x = random.nextDouble(28) + 0.02 * tick * Math.cos(course);
                    double y = random.nextDouble(28) + 0.02 * tick * Math.sin(course);
                    return Item.of(id, Box.around(x, y, 1, 1));
                })
                .toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMemberCountsForMoreAgainstAHeavierRival(boolean batches) {
        for (double weight : new double[] {1.5, 1.6}) {
            duel(IndependentSet.boxes(2), Box.of(0, 0, 1, 1), weight, batches);
            duel(IndependentSet.intervals(Integer.class), Interval.of(0, 1), weight, batches);
        }
    }

    private static <S> void duel(SetBuilder<S> builder, S shape, double weight, boolean batches) {
        IndependentSet<String, S> set = builder.weighted().inertia(0.5).build();
        set.put("member", shape);
        Item<String, S> rival = Item.of("rival", shape).withWeight(weight);
        Change<String> change = batches ? set.putAll(List.of(rival)) : set.put(rival);
        assertEquals(weight > 1.5 ? List.of("member") : List.of(), change.removed());
    }

    @Test
    void nudgingALargeMemberDoesNotCostWhatLiesBeneathIt() {
        long few = workOfNudges(2000);
        long many = workOfNudges(32_000);
        assertTrue(many < 4 * few, few + " over few, and " + many + " over sixteen times as many");
    }

    /** The small boxes reach past its edges, which sweep four times as many of the many. */
    private long workOfNudges(int count) {
        Random random = new Random(1);
        IndependentSet<Integer, Box> set = IndependentSet.boxes(2).engine(meter).build();
        set.put(Item.of(-1, Box.of(0, 0, 100, 100)).withWeight(1e9));
        for (int id = 0; id < count; id++) {
            set.put(id, Box.around(random.nextDouble(100), random.nextDouble(100), 0.3, 0.3));
        }
        long start = meter.work();
        for (int step = 1; step <= 10; step++) {
            set.put(Item.of(-1, Box.of(0.01 * step, 0, 100 + 0.01 * step, 100)).withWeight(1e9));
        }
        return meter.work() - start;
    }
}
