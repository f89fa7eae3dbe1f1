package org.geomis.records;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.geomis.formats.io.BadRecord;
import org.geomis.formats.io.Console;
import org.geomis.formats.io.Refusal;
import org.geomis.maps.Anchor;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Traits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The records of a file of obstacles. Each has its number as its id. Its group may have blanks, which match any value.
 *
 * @param traits null for a JSON file without records
 * @param onDays whether its times are on days that have no dates
 * @param groupColumns how many columns make its groups
 */
public record ObstacleFile(List<Entry> entries, @Nullable Traits traits, boolean onDays, int groupColumns) {
    /** These also suit a file whose shapes are unlike those of the objects, such as lakes among labels. */
    private static final ImmutableSet<String> FOR_ANY_SHAPE = ImmutableSet.of(
            "--group", "--zoom", "--tile-size", "--padding", "--outlines", "--max-overlap", "--overnight");

    /** Reads with the options of the objects, or if those do not fit, takes the shapes that the records have themselves. */
    public static ObstacleFile read(Path file, ReadOptions read, ShapeOptions shape, Console console) {
        try {
            return read(file, new EntryReader(read, copy(shape, option -> true), console, false));
        } catch (Refusal misfit) {
            if (!Files.isRegularFile(file)) {
                throw misfit;
            }
            try {
                ObstacleFile own =
                        read(file, new EntryReader(read, copy(shape, FOR_ANY_SHAPE::contains), console, false));
                console.note(file + ": the options do not fit these obstacles, so they have the shapes that it gives");
                return own;
            } catch (Refusal again) {
                misfit.addSuppressed(again);
                throw misfit;
            }
        }
    }

    private static ObstacleFile read(Path file, EntryReader reader) {
        List<Entry> entries = new ArrayList<>();
        reader.readObjects(file.toString(), cursor -> {
            if (cursor.records().isComment()) {
                return;
            }
            if (!cursor.isShown()) {
                throw new BadRecord("the obstacle has no label to give it a shape");
            }
            Entry.Alternative entry = cursor.entry().first();
            String group = entry.group().replace(Grouping.JOINT, "").isEmpty() ? "" : entry.group();
            entries.add(new Entry(Long.toString(cursor.number()), group, entry.figure(), 0, 0, ""));
        });
        return new ObstacleFile(entries, reader.traits(), reader.isOnDays(), reader.groupColumns());
    }

    /** An obstacle has no id, no rank and nothing to choose. */
    private static ShapeOptions copy(ShapeOptions options, Predicate<String> kept) {
        ShapeOptions copy = new ShapeOptions();
        CommandSpec target = CommandSpec.forAnnotatedObject(copy);
        for (OptionSpec option : CommandSpec.forAnnotatedObject(options).options()) {
            if (kept.test(option.longestName())) {
                target.findOption(option.longestName()).setValue(option.<Object>getValue());
            }
        }
        copy.id = "";
        copy.weight = "";
        copy.priority = "";
        copy.choice = null;
        if (!options.anchors().isEmpty()) {
            copy.placing.anchor = Anchor.CENTER.toString();
            copy.placing.marker = BigDecimal.ZERO;
        }
        copy.ofObstacles = true;
        return copy;
    }

    /** Returns the groups whose obstacles stand in this one: itself, with any of its values left blank. */
    public static Set<String> scopesOf(String group) {
        List<List<String>> values = Splitter.on(Grouping.JOINT)
                .splitToStream(group)
                .map(value -> List.of(value, ""))
                .toList();
        Set<String> scopes = new LinkedHashSet<>(List.of("", group));
        if (values.size() <= Byte.SIZE) {
            Lists.cartesianProduct(values).forEach(parts -> scopes.add(String.join(Grouping.JOINT, parts)));
        }
        return scopes;
    }
}
