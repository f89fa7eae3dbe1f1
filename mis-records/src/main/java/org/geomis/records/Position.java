package org.geomis.records;

import java.math.BigDecimal;
import java.util.List;
import org.geomis.formats.Records;
import org.geomis.records.geometry.Extent;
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

    Place read(Records record, Values values, boolean onGlobe);

    /** Returns whether y is known to point north. */
    boolean geographic();

    default int dimensions() {
        return 2;
    }

    default boolean isGeometry() {
        return false;
    }

    /** Builds the record's geometry, in its own coordinates; null if the site is a plain point or box. */
    default @Nullable Geometry outline(Records record) {
        return null;
    }

    /** Returns this site without its z. */
    default Position flat() {
        return this;
    }
}
