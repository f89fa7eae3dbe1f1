package org.geomis.formats.table;

import com.google.common.collect.Lists;
import java.util.List;
import org.geomis.formats.AddedField;
import org.geomis.formats.Copier;
import org.geomis.formats.Header;
import org.geomis.formats.Output;
import org.geomis.formats.table.Dialect.Quotes;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table, and the dialect that its first row reveals.
 *
 * @param text the header as written; null if the table has none
 * @param line the number of its first line
 * @param width the number of its fields, with any unnamed ones at the end, which {@code header} leaves out
 */
record TableHead(Dialect dialect, Header header, @Nullable String text, long line, int width) implements Copier {
    @Override
    public void copy(Output out, List<AddedField> added, Iterable<Kept> rows) {
        if (text != null) {
            out.write(text);
            added.forEach(field -> out.write(dialect.separator() + field.nameBeside(header.names())));
            out.write('\n');
        }
        Copier.copyLines(out, rows, this::extended);
    }

    /** Returns whether rows may differ in their number of fields, as those do that end in free text between spaces. */
    boolean isRagged() {
        return text == null && dialect.isSpaced();
    }

    /** Rows may differ from the header in their empty fields at the end, so those are evened out first. */
    private String extended(Kept kept) {
        String row = kept.raw().toString();
        int fields = dialect.isSpaced() ? width : fieldsIn(row);
        for (; fields > width; fields--) {
            row = row.substring(0, row.lastIndexOf(dialect.separator()));
        }
        String separator = String.valueOf(dialect.separator());
        return row
                + separator.repeat(width - fields + 1)
                + String.join(separator, Lists.transform(kept.values(), dialect::escape));
    }

    private int fieldsIn(String row) {
        boolean plain = dialect.quotes() == Quotes.TEXT
                || row.indexOf('"') < 0
                || (dialect.quotes() == Quotes.ONLY_IF_NEEDED && dialect.isFull(row, width, width));
        int quoted = plain ? 0 : dialect.split(row).size();
        return quoted < header.names().size() ? dialect.width(row) : quoted;
    }
}
