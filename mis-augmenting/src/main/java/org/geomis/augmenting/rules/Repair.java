package org.geomis.augmenting.rules;

import static org.geomis.augmenting.shapes.Candidates.choice;
import static org.geomis.augmenting.shapes.Candidates.slot;
import static org.geomis.internal.Slots.NONE;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.geomis.augmenting.shapes.Candidates;
import org.geomis.augmenting.shapes.Shapes;
import org.geomis.internal.ExactSum;
import org.geomis.structures.spatial.BoxSearch;

/**
 * The changes that are forced. They keep one rule: every candidate of a hidden object is <em>guarded</em>, that is, it
 * overlaps a member or an obstacle of its priority or higher.
 *
 * <p>Only what overlaps a vacated place can have lost its guard. Those candidates are taken by rank, the highest first,
 * so an object never gives way to one that was waiting with it. In a crowd whole nodes of the index wait, each at the
 * rank of its best, and one that a member covers by then is never opened.
 */
public final class Repair {
    /** A candidate; or a node, the best candidate below it, and the vacated place that led to it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Waiting(long candidate, int node, double[] place) {}

    /** A place that a member or an obstacle has left. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Vacancy(long candidate, double[] place) {}

    private final Shapes shapes;
    private final ObjectIndex index;
    private final Members members;
    private final News news;
    private final Ledger ledger;
    private final Work work;
    private final BoxSearch search;
    private final double[] box;
    private final ExactSum sum = new ExactSum();
    private final PriorityQueue<Waiting> waiting;
    private final ArrayDeque<Waiting> vacated = new ArrayDeque<>(2);

    /** The places that were vacated and are settled, for the search to look at. */
    private final ArrayDeque<Vacancy> vacancies = new ArrayDeque<>(2);

    /** The members that may have a free candidate which they prefer. */
    public final BitSet restless = new BitSet(0);

    Repair(Shapes shapes, ObjectIndex index, Members members, News news, Ledger ledger, Work work) {
        this.news = news;
        this.work = work;
        this.shapes = shapes;
        this.index = index;
        this.members = members;
        this.ledger = ledger;
        search = index.newSearch();
        box = shapes.newBox();
        waiting = new PriorityQueue<>(1, (a, b) -> {
            int order = index.compare(a.candidate, b.candidate);
            return order != 0 ? order : Long.compare(a.candidate, b.candidate);
        });
    }

    /** Returns whether an object takes part under some terms. */
    public boolean isPresent(int slot, Terms terms) {
        return slot != terms.absent() && shapes.priority(slot) >= terms.floor();
    }

    /** Notes that a member or an obstacle is about to leave its place. */
    void vacate(int slot) {
        double[] place = members.box(slot, shapes.newBox());
        if (shapes.lanes == 1 || !shapes.isObstacle(slot)) {
            vacated.add(new Waiting(members.candidateOf(slot), NONE, place));
            return;
        }
        // What a node's members do in one lane says nothing of the others.
        search.start(place, BoxSearch.ALL);
        for (int i = 0; i < search.size(); i++) {
            suspect(slot(index.read(search.position(i), 0, place)));
        }
    }

    /** Returns the oldest vacated place, and forgets it. */
    public Vacancy takeVacancy() {
        return vacancies.remove();
    }

    public int vacancies() {
        return vacancies.size();
    }

    /** Forgets all but the oldest vacated places. */
    public void keepVacancies(int count) {
        while (vacancies.size() > count) {
            vacancies.removeLast();
        }
    }

    /** Hides a member, which may then take another choice. */
    public void evict(int slot) {
        vacate(slot);
        ledger.deselect(slot);
        if (shapes.choosing()) {
            suspect(slot);
        }
    }

    /** Has the next {@link #settle} look at an object. */
    public void suspect(int slot) {
        waiting.add(new Waiting(slot, NONE, box));
    }

    public void select(long candidate) {
        ledger.select(candidate);
        if (choice(candidate) > 0) {
            restless.set(slot(candidate));
        }
    }

    /** Selects a candidate of a hidden object if nothing overlaps it, and returns whether it did. */
    public boolean selectIfFree(long candidate) {
        boolean free = !members.isGuarded(candidate, index.box(candidate, box), Double.NEGATIVE_INFINITY);
        if (free) {
            select(candidate);
        }
        return free;
    }

