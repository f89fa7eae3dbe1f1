package org.geomis.records.parse;

import java.math.BigDecimal;
import java.util.List;
import org.geomis.maps.Anchor;
import org.geomis.maps.Mercator;
import org.geomis.maps.Symbol;
import org.geomis.records.parse.Position.Place;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Figure;
import org.geomis.records.value.Values;
import org.locationtech.jts.geom.Geometry;

/**
 * Figures with their places in degrees and their sizes in pixels.
 *
 * @param zooming whether they are for a range of zooms, of which {@code map} is the closest
 */
record MapProjection(Mercator map, double padding, double marker, boolean zooming) implements Projection {
    @Override
    public Figure ball(List<BigDecimal> center, BigDecimal radius) {
        return figure(Symbol.disc(longitude(center), latitude(center), radius.doubleValue()));
    }

    @Override
    public Figure box(Place place, BigDecimal width, BigDecimal height, Values values) {
        return figure(
                place.isPoint()
                        ? at(place.low(), width, height)
                        : Symbol.area(
                                longitude(place.low()),
                                latitude(place.low()),
                                longitude(place.high()),
                                latitude(place.high()),
                                width.doubleValue(),
                                height.doubleValue()));
    }

    @Override
    public List<Figure> labels(
            List<BigDecimal> point, BigDecimal width, BigDecimal height, List<Anchor> anchors, Values values) {
        return at(point, width, height).withMarker(marker).atAnchors(anchors).stream()
                .map(this::figure)
                .toList();
    }

    @Override
    public Figure outline(Geometry geometry) {
        return figure(Symbol.outline(geometry));
    }

    @Override
    public Entry.Point point(List<BigDecimal> point) {
        double x = map.x(longitude(point));
        return new Entry.Point(x - Math.floor(x / map.width()) * map.width(), map.y(latitude(point)));
    }

    private Figure figure(Symbol bare) {
        Symbol symbol = padding == 0 ? bare : bare.withPadding(padding);
        return zooming ? new Figure.Zooming(symbol, map) : Figure.of(map.project(symbol));
    }

    private static Symbol at(List<BigDecimal> point, BigDecimal width, BigDecimal height) {
        return Symbol.box(longitude(point), latitude(point), width.doubleValue(), height.doubleValue());
    }

    private static double longitude(List<BigDecimal> point) {
        return point.get(0).doubleValue();
    }

    private static double latitude(List<BigDecimal> point) {
        return point.get(1).doubleValue();
    }
}
