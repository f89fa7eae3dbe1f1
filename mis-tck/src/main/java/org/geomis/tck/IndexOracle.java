package org.geomis.tck;

import static java.util.Objects.requireNonNull;
import static org.geomis.spi.IntervalQueries.NONE;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.geomis.Interval;
import org.geomis.Touching;
import org.geomis.spi.IntervalIndex;
import org.jspecify.annotations.Nullable;

/** One index and the intervals that it should hold. Ties may stand in any order, so answers are compared by value. */
final class IndexOracle<C extends Comparable<? super C>> {
    /** Queries start from this many intervals after a call; from all of them, in a small index. */
    private static final int PROBES = 8;

    static final class Entry<C extends Comparable<? super C>> {
        final int slot;
        final Interval<C> inserted;
        final C start;
        final boolean closed;
        C end;
        boolean member;

        Entry(int slot, Interval<C> interval, Touching touching) {
            this.slot = slot;
            inserted = interval;
            start = interval.start();
            end = interval.end();
            closed = touching == Touching.CONFLICT || start.compareTo(end) == 0;
        }

        void clip(C point) {
            end = end.compareTo(point) > 0 ? point : end;
        }

        boolean liesBefore(Entry<C> other) {
            return end.compareTo(other.start) < (closed ? 0 : 1);
        }

        @Override
        public String toString() {
            return slot + ": [" + start + ", " + end + (closed ? "]" : ")");
        }
    }

    final IntervalIndex<C> index;
    final NavigableMap<Integer, Entry<C>> entries = new TreeMap<>();
    private final Findings findings;
    private final Comparator<Entry<C>> byStart = Comparator.comparing(entry -> entry.start);
    private final Comparator<Entry<C>> byEnd =
            Comparator.<Entry<C>, C>comparing(entry -> entry.end).thenComparing(entry -> entry.closed);

    IndexOracle(IntervalIndex<C> index, Findings findings) {
        this.index = index;
        this.findings = findings;
    }

    int position(Entry<C> entry) {
        return index.find(entry.slot, entry.inserted);
    }

    private @Nullable Entry<C> at(Rule rule, int position) {
        if (position == NONE) {
            return null;
        }
        Entry<C> entry = entries.get(index.slot(position));
        rule.require(entry != null, "a query returned the slot %s, which is not in the index", index.slot(position));
        return entry;
    }

    private List<Entry<C>> probes(int slot) {
        return Lists.newArrayList(Iterables.limit(
                Iterables.concat(
                        entries.tailMap(slot).values(), entries.headMap(slot).values()),
                PROBES));
    }

    /** Checks every query, from the intervals in {@code slot} and the next few slots. */
    void check(int slot) {
        List<Entry<C>> probes = probes(slot);
        findings.check(Rule.POSITIONS, () -> probes.forEach(this::requirePositions));
        findings.check(Rule.COMPARISONS, () -> requireComparisons(Rule.COMPARISONS, slot));
        findings.check(Rule.FIRST_AFTER, () -> {
            requireFirstAfter(null);
            probes.forEach(this::requireFirstAfter);
        });
        findings.check(Rule.LAST_BEFORE, () -> {
            requireLastBefore(Rule.LAST_BEFORE, null);
            probes.forEach(entry -> requireLastBefore(Rule.LAST_BEFORE, entry));
        });
        findings.check(Rule.MARKS, () -> requireMarks(probes));
    }

    /** Checks an index that has been split, merged or clipped: first that it ends where it should. */
    void checkExtent() {
        findings.check(Rule.SPLIT_MERGE_CLIP, () -> requireLastBefore(Rule.SPLIT_MERGE_CLIP, null));
        check(0);
    }

    void delete(int slot) {
        Entry<C> entry = requireNonNull(entries.get(slot));
        int position = position(entry);
        int memberBefore = slotAt(index.previousMember(position));
        int before = index.delete(position);
        entries.remove(slot);
        findings.check(Rule.POSITIONS, () -> {
            Entry<C> actual = at(Rule.POSITIONS, before);
            Entry<C> earlier = best(other -> byStart.compare(other, entry) < 0, byStart.reversed());
            boolean tied = actual != null && byStart.compare(actual, entry) == 0;
            int nearestMember = before == NONE || index.isMember(before) ? before : index.previousMember(before);
            Rule.POSITIONS.require(
                    (tied || same(byStart, actual, earlier)) && slotAt(nearestMember) == memberBefore,
                    "deleting %s returned %s, which is not the interval before it",
                    entry,
                    actual);
        });
    }

    private int slotAt(int position) {
        return position == NONE ? NONE : index.slot(position);
    }

    private @Nullable Entry<C> best(Predicate<Entry<C>> eligible, Comparator<Entry<C>> order) {
        return entries.values().stream().filter(eligible).min(order).orElse(null);
    }

    private boolean same(Comparator<Entry<C>> order, @Nullable Entry<C> a, @Nullable Entry<C> b) {
        return (a == null || b == null) ? a == null && b == null : order.compare(a, b) == 0;
    }

