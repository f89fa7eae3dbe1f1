package org.geomis.cli.format;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.Iterator;
import java.util.List;
import org.geomis.cli.io.Limits;

/** CSV with one separator. Spaces may stand around quoted fields. */
public record CsvDialect(char separator) {
    public static final CsvDialect COMMAS = new CsvDialect(',');
    static final CsvDialect TABS = new CsvDialect('\t');
    static final CsvDialect SEMICOLONS = new CsvDialect(';');
    static final CsvDialect BARS = new CsvDialect('|');

    CsvReader.CsvReaderBuilder reader() {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .trimWhitespacesAroundQuotes(true)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .skipEmptyLines(false)
                .maxBufferSize(2 * Limits.RECORD_BYTES);
    }

    /** Returns the fields of one record; none if it is malformed. */
    List<String> split(String record) {
        try {
            Iterator<CsvRecord> records = reader().ofCsvRecord(record).iterator();
            return records.hasNext() ? records.next().getFields() : List.of();
        } catch (CsvParseException malformed) {
            return List.of();
        }
    }

    /** Returns a field as it has to be written. */
    public String escape(String field) {
        boolean plain = field.indexOf(separator) < 0
                && field.indexOf('"') < 0
                && field.indexOf('\n') < 0
                && field.indexOf('\r') < 0;
        return plain ? field : '"' + field.replace("\"", "\"\"") + '"';
    }
}
