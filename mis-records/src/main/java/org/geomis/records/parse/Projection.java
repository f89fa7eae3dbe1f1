package org.geomis.records.parse;

import java.math.BigDecimal;
import java.util.List;
import org.geomis.maps.Anchor;
import org.geomis.records.parse.Position.Place;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Figure;
import org.geomis.records.value.Values;
import org.locationtech.jts.geom.Geometry;

/** Makes padded figures of a record's coordinates: in the plane, or on a map. */
interface Projection {
    Figure ball(List<BigDecimal> center, BigDecimal radius);

    /** Returns a place grown about its middle to at least a size. */
    Figure box(Place place, BigDecimal width, BigDecimal height, Values values);

    /** Returns a box at a point for each anchor, with any marker. */
    List<Figure> labels(
            List<BigDecimal> point, BigDecimal width, BigDecimal height, List<Anchor> anchors, Values values);

    Figure outline(Geometry geometry);

    /** Returns a point in the coordinates of the figures. */
    Entry.Point point(List<BigDecimal> point);
}
