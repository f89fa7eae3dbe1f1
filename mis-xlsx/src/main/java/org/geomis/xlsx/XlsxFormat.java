package org.geomis.xlsx;

import static org.geomis.formats.FileOptions.FORMAT;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.List;
import org.geomis.formats.Decisions;
import org.geomis.formats.Expectation;
import org.geomis.formats.Format;
import org.geomis.formats.Input;
import org.geomis.formats.Option;
import org.geomis.formats.Rows;

/** Excel workbooks. One sheet is read, and the output is a new workbook with that sheet's chosen rows. */
@AutoService(Format.class)
public final class XlsxFormat implements Format {
    static final Option<String> SHEET =
            Option.text("--sheet", "NAME", "The sheet of a workbook, by its name or number.");

    public XlsxFormat() {}

    @Override
    public List<String> names() {
        return List.of("xlsx");
    }

    @Override
    public boolean isText() {
        return false;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SHEET);
    }

    @Override
    public void recognize(Clue clue, Input input, Decisions decisions, Expectation expected) throws IOException {
        if (clue == Clue.FIRST_BYTES
                && input.startsWith("PK\3\4")
                && (input.isNamed("xls[xm]") || Archive.isWorkbook(input.file(Archive.MOST_BYTES)))) {
            decisions.fill(FORMAT, "xlsx", "the file is a workbook");
        }
    }

    @Override
    public Rows open(String name, Input input, Decisions decisions, Expectation expected) throws IOException {
        return SheetChoice.open(input, decisions, expected);
    }
}
