package org.geomis.records.parse;

import org.geomis.formats.BadRecord;
import org.geomis.formats.EncodedGeometry;
import org.geomis.formats.Row;
import org.geomis.records.columns.Field;
import org.geomis.records.geometry.Extent;
import org.geomis.records.geometry.Geometries;
import org.geomis.records.geometry.Wkt;
import org.geomis.records.value.Values;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The bounds of the geometry in a column of WKT, or without one of a GeoJSON feature. */
record GeometryPosition(@Nullable Field wkt) implements Position {
    @Override
    public Place read(Row row, Values values, boolean onGlobe) {
        EncodedGeometry own = row.geometry();
        Extent extent = wkt != null
                ? Wkt.extent(Wkt.read(wkt.text(row), wkt.name()))
                : own == null ? null : Geometries.extent(own);
        if (extent == null) {
            throw new BadRecord("the feature has no geometry");
        }
        return Place.of(onGlobe ? extent.onGlobe() : extent);
    }

    @Override
    public @Nullable Geometry outline(Row row) {
        EncodedGeometry own = row.geometry();
        return wkt != null ? Wkt.read(wkt.text(row), wkt.name()) : own == null ? null : Geometries.outline(own);
    }
}
