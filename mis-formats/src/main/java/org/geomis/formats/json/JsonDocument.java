package org.geomis.formats.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.geomis.formats.AddedField;
import org.geomis.formats.Bytes;
import org.geomis.formats.Output;
import org.geomis.formats.Refusal;
import org.geomis.formats.io.BlockStream;
import org.geomis.formats.io.Limits;

/**
 * A GeoJSON feature collection, a COCO file, an array of objects, or objects one after another, as in RFC 8142 too. One parser finds where each record
 * starts and ends, and the text around the records is kept for the output.
 */
final class JsonDocument extends JsonRows {
    /** What stands before each record of an RFC 8142 sequence. */
    static final int RECORD_SEPARATOR = 0x1E;

    private final boolean sequence;
    private final Recorded recorded;
    private final JsonParser parser;
    private boolean started;
    private boolean inArray;
    private String prefix = "";
    private String suffix = "";
    private long line = 1;

    JsonDocument(InputStream text, boolean sequence) throws IOException {
        this.sequence = sequence;
        started = sequence;
        recorded = new Recorded(text, sequence);
        parser = Json.FACTORY.createParser(recorded);
    }

    @Override
    public boolean next() throws IOException {
        try {
            return advance();
        } catch (JsonProcessingException failure) {
            line = parser.currentLocation().getLineNr();
            throw new Refusal(Json.explain(failure));
        }
    }

    private boolean advance() throws IOException {
        JsonToken token = parser.nextToken();
        if (token == null) {
            return false;
        }
        line = parser.currentTokenLocation().getLineNr();
        long start = parser.currentTokenLocation().getByteOffset();
        if (inArray && token == JsonToken.END_ARRAY) {
            readSuffix(start);
            return false;
        }
        if (!started) {
            started = true;
            if (token == JsonToken.START_ARRAY || (token == JsonToken.START_OBJECT && findRecords())) {
                inArray = true;
                prefix = take(start).toString();
                return advance();
            }
        }
        parser.skipChildren();
        load(take(start));
        return true;
    }

    /** Returns whether a member of the outermost object is where a collection has its records. */
    static boolean holdsRecords(String name, JsonToken value) {
        return value == JsonToken.START_ARRAY && (name.equals("features") || name.equals("annotations"));
    }

    /** Moves from the start of an object to the start of its array of records, or else to its end. */
    private boolean findRecords() throws IOException {
        boolean describesRecord = false;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            // A record may well have annotations, but unlike COCO it has plain values too.
            if (holdsRecords(name, parser.nextToken()) && (name.equals("features") || !describesRecord)) {
                return true;
            }
            describesRecord |= !parser.currentToken().isStructStart() && !name.equals("type");
            parser.skipChildren();
        }
        return false;
    }

    private void readSuffix(long start) throws IOException {
        while (!parser.getParsingContext().inRoot()) {
            parser.nextToken();
        }
        suffix = take(start).toString();
        if (parser.nextToken() != null) {
            line = parser.currentTokenLocation().getLineNr();
            throw new Refusal("more JSON follows the collection; for one record to a line, give --format jsonl");
        }
    }

    /** Returns the text from {@code start} to the end of the current token, and lets go of all before. */
    private Bytes take(long start) throws IOException {
        parser.finishToken();
        return recorded.take(start, parser.currentLocation().getByteOffset());
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public void copy(Output out, List<AddedField> added, Iterable<Kept> rows) {
        out.write(prefix);
        String before = inArray ? "\n" : sequence ? Character.toString(RECORD_SEPARATOR) : "";
        for (Kept row : rows) {
            out.write(before);
            out.write(extended(row, added));
            out.write(inArray ? "" : "\n");
            before = inArray ? ",\n" : before;
        }
        out.write(inArray ? "\n" + suffix + "\n" : "");
    }

    /** Keeps what the parser has read since the last record. In a sequence, separators become spaces. */
    private static final class Recorded extends BlockStream {
        private final boolean sequence;
        private byte[] kept = new byte[1 << 16];
        private int filled;

        /** The offsets in the stream of {@code kept[0]}, and of the first byte that is still needed. */
        private long base;

        private long needed;

        Recorded(InputStream source, boolean sequence) {
            super(source);
            this.sequence = sequence;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int spent = (int) (needed - base);
            if (filled - spent > Limits.RECORD_BYTES) {
                throw Limits.tooLong("record");
            }
            int count = source.read(target, offset, length);
            for (int at = offset; sequence && at < offset + count; at++) {
                target[at] = target[at] == RECORD_SEPARATOR ? (byte) ' ' : target[at];
            }
            if (count > 0) {
                if (filled + count > kept.length) {
                    filled -= spent;
                    kept = Arrays.copyOfRange(kept, spent, spent + Math.max(1 << 16, 2 * (filled + count)));
                    base = needed;
                }
                System.arraycopy(target, offset, kept, filled, count);
                filled += count;
            }
            return count;
        }

        Bytes take(long from, long to) {
            needed = Math.min(to, base + filled);
            return new Bytes(kept, (int) (from - base), (int) (needed - from));
        }
    }
}
