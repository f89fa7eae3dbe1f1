package org.geomis.xlsx;

import static org.geomis.formats.Refusal.refuseIf;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.geomis.formats.AddedField;
import org.geomis.formats.Copier;
import org.geomis.formats.Output;
import org.geomis.formats.Refusal;
import org.geomis.formats.io.Limits;

/**
 * Reads a sheet again, and writes the values and number formats of some rows to a new workbook.
 *
 * @param headings none if the sheet has no header
 * @param width the most cells in any row, after which the added ones come
 */
record SheetCopier(SheetCursor.Source source, List<Value> headings, int width) implements Copier {
    /** A date with its time fits, and is not shown as ####. */
    private static final int COLUMN_WIDTH = 19;

    private static final int ROWS_IN_MEMORY = 1024;

    @Override
    public void copy(Output out, List<AddedField> added, Iterable<Kept> rows) {
        refuseIf(width + added.size() > Limits.COLUMNS, "the sheet has no room for another column");
        try (SheetCursor cursor = new SheetCursor(source)) {
            cursor.passHeader();
            Workbook workbook = new Workbook(out, "mis", null);
            Worksheet sheet = workbook.newWorksheet(source.name());
            IntStream.range(0, width + added.size()).forEach(column -> sheet.width(column, COLUMN_WIDTH));
            int written = 0;
            if (!headings.isEmpty()) {
                List<String> taken = Lists.transform(headings, Value::text);
                write(
                        sheet,
                        written++,
                        headings,
                        Lists.transform(added, field -> new Value(field.nameBeside(taken), "")));
            }
            for (Kept row : rows) {
                int number = Integer.parseInt(row.raw().toString());
                while (cursor.number() < number) {
                    refuseIf(!cursor.next(), "the workbook has changed while it was read");
                }
                write(
                        sheet,
                        written++,
                        cursor.values(),
                        Streams.zip(
                                        added.stream(),
                                        row.values().stream(),
                                        (field, value) ->
                                                new Value(field.numeric() ? new BigDecimal(value) : value, ""))
                                .toList());
                if (written % ROWS_IN_MEMORY == 0) {
                    sheet.flush();
                }
            }
            workbook.finish();
        } catch (IOException failure) {
            throw Refusal.of("cannot copy the workbook", failure);
        }
    }

    private void write(Worksheet sheet, int row, List<Value> own, List<Value> added) {
        IntStream.range(0, own.size()).forEach(column -> own.get(column).write(sheet, row, column));
        IntStream.range(0, added.size()).forEach(at -> added.get(at).write(sheet, row, width + at));
    }
}
