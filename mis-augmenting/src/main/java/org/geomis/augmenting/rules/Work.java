package org.geomis.augmenting.rules;

/**
 * The engine's clock and its one currency. Budgets are counted on it, not timed, so that results are the same on any
 * machine. The unit is one look at a candidate or a node.
 */
public final class Work {
    /** What an update pays for at effort 1. It sets the trade between time and quality; all other budgets are multiples. */
    public static final int PER_UPDATE = 256;

    /** How many updates' allowances may be saved up, and so be spent at once. Gains come in bursts. */
    public static final int BURST = 32;

    /** A search of a tree, a change, an offer or a test of shapes takes about as long as this many looks. */
    private static final int STEP = 8;

    private long done;

    public void look(long count) {
        done += count;
    }

    public void step() {
        done += STEP;
    }

    public long done() {
        return done;
    }
}
