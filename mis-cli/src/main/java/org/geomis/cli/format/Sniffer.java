package org.geomis.cli.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.regex.Pattern;
import org.geomis.cli.io.BlockStream;
import org.geomis.cli.io.Bytes;
import org.geomis.cli.io.Lines;
import org.geomis.cli.io.Refusal;

/** Tells a format from the first line that is neither blank nor a comment, and then lets that be read again. */
final class Sniffer extends BlockStream {
    private static final int MOST_BYTES = 1 << 20;
    private static final Pattern BED_RECORD = Pattern.compile("(?s)[^\\s,;]++\\s++\\d++\\s++\\d++(\\s.*)?");
    private static final Pattern JSON_START = Pattern.compile("(?s)\\s*+(\\{|\\[\\s*+($|[{\\]])).*");

    private final ByteArrayOutputStream seen = new ByteArrayOutputStream();

    Sniffer(InputStream source) {
        super(source);
    }

    Format format(String file) throws IOException {
        Lines lines = new Lines(this);
        boolean comments = false;
        try {
            while (lines.next()) {
                String line = lines.text();
                if (BedRecords.COMMENT.matcher(line).matches() && (line.startsWith("#") || !line.contains("\t"))) {
                    comments = true;
                } else if (JSON_START.matcher(line).matches()) {
                    return isWholeRecord(lines.bytes()) ? Format.JSONL : Format.GEOJSON;
                } else if (!lines.isBlank()) {
                    return BED_RECORD.matcher(line).matches() ? Format.BED : Format.CSV;
                }
            }
        } catch (Refusal unreadable) {
            throw unreadable.at(file, lines.number());
        }
        return comments ? Format.BED : Format.CSV;
    }

    private static boolean isWholeRecord(Bytes line) throws IOException {
        try (JsonParser parser = Json.parser(line)) {
            return parser.nextToken() == JsonToken.START_OBJECT && !JsonDocument.findFeatures(parser);
        } catch (JsonProcessingException partOfADocument) {
            return false;
        }
    }

    /** Returns whether the text starts as a JSON array does. */
    boolean opensArray() {
        return seen.toString(UTF_8).stripLeading().startsWith("[");
    }

    InputStream rewound() {
        return new SequenceInputStream(new ByteArrayInputStream(seen.toByteArray()), source);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int count = seen.size() < MOST_BYTES ? source.read(target, offset, length) : -1;
        seen.write(target, offset, Math.max(count, 0));
        return count;
    }
}
