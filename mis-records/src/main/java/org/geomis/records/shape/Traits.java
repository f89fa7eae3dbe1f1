package org.geomis.records.shape;

import org.geomis.records.value.Scale;
import org.jspecify.annotations.Nullable;

/**
 * What the objects of a run ask of an engine, and of a picture.
 *
 * @param weighted whether there is a column of weights
 * @param prioritized whether there is a column of priorities
 * @param scale what intervals measure; null for other shapes, and before the first interval
 */
public record Traits(
        ShapeKind kind,
        boolean weighted,
        boolean prioritized,
        @Nullable Scale scale) {
    /** Returns whether these have weights or priorities where others have none. */
    public boolean ranksMoreThan(Traits others) {
        return (weighted && !others.weighted) || (prioritized && !others.prioritized);
    }
}
