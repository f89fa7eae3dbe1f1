package org.geomis.records;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.geomis.formats.Expectation;
import org.geomis.formats.Format;
import org.geomis.formats.FormatOptions;
import org.geomis.formats.Framing;
import org.geomis.formats.Header;
import org.geomis.formats.Records;
import org.geomis.formats.io.BadRecord;
import org.geomis.formats.io.Console;
import org.geomis.formats.io.Input;
import org.geomis.formats.io.Refusal;
import org.geomis.records.Columns.Field;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.ShapeKind;
import org.geomis.records.shape.Traits;
import org.geomis.records.value.Dates;
import org.geomis.records.value.Numbers;
import org.geomis.records.value.Scale;
import org.geomis.records.value.Times;
import org.geomis.records.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file's records as objects or events. It is the one place where a fault gets its file and line, and where bad
 * records are skipped.
 */
public final class EntryReader {
    private static final int MOST_REPORTED = 5;

    /** Each JSON object may have other keys, so only so many layouts are kept. */
    private static final int MOST_LAYOUTS = 256;

    private final ReadOptions readOptions;
    private final ShapeOptions shapeOptions;
    private final Console console;
    private final boolean labelled;
    private final Set<String> noted = new HashSet<>();
    private final Map<Header, Known> layouts = new HashMap<>();
    private final Rank weights;
    private final Rank priorities;
    private final Gaps labels = new Gaps(Column.LABEL, "is not shown");
    private @Nullable Values values;
    private @Nullable Scale earlierScale;
    private @Nullable ShapeKind kind;
    private String grouping = "";
    private int groupColumns;
    private Grouping.Reading reading = Grouping.Reading.FILE;

    /** The last layout whose groups have a guessed column. */
    private @Nullable Layout guessing;

    private @Nullable Boolean onDays;
    private boolean resumed;
    private boolean reported;
    private long skipped;

    /** Prepares to read one file, or several that are written alike; labels are read only if {@code labelled}. */
    public EntryReader(ReadOptions readOptions, ShapeOptions shapeOptions, Console console, boolean labelled) {
        shapeOptions.check();
        this.readOptions = readOptions;
        this.shapeOptions = shapeOptions;
        this.console = console;
        this.labelled = labelled;
        weights = new Rank(Column.WEIGHT, shapeOptions.weight);
        priorities = new Rank(Column.PRIORITY, shapeOptions.priority);
    }

    /** Goes on from the objects of a saved state, if it has any: the intervals to come are held to their scale. */
    public void continueOn(@Nullable Traits saved) {
        earlierScale = saved == null ? null : saved.scale();
        resumed = saved != null;
        weights.expect(saved != null && saved.weighted());
        priorities.expect(saved != null && saved.prioritized());
    }

    /** Hands each record of a file to {@code action}, which may refuse it, and returns how to write them. */
    public Framing readObjects(String file, Consumer<Cursor> action) {
        return read(file, null, action);
    }

    /** Hands each event to {@code action}, and calls {@code onPause} whenever it has to wait for more. */
    public void readEvents(String file, Runnable onPause, Consumer<Cursor> action) {
        reading = Grouping.Reading.EVENTS;
        read(file, onPause, action);
    }

    private Framing read(String file, @Nullable Runnable onPause, Consumer<Cursor> action) {
        try (Input input = Input.open(file, readOptions.encoding, console, onPause)) {
            try {
                FormatOptions format = new FormatOptions(readOptions.format, readOptions.header, readOptions.quotes);
                Records records =
                        Format.open(input, format, new Expected(shapeOptions, onPause != null), console::note);
                Cursor cursor = new Cursor(input.name(), records, valuesFor(file, records));
                cursor.visitAll(onPause != null, action);
                reportGaps(input.name());
                return records.framing();
            } catch (IOException failure) {
                throw Refusal.of("cannot read " + input.name(), failure);
            }
        }
    }

    private record Expected(ShapeOptions options, boolean events) implements Expectation {
        /** A file of removals needs no shape. */
        @Override
        public void check(Header header) {
            Columns columns = new Columns(header);
            if (!events || !columns.has(Column.OP) || !hasOnlyKeys(header, options)) {
                ShapeReader.of(columns, options, note -> {});
            }
        }

        @Override
        public List<Integer> numberedColumns() {
            return options.numberedColumns();
        }

        @Override
        public boolean isValue(String text) {
            return Values.looksLikeOne(text);
        }
    }

    /** Returns whether there is room for op, the id and any choice, and for nothing else. */
    private static boolean hasOnlyKeys(Header header, ShapeOptions options) {
        int width = header.names().size();
        return width == 2
                || (width == 3
                        && options.choice != null
                        && new Columns(header).lookUp(Column.CHOICE, options.choice) != null);
    }

