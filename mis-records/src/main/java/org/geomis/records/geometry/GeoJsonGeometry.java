package org.geomis.records.geometry;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.geomis.formats.BadRecord;
import org.geomis.records.value.Numbers;
import org.jspecify.annotations.Nullable;

/** Finds the bounds of any GeoJSON geometry. The limit on nesting bounds the recursion. */
final class GeoJsonGeometry {
    private GeoJsonGeometry() {}

    /** Reads the object at which the parser stands; null if it has no position. */
    static @Nullable Extent read(JsonParser parser) throws IOException {
        Extent extent = null;
        boolean line = false;
        boolean scattered = false;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            boolean array = parser.nextToken() == JsonToken.START_ARRAY;
            if (array && name.equals("coordinates")) {
                Parts parts = coordinates(parser);
                extent = parts.extent;
                line = parts.arePositions;
            } else if (array && name.equals("geometries")) {
                while (parser.nextToken() == JsonToken.START_OBJECT) {
                    extent = Extent.union(extent, read(parser));
                }
                expectEnd(parser, "a member of geometries is not an object");
            } else {
                scattered |= name.equals("type") && parser.getText().equals("MultiPoint");
                parser.skipChildren();
            }
        }
        return extent != null && line && !scattered ? extent.connected() : extent;
    }

    /** The bounds of an array's elements. If those are positions, only the type says whether they are joined. */
    private record Parts(@Nullable Extent extent, boolean arePositions) {}

    private static Parts coordinates(JsonParser parser) throws IOException {
        if (parser.nextToken() != JsonToken.START_ARRAY) {
            return new Parts(position(parser), false);
        }
        Extent extent = null;
        boolean positions = true;
        do {
            Parts parts = coordinates(parser);
            Extent part = parts.extent != null && parts.arePositions ? parts.extent.connected() : parts.extent;
            positions &= part == null || part.isPoint();
            extent = Extent.union(extent, part);
        } while (parser.nextToken() == JsonToken.START_ARRAY);
        expectEnd(parser, "the coordinates mix arrays with other values");
        return new Parts(extent, positions);
    }

    private static @Nullable Extent position(JsonParser parser) throws IOException {
        List<BigDecimal> values = new ArrayList<>();
        for (; parser.currentToken().isNumeric(); parser.nextToken()) {
            values.add(Numbers.plain(parser.getText(), "a coordinate"));
        }
        expectEnd(parser, "a coordinate is not a number");
        if (values.size() == 1) {
            throw new BadRecord("a position has only one coordinate");
        }
        return values.isEmpty() ? null : Extent.ofPart(values.get(0), values.get(1), values.get(0), values.get(1));
    }

    private static void expectEnd(JsonParser parser, String fault) {
        if (parser.currentToken() != JsonToken.END_ARRAY) {
            throw new BadRecord(fault);
        }
    }
}
