package org.geomis.records.shape;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.geomis.Item;
import org.jspecify.annotations.Nullable;

/**
 * An object: an id and the places where it may be. Anchors and the records of {@code --choice} are alike here.
 *
 * @param id empty if the file has no ids
 * @param alternatives at least one, the preferred first
 */
public record Entry(String id, List<Alternative> alternatives) {
    public static final double DEFAULT_WEIGHT = 1;
    public static final double DEFAULT_PRIORITY = 0;

    /** Those of a record that has none, where others do. */
    public static final double NO_WEIGHT = 0;

    public static final double NO_PRIORITY = -Double.MAX_VALUE;

    /**
     * One place of an object.
     *
     * @param name its anchor, or its value of {@code --choice}; empty if objects have no alternatives
     * @param group empty if the file has no groups
     * @param label its text in a picture
     * @param point the point that it sits at; null if it is centred there, or there is none
     */
    public record Alternative(
            String name,
            String group,
            Figure figure,
            double weight,
            double priority,
            String label,
            @Nullable Point point) {
        public Alternative withRanks(double newWeight, double newPriority) {
            return new Alternative(name, group, figure, newWeight, newPriority, label, point);
        }
    }

    /** The point of a label, in the coordinates of its figure. On a map, the figure may lie a world's width from it. */
    public record Point(double x, double y) {}

    /** Makes an object that has one place. */
    public Entry(String id, String group, Figure figure, double weight, double priority, String label) {
        this(id, List.of(new Alternative("", group, figure, weight, priority, label, null)));
    }

    public Alternative first() {
        return alternatives.get(0);
    }

    /** Returns whether all its alternatives pass a test. */
    public boolean all(Predicate<Alternative> test) {
        return Iterables.all(alternatives, test::test);
    }

    /** Returns the library's form of this object, which has the highest priority of its alternatives. */
    public <K, S> Item<K, S> item(K key, Function<Alternative, S> shape) {
        Alternative first = first();
        Item<K, S> item = alternatives.size() == 1
                ? Item.of(key, shape.apply(first))
                : Item.anyOf(key, alternatives.stream().map(shape).toList());
        item = first.weight == DEFAULT_WEIGHT ? item : item.withWeight(first.weight);
        double priority = first.priority;
        for (int at = 1; at < alternatives.size(); at++) {
            Alternative other = alternatives.get(at);
            item = other.weight == first.weight ? item : item.withWeightAt(at, other.weight);
            priority = Math.max(priority, other.priority);
        }
        return priority == DEFAULT_PRIORITY ? item : item.withPriority(priority);
    }
}
