package org.geomis.formats.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.util.List;
import org.geomis.formats.AddedField;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Copier;
import org.geomis.formats.Output;
import org.geomis.formats.Refusal;
import org.geomis.formats.io.Lines;

/** JSON Lines: one object or GeoJSON feature to a line, so that reading can go on after a malformed one. */
final class JsonLines extends JsonRows {
    private final Lines lines;

    JsonLines(Lines lines) {
        this.lines = lines;
    }

    @Override
    public boolean next() throws IOException {
        while (lines.next()) {
            if (!lines.isBlank()) {
                try {
                    load(lines.bytes());
                    return true;
                } catch (JsonProcessingException failure) {
                    throw lines.isTerminated()
                            ? new BadRecord(Json.explain(failure))
                            : new Refusal("the last line has no end, and " + Json.explain(failure));
                }
            }
        }
        return false;
    }

    @Override
    public long line() {
        return lines.number();
    }

    @Override
    public void copy(Output out, List<AddedField> added, Iterable<Kept> rows) {
        Copier.copyLines(out, rows, row -> extended(row, added).toString());
    }
}