    private void requirePositions(Entry<C> entry) {
        Rule rule = Rule.POSITIONS;
        rule.require(slotAt(position(entry)) == entry.slot, "find does not lead to %s", entry);
        for (C point : List.of(entry.start, entry.end)) {
            Entry<C> floor = best(other -> other.start.compareTo(point) <= 0, byStart.reversed());
            requireLast(rule, "floor(" + point + ")", index.floor(point), floor == null ? null : floor.start);
        }
    }

    /** Requires a position to be the last of those with a start, or none if there is no start. */
    void requireLast(Rule rule, String call, int position, @Nullable C start) {
        Entry<C> actual = at(rule, position);
        Entry<C> next = actual == null ? null : at(rule, index.nextMember(position));
        rule.require(
                (actual == null || start == null)
                        ? actual == null && start == null
                        : actual.start.compareTo(start) == 0 && (next == null || next.start.compareTo(start) > 0),
                "%s returned %s, not the last interval that starts at %s",
                call,
                actual,
                start);
    }

    void requireComparisons(Rule rule, int slot) {
        List<Entry<C>> probes = probes(slot);
        int[] positions = probes.stream().mapToInt(this::position).toArray();
        for (int i = 0; i < positions.length; i++) {
            for (int j = 0; j < positions.length; j++) {
                Entry<C> a = probes.get(i);
                Entry<C> b = probes.get(j);
                rule.require(
                        Integer.signum(index.compareStarts(positions[i], positions[j]))
                                == Integer.signum(byStart.compare(a, b)),
                        "compareStarts is wrong for %s and %s",
                        a,
                        b);
                rule.require(
                        Integer.signum(index.compareEnds(positions[i], positions[j]))
                                == Integer.signum(byEnd.compare(a, b)),
                        "compareEnds is wrong for %s and %s",
                        a,
                        b);
                rule.require(
                        index.endsBefore(positions[i], positions[j]) == a.liesBefore(b),
                        "endsBefore is wrong for %s and %s",
                        a,
                        b);
            }
        }
    }

    private void requireFirstAfter(@Nullable Entry<C> from) {
        Comparator<Entry<C>> order = byEnd.thenComparing(byStart.reversed());
        Entry<C> expected = best(other -> from == null || from.liesBefore(other), order);
        Entry<C> actual = at(Rule.FIRST_AFTER, index.firstAfter(from == null ? NONE : position(from)));
        Rule.FIRST_AFTER.require(
                same(order, actual, expected), "firstAfter(%s) is %s, not %s", name(from), expected, actual);
    }

    private void requireLastBefore(Rule rule, @Nullable Entry<C> from) {
        Predicate<Entry<C>> before = other -> from == null || other.liesBefore(from);
        Entry<C> expected = best(before, byStart.reversed());
        Entry<C> actual = at(rule, index.lastBefore(from == null ? NONE : position(from)));
        rule.require(
                same(byStart, actual, expected) && (actual == null || before.test(actual)),
                "lastBefore(%s) is %s, not %s",
                name(from),
                expected,
                actual);
    }

    private static Object name(@Nullable Entry<?> entry) {
        return entry == null ? "NONE" : entry;
    }

    private void requireMarks(List<Entry<C>> probes) {
        Rule rule = Rule.MARKS;
        List<Entry<C>> expected =
                entries.values().stream().filter(entry -> entry.member).toList();
        List<Entry<C>> members = walk(index::nextMember);
        rule.require(
                members.size() == expected.size()
                        && members.stream().allMatch(entry -> entry.member)
                        && members.stream().sorted(byStart).toList().equals(members),
                "the members are %s, but nextMember finds %s",
                expected,
                members);
        rule.require(
                Lists.reverse(walk(index::previousMember)).equals(members),
                "previousMember does not find %s in reverse",
                members);
        for (Entry<C> entry : probes) {
            int position = position(entry);
            rule.require(index.isMember(position) == entry.member, "isMember is wrong for %s", entry);
            Entry<C> before = at(rule, index.previousMember(position));
            Entry<C> after = at(rule, index.nextMember(position));
            int gap = (after == null ? members.size() : members.indexOf(after)) - members.indexOf(before) - 1;
            rule.require(
                    gap == (entry.member ? 1 : 0)
                            && (before == null || byStart.compare(before, entry) <= 0)
                            && (after == null || byStart.compare(entry, after) <= 0),
                    "%s and %s are not the nearest members around %s",
                    name(before),
                    name(after),
                    entry);
        }
    }

    private List<Entry<C>> walk(IntUnaryOperator step) {
        List<Entry<C>> found = new ArrayList<>();
        for (int position = step.applyAsInt(NONE); position != NONE; position = step.applyAsInt(position)) {
            found.add(requireNonNull(at(Rule.MARKS, position)));
            Rule.MARKS.require(found.size() <= entries.size(), "the search for members goes round in a circle");
        }
        return found;
    }
}
