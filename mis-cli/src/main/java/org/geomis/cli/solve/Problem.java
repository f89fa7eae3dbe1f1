package org.geomis.cli.solve;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.geomis.IndependentSet;
import org.geomis.Item;
import org.geomis.records.data.Group;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Figure;
import org.geomis.records.shape.Traits;
import org.jspecify.annotations.Nullable;

/**
 * A group and its obstacles in the library's terms. Objects have their indices as ids, and obstacles negative ones.
 *
 * @param <S> the type of the shapes
 */
final class Problem<S> {

    private final Group group;
    private final SetGeometry<S> geometry;
    private final Engines engines;
    private final Traits traits;
    private final List<Item<Integer, S>> obstacles = new ArrayList<>();
    private final List<String> obstacleNumbers = new ArrayList<>();

    private Problem(Group group, SetGeometry<S> geometry, Engines engines, Traits traits) {
        this.group = group;
        this.geometry = geometry;
        this.engines = engines;
        this.traits = traits;
        for (String room : group.rooms()) {
            for (Entry obstacle : engines.constraints().obstacles().in(room)) {
                obstacles.add(Item.obstacle(
                        ~obstacles.size(), geometry.shape(room, obstacle.first().figure())));
                obstacleNumbers.add(obstacle.id());
            }
        }
    }

    static Problem<?> of(Group group, Engines engines, Traits traits) {
        List<Figure> obstacles = new ArrayList<>();
        for (String room : group.rooms()) {
            obstacles.addAll(Lists.transform(
                    engines.constraints().obstacles().in(room),
                    obstacle -> obstacle.first().figure()));
        }
        SetGeometry<?> geometry = SetGeometry.of(
                group.representation(engines.representations(traits.kind()), obstacles),
                group.rooms().size() > 1);
        return new Problem<>(group, geometry, engines, traits);
    }

    Group group() {
        return group;
    }

    IndependentSet<Integer, S> newSet() {
        return engines.newSet(geometry, traits, false);
    }

    S shape(int row) {
        return geometry.shape(group.room(row), group.figure(row));
    }

    boolean overlap(int row, int other) {
        return geometry.geometry()
                .overlaps(shape(row), shape(other), engines.constraints().touching());
    }

    /** Returns the objects and the obstacles. */
    Iterable<Item<Integer, S>> items() {
        List<Item<Integer, S>> objects = Group.view(group.size(), this::item);
        return obstacles.isEmpty() ? objects : Iterables.concat(objects, obstacles);
    }

    /** Plain objects, the bulk of large files, go without an entry. */
    private Item<Integer, S> item(int object) {
        boolean plain = !traits.weighted()
                && !traits.prioritized()
                && !engines.constraints().hasAlternatives();
        return plain ? Item.of(object, shape(object)) : geometry.item(object, group.entry(object));
    }

    /** Returns the number of the record of an obstacle that a row meets, in a set that has them; null if it meets none. */
    @Nullable
    String obstacleAt(IndependentSet<Integer, S> set, int row) {
        return obstacles.isEmpty()
                ? null
                : set.conflicts(shape(row)).stream()
                        .filter(id -> id < 0)
                        .max(Comparator.naturalOrder())
                        .map(id -> obstacleNumbers.get(~id))
                        .orElse(null);
    }
}
