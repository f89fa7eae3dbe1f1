package org.geomis.records;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.geomis.formats.Records;
import org.geomis.formats.io.Refusal;
import org.geomis.records.Columns.Field;
import org.geomis.records.value.Values;

/** A point with a column for each axis. */
record PointPosition(List<Field> axes, @Override boolean geographic) implements Position {
    static boolean isIn(Columns columns) {
        return (columns.has(Column.X) && columns.has(Column.Y))
                || (columns.has(Column.LONGITUDE) && columns.has(Column.LATITUDE));
    }

    static PointPosition of(Columns columns, ShapeOptions options) {
        boolean plain = columns.has(Column.X.usual()) && columns.has(Column.Y.usual());
        boolean mayBeDegrees = columns.has(plain ? Column.LONGITUDE.usual() : Column.LONGITUDE);
        boolean degrees = options.longitude != null
                || options.latitude != null
                || (!options.namesAxes()
                        && mayBeDegrees
                        && (options.isOnGlobe() || !(columns.has(Column.X) && columns.has(Column.Y))));
        List<Field> axes = new ArrayList<>();
        if (degrees) {
            axes.add(columns.require(Column.LONGITUDE, options.longitude));
            axes.add(columns.require(Column.LATITUDE, options.latitude));
            if (!options.isOnGlobe()) {
                throw new Refusal(
                        "longitude and latitude need a zoom level, such as --zoom 5, for sizes in pixels, or --radius 5km."
                                + " For sizes in degrees, give --x "
                                + axes.get(0).name() + " --y "
                                + axes.get(1).name());
            }
        } else {
            axes.add(columns.require(Column.X, options.x));
            axes.add(columns.require(Column.Y, options.y));
            if (!options.isOnGlobe() && !options.namesAxes() && columns.has(Column.Z)) {
                axes.add(columns.require(Column.Z, null));
            }
        }
        return new PointPosition(axes, axes.get(1).equals(columns.firstOf("lat", "latitude")));
    }

    @Override
    public int dimensions() {
        return axes.size();
    }

    @Override
    public Position flat() {
        return new PointPosition(axes.subList(0, 2), geographic);
    }

    @Override
    public Place read(Records record, Values values, boolean onGlobe) {
        List<BigDecimal> point = new ArrayList<>(axes.size());
        for (Field axis : axes) {
            point.add(axis.number(record, values));
        }
        return new Place(point, point);
    }
}
