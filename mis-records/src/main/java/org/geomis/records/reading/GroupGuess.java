package org.geomis.records.reading;

import static org.geomis.formats.Refusal.quote;
import static org.geomis.records.options.RecordOptions.GROUP;
import static org.geomis.records.options.RecordOptions.SHAPE;
import static org.geomis.records.options.RecordOptions.ZOOM;

import java.util.ArrayList;
import java.util.List;
import org.geomis.formats.Decision;
import org.geomis.formats.Options;
import org.geomis.records.columns.Column;
import org.geomis.records.columns.Columns;
import org.geomis.records.columns.Field;
import org.geomis.records.options.RecordOptions.Shape;

/** Finds the columns of the groups. A chromosome or an image counts besides those that are named, unless an empty name turns it off. */
final class GroupGuess {
    private GroupGuess() {}

    /** Returns whether the first column may be the records' own id, as seq_id and image_id can be. */
    static boolean fill(Guess guess) {
        Columns columns = guess.columns;
        List<String> named = guess.stated.texts(GROUP);
        if (named.contains("")) {
            return false;
        }
        Options options = guess.decisions.options();
        boolean spans = options.get(SHAPE) == Shape.INTERVAL;
        boolean pictured =
                options.get(SHAPE) == Shape.BOX && !options.has(ZOOM) && !Layouts.isGeographic(columns, options);
        Field chromosome = columns.header().isGenome() ? null : columns.find(Column.CHROMOSOME, null);
        boolean plainly = columns.firstOf("chrom", "chromosome", "chr") != null;
        Field natural = chromosome != null && (plainly || spans)
                ? chromosome
                : pictured ? columns.find(Column.IMAGE, null) : null;
        Field unused = natural != null
                ? null
                : chromosome != null ? chromosome : pictured ? columns.find(Column.PERHAPS_IMAGE, null) : null;
        // Release 0.1 read these layouts, and parted them by no such column.
        boolean mayBeId = natural != null
                && !plainly
                && !guess.isGrouped(natural)
                && (spans || columns.has(Column.X_MIN) || columns.firstOf("min1") != null);
        boolean events = guess.purpose == Reading.Purpose.EVENTS;
        if (mayBeId && events && !spans) {
            unused = natural;
            natural = null;
            mayBeId = false;
        }
        List<Field> first = natural == null || guess.isGrouped(natural) ? List.of() : List.of(natural);
        Field usual = named.isEmpty() ? columns.find(Column.GROUP, null) : null;
        String doubt = mayBeId && events
                ? quote(first.get(0).name()) + " is taken for a chromosome; --group= turns that off"
                : unused != null && !guess.isGrouped(unused) && guess.purpose != Reading.Purpose.OBSTACLES
                        ? "the column " + quote(unused.name())
                                + " is not used; if it keeps records apart, name it with --group, and if not give --group="
                        : "";
        List<String> names = new ArrayList<>(List.of(""));
        first.forEach(field -> names.add(guess.nameOf(GROUP, field)));
        names.addAll(named);
        if (usual != null) {
            names.add(guess.nameOf(GROUP, usual));
        }
        String reason = !first.isEmpty()
                ? quote(first.get(0).name()) + " names a chromosome or an image"
                : "no other column parts the records";
        guess.decisions.add(new Decision(GROUP, names, doubt.isEmpty() ? reason : doubt, !doubt.isEmpty()));
        return mayBeId;
    }
}
