package org.geomis.records.geometry;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Bytes;
import org.geomis.formats.EncodedGeometry;
import org.geomis.formats.json.Json;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** Reads the geometry that a format declares. */
public final class Geometries {
    private Geometries() {}

    /** Returns its bounds; null if it has no position. */
    public static @Nullable Extent extent(EncodedGeometry geometry) {
        if (geometry.encoding() == EncodedGeometry.Encoding.WKB) {
            return Wkt.extent(outline(geometry));
        }
        try (JsonParser parser = Json.parser(geometry.bytes())) {
            parser.nextToken();
            return GeoJsonGeometry.read(parser);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Builds it, which costs far more. */
    public static Geometry outline(EncodedGeometry geometry) {
        Bytes bytes = geometry.bytes();
        if (geometry.encoding() == EncodedGeometry.Encoding.GEOJSON) {
            return GeoJsonOutline.read(bytes);
        }
        try {
            return Wkt.finite(new WKBReader()
                    .read(Arrays.copyOfRange(bytes.array(), bytes.offset(), bytes.offset() + bytes.length())));
        } catch (ParseException | IllegalArgumentException | StackOverflowError malformed) {
            throw new BadRecord(
                    "the geometry is not the WKB of points, lines or closed polygons; convert curves with ogr2ogr -nlt CONVERT_TO_LINEAR");
        }
    }
}
