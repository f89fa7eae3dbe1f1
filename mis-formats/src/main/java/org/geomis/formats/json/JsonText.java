package org.geomis.formats.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.geomis.formats.AddedField;
import org.geomis.formats.Bytes;
import org.jspecify.annotations.Nullable;

/** Looks into and adds to the text of an object that has been read before. All other text stays as it is. */
final class JsonText {
    private static final String PROPERTIES = "properties";
    private static final Bytes EMPTY = Bytes.of("{}");

    /** Where the value of a member starts and ends. */
    private record Value(int start, int end, JsonToken token) {}

    private JsonText() {}

    /** Returns the value at a path such as {@code names.primary} or {@code sizes.0}; null if there is none. */
    static @Nullable String at(Bytes text, String path) {
        for (Map.Entry<String, Value> member : members(text).entrySet()) {
            String name = member.getKey();
            Value value = member.getValue();
            Bytes inner = text.slice(value.start, value.end);
            if (path.equals(name)) {
                return value.token == JsonToken.VALUE_NULL
                        ? ""
                        : value.token == JsonToken.VALUE_STRING ? unquoted(inner) : inner.toString();
            }
            String found = value.token.isStructStart() && path.startsWith(name + ".")
                    ? at(inner, path.substring(name.length() + 1))
                    : null;
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    static Set<String> keys(Bytes object) {
        return members(object).keySet();
    }

    /** Returns a feature's properties, as an empty object if it has none. */
    static Bytes properties(Bytes feature) {
        return Objects.requireNonNullElse(object(feature, members(feature).get(PROPERTIES)), EMPTY);
    }

    static List<String> elements(Bytes array) {
        return members(array).keySet().stream()
                .map(index -> requireNonNull(at(array, index)))
                .toList();
    }

    static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    private static String unquoted(Bytes string) {
        try (JsonParser parser = Json.parser(string)) {
            return parser.nextTextValue();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Adds a field to an object, or to its properties if it is a feature. Tippecanoe has a member of its own for the first level whose tiles need it. */
    static Bytes withField(Bytes record, AddedField added, String value) {
        Map<String, Value> members = members(record);
        Bytes geometry = object(record, members.get("geometry"));
        boolean located =
                geometry != null && !Collections.disjoint(members(geometry).keySet(), JsonRows.POSITIONS);
        Bytes properties = object(record, members.get(PROPERTIES));
        if (!located
                && (properties == null || !members.containsKey("geometry"))
                && !"Feature".equals(at(record, "type"))) {
            return withNew(record, added, value);
        }
        Bytes feature = with(
                record,
                PROPERTIES,
                withNew(Objects.requireNonNullElse(properties, EMPTY), added, value)
                        .toString());
        if (!located || !added.name().equals("minzoom")) {
            return feature;
        }
        Bytes settings = Objects.requireNonNullElse(object(record, members.get("tippecanoe")), EMPTY);
        return with(
                feature,
                "tippecanoe",
                with(settings, "minzoom", value.replaceFirst("\\..*", "")).toString());
    }

    private static @Nullable Bytes object(Bytes text, @Nullable Value value) {
        return value != null && value.token == JsonToken.START_OBJECT ? text.slice(value.start, value.end) : null;
    }

    private static Bytes withNew(Bytes object, AddedField added, String value) {
        String json = value.isEmpty() ? "null" : added.numeric() ? value : quoted(value);
        return with(object, added.nameBeside(members(object).keySet()), json);
    }

    static Bytes with(Bytes object, String name, String json) {
        Map<String, Value> members = members(object);
        Value old = members.get(name);
        if (old != null) {
            return Bytes.of(object.slice(0, old.start) + json + object.slice(old.end, object.length()));
        }
        String text = object.toString();
        int brace = text.lastIndexOf('}');
        return Bytes.of(text.substring(0, brace) + (members.isEmpty() ? "\"" : ",\"") + name + "\":" + json
                + text.substring(brace));
    }

    /** The members of an array are named from 0. */
    private static Map<String, Value> members(Bytes compound) {
        Map<String, Value> members = new LinkedHashMap<>();
        try (JsonParser parser = Json.parser(compound)) {
            boolean array = parser.nextToken() == JsonToken.START_ARRAY;
            while (!parser.nextToken().isStructEnd()) {
                String name = array ? Integer.toString(members.size()) : parser.currentName();
                JsonToken token = array ? parser.currentToken() : parser.nextToken();
                int start = (int) parser.currentTokenLocation().getByteOffset();
                parser.skipChildren().finishToken();
                members.put(
                        name, new Value(start, (int) parser.currentLocation().getByteOffset(), token));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return members;
    }
}
