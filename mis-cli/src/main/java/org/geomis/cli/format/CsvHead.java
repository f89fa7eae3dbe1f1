package org.geomis.cli.format;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.geomis.cli.io.BadRecord;
import org.geomis.cli.io.Bytes;
import org.geomis.cli.io.Lines;
import org.geomis.cli.io.Output;
import org.geomis.cli.io.Refusal;

/**
 * The header of a table, found below any title, and the separator that it reveals.
 *
 * @param text the line as written
 * @param line its number
 * @param width the number of its fields, with any unnamed ones at the end, which {@code header} leaves out
 */
record CsvHead(CsvDialect dialect, Header header, String text, long line, int width) implements Framing {
    static final CharMatcher PADDING =
            CharMatcher.whitespace().or(CharMatcher.is('\0')).precomputed();

    private static final int MOST_TITLE_LINES = 50;
    private static final List<CsvDialect> DIALECTS =
            List.of(CsvDialect.COMMAS, CsvDialect.TABS, CsvDialect.SEMICOLONS, CsvDialect.BARS);

    /**
     * Reads up to the first line that {@code check} does not call a {@link BadRecord}. If there is none, the refusal is that of the
     * first line with the most fields, which is most likely meant as the header.
     */
    static CsvHead find(Lines lines, String file, Consumer<Header> check) throws IOException {
        Refusal likeliest = new Refusal("there is no header, and no record").at(file);
        int mostNames = 0;
        while (lines.next() && lines.number() <= MOST_TITLE_LINES + 1) {
            for (CsvDialect dialect : DIALECTS) {
                CsvHead head = of(dialect, lines.text(), lines.number());
                try {
                    check.accept(head.header);
                    return head;
                } catch (BadRecord refusal) {
                    if (head.header.names().size() > mostNames) {
                        mostNames = head.header.names().size();
                        likeliest = refusal.at(file, head.line);
                    }
                }
            }
        }
        throw likeliest;
    }

    private static CsvHead of(CsvDialect dialect, String text, long line) {
        List<String> names = new ArrayList<>(dialect.split(text));
        int width = names.size();
        names.replaceAll(PADDING::trimFrom);
        while (!names.isEmpty() && names.get(names.size() - 1).isEmpty()) {
            names.remove(names.size() - 1);
        }
        return new CsvHead(dialect, new Header(names, Header.Style.TABLE), text, line, width);
    }

    @Override
    public void begin(Output out, boolean annotated) {
        out.write(annotated ? text + dialect.separator() + Framing.freeName(header.names()) + "\n" : text + "\n");
    }

    /** Rows may differ from the header in their empty fields at the end, so those are evened out first. */
    @Override
    public Bytes annotate(Bytes record, String blocker) {
        String row = record.toString();
        int fields = dialect.split(row).size();
        if (fields == 0) {
            fields = CharMatcher.is(dialect.separator()).countIn(row) + 1;
        }
        for (; fields > width; fields--) {
            row = row.substring(0, row.lastIndexOf(dialect.separator()));
        }
        return Bytes.of(row + String.valueOf(dialect.separator()).repeat(width - fields + 1) + dialect.escape(blocker));
    }
}
