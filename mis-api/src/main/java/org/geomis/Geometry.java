package org.geomis;

import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * A type of shape and its overlap test. Implement it, or {@link BoundedGeometry}, to add an object type.
 * Implementations and their shapes are immutable, and safe to use from several threads.
 *
 * @param <S> the type of the shapes
 */
public interface Geometry<S> {
    /**
     * Returns the geometry of intervals. It is also a {@link BoundedGeometry}, which weights and priorities need, if
     * the endpoints are numbers, enums or {@code java.time} values.
     */
    static <C extends Comparable<? super C>> IntervalGeometry<C> intervals(Class<C> endpointType) {
        return IntervalGeometry.of(endpointType, Positions.of(endpointType));
    }

    /**
     * Returns a bounded geometry of intervals with any endpoints.
     *
     * @param position never decreases as its argument grows, and is never NaN; it only speeds up searches, so it may
     *     round
     */
    static <C extends Comparable<? super C>> IntervalGeometry<C> intervals(
            Class<C> endpointType, ToDoubleFunction<? super C> position) {
        return IntervalGeometry.of(endpointType, Objects.requireNonNull(position));
    }

    /** Returns the geometry of boxes in 1 to 8 dimensions. */
    static BoxGeometry boxes(int dimensions) {
        return new BoxGeometry(dimensions);
    }

    /** Returns the geometry of discs or balls in 1 to 8 dimensions. */
    static BoundedGeometry<Ball> balls(int dimensions) {
        return new BallGeometry(dimensions);
    }

    /**
     * Returns the geometry of shapes that lie {@linkplain InRoom in rooms}, and conflict only within one. Rooms need not
     * be declared, and the alternatives of one object may lie in different ones.
     *
     * @throws IllegalArgumentException if {@code within} is not a {@link BoundedGeometry}
     */
    static <R, S> RoomGeometry<R, S> inRooms(Class<R> roomType, Geometry<S> within) {
        return new RoomGeometry<>(roomType, within);
    }

    /**
     * Returns the geometry of shapes that are made of {@link Parts}, and conflict if any of their parts do. For parts in different
     * rooms, pass {@link #inRooms}. Such shapes take no {@linkplain SetBuilder#lanes lanes}.
     *
     * @throws IllegalArgumentException if {@code part} is not a {@link BoundedGeometry}
     */
    static <S> PartGeometry<S> parts(Geometry<S> part) {
        return new PartGeometry<>(part);
    }

    /** Returns a plural for messages, such as "boxes in 2 dimensions". */
    String name();

    /** Refuses, with an {@link IllegalArgumentException} that says why, a shape that does not belong here. */
    default void check(S shape) {}

    /** Returns whether two shapes conflict. The test is exact and symmetric, and every shape conflicts with itself. */
    boolean overlaps(S a, S b, Touching touching);
}
