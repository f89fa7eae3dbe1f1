package org.geomis.formats.table;

import static org.geomis.formats.FileOptions.HEADER;
import static org.geomis.formats.FileOptions.QUOTES;
import static org.geomis.formats.FileOptions.SEPARATOR;
import static org.geomis.formats.FileOptions.SKIP_LINES;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.geomis.formats.Decisions;
import org.geomis.formats.Expectation;
import org.geomis.formats.Options;
import org.geomis.formats.io.HeadFinder;
import org.geomis.formats.io.Limits;
import org.jspecify.annotations.Nullable;

/** Finds a table's separator: the first with which a row near the top is a header or a record. */
final class DialectFinder {
    private static final int MOST_ROW_LINES = 1000;
    private static final int MOST_COMMENT_LINES = 10_000;

    /** Tabs come first, since text between them often holds commas, and seldom the other way round. */
    private static final String SEPARATORS = "\t,;|";

    /** A row in one dialect. */
    private record Split(Dialect dialect, String text, int lines, List<String> cells) {}

    private final Lookahead lines;
    private final Decisions decisions;
    private final Options stated;
    private final Expectation expected;

    DialectFinder(Lookahead lines, Decisions decisions, Expectation expected) {
        this.lines = lines;
        this.decisions = decisions;
        this.expected = expected;
        stated = decisions.stated();
    }

    /** Takes the lines before the first record. Any text has spaces, so those are tried only when all else has failed. */
    TableHead find(String file, boolean tabs) throws IOException {
        while (lines.taken() < stated.get(SKIP_LINES, 0) && lines.peek(0) != null) {
            lines.take(1);
        }
        Character given = stated.get(SEPARATOR);
        HeadFinder finder = new HeadFinder(decisions, expected);
        TableHead head = search(given != null ? given.toString() : tabs ? "\t" : SEPARATORS, finder);
        if (head == null && given == null && !tabs) {
            HeadFinder spaced = new HeadFinder(decisions, expected);
            head = search(" ", spaced);
            finder = finder.mostNames() > 1 || spaced.mostNames() == 0 ? finder : spaced;
        }
        if (head == null) {
            throw finder.failure(file);
        }
        char found = head.dialect().separator();
        decisions.fill(
                SEPARATOR,
                found == '\t' ? "tab" : found == ' ' ? "space" : String.valueOf(found),
                "it gives the first row the columns of a shape");
        return head;
    }

    private @Nullable TableHead search(String separators, HeadFinder finder) throws IOException {
        int titles = 0;
        int most = stated.has(SKIP_LINES) ? 0 : HeadFinder.MOST_TITLE_LINES;
        for (int ahead = 0; titles <= most && ahead < MOST_COMMENT_LINES; ahead++) {
            Lookahead.Line line = lines.peek(ahead);
            if (line == null) {
                break;
            }
            boolean comment = Dialect.isComment(line.text());
            List<Split> splits = new ArrayList<>();
            List<List<String>> asRecord = new ArrayList<>();
            List<List<String>> asHeader = new ArrayList<>();
            for (char separator : Lists.charactersOf(separators)) {
                Split split = split(dialect(separator), line.text(), ahead);
                splits.add(split);
                asRecord.add(comment && (separator == ' ' || !fitsNext(split, ahead)) ? List.of() : split.cells);
                asHeader.add(names(split, comment, ahead));
            }
            long number = lines.taken() + ahead + 1;
            HeadFinder.Head head = finder.judge(asRecord, asHeader, number, titles > 0 || !separators.equals(" "));
            if (head != null) {
                Split split = splits.get(head.split());
                lines.take(head.isRecord() ? ahead : ahead + split.lines);
                int width = (head.isRecord() ? asRecord : asHeader)
                        .get(head.split())
                        .size();
                return new TableHead(split.dialect, head.header(), head.isRecord() ? null : split.text, number, width);
            }
            titles += comment || line.text().isBlank() ? 0 : 1;
        }
        return null;
    }

    /** Returns the cells of a row as a header. Numbers fit any words, so with those a comment must fit the next row. */
    private List<String> names(Split split, boolean comment, int ahead) throws IOException {
        boolean spaced = split.dialect.isSpaced();
        if (comment
                && !expected.numberedColumns().isEmpty()
                && !stated.has(HEADER)
                && (spaced || !fitsNext(split, ahead))) {
            return List.of();
        }
        if (spaced && !stated.has(SEPARATOR) && CharMatcher.anyOf(SEPARATORS).matchesAnyOf(split.text)) {
            return List.of();
        }
        // NumPy writes its header as a comment.
        return spaced && comment ? split.cells.subList(1, split.cells.size()) : split.cells;
    }

    private boolean fitsNext(Split split, int ahead) throws IOException {
        Lookahead.Line next = split.cells.size() > 1 ? lines.peek(ahead + split.lines) : null;
        return next != null && split.dialect.width(next.text()) >= split.cells.size();
    }

    private Dialect dialect(char separator) {
        Boolean quotes = stated.get(QUOTES);
        if (quotes != null) {
            return new Dialect(separator, quotes ? Dialect.Quotes.ENCLOSE : Dialect.Quotes.TEXT);
        }
        return new Dialect(separator, separator == '\t' ? Dialect.Quotes.ONLY_IF_NEEDED : Dialect.Quotes.ENCLOSE);
    }

    private Split split(Dialect dialect, String line, int ahead) throws IOException {
        int width = dialect.width(line);
        boolean open = dialect.endsInQuotes(line, false);
        // No width is known yet, so quotes that are well formed within the line are taken at their word.
        boolean wellQuoted = !dialect.isSpaced()
                && dialect.quotes() != Dialect.Quotes.TEXT
                && !open
                && !dialect.split(line).isEmpty();
        if (!wellQuoted && (width > Limits.COLUMNS || dialect.standsAlone(line, lines, ahead, width, width))) {
            return new Split(dialect, line, 1, dialect.splitPlainly(line));
        }
        StringBuilder text = new StringBuilder(line);
        int count = 1;
        while (open && count < MOST_ROW_LINES && text.length() < Limits.RECORD_BYTES) {
            Lookahead.Line next = lines.peek(ahead + count);
            if (next == null) {
                break;
            }
            count++;
            text.append(next.breakBefore()).append(next.text());
            open = dialect.endsInQuotes(next.text(), true);
        }
        return new Split(dialect, text.toString(), count, open ? List.of() : dialect.split(text.toString()));
    }
}
