package org.geomis;

import static com.google.common.base.Preconditions.checkNotNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable object of a set: an id and a shape, with a weight (1 by default) and a priority (0 by default).
 *
 * @param <K> the type of the id
 * @param <S> the type of the shape
 */
public final class Item<K, S> {
    static final double DEFAULT_WEIGHT = 1;
    static final double DEFAULT_PRIORITY = 0;

    private final K id;
    private final S shape;
    private final double weight;
    private final double priority;

    Item(K id, S shape, double weight, double priority) {
        this.id = checkNotNull(id, "the id is null");
        this.shape = checkNotNull(shape, "the shape of %s is null", id);
        this.weight = weight;
        this.priority = priority;
    }

    /** Returns an item with the default weight and priority. */
    public static <K, S> Item<K, S> of(K id, S shape) {
        return new Item<>(id, shape, DEFAULT_WEIGHT, DEFAULT_PRIORITY);
    }

    /**
     * Returns a copy with another weight. The engine maximizes the total weight of the selection.
     *
     * @throws IllegalArgumentException if the weight is negative or not finite
     */
    public Item<K, S> withWeight(double weight) {
        if (!Double.isFinite(weight) || weight < 0) {
            throw new IllegalArgumentException("the weight must be finite and not negative: " + weight);
        }
        return new Item<>(id, shape, weight + 0.0, priority);
    }

    /**
     * Returns a copy with another priority. Priorities are strict: a hidden object always conflicts with a selected
     * one of its priority or higher, whatever the weights.
     *
     * @throws IllegalArgumentException if the priority is not finite
     */
    public Item<K, S> withPriority(double priority) {
        if (!Double.isFinite(priority)) {
            throw new IllegalArgumentException("the priority must be finite: " + priority);
        }
        return new Item<>(id, shape, weight, priority + 0.0);
    }

    /** Returns the id. */
    public K id() {
        return id;
    }

    /** Returns the shape. */
    public S shape() {
        return shape;
    }

    /** Returns the weight. */
    public double weight() {
        return weight;
    }

    /** Returns the priority; higher wins. */
    public double priority() {
        return priority;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Item<?, ?> that
                && id.equals(that.id)
                && shape.equals(that.shape)
                && weight == that.weight
                && priority == that.priority;
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, shape, weight, priority);
    }

    @Override
    public String toString() {
        return id + ": " + shape
                + (weight == DEFAULT_WEIGHT ? "" : ", weight " + weight)
                + (priority == DEFAULT_PRIORITY ? "" : ", priority " + priority);
    }
}
