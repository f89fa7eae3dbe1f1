package org.geomis.solve;

import java.util.List;
import java.util.function.Function;
import org.geomis.Geometry;
import org.geomis.InRoom;
import org.geomis.Item;
import org.geomis.Parts;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Figure;
import org.geomis.records.shape.Representation;
import org.geomis.records.shape.Room;

/**
 * The geometry of one set: a representation, in rooms if objects reach over groups, and as parts if any has several.
 *
 * @param <S> the type of its shapes
 */
record SetGeometry<S>(
        Representation<?> representation,
        boolean inRooms,
        boolean parted,
        Geometry<S> geometry,
        Function<Entry.Alternative, S> shapes) {
    static <T> SetGeometry<?> of(Representation<T> representation, boolean inRooms, boolean parted) {
        if (parted) {
            return new SetGeometry<Parts<InRoom<Object, T>>>(
                    representation,
                    true,
                    true,
                    Geometry.parts(Geometry.inRooms(Object.class, representation.geometry())),
                    place -> Parts.of(place.parts().stream()
                            .map(part -> InRoom.of(
                                    part.room().resource().equals(Room.NO_RESOURCE) ? new Object() : part.room(),
                                    representation.shapeOf(part.figure())))
                            .toList()));
        }
        return inRooms
                ? new SetGeometry<InRoom<String, T>>(
                        representation,
                        true,
                        false,
                        Geometry.inRooms(String.class, representation.geometry()),
                        place -> InRoom.of(place.group(), representation.shapeOf(place.figure())))
                : new SetGeometry<T>(
                        representation,
                        false,
                        false,
                        representation.geometry(),
                        place -> representation.shapeOf(place.figure()));
    }

    <K> Item<K, S> item(K id, Entry entry) {
        return entry.item(id, shapes);
    }

    /** Returns an obstacle as it stands in one room. */
    <K> Item<K, S> obstacle(K id, Room room, Entry obstacle) {
        Figure figure = obstacle.first().figure();
        return Item.obstacle(
                id,
                shapes.apply(new Entry(
                                "",
                                room.group(),
                                parted ? new Figure.Parted(List.of(new Figure.Part(room, figure))) : figure,
                                0,
                                0,
                                "")
                        .first()));
    }
}
