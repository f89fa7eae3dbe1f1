package org.geomis.records.shape;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A point of a record, in the file's coordinates.
 *
 * @param drawn the same in those of the figures, with any geometry that it lies in; null if the figure alone is drawn
 */
public record Site(double x, double y, Entry.@Nullable Point drawn) {
    /** Returns a coordinate as it is written. */
    public String text(int axis) {
        return BigDecimal.valueOf(axis == 0 ? x : y).stripTrailingZeros().toPlainString();
    }
}
