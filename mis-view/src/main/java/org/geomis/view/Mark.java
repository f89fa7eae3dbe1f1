package org.geomis.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.geomis.records.data.Obstacles;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Figure;
import org.geomis.records.shape.Room;

/**
 * One object or obstacle in a picture.
 *
 * @param shown the chosen alternative, or else the first
 * @param lane from 1; 0 if it is in none
 */
public record Mark(Entry entry, Entry.Alternative shown, String group, boolean selected, int lane, boolean obstacle) {
    public static Mark hidden(Entry entry) {
        return new Mark(entry, entry.first(), entry.first().group(), false, 0, false);
    }

    public static Mark selected(Entry entry, int alternative, int lane) {
        Entry.Alternative shown = entry.alternatives().get(alternative);
        return new Mark(entry, shown, shown.group(), true, lane, false);
    }

    /** Returns a mark for each obstacle in each room of some objects that it stands in. */
    public static List<Mark> obstacles(Obstacles obstacles, List<Mark> objects) {
        return obstacles.isEmpty()
                ? List.of()
                : objects.stream()
                        .flatMap(Mark::rooms)
                        .distinct()
                        .flatMap(room -> obstacles.at(room).stream().map(each -> {
                            Figure figure = each.first().figure();
                            Entry own = new Entry(
                                    each.id(),
                                    room.group(),
                                    room.resource().isEmpty()
                                            ? figure
                                            : new Figure.Parted(List.of(new Figure.Part(room, figure))),
                                    0,
                                    0,
                                    "");
                            return new Mark(own, own.first(), room.group(), false, 0, true);
                        }))
                        .toList();
    }

    /** Returns a mark for each part that shows, in the band of its room; or else just this one. */
    public List<Mark> pieces() {
        if (!(figure() instanceof Figure.Parted parted)) {
            return List.of(this);
        }
        List<Figure.Part> drawn =
                parted.parts().stream().filter(part -> !part.room().isOfText()).toList();
        // The alternatives of a label that keeps from its repeats are drawn too.
        Entry whole = drawn.size() > 1
                ? entry
                : new Entry(
                        entry.id(),
                        entry.alternatives().stream()
                                .map(each -> piece(each, each.parts().get(0)))
                                .toList());
        return drawn.stream()
                .map(part -> piece(shown, part))
                .map(piece -> new Mark(
                        drawn.size() > 1 ? new Entry(entry.id(), List.of(piece)) : whole,
                        piece,
                        piece.group(),
                        selected,
                        lane,
                        obstacle))
                .toList();
    }

    private static Entry.Alternative piece(Entry.Alternative place, Figure.Part part) {
        return new Entry.Alternative(
                place.name(),
                part.room().title(),
                part.figure(),
                place.weight(),
                place.priority(),
                place.label(),
                place.point());
    }

    /** Returns the rooms that a mark may take. */
    public Stream<Room> rooms() {
        return entry.alternatives().stream()
                .flatMap(each -> each.parts().stream())
                .map(Figure.Part::room);
    }

    public Figure figure() {
        return shown.figure();
    }

    public String label() {
        return shown.label();
    }

    public boolean isHidden() {
        return !selected && !obstacle;
    }

    /** Returns where it is drawn, and then the others. */
    public List<Entry.Alternative> alternatives() {
        List<Entry.Alternative> all = new ArrayList<>(entry.alternatives());
        Collections.rotate(all.subList(0, all.indexOf(shown) + 1), 1);
        return all;
    }
}
