package org.geomis.augmenting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geomis.Geometry;
import org.geomis.IndependentSet;
import org.geomis.Item;
import org.geomis.Touching;

/** The rules and the optimum, by comparing every pair. */
public record Oracle<S>(Geometry<S> geometry, Touching touching) {
    boolean conflict(Item<Integer, S> a, Item<Integer, S> b) {
        return !a.id().equals(b.id()) && geometry.overlaps(a.shape(), b.shape(), touching);
    }

    public void check(IndependentSet<Integer, S> set) {
        List<Item<Integer, S>> items = set.snapshot().items();
        Set<Integer> selected = Set.copyOf(set.selected());
        List<Item<Integer, S>> members =
                items.stream().filter(item -> selected.contains(item.id())).toList();
        for (Item<Integer, S> item : items) {
            List<Item<Integer, S>> blockers =
                    members.stream().filter(member -> conflict(item, member)).toList();
            if (selected.contains(item.id())) {
                assertEquals(List.of(), blockers);
            } else {
                assertTrue(blockers.stream().anyMatch(member -> member.priority() >= item.priority()), item::toString);
            }
        }
    }

    /** For up to 63 objects, whatever their priorities. */
    public double optimum(List<Item<Integer, S>> items) {
        long[] closed = new long[items.size()];
        for (int a = 0; a < closed.length; a++) {
            for (int b = 0; b < closed.length; b++) {
                closed[a] |= a == b || conflict(items.get(a), items.get(b)) ? 1L << b : 0;
            }
        }
        return best((1L << closed.length) - 1, closed, items, new HashMap<>());
    }

    private double best(long open, long[] closed, List<Item<Integer, S>> items, Map<Long, Double> known) {
        if (open == 0) {
            return 0;
        }
        if (!known.containsKey(open)) {
            int first = Long.numberOfTrailingZeros(open);
            known.put(
                    open,
                    Math.max(
                            best(open & (open - 1), closed, items, known),
                            items.get(first).weight() + best(open & ~closed[first], closed, items, known)));
        }
        return known.get(open);
    }
}
