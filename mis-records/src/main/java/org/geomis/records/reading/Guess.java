package org.geomis.records.reading;

import static java.util.Objects.requireNonNull;
import static org.geomis.records.options.RecordOptions.GROUP;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.geomis.formats.Decision;
import org.geomis.formats.Decisions;
import org.geomis.formats.Option;
import org.geomis.formats.Options;
import org.geomis.formats.Row;
import org.geomis.records.columns.Column;
import org.geomis.records.columns.Columns;
import org.geomis.records.columns.Field;
import org.geomis.records.options.Request;
import org.jspecify.annotations.Nullable;

/** A {@link Reading} in the making. */
final class Guess {
    final Columns columns;
    final Options stated;
    final Request request;
    final Decisions decisions;
    final Reading.Purpose purpose;
    private final Reading.@Nullable Sample sample;
    private final List<Decision> made = new ArrayList<>();
    private final List<Reading.Premise> premises = new ArrayList<>();
    private final ListMultimap<Field, Field> twins = ArrayListMultimap.create();
    private boolean restsOnSample;

    Guess(Columns columns, Reading.@Nullable Sample sample, Options stated, Reading.Purpose purpose) {
        this.columns = columns.withTwins(this::areTwins);
        this.sample = sample;
        this.stated = stated;
        this.purpose = purpose;
        request = new Request(stated);
        decisions = new Decisions(stated, made::add);
    }

    /** Joins of tables repeat a column. Either will do, for as long as they agree. */
    private boolean areTwins(Field first, Field second) {
        twins.put(first, second);
        return text(first).equals(text(second));
    }

    /** Returns the sample's value in a column; empty if there is no sample. */
    String text(Field field) {
        restsOnSample = true;
        return sample == null ? "" : sample.row().fieldOrEmpty(field.index());
    }

    /** Returns the sample, of which a {@link #text} has not been empty. */
    Reading.Sample sample() {
        return requireNonNull(sample);
    }

    /** Returns the name that the user gave a column; null if none was given. */
    @Nullable
    String named(Column column) {
        Option<?> option = requireNonNull(column.option());
        return stated.has(option) ? stated.text(option) : null;
    }

    /** Fills in a column's option, and refuses a header without it. */
    Field take(Column column, String reason) {
        Field field = columns.require(column, named(column));
        pin(requireNonNull(column.option()), field, reason);
        return field;
    }

    void takeIfThere(Column column) {
        if (named(column) == null && columns.has(column)) {
            take(column, "the column's name");
        }
    }

    /** Makes an option name a column, unless it was stated to. */
    void pin(Option<?> option, Field field, String reason) {
        String stating = stated.text(option);
        if (stating.isEmpty() || !field.equals(columns.lookUp(option, stating))) {
            decisions.add(new Decision(option, List.of(nameOf(option, field)), reason, false));
        }
    }

    /** Takes an option away, since another says the same. */
    void drop(Option<?> option) {
        decisions.add(new Decision(option, List.of(), "", false));
    }

    /** Returns the name by which an option takes a column. That is a doubt if the column has a twin. */
    String nameOf(Option<?> option, Field field) {
        String name = columns.nameOf(field);
        for (Field twin : twins.removeAll(field)) {
            String both = Columns.describe(field) + " and " + Columns.describe(twin);
            String advice = "; number one with " + option.name();
            made.add(Decision.doubt(option, name, both + " are taken to be the same" + advice));
            assume(
                    row -> row.fieldOrEmpty(field.index()).equals(row.fieldOrEmpty(twin.index()))
                            ? ""
                            : both + " differ" + advice,
                    null);
        }
        return name;
    }

    void assume(Function<Row, String> breach, @Nullable Option<?> doubt) {
        premises.add(new Reading.Premise(breach, doubt));
    }

    boolean isGrouped(Field field) {
        return stated.texts(GROUP).stream()
                .anyMatch(name -> !name.isEmpty() && field.equals(columns.lookUp(GROUP, name)));
    }

    Reading toReading(boolean mayBeId) {
        return new Reading(
                columns.withTwins((first, second) -> false),
                decisions.options(),
                purpose,
                List.copyOf(made),
                List.copyOf(premises),
                mayBeId,
                restsOnSample);
    }
}
