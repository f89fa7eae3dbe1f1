package org.geomis.augmenting.search;

import static org.geomis.augmenting.shapes.Candidates.slot;

import java.util.stream.LongStream;
import org.geomis.augmenting.rules.Board;
import org.geomis.augmenting.rules.Members;
import org.geomis.augmenting.rules.ObjectIndex;
import org.geomis.augmenting.rules.Terms;
import org.geomis.augmenting.shapes.Candidates;
import org.geomis.augmenting.shapes.Shapes;
import org.geomis.structures.spatial.BoxSearch;

/**
 * What the search does with one hidden candidate. <em>Offering</em> it selects it if its blockers' stand-ins make room for
 * it at a gain, and otherwise sees whom it can stand in for.
 */
final class Offers {
    final Offer offer;

    private final Board board;
    private final Shapes shapes;
    private final Members members;
    private final Agenda agenda;
    private final StandIns standIns;
    private final Exchange exchange;

    Offers(Board board, StandIns standIns, Agenda agenda) {
        this.board = board;
        this.standIns = standIns;
        this.agenda = agenda;
        shapes = board.shapes;
        members = board.members;
        exchange = new Exchange(board, standIns);
        offer = new Offer(shapes, members, standIns);
    }

    /** Offers a candidate that was just put, and pays its blockers. Returns whether that made an exchange. */
    boolean introduce(long candidate, Terms terms) {
        board.index.box(candidate, offer.box);
        boolean few = offer.takeUp(candidate, candidate);
        for (int i = 0; i < offer.count; i++) {
            agenda.accounts.pay(offer.blockers[i], terms.allowance());
            agenda.rescan(offer.blockers[i], 0);
        }
        boolean made = few && pursue(terms);
        // In sorted input every arrival becomes a stand-in. Its blockers pay for that, and so wait for several before a
        // scan.
        if (!made && standIns.goesByReach(candidate) && standIns.isNamed(slot(candidate))) {
            for (int i = 0; i < offer.count; i++) {
                agenda.accounts.charge(offer.blockers[i], 3 * terms.allowance() / 2);
            }
        }
        return made;
    }

    /** Forgets an object that is about to be deleted, and pays the members that it stood in for. */
    void withdraw(int slot, Terms terms) {
        standIns.seats.close(slot);
        for (int choice = 0; standIns.isNamed(slot) && choice < shapes.alternatives(slot); choice++) {
            long candidate = Candidates.of(slot, choice);
            for (int i = findBlockers(candidate, BoxSearch.ALL) - 1; i >= 0; i--) {
                if (standIns.dismiss(members.blocker(i), candidate)) {
                    agenda.accounts.pay(members.blocker(i), terms.allowance());
                    agenda.note(members.blocker(i), Agenda.SEEKING);
                }
            }
        }
        standIns.unname(slot);
    }

    private int findBlockers(long candidate, int limit) {
        return members.findBlockers(
                candidate, board.index.box(candidate, offer.box), limit, shapes.priority(slot(candidate)));
    }

    /**
     * Offers a candidate whose box is in {@link #offer}, and returns whether that made an exchange.
     *
     * @param doubted whether it may be a stand-in that has a new blocker
     */
    boolean offer(long candidate, boolean doubted, Terms terms) {
        return !members.holds(candidate)
                && board.repair.isPresent(slot(candidate), terms)
                && (doubted ? recheck(candidate, terms) : offer.takeUp(candidate, candidate))
                && pursue(terms);
    }

    private boolean pursue(Terms terms) {
        board.work.step();
        if (offer.seemsToGain() && exchange.planGain(offer, mostHoles(terms), terms)) {
            long[] plan = exchange.candidates();
            if (isSound(plan) && board.trade.attempt(plan, terms)) {
                return true;
            }
        }
        for (int i = 0; i < offer.count; i++) {
            int member = offer.blockers[i];
            double loss = offer.lossAsStandIn(i);
            if (loss >= 0 && (offer.count == 1 || exchange.planSwap(offer, member, loss, terms))) {
                standIns.seat(member, offer, loss, offer.count == 1 ? 1 : exchange.holes());
                agenda.rescan(member, Agenda.YIELDING);
            }
        }
        return false;
    }

    /** Returns the most members that an exchange can evict within the limit. Plain ones make two changes each, and two for one doubles. */
    private int mostHoles(Terms terms) {
        int left = terms.maxChanges() - board.news.size();
        return Math.max(terms.strict() ? 0 : 1, shapes.choosing() || shapes.weighted() ? left : (left - 1) / 2);
    }

    /** Checks the plan against the real blockers. A stand-in with one that it did not know of is dismissed. */
    private boolean isSound(long[] plan) {
        boolean sound = true;
        for (int number = 0; sound && number < plan.length; number++) {
            int count = findBlockers(plan[number], BoxSearch.ALL);
            for (int i = 0; sound && i < count; i++) {
                sound = exchange.evicts(members.blocker(i));
            }
            if (!sound) {
                dismissByBlockers(plan[number], count);
            }
        }
        board.index.box(offer.candidate, offer.box);
        return sound;
    }

    private void dismissByBlockers(long candidate, int count) {
        for (int i = 0; i < count; i++) {
            if (standIns.dismiss(members.blocker(i), candidate)) {
                agenda.rescan(members.blocker(i), Agenda.SEEKING);
            }
        }
    }

    /**
     * Takes up a candidate whose box is in {@link #offer}, and dismisses it wherever it can no longer stand in. Returns
     * whether it has few blockers.
     */
    boolean recheck(long candidate, Terms terms) {
        if (!offer.takeUp(candidate, candidate)) {
            dismissByBlockers(candidate, findBlockers(candidate, ObjectIndex.CROWDED));
            return false;
        }
        Seats seats = standIns.seats;
        boolean held = false;
        for (int i = 0; i < offer.count; i++) {
            int member = offer.blockers[i];
            int first = seats.first(member);
            long taken = standIns.seatsOf(member, candidate);
            if (taken != 0 && exchange.planSwap(offer, member, seats.loss(seats.cheapest(first, taken)), terms)) {
                for (; taken != 0; taken &= taken - 1) {
                    seats.setProof(first + Long.numberOfTrailingZeros(taken), member, offer, exchange.holes());
                }
                held = true;
            } else if (taken != 0 && standIns.dismiss(member, candidate)) {
                agenda.rescan(member, Agenda.SEEKING);
            }
        }
        if (!held && !shapes.choosing()) {
            standIns.unname(slot(candidate));
        }
        return true;
    }

    /**
     * Returns whether any candidate below a node may be of use. Each has the crowd's blockers at least, at no less cost,
     * and reaches as far. The crowd's box must be in {@link #offer}.
     */
    boolean isPromising(int node, long crowd) {
        if (!offer.takeUp(crowd, board.index.top(node, 0))) {
            return false;
        }
        boolean promising = offer.seemsToGain();
        board.index.readReach(node, 0, offer.box);
        for (int i = 0; !promising && i < offer.count; i++) {
            promising = offer.lossAsStandIn(i) >= 0;
        }
        return promising;
    }

    /** Has the stand-in in a seat take its member's place, at no gain, if it still can. Returns whether it did. */
    boolean swapIn(int member, int seat, Terms terms) {
        long candidate = standIns.seats.at(seat);
        board.index.box(candidate, offer.box);
        return board.repair.isPresent(slot(candidate), terms)
                && offer.takeUp(candidate, candidate)
                && exchange.planSwap(offer, member, standIns.seats.loss(seat), terms)
                && isSound(exchange.candidates())
                && LongStream.of(exchange.candidates()).allMatch(board.repair::force);
    }
}
