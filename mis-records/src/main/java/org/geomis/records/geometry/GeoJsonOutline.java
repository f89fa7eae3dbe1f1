package org.geomis.records.geometry;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.geomis.formats.Bytes;
import org.geomis.formats.json.Json;
import org.locationtech.jts.geom.Geometry;

/** Turns a GeoJSON geometry that has been read before into one of JTS, by way of WKT, which nests in the same way. */
final class GeoJsonOutline {
    private GeoJsonOutline() {}

    static Geometry read(Bytes object) {
        try (JsonParser parser = Json.parser(object)) {
            parser.nextToken();
            return Wkt.read(geometry(parser), "the geometry");
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static String geometry(JsonParser parser) throws IOException {
        String type = "";
        String body = "EMPTY";
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            if (parser.nextToken() == JsonToken.START_ARRAY
                    && (name.equals("coordinates") || name.equals("geometries"))) {
                body = array(parser);
            } else {
                type = name.equals("type") ? parser.getText().toUpperCase(Locale.ROOT) : type;
                parser.skipChildren();
            }
        }
        return type + " " + (body.equals("EMPTY") || body.startsWith("(") ? body : "(" + body + ")");
    }

    private static String array(JsonParser parser) throws IOException {
        List<String> parts = new ArrayList<>();
        boolean position = false;
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            position = token.isNumeric();
            parts.add(position ? parser.getText() : token == JsonToken.START_ARRAY ? array(parser) : geometry(parser));
        }
        if (parts.isEmpty()) {
            return "EMPTY";
        }
        return position ? parts.get(0) + " " + parts.get(1) : "(" + String.join(",", parts) + ")";
    }
}
