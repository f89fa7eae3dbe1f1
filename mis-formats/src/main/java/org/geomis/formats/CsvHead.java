package org.geomis.formats;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.util.List;
import org.geomis.formats.CsvDialect.Quotes;
import org.geomis.formats.io.Bytes;
import org.geomis.formats.io.Output;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table, and the dialect that its first row reveals.
 *
 * @param text the header as written; null if the table has none
 * @param line the number of its first line
 * @param width the number of its fields, with any unnamed ones at the end, which {@code header} leaves out
 */
record CsvHead(CsvDialect dialect, Header header, @Nullable String text, long line, int width) implements Framing {
    static final CharMatcher PADDING =
            CharMatcher.whitespace().or(CharMatcher.is('\0')).precomputed();

    @Override
    public void begin(Output out, List<AddedField> added) {
        if (text != null) {
            out.write(text);
            added.forEach(field -> out.write(dialect.separator() + field.nameBeside(header.names())));
            out.write('\n');
        }
    }

    @Override
    public Bytes annotate(Bytes record, AddedField added, String value) {
        return annotate(record, List.of(added), List.of(value));
    }

    /** Rows may differ from the header in their empty fields at the end, so those are evened out first. */
    @Override
    public Bytes annotate(Bytes record, List<AddedField> added, List<String> values) {
        String row = record.toString();
        int fields = fieldsIn(row);
        for (; fields > width; fields--) {
            row = row.substring(0, row.lastIndexOf(dialect.separator()));
        }
        String separator = String.valueOf(dialect.separator());
        return Bytes.of(row
                + separator.repeat(width - fields + 1)
                + String.join(separator, Lists.transform(values, dialect::escape)));
    }

    private int fieldsIn(String row) {
        boolean plain = dialect.quotes() == Quotes.TEXT
                || row.indexOf('"') < 0
                || (dialect.quotes() == Quotes.ONLY_IF_NEEDED && dialect.isFull(row, width, width));
        int quoted = plain ? 0 : dialect.split(row).size();
        return quoted < header.names().size() ? dialect.width(row) : quoted;
    }
}
