package org.geomis.augmenting.engine;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.geomis.IndependentSet;
import org.geomis.Item;
import org.geomis.SetBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds each {@link Family} to a share of the upper bound, in per cent, and to the work for an object. The limits lie
 * close to what the engine does, so that losing any one part of the search fails a row.
 */
class FamiliesTest {
    private final Meter meter = new Meter();

    @ParameterizedTest
    @CsvSource(textBlock = """
            SQUARES,          92.7, 94.8, 94.4, 95.4, 180,  630
            CROWDED_SQUARES,  88.4, 92.5, 91.7, 94.7, 160,  830
            DISCS,            95.1, 93.1, 95.1, 97.7, 600,  2640
            CUBES,            90.6, 91.6, 91.1, 93.2, 220,  650
            WEIGHTED_LABELS,  99,   99,   98.7, 99.4, 950,  1980
            BY_AREA,          89.1, 89.1, 89.1, 94,   1440, 2010
            THIN,             89.7, 89.7, 89.7, 99.5, 750,  990
            LETS,             99,   99,   99,   100,  710,  0
            CORNERS,          95.7, 96.5, 95.9, 97.6, 1060, 3980
            ROOMS,            99.4, 99.4, 99.3, 99.5, 800,  2660
            PRIORITIES,       95.9, 96.6, 96,   97.8, 2390, 1390
            LANES_6,          99.7, 99.7, 99.6, 100,  340,  0
            LANES_40,         98.8, 99.6, 99,   100,  2230, 0
            WEIGHTED_LANES_6, 99.6, 99.6, 99.6, 100,  770,  0
            """)
    void isNearTheBoundAtABoundedCost(
            Family family, double puts, double sorted, double turnover, double batch, int liveWork, int batchWork) {
        SetBuilder<Object> builder = family.builder().engine(meter);
        List<Item<Integer, Object>> items = family.items(0);
        IndependentSet<Integer, Object> top = builder.updateEffort(0).build();
        items.stream().filter(item -> item.priority() == 0).forEach(top::put);
        double bound = top.upperBound();

        IndependentSet<Integer, Object> asGiven = builder.updateEffort(1).build();
        items.forEach(asGiven::put);
        long work = meter.work();
        IndependentSet<Integer, Object> inOrder = builder.build();
        items.stream()
                .sorted(Comparator.comparingDouble(item -> family.geometry().min(item.shape(), 0)))
                .forEach(inOrder::put);
        work += meter.work();
        IndependentSet<Integer, Object> turned = builder.build();
        List<Item<Integer, Object>> old = family.items(1);
        old.forEach(turned::put);
        for (int i = 0; i < items.size(); i++) {
            turned.remove(old.get(i).id());
            turned.put(items.get(i));
        }
        long workOfAnUpdate = (work + meter.work()) / (5L * items.size());
        IndependentSet<Integer, Object> atOnce = builder.bulkEffort(0.2).build();
        atOnce.putAll(items);
        long workOfARow = meter.work() / items.size();

        double[] shares = Stream.of(asGiven, inOrder, turned, atOnce)
                .mapToDouble(set -> 100 * weightOfTheTop(set) / bound)
                .toArray();
        String found = String.format(
                Locale.ROOT,
                "%s, %.2f, %.2f, %.2f, %.2f, %d, %d",
                family,
                shares[0],
                shares[1],
                shares[2],
                shares[3],
                workOfAnUpdate,
                workOfARow);
        assertTrue(shares[0] >= puts && shares[1] >= sorted && shares[2] >= turnover && shares[3] >= batch, found);
        assertTrue(workOfAnUpdate <= liveWork && workOfARow <= batchWork, found);
    }

    private static double weightOfTheTop(IndependentSet<Integer, Object> set) {
        return set.items().stream()
                .filter(item -> item.priority() == 0 && set.isSelected(item.id()))
                .mapToDouble(Item::weight)
                .sum();
    }
}
