package org.geomis.cli.format;

import com.google.common.base.Splitter;
import com.google.common.base.Throwables;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import org.geomis.cli.io.BadRecord;
import org.geomis.cli.io.Bytes;
import org.geomis.cli.io.Limits;
import org.geomis.cli.io.Lines;
import org.geomis.cli.io.Refusal;

/**
 * The rows of CSV and TSV. FastCSV does not keep a row's own text, so it is fed one line at a time: the lines that it
 * has asked for when it returns a row are that row.
 */
final class CsvRecords implements Records {
    private final Lines lines;
    private final CsvHead head;
    private final StringBuilder raw = new StringBuilder();
    private Iterator<CsvRecord> parser;
    private List<String> fields = List.of();
    private long line;

    CsvRecords(Lines lines, CsvHead head) {
        this.lines = lines;
        this.head = head;
        line = head.line();
        parser = newParser();
    }

    private Iterator<CsvRecord> newParser() {
        return head.dialect().reader().ofCsvRecord(new Feed()).iterator();
    }

    @Override
    public boolean next() throws IOException {
        do {
            raw.setLength(0);
            line = lines.number() + 1;
            try {
                if (!parser.hasNext()) {
                    return false;
                }
                fields = parser.next().getFields();
            } catch (UncheckedIOException failure) {
                throw failure.getCause();
            } catch (CsvParseException failure) {
                recover(failure);
            }
        } while (isEmptyFrom(0));
        if (!isEmptyFrom(head.width())) {
            throw wrongWidth("; a field that holds the separator needs quotes");
        }
        return true;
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
        if (lines.number() > line) {
            throw new Refusal(
                    "a quote that opens here runs on to line " + lines.number() + ", and does not end a field");
        } else if (!reason.contains("closing quote")) {
            throw new BadRecord("the row has more than " + Limits.COLUMNS + " fields");
        } else if (head.dialect().equals(CsvDialect.TABS)) {
            // Many writers of TSV never quote, so that a quote is a character like any other.
            fields = Splitter.on('\t').splitToList(raw);
        } else {
            throw new BadRecord("a quoted field goes on after its closing quote; write a quote within one as \"\"");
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
        if (fields.size() < head.header().names().size()) {
            throw wrongWidth(", so " + Refusal.quote(head.header().names().get(fields.size())) + " is missing");
        }
    }

    private BadRecord wrongWidth(String consequence) {
        return new BadRecord("the header has " + head.header().names().size() + " fields and this row " + fields.size()
                + consequence);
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
        return column < fields.size() ? CsvHead.PADDING.trimFrom(fields.get(column)) : "";
    }

    @Override
    public Bytes raw() {
        return Bytes.of(raw.toString());
    }

    @Override
    public Framing framing() {
        return head;
    }

    @Override
    public Decimals decimals() {
        return head.dialect().equals(CsvDialect.SEMICOLONS) ? Decimals.USUALLY_COMMA : Decimals.USUALLY_POINT;
    }

    private final class Feed extends Reader {
        private String text = "";
        private int position;

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            if (position == text.length() && !nextLine()) {
                return -1;
            }
            int count = Math.min(length, text.length() - position);
            text.getChars(position, position + count, target, offset);
            position += count;
            return count;
        }

        private boolean nextLine() throws IOException {
            boolean continued = !raw.isEmpty();
            if (!lines.next()) {
                if (continued) {
                    throw new Refusal("a quote that opens here is never closed");
                }
                return false;
            }
            String content = lines.text();
            raw.append(continued ? lines.breakBefore() : "").append(content);
            if (raw.length() > Limits.RECORD_BYTES) {
                throw Limits.tooLong("quoted field that opens here");
            }
            text = content + "\n";
            position = 0;
            return true;
        }

        @Override
        public void close() {}
    }
}
