package org.geomis.formats.io;

import static org.geomis.formats.FileOptions.HEADER;
import static org.geomis.formats.FileOptions.SKIP_LINES;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Decisions;
import org.geomis.formats.Expectation;
import org.geomis.formats.Header;
import org.geomis.formats.Refusal;
import org.jspecify.annotations.Nullable;

/** Finds the first row of a table below any title, and whether it is a header or a record. It is shown one row after another. */
public final class HeadFinder {
    public static final int MOST_TITLE_LINES = 50;
    public static final CharMatcher PADDING =
            CharMatcher.whitespace().or(CharMatcher.is('\0')).precomputed();

    /** The first row, by the index of the way to split it. */
    public record Head(int split, Header header) {
        public boolean isRecord() {
            return header.is(Header.Trait.NUMBERED);
        }
    }

    private final Decisions decisions;
    private final Expectation expected;
    private final @Nullable Boolean stated;

    /** That of the first row with the most fields, which is most likely meant as the header. */
    private @Nullable Refusal likeliest;

    private int mostNames;
    private long likeliestLine;
    private long line;

    public HeadFinder(Decisions decisions, Expectation expected) {
        this.decisions = decisions;
        this.expected = expected;
        stated = decisions.stated().get(HEADER);
    }

    /**
     * Returns the head if this row is it.
     *
     * @param asRecord its cells, in each way to split it
     * @param asHeader likewise; a way that gives no cells is ruled out
     * @param belowTitle whether any lines above it may be meant as part of the table
     */
    public @Nullable Head judge(
            List<List<String>> asRecord, List<List<String>> asHeader, long number, boolean belowTitle) {
        line = number;
        Head head = Boolean.TRUE.equals(stated) ? null : record(asRecord);
        if (head == null && !Boolean.FALSE.equals(stated)) {
            head = header(asHeader);
        }
        if (head != null && line > 1) {
            String place = "the " + (head.isRecord() ? "first record" : "header") + " is on line " + line;
            if (belowTitle) {
                decisions.doubt(
                        SKIP_LINES,
                        Long.toString(line - 1),
                        place + "; the lines above it are left out, as with --skip-lines " + (line - 1));
            } else {
                decisions.fill(SKIP_LINES, Long.toString(line - 1), place);
            }
        }
        return head;
    }

    /** Returns the most fields of any row that was refused. */
    public int mostNames() {
        return mostNames;
    }

    /** Says why no row was the head. */
    public Refusal failure(String file) {
        return likeliest != null
                ? likeliest.at(file, likeliestLine)
                : new Refusal("there is no header, and no record").at(file);
    }

    /** A row is a record if a column that is named by its number holds a value. The split with the most wins. */
    private @Nullable Head record(List<List<String>> splits) {
        Head best = null;
        long most = stated != null ? -1 : 0;
        for (int split = 0; split < splits.size(); split++) {
            List<String> cells = splits.get(split);
            long values = expected.numberedColumns().stream()
                    .filter(number ->
                            number <= cells.size() && expected.isValue(PADDING.trimFrom(cells.get(number - 1))))
                    .count();
            if (values > most && passes(numbered(cells.size()))) {
                best = new Head(split, numbered(cells.size()));
                most = values;
            }
        }
        if (best != null && stated == null && countsColumns(splits.get(best.split))) {
            decisions.doubt(
                    HEADER,
                    "true",
                    "the first row is read as a header that numbers the columns from 0; --no-header says otherwise");
            return null;
        }
        if (best != null) {
            decisions.doubt(
                    HEADER, "false", "the first row is read as a record, as with --no-header; --header says otherwise");
        }
        return best;
    }

    /** Returns whether this is the header 0,1,2 of a data frame, and has the numbers that the options give. */
    private boolean countsColumns(List<String> cells) {
        List<String> named = cells.subList(cells.get(0).isEmpty() ? 1 : 0, cells.size());
        return IntStream.range(0, named.size()).allMatch(at -> named.get(at).equals(Integer.toString(at)))
                && expected.numberedColumns().stream().allMatch(number -> number < named.size());
    }

    private @Nullable Head header(List<List<String>> splits) {
        for (int split = 0; split < splits.size(); split++) {
            List<String> names = new ArrayList<>(Lists.transform(splits.get(split), PADDING::trimFrom));
            while (!names.isEmpty()
                    && names.size() <= Limits.COLUMNS
                    && names.get(names.size() - 1).isEmpty()) {
                names.remove(names.size() - 1);
            }
            if (passes(Header.of(names))) {
                if (!decisions.options().has(HEADER)) {
                    decisions.fill(HEADER, "true", "the first row names the columns of a shape");
                }
                return new Head(split, Header.of(names));
            }
        }
        return null;
    }

    private boolean passes(Header header) {
        try {
            if (header.names().size() > Limits.COLUMNS) {
                throw Limits.tooManyFields("header");
            }
            expected.check(header);
            return true;
        } catch (BadRecord refusal) {
            if (header.names().size() > mostNames) {
                mostNames = header.names().size();
                likeliest = refusal;
                likeliestLine = line;
            }
            return false;
        }
    }

    /** Returns the header of a table that has none. */
    private static Header numbered(int width) {
        return Header.of(
                IntStream.rangeClosed(1, width)
                        .mapToObj(number -> "column" + number)
                        .toList(),
                Header.Trait.NUMBERED);
    }
}
