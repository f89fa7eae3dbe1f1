package org.geomis.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;
import org.geomis.formats.io.Bytes;
import org.geomis.formats.io.Limits;
import org.geomis.formats.io.Refusal;

/** Jackson, set to this command's limits, and its errors in plain words. */
public final class Json {
    /** NaN is let through, as Python writes it, so that it is refused only in a field that counts. */
    public static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.CHARSET_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxNumberLength(Limits.NUMBER_LENGTH)
                    .maxStringLength(Limits.RECORD_BYTES)
                    .build())
            .build();

    private Json() {}

    public static JsonParser parser(Bytes text) throws IOException {
        return FACTORY.createParser(text.array(), text.offset(), text.length());
    }

    static boolean isCutOff(JsonProcessingException failure) {
        return failure instanceof JsonEOFException
                || String.valueOf(failure.getOriginalMessage()).contains("end-of-input");
    }

    static String explain(JsonProcessingException failure) {
        if (isCutOff(failure)) {
            return "the JSON is cut off";
        }
        String reason = String.valueOf(failure.getOriginalMessage())
                .replaceAll(", from `[^`]*`", "")
                .replaceAll("(?s)\\s*\\([^(]*(\\[Source:|Feature|enabl).*|[:,]? enable .*| in [A-Z]+_[A-Z_]+", "");
        return (failure instanceof StreamConstraintsException ? "the JSON passes a limit: " : "malformed JSON: ")
                + Refusal.printable(reason);
    }

    /** Adds the field to an object that has been read before, or to its properties if it is a feature. */
    static Bytes annotate(Bytes record, AddedField added, String value) {
        try (JsonParser parser = parser(record)) {
            parser.nextToken();
            return Bytes.of(annotate(parser, record, added, value, true));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static String annotate(JsonParser parser, Bytes record, AddedField added, String value, boolean outermost)
            throws IOException {
        Set<String> names = new HashSet<>();
        String inProperties = null;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            names.add(name);
            if (parser.nextToken() == JsonToken.START_OBJECT && outermost && name.equals("properties")) {
                inProperties = annotate(parser, record, added, value, false);
            } else {
                parser.skipChildren();
            }
        }
        if (inProperties != null && names.contains("geometry")) {
            return inProperties;
        }
        int closingBrace = (int) parser.currentTokenLocation().getByteOffset();
        String json = value.isEmpty()
                ? "null"
                : added.numeric()
                        ? value
                        : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(value)) + '"';
        return record.slice(0, closingBrace) + (names.isEmpty() ? "\"" : ",\"") + added.nameBeside(names) + "\":" + json
                + record.slice(closingBrace, record.length());
    }
}
