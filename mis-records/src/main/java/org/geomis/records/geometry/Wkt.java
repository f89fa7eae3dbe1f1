package org.geomis.records.geometry;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Refusal;
import org.geomis.formats.io.Limits;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.util.AssertionFailedException;

/** Geometries in well-known text, with or without the SRID that PostGIS puts before them. */
public final class Wkt {
    private static final Pattern SRID = Pattern.compile("(?i)^SRID=\\d+;");
    private static final Pattern BINARY = Pattern.compile("(\\\\x)?0[01]\\p{XDigit}{16,}+");

    private Wkt() {}

    /** Reads a field; {@code what} names it in messages. */
    public static Geometry read(String field, String what) {
        if (field.isEmpty()) {
            throw new BadRecord(what + " is empty");
        }
        if (BINARY.matcher(field).matches()) {
            throw new BadRecord(what + " is WKB; export it as WKT, as ST_AsText does");
        }
        try {
            checkBrackets(field);
            return finite(new WKTReader().read(SRID.matcher(field).replaceFirst("")));
        } catch (ParseException | IllegalArgumentException | AssertionFailedException malformed) {
            throw new BadRecord(what + " is " + Refusal.quote(field)
                    + ", which is not the WKT of points, lines or closed polygons");
        }
    }

    static Geometry finite(Geometry geometry) throws ParseException {
        if (!Stream.of(geometry.getCoordinates()).allMatch(Coordinate::isValid)) {
            throw new ParseException("not finite");
        }
        return geometry;
    }

    /** JTS recurses without a limit, and passes over whatever follows a geometry. */
    private static void checkBrackets(String text) throws ParseException {
        int depth = 0;
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
            if (depth > Limits.NESTING || (letter == ')' && depth <= 0 && at < text.length() - 1)) {
                throw new ParseException("misplaced bracket");
            }
        }
    }

    /** Returns the bounds of a geometry; null if it is empty. */
    public static @Nullable Extent extent(Geometry geometry) {
        if (geometry instanceof GeometryCollection) {
            Extent extent = null;
            for (int part = 0; part < geometry.getNumGeometries(); part++) {
                extent = Extent.union(extent, extent(geometry.getGeometryN(part)));
            }
            return extent;
        }
        Envelope box = geometry.getEnvelopeInternal();
        return box.isNull()
                ? null
                : Extent.ofPart(
                        BigDecimal.valueOf(box.getMinX()),
                        BigDecimal.valueOf(box.getMinY()),
                        BigDecimal.valueOf(box.getMaxX()),
                        BigDecimal.valueOf(box.getMaxY()));
    }
}
