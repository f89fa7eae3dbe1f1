package org.geomis.cli.shape;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.geomis.cli.format.Header;
import org.geomis.cli.format.Records;
import org.geomis.cli.io.BadRecord;
import org.geomis.cli.shape.Columns.Field;
import org.geomis.cli.value.Values;
import org.jspecify.annotations.Nullable;

/** Where the parts of an {@link Entry} are, in records that share a header. */
final class Layout {
    final ShapeReader shape;
    final @Nullable Field weight;
    final @Nullable Field priority;

    private final @Nullable Field id;

    /** Editors of GeoJSON write an id that nobody has filled in as null. */
    private final boolean idMayBeNull;

    private final @Nullable Field label;
    private final List<Field> groups = new ArrayList<>();

    Layout(Columns columns, ShapeOptions options, boolean labelled, Consumer<String> notes) {
        shape = ShapeReader.of(columns, options, notes);
        id = columns.find(Column.ID, options.id);
        weight = columns.find(Column.WEIGHT, options.weight);
        priority = columns.find(Column.PRIORITY, options.priority);
        idMayBeNull = columns.style() == Header.Style.FEATURE;
        boolean bed = columns.style() == Header.Style.BED;
        Field named = options.label != null
                ? columns.named(Column.LABEL, options.label)
                : bed ? null : columns.firstOf("label", "name", "title", "id");
        label = labelled ? named : null;
        Field usual = options.groups.isEmpty() || bed ? columns.find(Column.GROUP, null) : null;
        if (usual != null) {
            groups.add(usual);
        }
        options.groups.stream()
                .filter(name -> !name.isEmpty())
                .map(name -> columns.named(Column.GROUP, name))
                .filter(field -> !groups.contains(field))
                .forEachOrdered(groups::add);
    }

    /** Names the columns that make the groups; empty if none does. */
    String grouping() {
        return groups.stream().map(Field::name).collect(joining(" and "));
    }

    Entry read(Records record, Values values) {
        record.checkComplete();
        values.begin();
        Entry entry = new Entry(
                id == null || (idMayBeNull && id.text(record).isEmpty()) ? "" : id(id, record),
                group(record),
                shape.read(record, values),
                weight == null
                        ? Entry.DEFAULT_WEIGHT
                        : Values.finite(weight.notNegative(record, values), weight.name()),
                priority == null
                        ? Entry.DEFAULT_PRIORITY
                        : values.rounded(priority.number(record, values), priority.name()) + 0.0,
                label == null ? "" : label.text(record));
        values.accept();
        return entry;
    }

    static String id(Field field, Records record) {
        String text = field.text(record);
        if (text.isEmpty()) {
            throw new BadRecord(field.name() + " is empty");
        }
        return text;
    }

    /** Several columns are joined so that different values never give the same group. */
    private String group(Records record) {
        if (groups.size() <= 1) {
            return groups.isEmpty() ? "" : canonical(groups.get(0).text(record));
        }
        StringBuilder key = new StringBuilder();
        for (Field field : groups) {
            key.append(canonical(field.text(record)).replace("/", "//")).append(" / ");
        }
        return key.substring(0, key.length() - " / ".length());
    }

    /** Accents may be stored as one character or as two, and still name the same group. */
    private static String canonical(String name) {
        for (int at = 0; at < name.length(); at++) {
            if (name.charAt(at) > 0x7F) {
                return Normalizer.normalize(name, Normalizer.Form.NFC);
            }
        }
        return name;
    }
}
