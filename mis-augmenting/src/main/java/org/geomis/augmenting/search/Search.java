package org.geomis.augmenting.search;

import static org.geomis.augmenting.shapes.Candidates.slot;
import static org.geomis.internal.Slots.NONE;

import java.util.stream.IntStream;
import org.geomis.augmenting.rules.Board;
import org.geomis.augmenting.rules.Members;
import org.geomis.augmenting.rules.ObjectIndex;
import org.geomis.augmenting.rules.Repair;
import org.geomis.augmenting.rules.Terms;
import org.geomis.augmenting.shapes.Candidates;
import org.geomis.augmenting.shapes.Shapes;
import org.geomis.structures.spatial.BoxSearch;
import org.geomis.structures.spatial.Sides;

/**
 * Looks for exchanges along chains of {@link StandIns}, in a set with one lane. <em>Scanning</em> a place
 * {@linkplain Offers offers} what overlaps it. A scan follows whatever could make that worthwhile: a member comes or goes
 * there, or its stand-ins change.
 */
public final class Search {
    private final Board board;
    private final Shapes shapes;
    private final ObjectIndex index;
    private final Members members;
    private final Agenda agenda = new Agenda();
    private final StandIns standIns;
    private final Offers offers;
    private final Sieve sieve;
    private final BoxSearch neighbours;
    private final double[] place;
    private final double[] box;

    /** The ledger's entries before this one are known to the stand-ins and the agenda. */
    private int absorbed;

    public Search(Board board) {
        this.board = board;
        shapes = board.shapes;
        index = board.index;
        members = board.members;
        standIns = new StandIns(shapes, index, members);
        offers = new Offers(board, standIns, agenda);
        sieve = new Sieve(shapes, members, standIns, agenda);
        neighbours = index.newSearch();
        place = shapes.newBox();
        box = offers.offer.box;
    }

    /** Forgets all, for a selection that was made anew. The search comes to each member when it is first touched. */
    public void restart() {
        standIns.clear();
        close();
        IntStream.of(index.slots()).filter(members::contains).forEach(agenda::welcome);
    }

    /** Forgets an object that is about to be deleted. */
    public void withdraw(int slot, Terms terms) {
        offers.withdraw(slot, terms);
    }

    /** Takes in the ledger's latest entries, and queues the new members or leaves them until they are touched. */
    public void absorb(boolean scan) {
        standIns.adapt();
        for (; absorbed < board.ledger.size(); absorbed++) {
            int slot = slot(board.ledger.candidateAt(absorbed));
            standIns.seats.close(slot);
            if (members.contains(slot)) {
                agenda.welcome(slot);
                if (scan) {
                    agenda.rescan(slot, 0);
                }
            }
        }
    }

    /** Ends an update or a step of a batch, and its ledger. What is left undone waits for the next that comes near. */
    public void close() {
        absorb(false);
        agenda.adjourn();
        board.repair.keepVacancies(0);
        board.ledger.clear();
        absorbed = 0;
    }

    /** Queues a member if it has reason to be scanned, or offers each candidate of a hidden object. */
    public void touch(int slot, Terms terms) {
        if (shapes.lanes > 1 || terms.effort() == 0) {
            return;
        }
        if (members.contains(slot)) {
            agenda.rescan(slot, 0);
        }
        for (int choice = 0; choice < shapes.alternatives(slot); choice++) {
            if (members.choiceOf(slot) != choice && offers.introduce(Candidates.of(slot, choice), terms)) {
                absorb(true);
            }
        }
    }

    /** Scans the vacated places and then the queue, until the work is spent. What it vacates itself, new members cover. */
    public void run(Terms terms, long work) {
        long deadline = board.work.done() + (shapes.lanes > 1 ? 0 : work);
        while (board.repair.vacancies() > 0 && board.work.done() < deadline) {
            Repair.Vacancy vacancy = board.repair.takeVacancy();
            Sides.copy(vacancy.place(), 0, place, 0, place.length);
            scan(vacancy.candidate(), NONE, Agenda.SEEKING, terms, deadline);
        }
        while (agenda.hasNext() && board.work.done() < deadline) {
            int member = agenda.next();
            int reasons = agenda.takeReasons(member);
            if (reasons != 0 && members.contains(member)) {
                long start = board.work.done();
                members.box(member, place);
                scan(members.candidateOf(member), member, reasons, terms, deadline);
                agenda.accounts.charge(
                        member, terms.isSolving() ? 0 : Math.max(0, board.work.done() - start - terms.allowance()));
            }
        }
    }

    /** Has a random stand-in take a member's place, whatever that gains or loses. Returns whether it did. */
    public boolean swapAtRandom(int member, Dice dice, Terms terms) {
        int first = standIns.seats.first(member);
        long taken = standIns.seats.taken(member);
        for (int skip = dice.roll(Long.bitCount(taken)); skip > 0; skip--) {
            taken &= taken - 1;
        }
        return offers.swapIn(member, first + Long.numberOfTrailingZeros(taken), terms);
    }

