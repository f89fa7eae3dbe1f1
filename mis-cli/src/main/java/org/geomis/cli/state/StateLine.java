package org.geomis.cli.state;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.geomis.formats.Bytes;

/**
 * One line of a state: a JSON object whose members are plain values or lists of them. The name of its first member
 * says what it is. A member that is missing or malformed is an {@link IllegalArgumentException}.
 */
final class StateLine {
    static final String HEADER = "format";
    static final String OBJECT = "id";
    static final String GONE = "gone";
    static final String ADD = "add";
    static final String REMOVE = "remove";
    static final String EVENT = "event";
    static final String CHECKSUM = "crc32";

    /** Whatever was written must be read again, so the limits on input do not hold here. */
    static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.CHARSET_DETECTION)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private final Map<String, List<String>> members = new LinkedHashMap<>();

    StateLine(Bytes text) throws IOException {
        try (JsonParser parser = JSON.createParser(text.array(), text.offset(), text.length())) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                if (parser.nextToken() == JsonToken.START_ARRAY) {
                    List<String> values = new ArrayList<>();
                    while (parser.nextToken() != JsonToken.END_ARRAY) {
                        values.add(parser.getText());
                        parser.skipChildren();
                    }
                    members.put(name, values);
                } else {
                    members.put(name, List.of(parser.getText()));
                    parser.skipChildren();
                }
            }
        }
    }

    /** Tells a line's type without parsing it. */
    static boolean is(String type, Bytes text) {
        byte[] bytes = text.array();
        int start = text.offset() + "{\"".length();
        boolean matches = text.length() > type.length() + "{\"\"".length() && bytes[start + type.length()] == '"';
        for (int at = 0; matches && at < type.length(); at++) {
            matches = bytes[start + at] == type.charAt(at);
        }
        return matches;
    }

    String type() {
        return members.isEmpty() ? "" : members.keySet().iterator().next();
    }

    boolean has(String name) {
        return members.containsKey(name);
    }

    List<String> texts(String name) {
        List<String> values = members.get(name);
        if (values == null) {
            throw new IllegalArgumentException("no member " + name);
        }
        return values;
    }

    String text(String name) {
        List<String> values = texts(name);
        if (values.size() != 1) {
            throw new IllegalArgumentException("not one value in " + name);
        }
        return values.get(0);
    }

    String text(String name, int index) {
        List<String> values = texts(name);
        if (index >= values.size()) {
            throw new IllegalArgumentException("too few values in " + name);
        }
        return values.get(index);
    }

    double number(String name) {
        return Double.parseDouble(text(name));
    }

    boolean isTrue(String name) {
        return text(name).equals("true");
    }

    <E extends Enum<E>> E constant(String name, Class<E> type) {
        return Enum.valueOf(type, text(name).toUpperCase(Locale.ROOT));
    }

    static void writeConstant(JsonGenerator json, String name, Enum<?> constant) throws IOException {
        json.writeStringField(name, constant.name().toLowerCase(Locale.ROOT));
    }
}
