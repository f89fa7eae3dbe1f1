package org.geomis.formats;

/** The geometry of a row, as its format stores it. */
public record EncodedGeometry(Encoding encoding, Bytes bytes) {
    /** How a geometry is written. */
    public enum Encoding {
        GEOJSON,
        WKB
    }
}
