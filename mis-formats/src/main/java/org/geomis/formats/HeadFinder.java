package org.geomis.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.geomis.formats.CsvDialect.Quotes;
import org.geomis.formats.Lookahead.Line;
import org.geomis.formats.io.BadRecord;
import org.geomis.formats.io.Limits;
import org.geomis.formats.io.Refusal;
import org.jspecify.annotations.Nullable;

/** Finds the first row of a table below any title, its separator, and whether it is a header or a record. */
final class HeadFinder {
    private static final int MOST_TITLE_LINES = 50;
    private static final int MOST_ROW_LINES = 1000;

    /** Tabs come first, since text between them often holds commas, and seldom the other way round. */
    private static final String SEPARATORS = "\t,;|";

    /** The next row, in one dialect. */
    private record Row(CsvDialect dialect, String text, int lines, List<String> cells) {}

    private final Lookahead lines;
    private final FormatOptions options;
    private final Expectation expected;
    private final Consumer<String> notes;

    /** That of the first row with the most fields, which is most likely meant as the header. */
    private @Nullable Refusal likeliest;

    private int mostNames;

    HeadFinder(Lookahead lines, FormatOptions options, Expectation expected, Consumer<String> notes) {
        this.lines = lines;
        this.options = options;
        this.expected = expected;
        this.notes = notes;
    }

    /** Takes the lines before the first record. */
    CsvHead find(String file) throws IOException {
        for (Line line = lines.peek(0); line != null && lines.taken() <= MOST_TITLE_LINES; line = lines.peek(0)) {
            List<Row> rows = new ArrayList<>();
            for (char separator : (options.format() == Format.TSV ? "\t" : SEPARATORS).toCharArray()) {
                rows.add(row(dialect(separator), line.text()));
            }
            CsvHead head = Boolean.TRUE.equals(options.header()) ? null : asRecord(rows, file);
            if (head == null && !Boolean.FALSE.equals(options.header())) {
                head = asHeader(rows, file);
            }
            if (head != null) {
                if (head.line() > 1) {
                    notes.accept("the " + (head.text() == null ? "first record" : "header") + " is on line "
                            + head.line() + "; the lines above it are left out");
                }
                return head;
            }
            lines.take(1);
        }
        throw likeliest != null ? likeliest : new Refusal("there is no header, and no record").at(file);
    }

    private CsvDialect dialect(char separator) {
        if (options.quotes() != null) {
            return new CsvDialect(separator, options.quotes() ? Quotes.ENCLOSE : Quotes.TEXT);
        }
        return new CsvDialect(separator, separator == '\t' ? Quotes.ONLY_IF_NEEDED : Quotes.ENCLOSE);
    }

    private Row row(CsvDialect dialect, String line) throws IOException {
        int width = dialect.width(line);
        boolean open = dialect.endsInQuotes(line, false);
        // No width is known yet, so quotes that are well formed within the line are taken at their word.
        boolean wellQuoted =
                dialect.quotes() != Quotes.TEXT && !open && !dialect.split(line).isEmpty();
        if (!wellQuoted && (width > Limits.COLUMNS || dialect.standsAlone(line, lines, width, width))) {
            return new Row(dialect, line, 1, dialect.splitPlainly(line));
        }
        StringBuilder text = new StringBuilder(line);
        int count = 1;
        while (open && count < MOST_ROW_LINES && text.length() < Limits.RECORD_BYTES) {
            Line next = lines.peek(count);
            if (next == null) {
                break;
            }
            count++;
            text.append(next.breakBefore()).append(next.text());
            open = dialect.endsInQuotes(next.text(), true);
        }
        return new Row(dialect, text.toString(), count, open ? List.of() : dialect.split(text.toString()));
    }

    /** A row is a record if a column that is named by its number holds a value. The dialect with the most wins. */
    private @Nullable CsvHead asRecord(List<Row> rows, String file) {
        boolean told = options.header() != null;
        Row best = null;
        long most = told ? -1 : 0;
        for (Row row : rows) {
            long values = expected.numberedColumns().stream()
                    .filter(number -> number <= row.cells.size())
                    .filter(number -> expected.isValue(CsvHead.PADDING.trimFrom(row.cells.get(number - 1))))
                    .count();
            if (values > most && passes(Header.numbered(row.cells.size()), file)) {
                best = row;
                most = values;
            }
        }
        if (best == null) {
            return null;
        }
        if (!told && countsColumns(best.cells)) {
            notes.accept(
                    "the first row is read as a header that numbers the columns from 0; --no-header says otherwise");
            return null;
        }
        if (!told) {
            notes.accept("the first row is read as a record; --header says otherwise");
        }
        int width = best.cells.size();
        return new CsvHead(best.dialect, Header.numbered(width), null, lines.taken() + 1, width);
    }

    /** Returns whether this is the header 0,1,2 of a data frame, and has the numbers that the options give. */
    private boolean countsColumns(List<String> cells) {
        List<String> named = cells.subList(cells.get(0).isEmpty() ? 1 : 0, cells.size());
        return IntStream.range(0, named.size()).allMatch(at -> named.get(at).equals(Integer.toString(at)))
                && expected.numberedColumns().stream().allMatch(number -> number < named.size());
    }

    private @Nullable CsvHead asHeader(List<Row> rows, String file) {
        for (Row row : rows) {
            List<String> names = new ArrayList<>(row.cells);
            names.replaceAll(CsvHead.PADDING::trimFrom);
            while (!names.isEmpty()
                    && names.size() <= Limits.COLUMNS
                    && names.get(names.size() - 1).isEmpty()) {
                names.remove(names.size() - 1);
            }
            Header header = new Header(names, Header.Style.TABLE);
            if (passes(header, file)) {
                CsvHead head = new CsvHead(row.dialect, header, row.text, lines.taken() + 1, row.cells.size());
                lines.take(row.lines);
                return head;
            }
        }
        return null;
    }

    private boolean passes(Header header, String file) {
        try {
            if (header.names().size() > Limits.COLUMNS) {
                throw Limits.tooManyFields("header");
            }
            expected.check(header);
            return true;
        } catch (BadRecord refusal) {
            if (header.names().size() > mostNames) {
                mostNames = header.names().size();
                likeliest = refusal.at(file, lines.taken() + 1);
            }
            return false;
        }
    }
}
