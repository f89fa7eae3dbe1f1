package org.geomis;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * A map from ids to shapes that keeps a large subset of them <em>selected</em>, no two of which overlap. The others are
 * <em>hidden</em>.
 *
 * <pre>{@code
 * IndependentSet<String, Box> markers = IndependentSet.boxes(2).build();
 * Change<String> change = markers.put("Bern", Box.around(120, 80, 24, 24));
 * }</pre>
 *
 * <p>Ids follow the rules for keys of a hash map. Equal shapes under different ids are different objects. The same
 * settings and calls give the same results, in the same order, whatever the ids' hash codes.
 *
 * <p>A refused call changes nothing: it throws {@link NullPointerException} for null, and
 * {@link IllegalArgumentException} for a shape of another geometry, or an item of a kind that the engine does not
 * take. If an update fails inside a plug-in or runs out of memory, later calls throw {@link IllegalStateException}.
 *
 * <p>Costs are the {@linkplain #engine() engine}'s, plus an amortized share of resizing: storage grows as a hash map's
 * does, and shrinks only in {@link #trimToSize} and {@link #clear}.
 *
 * <p>A set is <strong>not thread-safe</strong>, not even for concurrent reads.
 *
 * @param <K> the type of the ids
 * @param <S> the type of the shapes
 */
public sealed interface IndependentSet<K, S> permits EngineBackedSet {
    /** Starts building a set of intervals. */
    static <C extends Comparable<? super C>> SetBuilder<Interval<C>> intervals(Class<C> endpointType) {
        return of(Geometry.intervals(endpointType));
    }

    /** Starts building a set of boxes in 1 to 8 dimensions. */
    static SetBuilder<Box> boxes(int dimensions) {
        return of(Geometry.boxes(dimensions));
    }

    /** Starts building a set of discs or balls in 1 to 8 dimensions. */
    static SetBuilder<Ball> balls(int dimensions) {
        return of(Geometry.balls(dimensions));
    }

    /** Starts building a set of any shapes. */
    static <S> SetBuilder<S> of(Geometry<S> geometry) {
        return new SetBuilder<>(geometry);
    }

    /** Inserts or moves an object, with the default weight and priority. */
    Change<K> put(K id, S shape);

    /**
     * Inserts an object, or replaces the one with its id. A moved object that stays selected at the same alternative is in no list of the
     * change, and putting an object as it already is changes nothing.
     */
    Change<K> put(Item<K, S> item);

    /** Puts all of these objects, with the default weight and priority; see {@link #putAll(Iterable)}. */
    Change<K> putAll(Map<? extends K, ? extends S> shapes);

    /**
     * Puts all of these objects, or none if one is refused, and returns one net change. The last of a repeated id
     * counts. Engines use the whole batch to find a better selection than single puts would, whether the ids are
     * new or known, and keep the old selection where that is no worse.
     */
    Change<K> putAll(Iterable<Item<K, S>> items);

    /** Removes an object. An unknown id gives an empty change. */
    Change<K> remove(K id);

    /** Removes all of these objects, and returns one net change. Unknown ids are passed over. */
    Change<K> removeAll(Iterable<? extends K> ids);

    /** Removes every object, obstacles included, and gives the memory back. */
    Change<K> clear();

    /**
     * Gives memory back if more than half of the storage is unused, and otherwise returns at once. It works as a
     * {@link #restore} of the set's own snapshot does, at that cost and with that result.
     */
    Change<K> trimToSize();

    /** Returns whether there is an object with this id: selected, hidden or an obstacle. */
    boolean contains(K id);

    /** Returns the object with this id. */
    Optional<Item<K, S>> get(K id);

    /** Returns whether there is an object with this id and it is selected. */
    boolean isSelected(K id);

    /** Returns the alternative or the lane, counted from 0, at which an object is selected; empty if it is not. */
    OptionalInt choice(K id);

    /** Returns a live, read-only view of the objects, which copies nothing. An update ends any iteration over it. */
    Collection<Item<K, S>> items();

    /** Returns a live, read-only view of the selected ids. An update ends any iteration over it. */
    Set<K> selected();

    /** Returns the number of objects: selected, hidden and obstacles. */
    int size();

    /** Returns the total weight of the selection, which it adds up on each call and rounds once. */
    double selectedWeight();

    /** Returns the selected ids whose chosen shapes conflict with {@code region}, in any lane. */
    List<K> selectedIn(S region);

    /** Returns the selected ids, in any lane, and then the obstacles that an object of this shape would conflict with. */
    List<K> conflicts(S shape);

    /**
     * Returns, once each, the selected ids and the obstacles that conflict with any alternative of a hidden object; none
     * for any other id.
     */
    List<K> blockers(K id);

    /**
     * Returns a total weight that no independent subset of the objects exceeds, whatever the priorities. It is the
     * optimum for intervals without alternatives or rooms, and like {@link #selectedWeight} it is rounded once. Each call works it out afresh, which for other shapes can take a
     * few times as long as a {@code putAll} of everything.
     */
    double upperBound();

    /** Returns a copy of the objects and the selection. */
    Snapshot<K, S> snapshot();

    /**
     * Fills this empty set from a snapshot, and returns how the selection differs from the snapshot's. It does not
     * differ if the engine has {@link Capability#EXACT_RESTORE} and the snapshot is of a set with the same settings. A
     * selection that breaks this set's rules, by an overlap for example, is repaired; but see
     * {@link Capability#GUARDED}.
     *
     * @throws IllegalStateException if this set is not empty
     */
    Change<K> restore(Snapshot<K, S> snapshot);

    /** Describes the engine that this set runs on. */
    EngineInfo engine();
}
