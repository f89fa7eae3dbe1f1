package org.geomis.cli.shape;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.geomis.Ball;
import org.geomis.Box;
import org.geomis.cli.format.Records;
import org.geomis.cli.io.BadRecord;
import org.geomis.cli.shape.Anchor.Place;
import org.geomis.cli.shape.Size.Form;
import org.geomis.cli.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * Reads boxes and balls: an anchor, grown about its middle to at least a size, and then padded. Off a map the sums are
 * decimal and rounded once, so shapes that touch on paper touch here too.
 */
record PlacedReader(
        @Override Kind kind,
        Anchor anchor,
        Size size,
        BigDecimal padding,
        @Nullable Mercator map) implements ShapeReader {
    private static final BigDecimal HALF = new BigDecimal("0.5");

    static PlacedReader of(Anchor found, Size size, ShapeOptions options, Consumer<String> notes) {
        Anchor anchor = found;
        if (size.form() == Form.RECTANGLE && anchor.dimensions() == 3) {
            notes.accept("the column z is not used, since rectangles and labels are flat");
            anchor = anchor.flat();
        }
        OptionalDouble zoom =
                options.zoom == null ? OptionalDouble.empty() : OptionalDouble.of(options.zoom.doubleValue());
        if (anchor.isGeometry() && zoom.isEmpty() && (size.form() != Form.UNKNOWN && size.form() != Form.OWN)) {
            notes.accept("sizes are in the units of the coordinates; for pixels on a map, give --zoom");
        }
        Kind kind = new Kind(
                size.form() == Form.BALL ? Kind.Family.BALLS : Kind.Family.BOXES,
                anchor.dimensions(),
                zoom,
                anchor.geographic() && zoom.isEmpty());
        return new PlacedReader(
                kind, anchor, size, options.padding, zoom.isEmpty() ? null : new Mercator(zoom.getAsDouble()));
    }

    @Override
    public Figure read(Records record, Values values) {
        Place place = anchor.read(record, values, map != null);
        boolean point = place.isPoint();
        if (point && size.form() == Form.UNKNOWN) {
            throw new BadRecord("the point has no size; " + Size.ADVICE);
        }
        if (size.form() == Form.BALL) {
            if (!point) {
                throw new BadRecord("only a point can have a radius; for a mix of geometries, give --size N");
            }
            return ball(place.low(), size.width().apply(record, values).add(padding));
        }
        boolean sized = point || !size.fromColumns();
        BigDecimal width = sized ? size.width().apply(record, values) : BigDecimal.ZERO;
        BigDecimal height = sized ? size.height().apply(record, values) : BigDecimal.ZERO;
        return new Figure.Block(map == null ? box(place, width, height, values) : boxOn(map, place, width, height));
    }

    private Figure ball(List<BigDecimal> center, BigDecimal radius) {
        if (map == null) {
            List<BigDecimal> decimals = new ArrayList<>(center);
            decimals.add(radius);
            return Figure.Round.of(decimals);
        }
        double x = map.x(center.get(0).doubleValue());
        double y = map.y(center.get(1).doubleValue());
        return new Figure.Round(Ball.of(map.snap(x - map.turns(x)), y, Values.finite(radius, "the radius")), List.of());
    }

    private Box box(Place place, BigDecimal width, BigDecimal height, Values values) {
        double[] min = new double[kind.dimensions()];
        double[] max = new double[kind.dimensions()];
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

    private Box boxOn(Mercator world, Place place, BigDecimal width, BigDecimal height) {
        double west = world.x(place.low().get(0).doubleValue());
        double east = world.x(place.high().get(0).doubleValue());
        double north = world.y(place.high().get(1).doubleValue());
        double south = world.y(place.low().get(1).doubleValue());
        double turns = world.turns((west + east) / 2);
        double across = growth(width, east - west);
        double down = growth(height, south - north);
        return east - west + 2 * across >= world.width()
                ? Box.of(0, north - down, world.width(), south + down)
                : Box.of(
                        world.snap(west - turns - across),
                        north - down,
                        world.snap(east - turns + across),
                        south + down);
    }

    private double growth(BigDecimal side, double extent) {
        double growth = padding.doubleValue() + Math.max(0, side.doubleValue() - extent) / 2;
        if (Double.isInfinite(growth)) {
            throw new BadRecord("the size is too large for a 64-bit float");
        }
        return growth;
    }
}
