package org.geomis.cli.solve;

import java.util.function.BiFunction;
import org.geomis.Geometry;
import org.geomis.InRoom;
import org.geomis.Item;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Figure;
import org.geomis.records.shape.Representation;

/**
 * The geometry of one set: a space, or if objects choose among groups, that space with a room for each group.
 *
 * @param <S> the type of its shapes
 */
record SetGeometry<S>(
        Representation<?> representation, boolean inRooms, Geometry<S> geometry, BiFunction<String, Figure, S> shapes) {
    static <T> SetGeometry<?> of(Representation<T> representation, boolean inRooms) {
        return inRooms
                ? new SetGeometry<InRoom<String, T>>(
                        representation,
                        true,
                        Geometry.inRooms(String.class, representation.geometry()),
                        (group, figure) -> InRoom.of(group, representation.shapeOf(figure)))
                : new SetGeometry<T>(
                        representation,
                        false,
                        representation.geometry(),
                        (group, figure) -> representation.shapeOf(figure));
    }

    S shape(String group, Figure figure) {
        return shapes.apply(group, figure);
    }

    <K> Item<K, S> item(K id, Entry entry) {
        return entry.item(id, each -> shape(each.group(), each.figure()));
    }
}
