package org.geomis;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;
import static com.google.common.base.Preconditions.checkState;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable object of a set: an id and a shape, with a weight (1 by default) and a priority (0 by default). It may
 * instead have {@linkplain #anyOf several shapes to choose from}, or be an {@linkplain #obstacle obstacle}.
 *
 * @param <K> the type of the id
 * @param <S> the type of the shape
 */
public final class Item<K, S> {
    static final double DEFAULT_WEIGHT = 1;
    static final double DEFAULT_PRIORITY = 0;
    static final double OBSTACLE_PRIORITY = Double.POSITIVE_INFINITY;
    private static final int MAX_ALTERNATIVES = 256;

    private final K id;
    private final S shape;
    private final double weight;
    private final double priority;
    private final @Nullable Alternatives<S> alternatives;

    /** The shape and the weight are those of the first alternative. */
    Item(K id, S shape, double weight, double priority, @Nullable Alternatives<S> alternatives) {
        this.id = checkNotNull(id, "the id is null");
        this.shape = checkNotNull(shape, "the shape of %s is null", id);
        this.weight = weight;
        this.priority = priority;
        this.alternatives = alternatives;
    }

    /** Returns an item with the default weight and priority. */
    public static <K, S> Item<K, S> of(K id, S shape) {
        return new Item<>(id, shape, DEFAULT_WEIGHT, DEFAULT_PRIORITY, null);
    }

    /**
     * Returns an item that is selected at one of several <em>alternatives</em> at most. They are numbered from 0, the
     * preferred first. More than one needs {@link SetBuilder#withAlternatives()}.
     *
     * @throws IllegalArgumentException unless there are 1 to 256 shapes
     */
    public static <K, S> Item<K, S> anyOf(K id, List<? extends S> shapes) {
        checkArgument(
                !shapes.isEmpty() && shapes.size() <= MAX_ALTERNATIVES,
                "%s has %s alternatives, and must have 1 to %s",
                id,
                shapes.size(),
                MAX_ALTERNATIVES);
        shapes.forEach(shape -> checkNotNull(shape, "a shape of %s is null", id));
        Alternatives<S> all =
                shapes.size() == 1 ? null : Alternatives.weighing(DEFAULT_WEIGHT, ImmutableList.copyOf(shapes));
        return new Item<>(id, shapes.get(0), DEFAULT_WEIGHT, DEFAULT_PRIORITY, all);
    }

    /**
     * Returns an obstacle: nothing that conflicts with it is selected, in any lane. Obstacles may overlap one another.
     * They are put and removed like other items, but are never selected; their weight is 0 and their priority infinite.
     * They need {@link SetBuilder#withObstacles()}.
     */
    public static <K, S> Item<K, S> obstacle(K id, S shape) {
        return new Item<>(id, shape, 0, OBSTACLE_PRIORITY, null);
    }

    /**
     * Returns a copy with another weight, for every alternative. The engine maximizes the total weight of the selection.
     *
     * @throws IllegalArgumentException if the weight is negative or not finite
     * @throws IllegalStateException for an obstacle
     */
    public Item<K, S> withWeight(double weight) {
        double checked = checkWeight(weight);
        return new Item<>(
                id,
                shape,
                checked,
                priority,
                alternatives == null ? null : Alternatives.weighing(checked, alternatives.shapes()));
    }

    /** Returns a copy in which one alternative has another weight; see {@link #withWeight(double)}. */
    public Item<K, S> withWeightAt(int alternative, double weight) {
        Objects.checkIndex(alternative, shapes().size());
        if (alternatives == null) {
            return withWeight(weight);
        }
        Alternatives<S> changed = alternatives.withWeightAt(alternative, checkWeight(weight));
        return new Item<>(id, shape, changed.weights().get(0), priority, changed);
    }

    private double checkWeight(double value) {
        checkState(!isObstacle(), "the obstacle %s cannot have a weight", id);
        if (!Double.isFinite(value) || value < 0) {
            throw new IllegalArgumentException("the weight must be finite and not negative: " + value);
        }
        return value + 0.0;
    }

    /**
     * Returns a copy with another priority. Priorities are strict: a hidden object always conflicts with a selected
     * one of its priority or higher, or with an obstacle, whatever the weights.
     *
     * @throws IllegalArgumentException if the priority is not finite
     * @throws IllegalStateException for an obstacle
     */
    public Item<K, S> withPriority(double priority) {
        checkState(!isObstacle(), "the obstacle %s cannot have a priority", id);
        if (!Double.isFinite(priority)) {
            throw new IllegalArgumentException("the priority must be finite: " + priority);
        }
        return new Item<>(id, shape, weight, priority + 0.0, alternatives);
    }

    /** Returns the id. */
    public K id() {
        return id;
    }

    /** Returns the shape, or the first of several. */
    public S shape() {
        return shape;
    }

    /** Returns the shape of each alternative; there is at least one. */
    public List<S> shapes() {
        return alternatives == null ? ImmutableList.of(shape) : alternatives.shapes();
    }

    /** Returns the weight, or the first of several. */
    public double weight() {
        return weight;
    }

    /** Returns the weight of an alternative. */
    public double weightAt(int alternative) {
        Objects.checkIndex(alternative, shapes().size());
        return alternatives == null ? weight : alternatives.weights().get(alternative);
    }

    /** Returns the priority; higher wins. */
    public double priority() {
        return priority;
    }

    /** Returns whether this is an {@linkplain #obstacle obstacle}. */
    public boolean isObstacle() {
        return priority == OBSTACLE_PRIORITY;
    }

    @Nullable
    Alternatives<S> alternatives() {
        return alternatives;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Item<?, ?> that
                && id.equals(that.id)
                && shape.equals(that.shape)
                && weight == that.weight
                && priority == that.priority
                && Objects.equals(alternatives, that.alternatives);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, shape, weight, priority) + Objects.hashCode(alternatives);
    }

    @Override
    public String toString() {
        if (isObstacle()) {
            return id + ": " + shape + ", an obstacle";
        }
        return IntStream.range(0, shapes().size())
                .mapToObj(i -> shapes().get(i) + (weightAt(i) == DEFAULT_WEIGHT ? "" : ", weight " + weightAt(i)))
                .collect(joining(" or ", id + ": ", priority == DEFAULT_PRIORITY ? "" : ", priority " + priority));
    }
}
