package org.geomis.cli.shape;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.geomis.cli.format.Format;
import org.geomis.cli.format.Framing;
import org.geomis.cli.format.Header;
import org.geomis.cli.format.Records;
import org.geomis.cli.io.BadRecord;
import org.geomis.cli.io.Refusal;
import org.geomis.cli.io.Terminal;
import org.geomis.cli.io.TextInput;
import org.geomis.cli.shape.Columns.Field;
import org.geomis.cli.value.Numbers;
import org.geomis.cli.value.Scale;
import org.geomis.cli.value.Times;
import org.geomis.cli.value.Values;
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
    private final Terminal terminal;
    private final boolean labelled;
    private final Set<String> noted = new HashSet<>();
    private final Map<Header, Known> layouts = new HashMap<>();
    private @Nullable Values values;
    private @Nullable Scale earlierScale;
    private @Nullable Kind kind;
    private String grouping = "";
    private boolean weighted;
    private boolean prioritized;
    private long skipped;

    /** Prepares to read one file, or several that are written alike; labels are read only if {@code labelled}. */
    public EntryReader(ReadOptions readOptions, ShapeOptions shapeOptions, Terminal terminal, boolean labelled) {
        shapeOptions.check();
        this.readOptions = readOptions;
        this.shapeOptions = shapeOptions;
        this.terminal = terminal;
        this.labelled = labelled;
    }

    /** Holds the intervals to come to the scale of a saved state. */
    public void continueOn(@Nullable Scale scale) {
        earlierScale = scale;
    }

    /** Hands each record of a file to {@code action}, which may refuse it, and returns how to write them. */
    public Framing readObjects(String file, Consumer<Cursor> action) {
        return read(file, null, action);
    }

    /** Hands each event to {@code action}, and calls {@code onPause} whenever it has to wait for more. */
    public void readEvents(String file, Runnable onPause, Consumer<Cursor> action) {
        read(file, onPause, action);
    }

    private Framing read(String file, @Nullable Runnable onPause, Consumer<Cursor> action) {
        try (TextInput input = TextInput.open(file, readOptions.encoding, terminal, onPause)) {
            try {
                Records records = Format.open(
                        input, readOptions.format, header -> checkHeader(header, onPause != null), terminal::note);
                Cursor cursor = new Cursor(input.name(), records, valuesFor(file, records));
                cursor.visitAll(onPause != null, action);
                return records.framing();
            } catch (IOException failure) {
                throw Refusal.of("cannot read " + input.name(), failure);
            }
        }
    }

    /** A file of removals needs no shape. */
    private void checkHeader(Header header, boolean events) {
        Columns columns = new Columns(header);
        if (!events || !columns.has(Column.OP) || header.names().size() != 2) {
            ShapeReader.of(columns, shapeOptions, note -> {});
        }
    }

    private Values valuesFor(String file, Records records) {
        if (values == null) {
            Numbers numbers = new Numbers(
                    records.decimals() == Records.Decimals.ALWAYS_POINT ? Numbers.Mark.POINT : readOptions.decimal,
                    records.decimals() == Records.Decimals.USUALLY_COMMA,
                    this::noteOnce);
            Times times = new Times(readOptions.dates, readOptions.zone, () -> {
                Optional<String> date = DateEvidence.in(file, terminal);
                date.ifPresent(found ->
                        noteOnce("day and month are read in the order of " + found + "; --dates gives another"));
                return date;
            });
            values = new Values(numbers, times, earlierScale, this::noteOnce);
        }
        return values;
    }

    private void noteOnce(String note) {
        if (noted.add(note)) {
            terminal.note(note);
        }
    }

    /** Returns what has been learnt about the objects so far; null until their shape is known. */
    public @Nullable Traits traits() {
        return kind == null
                ? null
                : new Traits(kind, weighted, prioritized, values == null ? earlierScale : values.scale());
    }

    /** Names the columns that make the groups; empty if none does. */
    public String grouping() {
        return grouping;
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

        Known(Header header) {
            columns = new Columns(header);
        }

        Layout layout() {
            if (layout == null) {
                Layout found = new Layout(columns, shapeOptions, labelled, EntryReader.this::noteOnce);
                if (kind != null && !kind.equals(found.shape.kind())) {
                    throw new BadRecord("the columns give " + found.shape.kind().words()
                            + ", but the records before are " + kind.words());
                }
                kind = found.shape.kind();
                weighted |= found.weight != null;
                prioritized |= found.priority != null;
                grouping = grouping.isEmpty() ? found.grouping() : grouping;
                layout = found;
            }
            return layout;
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
                }
            } catch (Refusal refusal) {
                throw refusal.at(file, Math.max(1, records.line()));
            }
            if (number > 0 && skipped - skippedBefore == number) {
                throw new Refusal("no record is valid").at(file);
            }
        }

        /** A fault in a table's header is not to be skipped row by row, nor missed for want of rows. */
        private void checkFixedColumns(boolean events) {
            Header.Style style = records.header().style();
            if (style == Header.Style.TABLE || style == Header.Style.BED) {
                if (events) {
                    known().op();
                    known().id();
                }
                if (!events || records.header().names().size() > 2) {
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
                    terminal.note("skipped " + bad.at(file, records.line()).getMessage());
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

        public Entry entry() {
            return known().layout().read(records, fields);
        }

        /** Returns whether the event is a put; otherwise it is a removal. */
        public boolean isPut() {
            String op = known().op().text(records);
            return switch (op.toLowerCase(Locale.ROOT)) {
                case "put" -> true;
                case "remove" -> false;
                default -> throw new BadRecord("op is " + Refusal.quote(op) + ", and must be put or remove");
            };
        }

        /** Returns the id of an event. */
        public String id() {
            return Layout.id(known().id(), records);
        }
    }
}
