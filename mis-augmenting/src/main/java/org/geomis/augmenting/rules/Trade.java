package org.geomis.augmenting.rules;

import static org.geomis.internal.Slots.NONE;

/**
 * The gate for optional changes. Proposals come from hints and rounded sums, so this is where correctness is decided: an
 * exchange is made together with all that it forces, and undone unless the whole is a gain within the {@link Terms}.
 */
public record Trade(Board board) {
    /** Tries to select some disjoint candidates in place of their blockers, and returns whether it did. */
    public boolean attempt(long[] candidates, Terms terms) {
        int mark = board.ledger.size();
        for (long candidate : candidates) {
            if (!board.members.holds(candidate) && !board.repair.force(candidate)) {
                return undo(mark);
            }
        }
        return conclude(mark, terms);
    }

    /** Keeps or undoes the ledger's entries from a mark on, and returns whether it kept them. */
    public boolean conclude(int mark, Terms terms) {
        int vacancies = board.repair.vacancies();
        // Far past the limit, what is still to be forced will not bring the net changes back within it.
        boolean kept = (board.repair.settle(terms, mark + 2L * terms.maxChanges() + 2)
                        || (isExempt(mark, terms) && board.repair.settle(terms, Long.MAX_VALUE)))
                && board.ledger.gain(mark, terms) > 0
                && (terms.spared() == NONE || board.members.holds(terms.spared()))
                // An exchange can hide again what a priority had forced in, and leave only the moves that made room.
                && !(terms.movesNeedACause() && board.shapes.ranked() && board.news.areIdleMoves())
                && (board.news.size() <= terms.maxChanges() || isExempt(mark, terms));
        board.repair.keepVacancies(vacancies);
        return kept || undo(mark);
    }

    private boolean isExempt(int mark, Terms terms) {
        return !terms.strict() && board.ledger.doubles(mark);
    }

    /** Undoes the entries from a mark on, before which the rules held. Returns false, for a caller that gives up. */
    public boolean undo(int mark) {
        board.repair.abandon();
        board.ledger.rollBack(mark);
        return false;
    }
}
