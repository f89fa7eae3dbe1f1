package org.geomis.flink;

import java.util.SplittableRandom;
import org.geomis.Box;
import org.geomis.Change;
import org.geomis.IndependentSet;
import org.geomis.Interval;
import org.geomis.Item;

/** An event that serves as an interval and as a square. A weight of 0 stands for a removal. */
public record Event(String group, int id, long x, long y, long size, double weight) {
    static Event put(String group, int id, long x, long size) {
        return new Event(group, id, x, 0, size, 1);
    }

    static Event remove(String group, int id) {
        return new Event(group, id, 0, 0, 0, 0);
    }

    /** Returns a put, a move or, one time in four, a removal. */
    static Event random(SplittableRandom random, int groups, int ids, int width, int height) {
        return new Event(
                "g" + random.nextInt(groups),
                random.nextInt(ids),
                random.nextInt(width),
                random.nextInt(height),
                random.nextInt(5, 20),
                random.nextInt(4) == 0 ? 0 : 1);
    }

    Update<Integer, Interval<Long>> asInterval() {
        return update(Interval.of(x, x + size));
    }

    Update<Integer, Box> asSquare() {
        return update(Box.around((double) x, (double) y, (double) size, (double) size));
    }

    private <S> Update<Integer, S> update(S shape) {
        return weight == 0 ? Update.remove(id) : Update.put(Item.of(id, shape).withWeight(weight));
    }

    static <S> Change<Integer> apply(Update<Integer, S> update, IndependentSet<Integer, S> set) {
        return update.item() == null ? set.remove(update.id()) : set.put(update.item());
    }
}
