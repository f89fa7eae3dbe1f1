package org.geomis;

/** Something an engine can do or promises. The builder matches engines on these, and the kit tests each one. */
public enum Capability {
    /** Takes weights, and maximizes their total. */
    WEIGHTS,

    /** Takes priorities: every hidden object conflicts with a selected one of its priority or higher. */
    PRIORITIES,

    /** After every update, every hidden object conflicts with a selected one. */
    MAXIMAL,

    /** Takes an exchange size, as {@code k} or {@code epsilon}. */
    EXCHANGE_SIZE,

    /** No selected interval properly contains another interval, and no exchange of up to k members gains one. */
    K_VALID,

    /** Selects the leaves and the protected path members of a random quadtree, and opens them to inspection. */
    PROTECTED_PATHS,

    /**
     * After every update, selects at least as many objects as the {@code quadtree} engine would, given the same settings
     * and calls. A restore keeps the saved selection, so the promise resumes with the update after it.
     */
    GUARDED,

    /** A {@code putAll} of intervals of one priority into an empty set gives the optimum. */
    EXACT_BULK_INTERVALS,

    /** Restoring a snapshot of a set with the same settings gives the same selection. */
    EXACT_RESTORE,

    /** Takes objects with {@linkplain Item#anyOf several alternatives}, and selects one of each at most. */
    ALTERNATIVES,

    /** Takes {@linkplain Item#obstacle obstacles}. */
    OBSTACLES,

    /** Takes intervals in {@linkplain SetBuilder#lanes several lanes}. */
    LANES,

    /**
     * Keeps a single update's optional changes within {@link SetBuilder#maxChanges}, and keeps a moved member that
     * still fits.
     */
    CALM,

    /**
     * After a {@code putAll} of half the set or more, the selection of the top priority is no lighter than a greedy
     * loop's, heaviest first. It is within a factor of the optimum: 2<sup>d</sup> for cubes and 5 for discs, and one
     * more with alternatives.
     */
    BATCH_RATIO,

    /** Takes an {@linkplain SetBuilder#inertia inertia}. */
    INERTIA
}
