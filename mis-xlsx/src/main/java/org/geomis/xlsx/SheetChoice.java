package org.geomis.xlsx;

import static java.util.stream.Collectors.joining;
import static org.geomis.formats.Refusal.quote;
import static org.geomis.formats.Refusal.refuseIf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Decision;
import org.geomis.formats.Decisions;
import org.geomis.formats.Expectation;
import org.geomis.formats.Input;
import org.geomis.formats.Refusal;
import org.geomis.formats.Rows;

/** Finds the sheet to read: the one that is named, or else the only one that shows and has the columns of a shape. */
final class SheetChoice {
    private SheetChoice() {}

    static Rows open(Input input, Decisions decisions, Expectation expected) throws IOException {
        Archive archive = new Archive(input.file(Archive.MOST_BYTES));
        List<Sheet> sheets;
        try (ReadableWorkbook workbook = SheetCursor.open(archive)) {
            sheets = workbook.getSheets().toList();
        }
        String named = decisions.stated().get(XlsxFormat.SHEET);
        Sheet sheet = named != null ? named(named, sheets) : guess(input, archive, sheets, decisions, expected);
        if (named != null && !named.equals(sheet.getName())) {
            decisions.add(new Decision(XlsxFormat.SHEET, List.of(sheet.getName()), "the name of that sheet", false));
        }
        return SheetRows.open(new SheetCursor.Source(archive, sheet), input, decisions, expected);
    }

    private static Sheet named(String name, List<Sheet> sheets) {
        return sheets.stream()
                .filter(sheet -> name.equalsIgnoreCase(sheet.getName()))
                .findFirst()
                .or(() -> sheets.stream()
                        .filter(sheet -> name.equals(Integer.toString(sheet.getIndex() + 1)))
                        .findFirst())
                .orElseThrow(
                        () -> new Refusal("--sheet names " + quote(name) + ", but the sheets are " + list(sheets)));
    }

    private static Sheet guess(Input input, Archive archive, List<Sheet> all, Decisions decisions, Expectation expected)
            throws IOException {
        List<Sheet> filled = new ArrayList<>();
        List<Sheet> fitting = new ArrayList<>();
        for (Sheet sheet : all) {
            SheetCursor.Source source = new SheetCursor.Source(archive, sheet);
            try (SheetCursor cursor = new SheetCursor(source)) {
                if (sheet.getVisibility() != SheetVisibility.VISIBLE || !cursor.next()) {
                    continue;
                }
            }
            filled.add(sheet);
            try {
                SheetRows.open(source, input, new Decisions(decisions.stated(), decision -> {}), expected)
                        .close();
                fitting.add(sheet);
            } catch (Refusal unfit) {
                // Any other refusal is about a shape that the sheet has.
                fitting.addAll(unfit instanceof BadRecord ? List.of() : List.of(sheet));
            }
        }
        refuseIf(filled.isEmpty(), "no sheet that shows has a header or a record");
        List<Sheet> likely = fitting.isEmpty() ? filled : fitting;
        refuseIf(
                likely.size() > 1,
                (fitting.isEmpty() ? "no sheet has the columns of a shape" : "several sheets have records")
                        + "; choose one of " + list(likely) + " with --sheet");
        Sheet sheet = likely.get(0);
        if (filled.size() > 1) {
            decisions.doubt(
                    XlsxFormat.SHEET,
                    sheet.getName(),
                    "only the sheet " + quote(sheet.getName())
                            + " has the columns of a shape, and is read; --sheet names it or another");
        } else {
            decisions.fill(XlsxFormat.SHEET, sheet.getName(), "it is the only one that shows");
        }
        return sheet;
    }

    private static String list(List<Sheet> sheets) {
        return sheets.stream().map(sheet -> quote(sheet.getName())).collect(joining(", "));
    }
}
