package org.geomis.formats.table;

import com.google.common.base.Throwables;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Bytes;
import org.geomis.formats.Copier;
import org.geomis.formats.Header;
import org.geomis.formats.Refusal;
import org.geomis.formats.Rows;
import org.geomis.formats.io.HeadFinder;
import org.geomis.formats.io.Limits;
import org.geomis.formats.table.Lookahead.Line;

/**
 * The rows of a table. FastCSV does not keep a row's own text, so it is fed one line at a time: the lines that it
 * has asked for when it returns a row are that row.
 */
final class TableRows implements Rows {
    private static final String QUOTES_AS_TEXT = "; if quotes are just text, give --no-quotes";

    private final Lookahead lines;
    private final TableHead head;
    private final StringBuilder raw = new StringBuilder();
    private Iterator<CsvRecord> parser;
    private List<String> fields = List.of();
    private long line;
    private boolean hashed;

    TableRows(Lookahead lines, TableHead head) {
        this.lines = lines;
        this.head = head;
        line = head.line();
        parser = newParser();
    }

    private Iterator<CsvRecord> newParser() {
        return head.dialect().isSpaced()
                ? Collections.emptyIterator()
                : head.dialect().reader().ofCsvRecord(new Feed()).iterator();
    }

    @Override
    public boolean next() throws IOException {
        do {
            raw.setLength(0);
            line = lines.taken() + 1;
            Line first = lines.peek(0);
            if (first == null) {
                return false;
            }
            hashed = first.text().startsWith("#");
            if (hashed && isPlainComment(first.text())) {
                lines.take(1);
                fields = List.of();
            } else if (head.dialect()
                    .standsAlone(first.text(), lines, 0, head.header().names().size(), head.width())) {
                lines.take(1);
                raw.append(first.text());
                fields = head.dialect().splitPlainly(first.text());
            } else {
                parse();
            }
            if (fields.size() > Limits.COLUMNS) {
                throw Limits.tooManyFields("row");
            }
        } while (isEmptyFrom(0));
        if (!head.isRagged() && !isEmptyFrom(head.width())) {
            throw wrongWidth("; a field that holds the separator needs quotes");
        }
        return true;
    }

    private boolean isPlainComment(String text) {
        Dialect dialect = head.dialect();
        return Dialect.isComment(text)
                ? dialect.isSpaced()
                        || !dialect.isFull(text, head.header().names().size(), Limits.COLUMNS)
                : dialect.width(text) == 1 && head.width() > 1 && text.indexOf('"') < 0;
    }

    @Override
    public boolean mayBeComment() {
        // A row that has a value may as well be a bad record whose first field starts with the mark.
        return hashed
                && (Dialect.isComment(raw.toString())
                        || fields.stream().noneMatch(field -> field.matches("(?s)[\\s#]*[-+.]?\\d.*")));
    }

    @Override
    public boolean isMarked() {
        return hashed;
    }

    private void parse() throws IOException {
        try {
            fields = parser.next().getFields();
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        } catch (CsvParseException failure) {
            recover(failure);
        }
    }

    private void recover(CsvParseException failure) {
        Throwable cause = failure.getCause() == null ? failure : failure.getCause();
        if (cause instanceof Refusal refusal) {
            throw refusal;
        }
        if (!(cause instanceof CsvParseException)) {
            // The library wraps all that its reader throws, even running out of memory.
            Throwables.throwIfUnchecked(cause);
        }
        parser = newParser();
        String reason = String.valueOf(cause.getMessage());
        if (lines.taken() > line) {
            throw new Refusal("a quote that opens here runs on to line " + lines.taken() + ", and does not end a field"
                    + QUOTES_AS_TEXT);
        } else if (!reason.contains("closing quote")) {
            throw Limits.tooManyFields("row");
        } else if (head.dialect().quotes() == Dialect.Quotes.ONLY_IF_NEEDED) {
            fields = head.dialect().splitPlainly(raw.toString());
        } else {
            throw new BadRecord("a quoted field goes on after its closing quote; write a quote within one as \"\""
                    + QUOTES_AS_TEXT);
        }
    }

    private boolean isEmptyFrom(int column) {
        for (int at = column; at < fields.size(); at++) {
            if (!field(at).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void checkComplete() {
        if (!head.isRagged() && fields.size() < head.header().names().size()) {
            throw wrongWidth(", so " + Refusal.quote(head.header().names().get(fields.size())) + " is missing");
        }
    }

    private BadRecord wrongWidth(String consequence) {
        return new BadRecord("the " + (head.text() == null ? "first row" : "header") + " has "
                + head.header().names().size() + " fields and this row " + fields.size() + consequence);
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public Header header() {
        return head.header();
    }

    @Override
    public String field(int column) {
        if (head.isRagged() && column >= fields.size()) {
            throw wrongWidth(", so column" + (column + 1) + " is missing");
        }
        return fieldOrEmpty(column);
    }

    @Override
    public String fieldOrEmpty(int column) {
        return HeadFinder.PADDING.trimFrom(untrimmed(column));
    }

    @Override
    public String untrimmed(int column) {
        return column < fields.size() ? fields.get(column) : "";
    }

    @Override
    public int unnamedFields() {
        return head.text() == null ? (head.isRagged() ? fields.size() : head.width()) : 0;
    }

    @Override
    public Bytes raw() {
        return Bytes.of(raw.toString());
    }

    @Override
    public Copier copier() {
        return head;
    }

    @Override
    public Decimals decimals() {
        return head.dialect().separator() == ';' ? Decimals.USUALLY_COMMA : Decimals.USUALLY_POINT;
    }

    private final class Feed extends Reader {
        private String text = "";
        private int position;

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            if (position == text.length()) {
                nextLine();
            }
            int count = Math.min(length, text.length() - position);
            text.getChars(position, position + count, target, offset);
            position += count;
            return count;
        }

        private void nextLine() throws IOException {
            boolean continued = !raw.isEmpty();
            Line next = lines.peek(0);
            if (next == null) {
                throw new Refusal("a quote that opens here is never closed" + QUOTES_AS_TEXT);
            }
            lines.take(1);
            String content = next.text();
            if (continued && swallowsRow(content)) {
                throw new Refusal("a quote that opens here takes in line " + lines.taken()
                        + ", which looks like a row; say which it is with --quotes or --no-quotes");
            }
            raw.append(continued ? next.breakBefore() : "").append(content);
            if (raw.length() > Limits.RECORD_BYTES) {
                throw Limits.tooLong("quoted field that opens here");
            }
            text = content + "\n";
            position = 0;
        }

        private boolean swallowsRow(String content) {
            Dialect dialect = head.dialect();
            return dialect.quotes() == Dialect.Quotes.ONLY_IF_NEEDED
                    && dialect.isFull(content, head.header().names().size(), head.width())
                    && (content.indexOf('"') < 0 || content.indexOf('"') > content.indexOf(dialect.separator()));
        }

        @Override
        public void close() {}
    }
}
