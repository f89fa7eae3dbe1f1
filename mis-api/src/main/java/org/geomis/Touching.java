package org.geomis;

/** Whether two shapes that share only boundary points conflict. */
public enum Touching {
    /**
     * They do not: 9-10 and 10-11 can both be selected. Intervals and boxes are half-open on every axis, except that a
     * zero extent is the point itself: {@code [5,5]} conflicts with {@code [5,6)} and {@code [5,5]}, not with
     * {@code [4,5)}.
     */
    ALLOWED,

    /** They do: shapes are closed. */
    CONFLICT
}
