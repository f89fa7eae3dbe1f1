package org.geomis.flink;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.geomis.Item;

/**
 * An object without its id. An obstacle has infinite priority.
 *
 * @param order grows with each put within a group
 * @param others the alternatives after the first
 */
record StoredObject<S>(long order, S shape, double weight, double priority, List<Alternative<S>> others) {
    record Alternative<S>(S shape, double weight) {}

    /** Returns an item's copy, at order 0. */
    static <S> StoredObject<S> of(Item<?, S> item, UnaryOperator<S> copy) {
        List<S> shapes = item.shapes();
        List<Alternative<S>> others = new ArrayList<>();
        for (int i = 1; i < shapes.size(); i++) {
            others.add(new Alternative<>(copy.apply(shapes.get(i)), item.weightAt(i)));
        }
        return new StoredObject<>(0, copy.apply(item.shape()), item.weight(), item.priority(), List.copyOf(others));
    }

    StoredObject<S> withOrder(long order) {
        return new StoredObject<>(order, shape, weight, priority, others);
    }

    <K> Item<K, S> toItem(K id) {
        if (priority == Double.POSITIVE_INFINITY) {
            return Item.obstacle(id, shape);
        }
        List<S> shapes = new ArrayList<>(1 + others.size());
        shapes.add(shape);
        others.forEach(other -> shapes.add(other.shape()));
        Item<K, S> item = Item.<K, S>anyOf(id, shapes).withWeight(weight).withPriority(priority);
        for (int i = 0; i < others.size(); i++) {
            if (others.get(i).weight() != weight) { // Each call copies all the weights.
                item = item.withWeightAt(i + 1, others.get(i).weight());
            }
        }
        return item;
    }
}