    public boolean hasStandIn(int member) {
        return standIns.seats.taken(member) != 0;
    }

    /** Scans the place of a member, or a vacated one. */
    private void scan(long occupant, int member, int reasons, Terms terms, long deadline) {
        board.work.step();
        if (shapes.parted) {
            scanParts(occupant, member, (reasons & Agenda.NEW) != 0, terms, deadline);
            return;
        }
        neighbours.start(place, ObjectIndex.CROWDED);
        if (neighbours.size() == (member == NONE ? 0 : 1) && !neighbours.hasDeferred() && !shapes.choosing()) {
            return;
        }
        members.focusAround(place, neighbours, index.boxes(), 0, box);
        boolean crowded = neighbours.hasDeferred();
        if (crowded && (reasons & Agenda.NEW) != 0) {
            recheckNearbyStandIns(terms);
        }
        // A removal touches the members around it. With alternatives, chains also run through members that nothing
        // touches.
        boolean removal = member == NONE && !terms.isSolving();
        for (int near = 0; (removal || shapes.choosing()) && near < members.nearCount(); near++) {
            if (removal) {
                agenda.accounts.pay(members.nearSlot(near), terms.allowance());
            }
            agenda.rescan(members.nearSlot(near), 0);
        }
        int mark = board.ledger.size();
        pass(member, crowded ? reasons & ~Agenda.NEW : reasons, terms, deadline);
        // What a pass has learnt usually calls for one more, and the neighbours are still at hand.
        int more = member == NONE || crowded || board.ledger.size() > mark ? 0 : agenda.takeReasons(member);
        if (more != 0) {
            pass(member, more, terms, deadline);
        }
    }

    /** Parts lie apart, so there is no window and no sieve, and the members around are known only as blockers. */
    private void scanParts(long occupant, int member, boolean isNew, Terms terms, long deadline) {
        long[] found = index.conflicting(occupant);
        board.work.look(found.length);
        boolean removal = member == NONE && !terms.isSolving();
        for (int i = 0; i < found.length && board.work.done() < deadline; i++) {
            index.box(found[i], box);
            offers.offer.count = 0;
            offer(found[i], isNew && standIns.isNamed(slot(found[i])), terms);
            for (int near = 0; (removal || shapes.choosing()) && near < offers.offer.count; near++) {
                agenda.rescan(offers.offer.blockers[near], 0);
            }
        }
        offerSiblings(member, isNew, terms);
    }

    private void pass(int member, int reasons, Terms terms, long deadline) {
        boolean isNew = (reasons & Agenda.NEW) != 0;
        sieve.aim(place, member, reasons);
        offerFound(isNew, terms);
        while (neighbours.hasDeferred() && board.work.done() < deadline) {
            int node = neighbours.nextDeferred();
            if (isPromising(node)) {
                neighbours.open(node, place);
                offerFound(isNew, terms);
            }
        }
        offerSiblings(member, isNew, terms);
    }

    private void offerSiblings(int member, boolean isNew, Terms terms) {
        for (int other = 0; member != NONE && shapes.choosing() && other < shapes.alternatives(member); other++) {
            long sibling = Candidates.of(member, other);
            index.box(sibling, box);
            offer(sibling, isNew && standIns.isNamed(member), terms);
        }
    }

    private void offerFound(boolean isNew, Terms terms) {
        double[] boxes = index.boxes();
        board.work.look(neighbours.size());
        for (int i = 0; i < neighbours.size(); i++) {
            int position = neighbours.position(i);
            long candidate = index.candidateAt(position, 0);
            boolean doubted = isNew && standIns.isNamed(slot(candidate));
            if (doubted || sieve.passes(boxes, position * shapes.stride, candidate)) {
                index.read(position, 0, box);
                offer(candidate, doubted, terms);
            }
        }
    }

    private void offer(long candidate, boolean doubted, Terms terms) {
        if (offers.offer(candidate, doubted, terms)) {
            absorb(true);
            sieve.aim(place, NONE, Agenda.SEEKING);
        }
    }

    private boolean isPromising(int node) {
        board.work.look(1);
        long crowd = index.isCrowd(node, place) ? index.readCrowd(node, 0, box) : NONE;
        return crowd == NONE || (sieve.passes(box, 0, index.top(node, 0)) && offers.isPromising(node, crowd));
    }

    /** In a crowd, the stand-ins that a new member blocks lie in just the nodes that its scan passes over. */
    private void recheckNearbyStandIns(Terms terms) {
        Seats seats = standIns.seats;
        for (int near = 0; near < members.nearCount(); near++) {
            int first = seats.first(members.nearSlot(near));
            for (long open = seats.taken(members.nearSlot(near)); open != 0; ) {
                long candidate = seats.at(first + Long.numberOfTrailingZeros(open));
                open &= ~seats.of(candidate, first, open) & (open - 1);
                if (candidate != NONE && Sides.meet(index.box(candidate, box), 0, place, 0, place.length)) {
                    offers.recheck(candidate, terms);
                }
            }
        }
    }
}
