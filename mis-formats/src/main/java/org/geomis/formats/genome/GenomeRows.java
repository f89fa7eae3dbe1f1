package org.geomis.formats.genome;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Bytes;
import org.geomis.formats.Header;
import org.geomis.formats.Rows;
import org.geomis.formats.io.Lines;
import org.geomis.formats.io.UnlistedColumns;

/**
 * The lines of a genome format. These files are the large ones, so a line is split only as far as it is read, and
 * coordinates are read straight from its bytes.
 */
abstract class GenomeRows implements Rows {

    final Lines lines;

    final UnlistedColumns attributes = new UnlistedColumns();
    private Bytes raw = Bytes.of("");
    private boolean comment;
    private boolean tabs;

    /** Where each field found so far starts and ends in the array of {@code raw}. */
    private int[] bounds = new int[32];

    private int found;
    private int scanned;

    GenomeRows(Lines lines) {
        this.lines = lines;
    }

    /** Looks at a new line, which starts with this byte and is split at tabs. Returns whether it is a record. */
    abstract boolean begin(byte first);

    /** Returns the value of an attribute of the record; empty if it has none. */
    String attribute(String name) {
        return "";
    }

    static Header header(
            List<String> names, Map<Header.Role, String> more, Header.Unlisted unlisted, Header.Trait... traits) {
        Map<Header.Role, String> roles = new EnumMap<>(
                Map.of(Header.Role.CHROMOSOME, names.get(0), Header.Role.START, "start", Header.Role.END, "end"));
        roles.putAll(more);
        return new Header(names, Set.of(traits), roles, unlisted);
    }

    @Override
    public final boolean next() throws IOException {
        do {
            if (!lines.next()) {
                return false;
            }
        } while (lines.isBlank());
        raw = lines.bytes();
        splitAtTabs(true);
        comment = !begin(raw.array()[raw.offset()]);
        return true;
    }

    /** Starts the line afresh, with each tab as a separator, or else each run of tabs and spaces. */
    final void splitAtTabs(boolean only) {
        tabs = only;
        found = 0;
        scanned = raw.offset();
    }

    final boolean has(int column) {
        byte[] bytes = raw.array();
        int limit = raw.offset() + raw.length();
        byte other = (byte) (tabs ? '\t' : ' ');
        while (found <= column && scanned <= limit) {
            int end = scanned;
            while (end < limit && bytes[end] != '\t' && bytes[end] != other) {
                end++;
            }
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

    /** Returns the number of fields. */
    final int width() {
        has(Integer.MAX_VALUE);
        return found;
    }

    /** Returns a field of the line as it is split now; empty if there is none. */
    final String text(int column) {
        return has(column)
                ? new String(raw.array(), bounds[2 * column], bounds[2 * column + 1] - bounds[2 * column], UTF_8).trim()
                : "";
    }

    /** Returns {@link #digits} of the line as it is split now. */
    final long number(int column) {
        int length = column < UnlistedColumns.FIRST && has(column) ? bounds[2 * column + 1] - bounds[2 * column] : 0;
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

    /** Refuses a line that lacks a column. */
    final void require(int column) {
        if (!has(column)) {
            List<String> names = header().names();
            throw new BadRecord("the line has " + found + (found == 1 ? " field" : " fields") + ", so "
                    + (column < names.size() ? names.get(column) : "field " + (column + 1)) + " is missing");
        }
    }

    @Override
    public String field(int column) {
        if (column < UnlistedColumns.FIRST) {
            require(column);
            return text(column);
        }
        String value = fieldOrEmpty(column);
        if (value.isEmpty()) {
            throw new BadRecord("the record has no column or attribute " + attributes.name(column));
        }
        return value;
    }

    @Override
    public String fieldOrEmpty(int column) {
        return column < UnlistedColumns.FIRST ? text(column) : attribute(attributes.name(column));
    }

    @Override
    public long digits(int column) {
        return number(column);
    }

    @Override
    public final boolean isComment() {
        return comment;
    }

    @Override
    public final long line() {
        return lines.number();
    }

    @Override
    public final Bytes raw() {
        return raw;
    }
}
