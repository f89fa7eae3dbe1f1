package org.geomis.solve;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.geomis.IndependentSet;
import org.geomis.Item;
import org.geomis.records.data.Group;
import org.geomis.records.data.Obstacles;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Figure;
import org.geomis.records.shape.Representation;
import org.geomis.records.shape.Room;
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

    private Problem(Group group, SetGeometry<S> geometry, List<Room> rooms, Engines engines, Traits traits) {
        this.group = group;
        this.geometry = geometry;
        this.engines = engines;
        this.traits = traits;
        for (Room room : rooms) {
            for (Entry obstacle : engines.constraints().obstacles().at(room)) {
                obstacles.add(geometry.obstacle(~obstacles.size(), room, obstacle));
                obstacleNumbers.add(obstacle.id());
            }
        }
    }

    static Problem<?> of(Group group, Engines engines, Traits traits) {
        Obstacles all = engines.constraints().obstacles();
        boolean parted = group.hasParts();
        List<Room> rooms = all.isEmpty()
                ? List.of()
                : !parted
                        ? group.rooms().stream().map(name -> new Room(name, "")).toList()
                        : IntStream.range(0, group.firstRow(group.size()))
                                .boxed()
                                .flatMap(row -> group.alternative(row, "", null).parts().stream())
                                .map(Figure.Part::room)
                                .distinct()
                                .toList();
        List<Figure> obstacles = rooms.stream()
                .flatMap(room -> all.at(room).stream())
                .map(obstacle -> obstacle.first().figure())
                .toList();
        Representation<?> representation = group.representation(engines.representations(traits.kind()), obstacles);
        return new Problem<>(
                group, SetGeometry.of(representation, group.rooms().size() > 1, parted), rooms, engines, traits);
    }

    /** Returns whether its shapes lie in one line or plane, each in one piece. */
    boolean isPlain() {
        return !geometry.inRooms();
    }

    Group group() {
        return group;
    }

    IndependentSet<Integer, S> newSet() {
        return engines.newSet(geometry, traits, false);
    }

    S shape(int row) {
        return geometry.shapes().apply(group.alternative(row, "", null));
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
