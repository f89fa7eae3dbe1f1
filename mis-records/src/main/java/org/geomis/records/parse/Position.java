package org.geomis.records.parse;

import static java.util.Objects.requireNonNull;
import static org.geomis.records.options.RecordOptions.BBOX;
import static org.geomis.records.options.RecordOptions.BBOX_FORMAT;
import static org.geomis.records.options.RecordOptions.LAT;
import static org.geomis.records.options.RecordOptions.LON;
import static org.geomis.records.options.RecordOptions.WKT;
import static org.geomis.records.options.RecordOptions.X;
import static org.geomis.records.options.RecordOptions.Y;
import static org.geomis.records.options.RecordOptions.Z;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.geomis.formats.Row;
import org.geomis.records.columns.Field;
import org.geomis.records.geometry.Extent;
import org.geomis.records.options.Request;
import org.geomis.records.reading.Reading;
import org.geomis.records.value.Values;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Where a record lies before it is given a size: a point, a box, or the bounds of a geometry. */
interface Position {
    /** The corners of one record's site. */
    record Place(List<BigDecimal> low, List<BigDecimal> high) {
        static Place of(Extent extent) {
            return new Place(List.of(extent.west(), extent.south()), List.of(extent.east(), extent.north()));
        }

        boolean isPoint() {
            for (int axis = 0; axis < low.size(); axis++) {
                if (low.get(axis).compareTo(high.get(axis)) != 0) {
                    return false;
                }
            }
            return true;
        }
    }

    Place read(Row row, Values values, boolean onGlobe);

    default int dimensions() {
        return 2;
    }

    /** Builds the record's geometry, in its own coordinates; null if the site is a plain point or box. */
    default @Nullable Geometry outline(Row row) {
        return null;
    }

    static Position of(Reading reading) {
        Request request = reading.request();
        Field list = reading.field(BBOX);
        if (list != null) {
            return new ListedBox(list, requireNonNull(reading.options().get(BBOX_FORMAT)));
        }
        if (request.namesSides()) {
            return BoxPosition.of(reading);
        }
        if (!request.namesAxes()) {
            return new GeometryPosition(reading.field(WKT));
        }
        return new Point(Stream.of(X, Y, Z, LON, LAT)
                .map(reading::field)
                .filter(Objects::nonNull)
                .toList());
    }

    /** A point with a column for each axis. */
    record Point(List<Field> axes) implements Position {
        @Override
        public int dimensions() {
            return axes.size();
        }

        @Override
        public Place read(Row row, Values values, boolean onGlobe) {
            List<BigDecimal> point = new ArrayList<>(axes.size());
            axes.forEach(axis -> point.add(axis.number(row, values)));
            return new Place(point, point);
        }
    }
}
