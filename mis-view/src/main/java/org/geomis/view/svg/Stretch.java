package org.geomis.view.svg;

import java.util.List;
import org.geomis.view.Mark;

/** The part of one axis that a picture shows. It works in halves, so that the widest range of doubles has a length. */
record Stretch(double low, double high) {
    static Stretch of(List<Mark> marks, int axis) {
        return new Stretch(
                finite(marks.stream()
                        .mapToDouble(mark -> mark.figure().min(axis))
                        .min()
                        .orElse(0)),
                finite(marks.stream()
                        .mapToDouble(mark -> mark.figure().max(axis))
                        .max()
                        .orElse(0)));
    }

    private static double finite(double value) {
        return Math.max(-Double.MAX_VALUE, Math.min(value, Double.MAX_VALUE));
    }

    double halfLength() {
        return high / 2 - low / 2;
    }

    /** Returns where a value lies, from 0 to 1. */
    double share(double value) {
        return halfLength() > 0 ? (finite(value) / 2 - low / 2) / halfLength() : 0;
    }
}
