package org.geomis.formats.table;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.geomis.formats.io.Limits;
import org.geomis.formats.table.Lookahead.Line;

/** How a table is written. A space as the separator is any run of blanks. Spaces may stand around quoted fields. */
public record Dialect(char separator, Quotes quotes) {
    public static final Dialect COMMAS = new Dialect(',', Quotes.ENCLOSE);

    private static final Pattern COMMENT = Pattern.compile("(?s)#([\\s#-].*)?");
    private static final Pattern WORD = Pattern.compile("[^ \t]++");
    private static final Pattern WORD_OR_QUOTED = Pattern.compile("\"(?:[^\"]++|\"\")*+\"(?![^ \t])|" + WORD);

    /** What a quote at the start of a field means. */
    public enum Quotes {
        ENCLOSE,
        TEXT,
        /** Many writers of TSV never quote, so a quote joins no fields of lines that have the right number. */
        ONLY_IF_NEEDED
    }

    /** Returns whether a line starts as comments do, and as ids such as #12 do not. */
    static boolean isComment(String line) {
        return line.startsWith("#") && COMMENT.matcher(line).matches();
    }

    boolean isSpaced() {
        return separator == ' ';
    }

    private Iterable<String> words(String line) {
        return (quotes == Quotes.TEXT ? WORD : WORD_OR_QUOTED)
                .matcher(line)
                .results()
                .limit(Limits.COLUMNS + 1)
                .map(MatchResult::group)
                .toList();
    }

    CsvReader.CsvReaderBuilder reader() {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .trimWhitespacesAroundQuotes(true)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .skipEmptyLines(false)
                .maxBufferSize(2 * Limits.RECORD_BYTES);
    }

    /** Returns the fields of one record, in which quotes enclose; none if it is malformed. */
    List<String> split(String record) {
        try {
            Iterator<CsvRecord> records = reader().ofCsvRecord(record).iterator();
            return records.hasNext() ? records.next().getFields() : List.of();
        } catch (CsvParseException malformed) {
            return List.of();
        }
    }

    /** Splits a line at every separator, and stops one past the limit. A field may still be quoted as a whole. */
    List<String> splitPlainly(String line) {
        List<String> fields = new ArrayList<>();
        for (String field : isSpaced()
                ? words(line)
                : Splitter.on(separator).limit(Limits.COLUMNS + 1).split(line)) {
            fields.add(quotes == Quotes.TEXT || field.indexOf('"') < 0 ? field : unquote(field));
        }
        return fields;
    }

    private static String unquote(String field) {
        String text = field.strip();
        if (text.length() < 2 || !text.startsWith("\"") || !text.endsWith("\"")) {
            return field;
        }
        String inner = text.substring(1, text.length() - 1);
        return inner.replace("\"\"", "").contains("\"") ? field : inner.replace("\"\"", "\"");
    }

    /** Returns the number of fields that a line has as it stands. */
    int width(String line) {
        return isSpaced()
                ? Iterables.size(words(line))
                : CharMatcher.is(separator).countIn(line) + 1;
    }

    /** Returns whether a line has from {@code least} to {@code most} fields as it stands, and then only empty ones. */
    boolean isFull(String line, int least, int most) {
        int width = width(line);
        return width >= least
                && (width <= most || line.endsWith(String.valueOf(separator).repeat(width - most)));
    }

    /** Returns whether a line, which is {@code at} lines ahead, is a whole row, to be {@linkplain #splitPlainly split plainly}. */
    boolean standsAlone(String line, Lookahead lines, int at, int least, int most) throws IOException {
        if (isSpaced() || quotes == Quotes.TEXT || line.indexOf('"') < 0) {
            return true;
        }
        if (quotes == Quotes.ENCLOSE || !isFull(line, least, most)) {
            return false;
        }
        // The last field may still go on, over lines that are no rows themselves.
        long length = 0;
        boolean open = endsInQuotes(line, false);
        for (int ahead = at + 1; open && length < Limits.RECORD_BYTES; ahead++) {
            Line next = lines.peek(ahead);
            if (next == null || isFull(next.text(), least, most)) {
                return true;
            }
            if (!endsInQuotes(next.text(), true)) {
                return false;
            }
            length += next.text().length() + 1;
        }
        return !open
                && (least == most || split(line).size() < least || split(line).size() == width(line));
    }

    /** Returns whether a quoted field is open at the end of a line, given whether one is at its start. */
    boolean endsInQuotes(String line, boolean openAtStart) {
        boolean open = openAtStart;
        boolean mayOpen = !open;
        for (int at = 0; at < line.length(); at++) {
            char letter = line.charAt(at);
            if (letter == '"' && (open || mayOpen)) {
                // After a closing quote, another is the second half of an escaped one.
                mayOpen = open;
                open = !open;
            } else if (!open) {
                mayOpen = letter == separator || (mayOpen && letter <= ' ');
            }
        }
        return open;
    }

    /** Returns a field as it has to be written. */
    public String escape(String field) {
        if (isSpaced() && field.isEmpty()) {
            return ".";
        }
        boolean plain = field.indexOf(separator) < 0
                && field.indexOf('"') < 0
                && field.indexOf('\n') < 0
                && field.indexOf('\r') < 0;
        return plain || quotes == Quotes.TEXT ? field : '"' + field.replace("\"", "\"\"") + '"';
    }
}
