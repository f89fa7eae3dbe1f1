package org.geomis.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import org.geomis.formats.Bytes;
import org.geomis.formats.Refusal;
import org.geomis.formats.io.Limits;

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
}
