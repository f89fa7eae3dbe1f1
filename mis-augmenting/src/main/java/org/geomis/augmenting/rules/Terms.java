package org.geomis.augmenting.rules;

import static org.geomis.internal.Slots.NONE;

import org.geomis.spi.EngineSettings;

/**
 * What an update, or one step of a batch, may do.
 *
 * @param effort the multiple of the usual {@link Work} that it may spend
 * @param inertia the share by which an object that the user has seen selected counts for more
 * @param maxChanges the changes past which no optional exchange may take it
 * @param strict whether that holds even for an exchange that doubles the weight which it evicts
 * @param movesNeedACause whether members may move only if the user sees a gain
 * @param spared a selected candidate that must stay, or NONE
 * @param floor the least priority that a batch has come to
 * @param absent an object that a batch has taken out for a moment, or NONE
 */
public record Terms(
        double effort,
        double inertia,
        int maxChanges,
        boolean strict,
        boolean movesNeedACause,
        long spared,
        double floor,
        int absent) {

    /** The terms of changes that the rules force, whatever the settings. */
    public static final Terms FORCED = unlimited(0, 0);

    /** Returns the terms of a single update. */
    public static Terms single(EngineSettings<?> settings, boolean movesNeedACause, long spared) {
        return new Terms(
                settings.updateEffort(),
                settings.inertia(),
                settings.maxChanges(),
                settings.isLimitStrict(),
                movesNeedACause,
                spared,
                Double.NEGATIVE_INFINITY,
                NONE);
    }

    /** Returns terms with no limit on changes. */
    public static Terms unlimited(double effort, double inertia) {
        return new Terms(effort, inertia, Integer.MAX_VALUE, true, false, NONE, Double.NEGATIVE_INFINITY, NONE);
    }

    /** Returns these terms for the objects from a priority up, less one or NONE. */
    public Terms among(double priority, int without) {
        return new Terms(effort, inertia, maxChanges, strict, movesNeedACause, spared, priority, without);
    }

    /** Returns whether a batch is going through the whole set, on a budget of its own. */
    public boolean isSolving() {
        return floor > Double.NEGATIVE_INFINITY;
    }

    /** Returns the work that one update pays for. */
    public long allowance() {
        return (long) (effort * Work.PER_UPDATE);
    }
}
