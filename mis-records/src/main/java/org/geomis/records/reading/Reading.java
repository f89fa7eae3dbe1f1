package org.geomis.records.reading;

import static org.geomis.formats.Refusal.quote;
import static org.geomis.records.options.RecordOptions.CHOICE;
import static org.geomis.records.options.RecordOptions.DATE;
import static org.geomis.records.options.RecordOptions.ID;
import static org.geomis.records.options.RecordOptions.PRIORITY;
import static org.geomis.records.options.RecordOptions.TOGETHER;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Decision;
import org.geomis.formats.Decisions;
import org.geomis.formats.Header;
import org.geomis.formats.Option;
import org.geomis.formats.Options;
import org.geomis.formats.Row;
import org.geomis.records.columns.Column;
import org.geomis.records.columns.Columns;
import org.geomis.records.columns.DayColumn;
import org.geomis.records.columns.Field;
import org.geomis.records.options.Amount;
import org.geomis.records.options.Request;
import org.geomis.records.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * How to read the rows that share a header: the user's options, with every guess filled in as one more.
 *
 * @param decisions the guesses, each with its reason or its doubt
 * @param premises what the guesses take to hold of every later row
 * @param mayBeId whether the first column of the groups may turn out to be the records' own id
 * @param restsOnSample whether another sample could have given another reading
 */
public record Reading(
        Columns columns,
        Options options,
        Purpose purpose,
        List<Decision> decisions,
        List<Premise> premises,
        boolean mayBeId,
        boolean restsOnSample) {
    /** What the rows are. */
    public enum Purpose {
        RECORDS,
        /** A stream, which cannot wait to see what a column holds. */
        EVENTS,
        /** They may lack the columns of the groups, and then stand in all. */
        OBSTACLES
    }

    /**
     * The first record. No more is looked at, so that a file, a pipe and an endless stream are all read alike.
     *
     * @param values reads its fields, and knows what earlier files have shown
     */
    public record Sample(Row row, Values values) {}

    /**
     * Something that the sample showed.
     *
     * @param breach says what a row does against it, and what to do about that; empty if it holds
     * @param doubt the option to raise a doubt about; null if a breach ends the run
     */
    public record Premise(
            Function<Row, String> breach, @Nullable Option<?> doubt) {}

    /**
     * Reads a header. This depends on its arguments alone.
     *
     * @param sample null before there is a record
     * @throws BadRecord if the columns give no shape
     */
    public static Reading of(Columns columns, @Nullable Sample sample, Options stated, Purpose purpose) {
        Guess guess = new Guess(columns, sample, stated, purpose);
        Layouts.fill(guess);
        Header header = columns.header();
        String id = header.roles().get(Header.Role.ID);
        // A key of the format is unique, so it cannot join alternatives or events.
        if (id != null && !columns.has(Column.ID) && !stated.has(CHOICE) && purpose == Purpose.RECORDS) {
            guess.decisions.fill(ID, id, "the format's key");
        } else if (!header.isGenome()) {
            guess.takeIfThere(Column.ID);
        }
        if (purpose == Purpose.RECORDS && !stated.has(CHOICE)) {
            fillTogether(header.roles(), guess.decisions);
        }
        guess.takeIfThere(Column.WEIGHT);
        guess.takeIfThere(Column.PRIORITY);
        boolean mayBeId = GroupGuess.fill(guess);
        return guess.toReading(mayBeId);
    }

    private static void fillTogether(Map<Header.Role, String> roles, Decisions decisions) {
        roles.forEach((role, column) -> {
            switch (role) {
                case FAMILY -> decisions.fill(TOGETHER, column, "a feature is not valid without its parents");

                case GENE ->
                    decisions.doubt(
                            TOGETHER,
                            "",
                            "each line stands alone, as with --together=; to keep genes whole, give --together "
                                    + column);
                default -> {}
            }
        });
    }

    /** Throws a {@link BadRecord} unless some columns give a shape. */
    public static void checkShape(Columns columns, Options stated) {
        Layouts.fill(new Guess(columns, null, stated, Purpose.RECORDS));
    }

    public Request request() {
        return new Request(options);
    }

    /** Returns the column of an option; null if it is absent or turned off. */
    public @Nullable Field field(Option<String> option) {
        String name = options.text(option);
        return name.isEmpty() ? null : columns.named(option, name);
    }

    /** Returns the columns of an option that may be repeated. */
    public List<Field> fields(Option<String> option) {
        return options.texts(option).stream()
                .map(name -> columns.named(option, name))
                .toList();
    }

    /** Returns whether y is known to point north. */
    public boolean isGeographic() {
        return Layouts.isGeographic(columns, options);
    }

    /** Returns the columns that no option names, and that count with none. */
    public List<Field> unused() {
        Set<@Nullable Field> used = new HashSet<>();
        options.typed()
                .forEach((option, names) -> names.stream()
                        .filter(name -> option.label().contains("COLUMN") && !name.isEmpty())
                        .filter(name -> !(option.parser().apply(name) instanceof Amount amount) || amount.isColumn())
                        .forEach(name -> used.add(
                                columns.lookUp(option, option.equals(PRIORITY) ? name.replaceFirst("^-", "") : name))));
        Field day = options.hasAny(DATE) ? columns.lookUp(DATE, options.text(DATE)) : null;
        if (day != null) {
            DayColumn.shared(day, columns).fields().forEach(used::add);
        }
        used.add(purpose == Purpose.EVENTS ? columns.find(Column.OP, null) : null);
        // Such a column has had its own note.
        decisions.stream()
                .filter(Decision::isDoubt)
                .forEach(doubt -> columns.all()
                        .filter(field -> doubt.reason().contains(quote(field.name())))
                        .forEach(used::add));
        return columns.all().filter(field -> !used.contains(field)).toList();
    }
}
