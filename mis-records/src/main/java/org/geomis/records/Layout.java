package org.geomis.records;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.geomis.formats.Header;
import org.geomis.formats.Records;
import org.geomis.formats.io.BadRecord;
import org.geomis.records.Columns.Field;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Figure;
import org.geomis.records.value.Values;
import org.jspecify.annotations.Nullable;

/** Where the parts of an {@link Entry} are, in records that share a header. */
final class Layout {
    final ShapeReader shape;
    final Grouping grouping;

    private final Rank.Reader weight;
    private final Rank.Reader priority;
    private final @Nullable Field id;

    /** Editors of GeoJSON write an id that nobody has filled in as null, and VCF as a dot. */
    private final @Nullable String noId;

    private final @Nullable Field label;
    private final @Nullable Field choice;

    Layout(
            Columns columns,
            ShapeOptions options,
            Rank weights,
            Rank priorities,
            boolean labelled,
            Grouping.Reading reading,
            Consumer<String> notes) {
        shape = ShapeReader.of(columns, options, notes);
        boolean genome = columns.style().isGenome();
        id = genome && options.id == null ? null : columns.find(Column.ID, options.id);
        noId = columns.style() == Header.Style.FEATURE ? "" : columns.style() == Header.Style.ONE_BASED ? "." : null;
        weight = weights.in(columns, shape.kind());
        priority = priorities.in(columns, shape.kind());
        Field named = options.label != null
                ? columns.optional(Column.LABEL, options.label)
                : genome ? null : columns.firstOf("label", "name", "title", "id");
        label = labelled ? named : null;
        choice = options.choice == null ? null : columns.optional(Column.CHOICE, options.choice);
        grouping = new Grouping(columns, options, shape, reading, notes);
    }

    Entry read(Records record, Values values) {
        record.checkComplete();
        values.begin();
        String name = id == null || (noId != null && id.text(record).equals(noId)) ? "" : id(id, record);
        String group = grouping.read(record);
        Placement placement = shape.placement(record, values);
        List<Figure> figures = placement == null ? List.of(shape.read(record, values)) : placement.figures();
        List<Entry.Alternative> alternatives = new ArrayList<>();
        double w = weight.read(record, values, figures.get(0));
        double p = priority.read(record, values, figures.get(0));
        for (Figure figure : figures) {
            alternatives.add(new Entry.Alternative(
                    choice != null
                            ? record.fieldOrEmpty(choice.index()).strip()
                            : placement == null || placement.anchors().isEmpty()
                                    ? ""
                                    : placement.anchors().get(alternatives.size()),
                    group,
                    shape.padded(figure, values),
                    w,
                    p,
                    label == null ? "" : record.fieldOrEmpty(label.index()),
                    placement == null ? null : placement.point()));
        }
        values.accept();
        return new Entry(name, alternatives);
    }

    static String id(Field field, Records record) {
        String text = field.text(record);
        if (text.isEmpty()) {
            throw new BadRecord(field.name() + " is empty");
        }
        return text;
    }
}