    /** A later file holds records of the first, and a resumed stream only some, so those may all lack a value. */
    private void reportGaps(String file) {
        if (reported) {
            return;
        }
        reported = true;
        try {
            labels.report(!resumed, console::note);
            weights.gaps.report(!resumed, console::note);
            priorities.gaps.report(!resumed && shapeOptions.priority != null, console::note);
        } catch (Refusal refusal) {
            throw refusal.at(file);
        }
    }

    private Values valuesFor(String file, Records records) {
        if (values == null) {
            Numbers numbers = new Numbers(
                    records.decimals() == Records.Decimals.ALWAYS_POINT ? Numbers.Mark.POINT : readOptions.decimal,
                    records.decimals() == Records.Decimals.USUALLY_COMMA,
                    this::noteOnce);
            Dates dates = new Dates(readOptions.dates, yearDigits -> evidentDate(file, yearDigits), this::noteOnce);
            Times times = new Times(dates, readOptions.zone);
            values = new Values(numbers, times, earlierScale, this::noteOnce);
        }
        return values;
    }

    private Optional<String> evidentDate(String file, int yearDigits) {
        Optional<String> date = DateEvidence.in(file, yearDigits, console);
        date.ifPresent(
                found -> noteOnce("day and month are read in the order of " + found + "; --dates gives another"));
        return date;
    }

    private void noteOnce(String note) {
        if (noted.add(note)) {
            console.note(note);
        }
    }

    /** Returns what has been learnt about the objects so far; null until their shape is known. */
    public @Nullable Traits traits() {
        return kind == null
                ? null
                : new Traits(kind, isWeighted(), isPrioritized(), values == null ? earlierScale : values.scale());
    }

    /** Returns whether the records have weights. Without the option, the first with such a column shows that. */
    public boolean isWeighted() {
        return weights.gaps.isInUse();
    }

    /** Returns the same of priorities. */
    public boolean isPrioritized() {
        return priorities.gaps.isInUse();
    }

    /** Returns whether the times so far are on days that have no dates, such as Tuesday. */
    public boolean isOnDays() {
        return onDays != null && onDays;
    }

    /** Names the columns that make the groups; empty if none does. */
    public String grouping() {
        return grouping;
    }

    /** Counts the columns that make the groups. */
    public int groupColumns() {
        return groupColumns;
    }

    /**
     * Takes note that no value repeats in the guessed column, and returns whether that makes it an id, which parts
     * nothing in later files either. Among numbers it stays a chromosome, since contigs may have one feature each.
     */
    public boolean dropGuess() {
        Grouping guessed = Objects.requireNonNull(guessing).grouping;
        String name = Refusal.quote(Objects.requireNonNull(guessed.guess()).name());
        if (ShapeKind.INTERVALS.equals(kind) && values != null && values.scale() == Scale.NUMBER) {
            noteOnce("no two records have the same " + name + ", so none conflict; if it is no chromosome, give"
                    + " --group=");
            return false;
        }
        noteOnce("no two records have the same " + name + ", so it is taken for an id; if it keeps them apart, name"
                + " it with --group");
        reading = Grouping.Reading.UNPARTED;
        grouping = guessed.unpartedWords();
        groupColumns = guessed.size() - 1;
        layouts.clear();
        return true;
    }

    /** Returns the number of bad records passed over. */
    public long skipped() {
        return skipped;
    }

    /** The columns of one header, each looked for when it is first needed. */
    private final class Known {
        final Columns columns;

        @Nullable
        Layout layout;

        @Nullable
        Field op;

        @Nullable
        Field id;

        @Nullable
        Field label;

        Known(Header header) {
            columns = new Columns(header);
        }

        Layout layout() {
            if (layout == null) {
                Layout found = new Layout(
                        columns, shapeOptions, weights, priorities, labelled, reading, EntryReader.this::noteOnce);
                if (kind != null && !kind.equals(found.shape.kind())) {
                    throw new BadRecord("the columns give " + found.shape.kind().words()
                            + ", but the records before are " + kind.words());
                }
                kind = found.shape.kind();
                groupColumns = grouping.isEmpty() ? found.grouping.size() : groupColumns;
                grouping = grouping.isEmpty() ? found.grouping.words() : grouping;
                guessing = found.grouping.guess() == null ? guessing : found;
                layout = found;
            }
            return layout;
        }

        /** Returns whether a record lacks the text that is to give it its shape. */
        boolean lacksLabel(Records record, String name) {
            if (!(layout().shape instanceof PlacedReader placed)
                    || placed.size().form() == Size.Form.OWN
                    || placed.outline(record) != null) {
                return false;
            }
            label = label != null ? label : columns.optional(Column.LABEL, name);
            record.checkComplete();
            labels.call(name);
            return !labels.count(label != null && !label.text(record).isEmpty());
        }

        Field op() {
            if (op == null) {
                if (!columns.has(Column.OP)) {
                    throw new BadRecord("events need the column op, which is put or remove, but the columns are "
                            + columns.list() + "; mis select takes plain records");
                }
                op = columns.require(Column.OP, null);
            }
            return op;
        }

