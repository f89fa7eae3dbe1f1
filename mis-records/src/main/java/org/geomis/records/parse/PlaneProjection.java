package org.geomis.records.parse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.geomis.Box;
import org.geomis.maps.Anchor;
import org.geomis.maps.Footprint;
import org.geomis.maps.Outline;
import org.geomis.records.parse.Position.Place;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Figure;
import org.geomis.records.value.Values;
import org.locationtech.jts.geom.Geometry;

/** Figures in the file's own units. The sums are decimal and rounded once, so shapes that touch on paper touch here too. */
record PlaneProjection(BigDecimal padding, BigDecimal marker, boolean northUp) implements Projection {
    private static final BigDecimal HALF = new BigDecimal("0.5");

    @Override
    public Figure ball(List<BigDecimal> center, BigDecimal radius) {
        List<BigDecimal> decimals = new ArrayList<>(center);
        decimals.add(radius.add(padding));
        return Figure.Round.of(decimals);
    }

    @Override
    public Figure box(Place place, BigDecimal width, BigDecimal height, Values values) {
        return new Figure.Block(grown(place, width, height, values));
    }

    @Override
    public List<Figure> labels(
            List<BigDecimal> point, BigDecimal width, BigDecimal height, List<Anchor> anchors, Values values) {
        Box square = marker.signum() == 0 ? null : grown(new Place(point, point), marker, marker, values);
        List<Figure> labels = new ArrayList<>(anchors.size());
        for (Anchor anchor : anchors) {
            List<BigDecimal> middle = List.of(
                    middle(point.get(0), width, anchor.shareLeft()),
                    middle(point.get(1), height, northUp ? 1 - anchor.shareAbove() : anchor.shareAbove()));
            Box label = grown(new Place(middle, middle), width, height, values);
            labels.add(square == null ? new Figure.Block(label) : Figure.of(new Footprint.Marked(label, square)));
        }
        return labels;
    }

    /** Returns the middle of a side of which a share, 0, 0.5 or 1, lies before the point. */
    private BigDecimal middle(BigDecimal point, BigDecimal side, double share) {
        BigDecimal shift = side.add(marker).multiply(HALF);
        return share == 0 ? point.add(shift) : share == 1 ? point.subtract(shift) : point;
    }

    private Box grown(Place place, BigDecimal width, BigDecimal height, Values values) {
        double[] min = new double[place.low().size()];
        double[] max = new double[min.length];
        for (int axis = 0; axis < min.length; axis++) {
            BigDecimal low = place.low().get(axis);
            BigDecimal high = place.high().get(axis);
            BigDecimal lacking = (axis == 1 ? height : width).subtract(high.subtract(low));
            BigDecimal growth = lacking.signum() > 0 ? padding.add(lacking.multiply(HALF)) : padding;
            if (growth.signum() > 0) {
                low = low.subtract(growth);
                high = high.add(growth);
            }
            min[axis] = values.rounded(low, "a side of the box");
            max[axis] = values.rounded(high, "a side of the box");
        }
        return Box.of(min, max);
    }

    @Override
    public Figure outline(Geometry geometry) {
        return Figure.of(Outline.of(geometry).withPadding(padding.doubleValue()));
    }

    @Override
    public Entry.Point point(List<BigDecimal> point) {
        return new Entry.Point(point.get(0).doubleValue(), point.get(1).doubleValue());
    }
}
