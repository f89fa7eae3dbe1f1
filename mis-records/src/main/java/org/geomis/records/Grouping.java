package org.geomis.records;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.geomis.formats.Records;
import org.geomis.formats.io.Refusal;
import org.geomis.records.Columns.Field;
import org.jspecify.annotations.Nullable;

/** The columns whose values together name a record's group. */
final class Grouping {
    /** Stands between the values of several columns. */
    static final String JOINT = " / ";

    private static final int ABSENT = -1;

    private final List<Field> fields = new ArrayList<>();

    /** Whether a record may lack a value, as an obstacle does that stands in every group. */
    private final boolean lenient;

    private boolean guessed;

    /** What is being read, which decides about a column such as image_id or seq_id. */
    enum Reading {
        /** A file, whose end shows whether a value repeats. */
        FILE,
        /** A file that has shown the column to be an id. */
        UNPARTED,
        /** A stream, which cannot wait to see. */
        EVENTS
    }

    /** A chromosome or an image counts besides the columns that are named, unless an empty name turns it off. */
    Grouping(Columns columns, ShapeOptions options, ShapeReader shape, Reading reading, Consumer<String> notes) {
        lenient = options.ofObstacles;
        options.groups.stream()
                .filter(name -> !name.isEmpty())
                .map(name -> lenient && columns.lookUp(Column.GROUP, name) == null
                        ? new Field(ABSENT, name)
                        : columns.named(Column.GROUP, name))
                .distinct()
                .forEachOrdered(fields::add);
        Field usual = options.groups.isEmpty() ? columns.find(Column.GROUP, null) : null;
        if (usual != null) {
            fields.add(usual);
        }
        boolean genome = columns.style().isGenome();
        boolean spans = shape instanceof SpanReader;
        boolean pictured = shape instanceof PlacedReader placed
                && placed.size().form() == Size.Form.OWN
                && placed.kind().zoom().isEmpty()
                && !placed.position().geographic();
        Field chromosome = columns.find(Column.CHROMOSOME, null);
        boolean plainly = genome || columns.firstOf("chrom", "chromosome", "chr") != null;
        Field natural = chromosome != null && (plainly || spans)
                ? chromosome
                : pictured ? columns.find(Column.IMAGE, null) : null;
        Field unused = natural == null ? chromosome : null;
        boolean automatic = !options.groups.contains("");
        if (natural != null && (genome || (automatic && !fields.contains(natural)))) {
            boolean doubtful = !plainly && (spans || BoxPosition.isUsualIn(columns));
            if (doubtful && reading != Reading.FILE && (reading == Reading.UNPARTED || !spans)) {
                unused = reading == Reading.EVENTS ? natural : null;
            } else {
                fields.remove(natural);
                fields.add(0, natural);
                guessed = doubtful;
            }
        } else if (natural == null && pictured && unused == null) {
            unused = columns.find(Column.PERHAPS_IMAGE, null);
        }
        if (guessed && reading == Reading.EVENTS) {
            notes.accept(Refusal.quote(fields.get(0).name()) + " is taken for a chromosome; --group= turns that off");
        }
        if (unused != null && automatic && !lenient && !fields.contains(unused)) {
            notes.accept("the column " + Refusal.quote(unused.name())
                    + " is not used; if it keeps records apart, name it with --group");
        }
    }

    /** Returns the column that parts the groups by its name alone, and might be the records' own id instead. */
    @Nullable
    Field guess() {
        return guessed ? fields.get(0) : null;
    }

    /** Returns a record's group as it is without the {@link #guess}. */
    String readUnparted(Records record) {
        return read(fields.subList(1, fields.size()), record);
    }

    /** Names the columns besides the {@link #guess}. */
    String unpartedWords() {
        return fields.stream().skip(1).map(Field::name).collect(joining(" and "));
    }

    int size() {
        return fields.size();
    }

    /** Names the columns; empty if there are none. */
    String words() {
        return fields.stream().map(Field::name).collect(joining(" and "));
    }

    String read(Records record) {
        return read(fields, record);
    }

    /** Several columns are joined so that different values never give the same group. */
    private String read(List<Field> parts, Records record) {
        if (parts.size() <= 1) {
            return parts.isEmpty() ? "" : value(parts.get(0), record);
        }
        StringBuilder key = new StringBuilder();
        for (Field field : parts) {
            key.append(value(field, record).replace("/", "//")).append(JOINT);
        }
        return key.substring(0, key.length() - JOINT.length());
    }

    private String value(Field field, Records record) {
        if (!lenient) {
            return canonical(field.text(record));
        }
        String text = field.index() == ABSENT ? "" : record.fieldOrEmpty(field.index());
        return text.equals(".") && record.header().style().isGenome() ? "" : canonical(text);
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
