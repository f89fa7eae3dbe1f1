package org.geomis.formats.table;

import static org.geomis.formats.FileOptions.FORMAT;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.List;
import org.geomis.formats.Decisions;
import org.geomis.formats.Expectation;
import org.geomis.formats.Format;
import org.geomis.formats.Input;
import org.geomis.formats.Refusal;
import org.geomis.formats.Rows;
import org.geomis.formats.io.Lines;

/** CSV, TSV and tables that spaces separate. */
@AutoService(Format.class)
public final class TableFormat implements Format {
    public TableFormat() {}

    @Override
    public List<String> names() {
        return List.of("csv", "tsv");
    }

    /** BED is often named .tsv, so that name shows nothing. */
    @Override
    public void recognize(Clue clue, Input input, Decisions decisions, Expectation expected) {
        if (clue == Clue.NAME && input.isNamed("csv")) {
            decisions.fill(FORMAT, "csv", "the file's name");
        }
    }

    @Override
    public Rows open(String name, Input input, Decisions decisions, Expectation expected) throws IOException {
        Lines lines = new Lines(input.text());
        try {
            Lookahead ahead = new Lookahead(lines);
            return new TableRows(
                    ahead, new DialectFinder(ahead, decisions, expected).find(input.name(), name.equals("tsv")));
        } catch (Refusal refusal) {
            throw refusal.at(input.name(), lines.number());
        }
    }
}
