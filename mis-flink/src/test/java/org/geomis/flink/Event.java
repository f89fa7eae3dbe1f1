package org.geomis.flink;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.geomis.Box;
import org.geomis.Change;
import org.geomis.InRoom;
import org.geomis.IndependentSet;
import org.geomis.Interval;
import org.geomis.Item;
import org.geomis.Parts;

/** An event that serves for every kind of object. A weight of 0 stands for a removal. */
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
        return update(at(x));
    }

    Update<Integer, Box> asSquare() {
        return update(Box.around((double) x, (double) y, (double) size, (double) size));
    }

    /** Returns an interval that may start later, and is then worth less. */
    Update<Integer, Interval<Long>> asAlternatives() {
        if (weight == 0) {
            return Update.remove(id);
        }
        return Update.put(Item.anyOf(id, List.of(at(x), at(x + 10), at(x + 20)))
                .withWeight(3)
                .withWeightAt(2, 2));
    }

    /** Returns a talk that takes one of two rooms at one of two times, and always needs its speaker. */
    Update<Integer, Parts<InRoom<String, Interval<Long>>>> asTalk() {
        String speaker = "speaker " + id % 5;
        List<Parts<InRoom<String, Interval<Long>>>> slots = new ArrayList<>();
        for (Interval<Long> time : List.of(at(x), at(x + 20))) {
            for (String room : List.of("Hall", "Studio")) {
                slots.add(Parts.of(List.of(InRoom.of(room, time), InRoom.of(speaker, time))));
            }
        }
        return anyOf(slots);
    }

    private Interval<Long> at(long start) {
        return Interval.of(start, start + size);
    }

    <S> Update<Integer, S> anyOf(List<S> shapes) {
        return weight == 0 ? Update.remove(id) : Update.put(Item.anyOf(id, shapes));
    }

    private <S> Update<Integer, S> update(S shape) {
        return weight == 0 ? Update.remove(id) : Update.put(Item.of(id, shape).withWeight(weight));
    }

    static <S> Change<Integer> apply(Update<Integer, S> update, IndependentSet<Integer, S> set) {
        return update.item() == null ? set.remove(update.id()) : set.put(update.item());
    }
}
