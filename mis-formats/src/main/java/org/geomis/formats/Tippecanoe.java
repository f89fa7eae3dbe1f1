package org.geomis.formats;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.geomis.formats.io.Bytes;

/** Tells tippecanoe the first zoom level of a GeoJSON feature. All other text stays as it is. */
final class Tippecanoe {
    private static final String MEMBER = "tippecanoe";

    /** Where the value of a member starts and ends. */
    private record Value(int start, int end, boolean isObject) {}

    private Tippecanoe() {}

    /**
     * Sets {@code minzoom} in a feature's member {@code tippecanoe}, and makes sure that it has properties. Any other record
     * is returned unchanged.
     */
    static Bytes withMinZoom(Bytes record, String level) {
        Map<String, Value> members = members(record);
        Value geometry = members.get("geometry");
        if (geometry == null || !geometry.isObject) {
            return record;
        }
        Value old = members.get(MEMBER);
        Bytes settings = old != null && old.isObject ? record.slice(old.start, old.end) : Bytes.of("{}");
        Value properties = members.get("properties");
        Bytes feature = properties != null && properties.isObject ? record : with(record, "properties", "{}");
        return with(feature, MEMBER, with(settings, "minzoom", level).toString());
    }

    private static Bytes with(Bytes object, String name, String json) {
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

    /** Takes an object that has been read before. */
    private static Map<String, Value> members(Bytes object) {
        Map<String, Value> members = new HashMap<>();
        try (JsonParser parser = Json.parser(object)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                boolean isObject = parser.nextToken() == JsonToken.START_OBJECT;
                int start = (int) parser.currentTokenLocation().getByteOffset();
                parser.skipChildren().finishToken();
                members.put(
                        name, new Value(start, (int) parser.currentLocation().getByteOffset(), isObject));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return members;
    }
}
