package org.geomis.cli.state;

import static com.google.common.base.Preconditions.checkArgument;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Entry.Alternative;
import org.geomis.records.shape.ShapeKind;
import org.geomis.solve.Held;

/** The stored form of an object. One that does not choose is the same in both versions. */
final class ObjectLines {
    private static final String SELECTED = "selected";
    private static final String CHOICE = "choice";

    private final ShapeKind kind;
    private final Interner<String> texts = Interners.newStrongInterner();

    /** Prepares to read objects of one kind. */
    ObjectLines(ShapeKind kind) {
        this.kind = kind;
    }

    /** Alternatives that are records have all their own values. Anchors share all but their shapes. */
    static void write(Held held, boolean byRecords, JsonGenerator json) throws IOException {
        List<Alternative> all = held.entry().alternatives();
        List<Alternative> records = byRecords ? all : all.subList(0, 1);
        boolean named = all.size() > 1 || !all.get(0).name().isEmpty();
        json.writeStringField(StateLine.OBJECT, held.entry().id());
        if (named && byRecords) {
            write("names", all, Alternative::name, json);
        }
        write("group", records, Alternative::group, json);
        write("shape", all, each -> FigureText.write(each.figure()), json);
        write("weight", records, Alternative::weight, json);
        write("priority", records, Alternative::priority, json);
        write("label", records, Alternative::label, json);
        if (named && !byRecords) {
            write("anchors", all, Alternative::name, json);
        }
        Entry.Point point = all.get(0).point();
        if (point != null) {
            write("point", List.of(point.x(), point.y()), number -> number, json);
        }
        json.writeBooleanField(SELECTED, held.selected());
        writeChoice(held.choice(), json);
    }

    /** Writes a text or a number for each part, in a list if there are several. */
    private static <T> void write(String name, List<T> parts, Function<T, Object> value, JsonGenerator json)
            throws IOException {
        json.writeFieldName(name);
        if (parts.size() > 1) {
            json.writeStartArray();
        }
        for (T part : parts) {
            json.writeObject(value.apply(part));
        }
        if (parts.size() > 1) {
            json.writeEndArray();
        }
    }

    static void writeChoice(int choice, JsonGenerator json) throws IOException {
        if (choice > 0) {
            json.writeNumberField(CHOICE, choice);
        }
    }

    /** Returns the choice that a line makes, which puts an object or adds it to the selection. */
    static int choice(StateLine line) {
        if (!line.type().equals(StateLine.ADD) && !line.isTrue(SELECTED)) {
            return Held.HIDDEN;
        }
        return line.has(CHOICE) ? Integer.parseInt(line.text(CHOICE)) : 0;
    }

    Entry read(StateLine line) {
        String id = line.text(StateLine.OBJECT);
        boolean byRecords = line.has("names");
        List<String> names =
                byRecords ? line.texts("names") : line.has("anchors") ? line.texts("anchors") : List.of("");
        checkArgument(!names.isEmpty() && line.texts("shape").size() == names.size(), "not a shape for each name");
        Entry.Point point = line.has("point") && (!byRecords || names.size() == 1)
                ? new Entry.Point(Double.parseDouble(line.text("point", 0)), Double.parseDouble(line.text("point", 1)))
                : null;
        Alternative[] alternatives = new Alternative[names.size()];
        for (int at = 0; at < alternatives.length; at++) {
            int record = byRecords ? at : 0;
            String label = line.text("label", record);
            alternatives[at] = new Alternative(
                    texts.intern(names.get(at)),
                    texts.intern(line.text("group", record)),
                    FigureText.read(line.text("shape", at), kind),
                    Double.parseDouble(line.text("weight", record)),
                    Double.parseDouble(line.text("priority", record)),
                    label.equals(id) ? id : label.isEmpty() ? "" : label,
                    point);
        }
        return new Entry(id, List.of(alternatives));
    }
}
