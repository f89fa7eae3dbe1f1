package org.geomis.cli.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.geomis.cli.io.BadRecord;
import org.geomis.cli.io.Bytes;
import org.geomis.cli.io.Lines;

/**
 * The lines of BED, split at tabs or, where a line has none, at spaces. These files are the large ones, so a line is
 * split only as far as it is read, and coordinates are read straight from its bytes.
 */
final class BedRecords implements Records, Framing {
    static final Pattern COMMENT = Pattern.compile("(?s)#.*|(track|browser)(\\s.*)?");

    private static final Pattern COLUMN_NAMES = Pattern.compile("(?is)\\S+\\s+\\w*start\\s+\\w*(end|stop)(\\s.*)?");
    private static final Header HEADER = new Header(
            List.of(
                    "chrom",
                    "start",
                    "end",
                    "name",
                    "score",
                    "strand",
                    "thickStart",
                    "thickEnd",
                    "itemRgb",
                    "blockCount",
                    "blockSizes",
                    "blockStarts"),
            Header.Style.BED);

    private final Lines lines;
    private Bytes raw = Bytes.of("");
    private boolean tabs;
    private boolean comment;
    private boolean seenRecord;

    /** Where each field found so far starts and ends in the array of {@code raw}. */
    private int[] bounds = new int[2 * HEADER.names().size()];

    private int found;
    private int scanned;

    BedRecords(Lines lines) {
        this.lines = lines;
    }

    @Override
    public boolean next() throws IOException {
        do {
            if (!lines.next()) {
                return false;
            }
        } while (lines.isBlank());
        raw = lines.bytes();
        found = 0;
        scanned = raw.offset();
        tabs = find(scanned, '\t') < raw.offset() + raw.length();
        byte first = raw.array()[scanned];
        comment = ((first == '#' || first == 't' || first == 'b')
                        && COMMENT.matcher(lines.text()).matches())
                || (!seenRecord && COLUMN_NAMES.matcher(lines.text()).matches());
        seenRecord |= !comment;
        return true;
    }

    private int find(int from, char separator) {
        byte[] bytes = raw.array();
        int end = raw.offset() + raw.length();
        int at = from;
        while (at < end && bytes[at] != separator) {
            at++;
        }
        return at;
    }

    private boolean has(int column) {
        while (found <= column && scanned <= raw.offset() + raw.length()) {
            int end = find(scanned, tabs ? '\t' : ' ');
            if (tabs || end > scanned) {
                if (2 * found == bounds.length) {
                    bounds = Arrays.copyOf(bounds, 4 * found);
                }
                bounds[2 * found] = scanned;
                bounds[2 * found++ + 1] = end;
            }
            scanned = end + 1;
        }
        return column < found;
    }

    @Override
    public String field(int column) {
        if (!has(column)) {
            throw new BadRecord("the line has " + found + (found == 1 ? " field" : " fields") + ", so "
                    + (column < HEADER.names().size() ? HEADER.names().get(column) : "field " + (column + 1))
                    + " is missing");
        }
        return new String(raw.array(), bounds[2 * column], bounds[2 * column + 1] - bounds[2 * column], UTF_8).trim();
    }

    @Override
    public long digits(int column) {
        int length = has(column) ? bounds[2 * column + 1] - bounds[2 * column] : 0;
        if (length == 0 || length > MOST_DIGITS) {
            return NOT_DIGITS;
        }
        byte[] bytes = raw.array();
        long value = 0;
        for (int at = bounds[2 * column]; at < bounds[2 * column + 1]; at++) {
            int digit = bytes[at] - '0';
            if (digit < 0 || digit > 9) {
                return NOT_DIGITS;
            }
            value = 10 * value + digit;
        }
        return value;
    }

    @Override
    public boolean isComment() {
        return comment;
    }

    @Override
    public long line() {
        return lines.number();
    }

    @Override
    public Header header() {
        return HEADER;
    }

    @Override
    public Bytes raw() {
        return raw;
    }

    @Override
    public Framing framing() {
        return this;
    }

    @Override
    public Bytes annotate(Bytes record, String blocker) {
        String line = record.toString();
        return Bytes.of(line + (line.indexOf('\t') < 0 ? ' ' : '\t') + (blocker.isEmpty() ? "." : blocker));
    }
}