    /** Selects a candidate, and evicts its blockers. It gives up halfway, and returns false, if it meets an obstacle. */
    public boolean force(long candidate) {
        for (int i = findBlockers(candidate, BoxSearch.ALL) - 1; i >= 0; i--) {
            if (shapes.isObstacle(members.blocker(i))) {
                return false;
            }
            evict(members.blocker(i));
        }
        select(candidate);
        return true;
    }

    private int findBlockers(long candidate, int limit) {
        return members.findBlockers(candidate, index.box(candidate, box), limit, Double.NEGATIVE_INFINITY);
    }

    /** Restores the rule. */
    public void settle(Terms terms) {
        settle(terms, Long.MAX_VALUE);
    }

    /** Restores the rule, unless the ledger grows past a size first. Returns whether it did. */
    boolean settle(Terms terms, long mostEntries) {
        while (ledger.size() <= mostEntries) {
            Waiting next = vacated.isEmpty() ? waiting.poll() : vacated.peek();
            if (next == null) {
                return true;
            } else if (shapes.parted && vacated.poll() != null) {
                long[] found = index.conflicting(next.candidate);
                work.look(found.length + 1L);
                LongStream.of(found).forEach(candidate -> examine(candidate, next, terms));
                vacancies.add(new Vacancy(next.candidate, next.place));
            } else if (vacated.poll() != null) {
                search.start(next.place, ObjectIndex.CROWDED);
                if (search.size() > 0) {
                    members.focusAround(next.place, search, index.boxes(), choice(next.candidate), box);
                    examineFound(next, terms);
                    vacancies.add(new Vacancy(next.candidate, next.place));
                }
            } else if (next.node == NONE) {
                admit(slot(next.candidate), terms);
            } else if (!isCovered(next, terms)) {
                search.open(next.node, next.place);
                examineFound(next, terms);
            }
        }
        return false;
    }

    /** Forgets what is to be settled, since the changes that called for it are being undone. */
    void abandon() {
        vacated.clear();
        waiting.clear();
    }

    private void examineFound(Waiting origin, Terms terms) {
        examineEntries(origin, terms);
        while (search.hasDeferred()) {
            int node = search.nextDeferred();
            if (index.isCrowd(node, origin.place)) {
                waiting.add(new Waiting(index.top(node, choice(origin.candidate)), node, origin.place));
            } else {
                search.open(node, origin.place);
                examineEntries(origin, terms);
            }
        }
    }

    private void examineEntries(Waiting origin, Terms terms) {
        work.look(search.size() + 1L);
        for (int i = 0; i < search.size(); i++) {
            examine(index.read(search.position(i), choice(origin.candidate), box), origin, terms);
        }
    }

    /** The candidate's box must be in {@link #box}, unless it has parts. */
    private void examine(long candidate, Waiting origin, Terms terms) {
        int slot = slot(candidate);
        if (members.contains(slot)) {
            if (members.choiceOf(slot) > choice(candidate)) {
                restless.set(slot);
            }
        } else if (isPresent(slot, terms) && !members.isGuarded(candidate, box, shapes.priority(slot))) {
            waiting.add(new Waiting(candidate, NONE, origin.place));
        }
    }

    private boolean isCovered(Waiting crowd, Terms terms) {
        work.look(1);
        double priority = shapes.priority(slot(crowd.candidate));
        if (priority < terms.floor()) {
            return true;
        }
        long all = index.readCrowd(crowd.node, choice(crowd.candidate), box);
        if (all == NONE || !members.isGuarded(all, box, priority)) {
            return false;
        }
        int cover = members.blocker(0);
        if (members.choiceOf(cover) > 0) {
            restless.set(cover); // The crowd may hold its other candidates, which it does not block.
        }
        return true;
    }

    /** Selects a hidden object if it has a candidate that is not guarded, and returns whether it did. */
    public boolean admit(int slot, Terms terms) {
        long best = members.contains(slot) || !isPresent(slot, terms) ? NONE : bestUnguarded(slot);
        if (best != NONE && !shapes.ranked()) {
            select(best);
        } else if (best != NONE) {
            force(best);
        }
        return best != NONE;
    }

