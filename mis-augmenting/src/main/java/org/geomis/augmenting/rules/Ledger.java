package org.geomis.augmenting.rules;

import static org.geomis.augmenting.shapes.Candidates.slot;
import static org.geomis.internal.Slots.NONE;

import com.carrotsearch.hppc.LongArrayList;
import org.geomis.augmenting.shapes.Shapes;
import org.geomis.internal.ExactSum;

/** Makes and lists one update's changes to the {@link Members}, so that the latest can be weighed and undone. */
public final class Ledger {
    private final Shapes shapes;
    private final ObjectIndex index;
    private final Members members;
    private final News news;
    private final double[] box;
    private final ExactSum sum = new ExactSum();

    /** A candidate that was selected, or the complement of one that was deselected. */
    private final LongArrayList entries = new LongArrayList(0);

    Ledger(Shapes shapes, ObjectIndex index, Members members, News news) {
        this.news = news;
        this.shapes = shapes;
        this.index = index;
        this.members = members;
        box = shapes.newBox();
    }

    /** Starts a new list. */
    public void clear() {
        entries.elementsCount = 0;
        if (entries.buffer.length > ObjectIndex.CROWDED) {
            entries.release();
        }
    }

    void select(long candidate) {
        members.add(candidate, index.box(candidate, box));
        entries.add(candidate);
    }

    void deselect(int slot) {
        entries.add(~members.candidateOf(slot));
        members.remove(slot);
    }

    public int size() {
        return entries.size();
    }

    public long candidateAt(int entry) {
        long value = entries.get(entry);
        return value < 0 ? ~value : value;
    }

    /** Returns the heaviest candidate that came or went, apart from those of one object; or NONE. */
    public long heaviestBesides(int slot) {
        long heaviest = NONE;
        for (int entry = 0; entry < entries.size(); entry++) {
            long candidate = candidateAt(entry);
            if (slot(candidate) != slot && (heaviest == NONE || shapes.weight(candidate) > shapes.weight(heaviest))) {
                heaviest = candidate;
            }
        }
        return heaviest;
    }

    /** Undoes the entries from one on, and forgets them. */
    public void rollBack(int mark) {
        revert(mark);
        entries.elementsCount = mark;
    }

    /** Undoes the entries from one on, by new entries. */
    public void revert(int mark) {
        for (int entry = entries.size() - 1; entry >= mark; entry--) {
            long value = entries.get(entry);
            if (value < 0) {
                select(~value);
            } else {
                deselect(slot(value));
            }
        }
    }

    /** Returns what the entries from one on gain, with its true sign, at the highest priority that gains or loses. */
    public double gain(int mark, Terms terms) {
        double level = Double.POSITIVE_INFINITY;
        do {
            double next = Double.NEGATIVE_INFINITY;
            sum.clear();
            for (int entry = mark; entry < entries.size(); entry++) {
                double priority = shapes.priority(slot(candidateAt(entry)));
                if (priority == level) {
                    sum.add(Math.copySign(news.worth(candidateAt(entry), terms), (double) entries.get(entry)));
                }
                next = priority < level ? Math.max(next, priority) : next;
            }
            level = next;
        } while (sum.value() == 0 && level > Double.NEGATIVE_INFINITY);
        return sum.value();
    }

    /**
     * Returns whether the entries from one on select at least twice the weight that they evict. A member that this same
     * update selected counts only once, since the user never hears of it.
     */
    boolean doubles(int mark) {
        sum.clear();
        for (int entry = mark; entry < entries.size(); entry++) {
            double weight = Math.copySign(shapes.weight(candidateAt(entry)), (double) entries.get(entry));
            sum.add(weight).add(weight < 0 && news.shown(slot(candidateAt(entry))) != NONE ? weight : 0);
        }
        return sum.value() >= 0;
    }
}
