package org.geomis.formats.json;

import static org.geomis.formats.FileOptions.FORMAT;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.google.auto.service.AutoService;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.util.ArrayList;
import java.util.List;
import org.geomis.formats.Bytes;
import org.geomis.formats.Decisions;
import org.geomis.formats.Expectation;
import org.geomis.formats.Format;
import org.geomis.formats.Header;
import org.geomis.formats.Input;
import org.geomis.formats.Refusal;
import org.geomis.formats.Rows;
import org.geomis.formats.io.Lines;

/** JSON: {@code jsonl} has a record on each line, and {@code geojson} is any other document. */
@AutoService(Format.class)
public final class JsonFormat implements Format {
    private static final String DOCUMENT = "geojson";
    private static final String LINES = "jsonl";

    public JsonFormat() {}

    @Override
    public List<String> names() {
        return List.of(DOCUMENT, LINES);
    }

    /** JSON Lines are often named .json, and an array .jsonl, so a name shows little. */
    @Override
    public void recognize(Clue clue, Input input, Decisions decisions, Expectation expected) throws IOException {
        if (clue == Clue.NAME && input.isNamed("jsonl|ndjson")) {
            boolean array = starts(input.firstRecord())
                    && input.firstRecord().stripLeading().startsWith("[");
            decisions.fill(FORMAT, array ? DOCUMENT : LINES, array ? "the file is one array" : "the file's name");
        } else if (clue == Clue.FIRST_LINES && starts(input.firstRecord())) {
            boolean whole = isWholeRecord(input.firstRecord(), expected);
            decisions.fill(
                    FORMAT,
                    whole ? LINES : DOCUMENT,
                    whole ? "the first line is a record in JSON" : "the first line starts a document in JSON");
        }
    }

    private static boolean starts(String line) {
        return line.matches("(?s)\\x1e.*|\\s*+(\\{|\\[\\s*+($|[{\\]])).*");
    }

    /** An object with an array of records is a collection, unless its other members make it a record itself. */
    private static boolean isWholeRecord(String line, Expectation expected) throws IOException {
        try (JsonParser parser = Json.parser(Bytes.of(line))) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                return false;
            }
            List<String> names = new ArrayList<>();
            boolean holdsRecords = false;
            String type = "";
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                holdsRecords |= JsonDocument.holdsRecords(name, parser.nextToken());
                type = name.equals("type") ? parser.getText() : type;
                names.add(name);
                parser.skipChildren();
            }
            if (!holdsRecords || type.equals("Feature") || names.contains("geometry") || names.contains("op")) {
                return true;
            }
            // A collection has a bbox too.
            if (!names.contains("image_id")) {
                names.remove("bbox");
            }
            return !type.equals("FeatureCollection") && expected.accepts(Header.of(names, Header.Trait.VARIES));
        } catch (JsonProcessingException partOfADocument) {
            return false;
        }
    }

    @Override
    public Rows open(String name, Input input, Decisions decisions, Expectation expected) throws IOException {
        PushbackInputStream peeked = new PushbackInputStream(input.text());
        try {
            int first = peeked.read();
            if (first >= 0) {
                peeked.unread(first);
            }
            boolean sequence = first == JsonDocument.RECORD_SEPARATOR;
            return sequence || name.equals(DOCUMENT)
                    ? new JsonDocument(peeked, sequence)
                    : new JsonLines(new Lines(peeked));
        } catch (Refusal refusal) {
            throw refusal.at(input.name(), 1);
        }
    }
}
