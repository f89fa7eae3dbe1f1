package org.geomis.cli.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.geomis.cli.io.BadRecord;
import org.geomis.cli.io.Bytes;
import org.geomis.cli.io.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Records that are JSON objects. The fields are an object's members, and for a GeoJSON feature its properties.
 * Subclasses say where one record ends and the next begins.
 */
abstract class JsonRecords implements Records, Framing {
    private final List<String> names = new ArrayList<>();

    /** Null stands for an array or an object. */
    private final List<@Nullable String> values = new ArrayList<>();

    private Header header = new Header(List.of(), Header.Style.OBJECT);
    private Bytes raw = Bytes.of("");
    private @Nullable Extent extent;

    /** Makes this text the current record. */
    final void load(Bytes text) throws IOException {
        raw = text;
        names.clear();
        values.clear();
        extent = null;
        try (JsonParser parser = Json.parser(text)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new BadRecord("the record is not a JSON object");
            }
            Header.Style style = readMembers(parser);
            if (parser.nextToken() != null) {
                throw new BadRecord("more JSON follows the object on its line");
            }
            if (style != header.style() || !names.equals(header.names())) {
                header = new Header(names, style);
            }
        }
    }

    private Header.Style readMembers(JsonParser parser) throws IOException {
        List<String> propertyNames = new ArrayList<>();
        List<@Nullable String> propertyValues = new ArrayList<>();
        boolean feature = false;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            JsonToken token = parser.nextToken();
            if (token == JsonToken.START_OBJECT && name.equals("properties")) {
                while (parser.nextToken() == JsonToken.FIELD_NAME) {
                    propertyNames.add(parser.currentName());
                    parser.nextToken();
                    propertyValues.add(value(parser));
                }
            } else if (token == JsonToken.START_OBJECT && name.equals("geometry")) {
                extent = GeoJsonGeometry.read(parser);
            } else if (name.equals("type") && "Feature".equals(parser.getText())) {
                feature = true;
            } else {
                names.add(name);
                values.add(value(parser));
            }
        }
        if (!feature && extent == null) {
            return Header.Style.OBJECT;
        }
        // The feature's own members, such as its id, come before properties of the same name.
        int own = names.size();
        for (int i = 0; i < propertyNames.size(); i++) {
            if (!names.subList(0, own).contains(propertyNames.get(i))) {
                names.add(propertyNames.get(i));
                values.add(propertyValues.get(i));
            }
        }
        return Header.Style.FEATURE;
    }

    private static @Nullable String value(JsonParser parser) throws IOException {
        if (parser.currentToken().isStructStart()) {
            parser.skipChildren();
            return null;
        }
        return parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getText();
    }

    @Override
    public final String field(int column) {
        String value = values.get(column);
        if (value == null) {
            throw new BadRecord(Refusal.quote(names.get(column)) + " is an array or an object, not a single value");
        }
        return value.strip();
    }

    @Override
    public final Header header() {
        return header;
    }

    @Override
    public final Bytes raw() {
        return raw;
    }

    @Override
    public final @Nullable Extent extent() {
        return extent;
    }

    @Override
    public final Decimals decimals() {
        return Decimals.ALWAYS_POINT;
    }

    @Override
    public final Framing framing() {
        return this;
    }

    @Override
    public final Bytes annotate(Bytes record, String blocker) {
        return Json.annotate(record, blocker);
    }
}