    /** Returns a hidden object's heaviest free candidate, or else the one that gains most over lower members, or NONE. */
    long bestUnguarded(int slot) {
        long best = NONE;
        double bestGain = Double.NEGATIVE_INFINITY;
        boolean bestIsFree = false;
        for (int choice = firstOpenChoice(slot), choices = members.choices(slot); choice < choices; choice++) {
            long candidate = Candidates.of(slot, choice);
            if (members.isGuarded(candidate, index.box(candidate, box), shapes.priority(slot))) {
                continue;
            }
            int count = shapes.ranked() ? findBlockers(candidate, BoxSearch.ALL) : 0;
            double gain = gain(candidate, count, Terms.FORCED);
            boolean free = count == 0;
            if (best == NONE || (free == bestIsFree ? gain > bestGain : free)) {
                best = candidate;
                bestGain = gain;
                bestIsFree = free;
            }
            if (free && (!shapes.weighted() || shapes.lanes > 1)) {
                break;
            }
        }
        return best;
    }

    /** Passes over guarded lanes in one search across all, which gives up on an interval that meets a crowd in each. */
    private int firstOpenChoice(int slot) {
        if (shapes.lanes == 1) {
            return 0;
        }
        int most = ObjectIndex.CROWDED * members.choices(slot);
        BitSet guarded = new BitSet();
        for (int i = members.findOverlapping(slot, shapes.box(slot, 0, box), most, shapes.priority(slot)) - 1;
                i >= 0;
                i--) {
            if (shapes.isObstacle(members.blocker(i))) {
                return shapes.lanes;
            }
            guarded.set(members.choiceOf(members.blocker(i)));
        }
        return guarded.nextClearBit(0);
    }

    /** Selects a hidden object if a candidate outweighs its blockers, none of a higher priority. Returns whether it did. */
    public boolean admitByWeight(int slot, Terms terms) {
        long best = NONE;
        double bestGain = 0;
        for (int choice = 0, choices = members.choices(slot); shapes.weighted() && choice < choices; choice++) {
            long candidate = Candidates.of(slot, choice);
            double gain = Double.POSITIVE_INFINITY;
            // A few of many blockers are usually enough to outweigh it.
            for (int limit = 1, count = 2; count > limit && gain > bestGain; ) {
                limit = Ints.saturatedCast(8L * count);
                count = findBlockers(candidate, limit);
                gain = gain(candidate, count, terms);
            }
            if (gain > bestGain && !members.isGuarded(candidate, box, Math.nextUp(shapes.priority(slot)))) {
                best = candidate;
                bestGain = gain;
            }
        }
        return best != NONE && force(best);
    }

    /** Returns whether some candidate of an object outweighs all the other objects' that overlap it, together. */
    public boolean outweighsRivals(int slot) {
        return IntStream.range(0, shapes.alternatives(slot))
                .anyMatch(i -> outweighsRivals(slot, Candidates.of(slot, i)));
    }

    private boolean outweighsRivals(int member, long own) {
        double[] place = index.box(own, shapes.newBox());
        sum.clear().add(shapes.weight(own));
        if (shapes.parted) {
            LongStream.of(index.conflicting(own))
                    .filter(rival -> slot(rival) != member)
                    .forEach(rival -> sum.add(-shapes.weight(rival)));
            return sum.value() > 0;
        }
        for (search.start(place, 1); ; search.open(search.nextDeferred(), place)) {
            for (int i = 0; i < search.size(); i++) {
                long rival = index.read(search.position(i), choice(own), box);
                if (slot(rival) != member && shapes.confirm(rival, box, own, place, 0)) {
                    sum.add(-shapes.weight(rival));
                }
            }
            if (sum.value() <= 0 || !search.hasDeferred()) {
                return sum.value() > 0;
            }
        }
    }

    private double gain(long candidate, int blockers, Terms terms) {
        sum.clear().add(news.worth(candidate, terms));
        for (int i = 0; i < blockers; i++) {
            sum.add(-news.worth(members.candidateOf(members.blocker(i)), terms));
        }
        return sum.value();
    }
}