        Field id() {
            if (id == null) {
                id = columns.require(Column.ID, shapeOptions.id);
            }
            return id;
        }
    }

    /** The current record. */
    public final class Cursor {
        private final String file;
        private final Records records;
        private final Values fields;
        private @Nullable Header header;
        private @Nullable Known known;
        private long number;

        private Cursor(String file, Records records, Values fields) {
            this.file = file;
            this.records = records;
            this.fields = fields;
        }

        private void visitAll(boolean events, Consumer<Cursor> action) throws IOException {
            long skippedBefore = skipped;
            try {
                checkFixedColumns(events);
                boolean more = true;
                while (more) {
                    more = visitNext(action);
                    if (events) {
                        warnOfOpeningGaps();
                    }
                }
            } catch (Refusal refusal) {
                throw refusal.at(file, Math.max(1, records.line()));
            }
            if (number > 0 && skipped - skippedBefore == number) {
                throw new Refusal("no record is valid").at(file);
            }
        }

        /** A stream may never end, so a misspelt column must not wait for the count. */
        private void warnOfOpeningGaps() {
            for (Gaps gaps : List.of(labels, weights.gaps, priorities.gaps)) {
                if (gaps.opensWithGap()) {
                    noteOnce("the first put has " + gaps.rule());
                }
            }
        }

        /** A fault in a table's header is not to be skipped row by row, nor missed for want of rows. */
        private void checkFixedColumns(boolean events) {
            if (!records.header().style().varies()) {
                if (events) {
                    known().op();
                    known().id();
                }
                if (!events || (records.header().names().size() > 2 && !hasOnlyKeys(records.header(), shapeOptions))) {
                    known().layout();
                }
            }
        }

        private boolean visitNext(Consumer<Cursor> action) throws IOException {
            number++;
            try {
                boolean found = records.next();
                if (!found || records.isComment()) {
                    number--;
                }
                if (found) {
                    action.accept(this);
                }
                return found;
            } catch (BadRecord bad) {
                if (!readOptions.skipInvalid) {
                    throw bad;
                }
                if (++skipped <= MOST_REPORTED) {
                    console.note("skipped " + bad.at(file, records.line()).getMessage());
                }
                return true;
            }
        }

        private Known known() {
            Header current = records.header();
            if (known == null || !current.equals(header)) {
                if (layouts.size() == MOST_LAYOUTS) {
                    layouts.clear();
                }
                header = current;
                known = layouts.computeIfAbsent(current, Known::new);
            }
            return known;
        }

        public Records records() {
            return records;
        }

        /** Returns the number of the record, from 1. Bad records count; headers, comments and empty rows do not. */
        public long number() {
            return number;
        }

        /** Returns whether the record is an object, which it is not if its label would give its shape and is empty. */
        public boolean isShown() {
            return shapeOptions.label == null
                    || shapeOptions.givesSize()
                    || !known().lacksLabel(records, shapeOptions.label);
        }

        /** Reads a record that is {@linkplain #isShown shown}. */
        public Entry entry() {
            Layout layout = known().layout();
            Entry entry = layout.read(records, fields);
            if (layout.shape instanceof SpanReader spans && fields.scale() == Scale.CLOCK) {
                checkDay(spans.isOnDays());
            }
            return entry;
        }

        /** A time without its day, as under a merged cell, would fall on the first day. */
        private void checkDay(boolean hasDay) {
            if (onDays != null && onDays != hasDay) {
                throw hasDay
                        ? new Refusal("this record has a day, but those before it have none")
                        : new BadRecord("the record has no day, but those before it have");
            }
            onDays = hasDay;
        }

        /** Returns the value in a column that parts the groups but may be an id, such as image_id; else null. */
        public @Nullable String guess() {
            Field field = known().layout().grouping.guess();
            return field == null ? null : field.text(records);
        }

        /** Returns the group of a record that has a {@link #guess}, as it is without that. */
        public String unpartedGroup() {
            return known().layout().grouping.readUnparted(records);
        }

        /** Returns whether the event is a put; otherwise it is a removal, as is a put that is not shown. */
        public boolean isPut() {
            String op = known().op().text(records);
            return switch (op.toLowerCase(Locale.ROOT)) {
                case "put" -> isShown();
                case "remove" -> false;
                default -> throw new BadRecord("op is " + Refusal.quote(op) + ", and must be put or remove");
            };
        }

        /** Returns the value of an event in the column of {@code --choice}; empty if it has none. */
        public String choice() {
            String name = shapeOptions.choice;
            Field field = name == null ? null : known().columns.lookUp(Column.CHOICE, name);
            return field == null ? "" : records.fieldOrEmpty(field.index()).strip();
        }

        /** Returns the id of an event. */
        public String id() {
            return Layout.id(known().id(), records);
        }
    }
}
