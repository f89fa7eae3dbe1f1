package org.geomis.xlsx;

import static org.geomis.formats.FileOptions.SKIP_LINES;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.List;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Bytes;
import org.geomis.formats.Copier;
import org.geomis.formats.Decisions;
import org.geomis.formats.Expectation;
import org.geomis.formats.Header;
import org.geomis.formats.Input;
import org.geomis.formats.Refusal;
import org.geomis.formats.Rows;
import org.geomis.formats.io.HeadFinder;

/** The rows of a sheet below its header. */
final class SheetRows implements Rows {
    private final SheetCursor.Source source;
    private final SheetCursor cursor;
    private final Header header;
    private final List<Value> headings;

    /** Whether the cursor stands at the first record, which has not been given out. */
    private boolean waiting;

    private final Input input;
    private boolean notedFormula;
    private int width;

    private SheetRows(SheetCursor.Source source, SheetCursor cursor, HeadFinder.Head head, Input input) {
        this.input = input;
        cursor.passHeader();
        this.source = source;
        this.cursor = cursor;
        header = head.header();
        waiting = head.isRecord();
        headings = waiting ? List.of() : cursor.values();
        width = cursor.values().size();
    }

    static SheetRows open(SheetCursor.Source source, Input input, Decisions decisions, Expectation expected)
            throws IOException {
        SheetCursor cursor = new SheetCursor(source);
        try {
            HeadFinder finder = new HeadFinder(decisions, expected);
            int most = decisions.stated().has(SKIP_LINES) ? 0 : HeadFinder.MOST_TITLE_LINES;
            for (int titles = 0; titles <= most && cursor.next(); ) {
                if (cursor.number() > decisions.stated().get(SKIP_LINES, 0)) {
                    List<List<String>> cells = List.of(Lists.transform(cursor.values(), Value::text));
                    HeadFinder.Head head = finder.judge(cells, cells, cursor.number(), titles++ > 0);
                    if (head != null) {
                        return new SheetRows(source, cursor, head, input);
                    }
                }
            }
            throw finder.failure(input.name());
        } catch (Refusal refusal) {
            cursor.close();
            throw refusal;
        }
    }

    @Override
    public boolean next() {
        boolean found = waiting || cursor.next();
        waiting = false;
        width = Math.max(width, cursor.values().size());
        if (found && !notedFormula && cursor.values().stream().anyMatch(value -> value.content() == null)) {
            notedFormula = true;
            input.note("line " + line()
                    + " has a formula that was saved without a value, and such cells are empty in the output");
        }
        return found;
    }

    @Override
    public long line() {
        return cursor.number();
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public String field(int column) {
        if (cursor.value(column).content() == null) {
            throw new BadRecord(Refusal.printable(header.names().get(column))
                    + " is a formula that was saved without a value; open the workbook and save it again");
        }
        String text = cursor.value(column).text();
        if (text.startsWith("#") && text.matches("#(REF!|NAME\\?|VALUE!|DIV/0!|NUM!|NULL!|SPILL!|CALC!)")) {
            throw new BadRecord(Refusal.printable(header.names().get(column)) + " is the error " + text);
        }
        return text;
    }

    @Override
    public String untrimmed(int column) {
        return cursor.value(column).content() instanceof String text ? text : field(column);
    }

    @Override
    public boolean isNumber(int column) {
        return cursor.value(column).isNumber();
    }

    @Override
    public int unnamedFields() {
        return headings.isEmpty() ? header.names().size() : 0;
    }

    @Override
    public Bytes raw() {
        return Bytes.of(Integer.toString(cursor.number()));
    }

    @Override
    public Copier copier() {
        return new SheetCopier(source, headings, width);
    }

    @Override
    public void close() throws IOException {
        cursor.close();
    }
}
