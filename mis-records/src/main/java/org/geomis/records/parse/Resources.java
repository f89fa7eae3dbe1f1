package org.geomis.records.parse;

import static org.geomis.records.options.RecordOptions.GROUP_MATCH;
import static org.geomis.records.options.RecordOptions.RESOURCE;

import com.google.common.base.Splitter;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geomis.formats.Row;
import org.geomis.records.columns.Columns;
import org.geomis.records.columns.Field;
import org.geomis.records.options.RecordOptions;
import org.geomis.records.reading.Reading;
import org.geomis.records.shape.Figure;
import org.geomis.records.shape.GroupName;
import org.geomis.records.shape.Room;

/** Puts a record's figure in its group, and in the room of each resource that it names. */
final class Resources {
    private static final Splitter LIST = Splitter.on(';').trimResults().omitEmptyStrings();

    private final Map<String, Field> columns = new LinkedHashMap<>();
    private final boolean loose;

    /** An obstacle that names none stands in the way of all. */
    private final boolean ofObstacles;

    private final boolean inUse;

    Resources(Reading reading) {
        ofObstacles = reading.purpose() == Reading.Purpose.OBSTACLES;
        inUse = reading.options().hasAny(RESOURCE);
        loose = reading.options().get(GROUP_MATCH) == RecordOptions.GroupMatch.LOOSE;
        for (String name : inUse ? reading.options().texts(RESOURCE) : List.<String>of()) {
            Field field = ofObstacles
                    ? reading.columns().lookUp(RESOURCE, name)
                    : reading.columns().optional(RESOURCE, name);
            if (field != null) {
                columns.put(Columns.key(name), field);
            }
        }
    }

    boolean isInUse() {
        return inUse;
    }

    /** Returns the resources of a row, each with the name of its column. */
    List<String> read(Row row) {
        Set<String> names = new LinkedHashSet<>();
        columns.forEach((column, field) -> {
            for (String value : LIST.split(listed(row, field))) {
                if (!Rank.isMissing(value)) {
                    names.add(column + ": "
                            + (loose ? GroupName.loose(value) : Normalizer.normalize(value, Normalizer.Form.NFC)));
                }
            }
        });
        return !names.isEmpty() ? List.copyOf(names) : List.of(!inUse || ofObstacles ? "" : Room.NO_RESOURCE);
    }

    /** An array of JSON is a list too. */
    private static String listed(Row row, Field field) {
        List<String> elements = row.elements(field.index());
        return elements != null ? String.join(";", elements) : row.fieldOrEmpty(field.index());
    }

    static Figure place(Figure figure, String group, List<String> resources) {
        List<Figure.Part> parts = new ArrayList<>();
        for (Figure.Part part : figure instanceof Figure.Parted parted
                ? parted.parts()
                : List.of(new Figure.Part(Room.PLAIN, figure))) {
            for (String resource : part.room().isOfText() ? List.of(part.room().resource()) : resources) {
                parts.add(new Figure.Part(new Room(group, resource), part.figure()));
            }
        }
        return parts.size() == 1 && resources.get(0).isEmpty() ? figure : new Figure.Parted(parts);
    }
}
