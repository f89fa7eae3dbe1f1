package org.geomis.tck;

import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.List;
import org.geomis.Interval;
import org.geomis.Touching;

/** The k-valid local search by scanning, for intervals of {@code Long}, with a choice of flaws. */
final class WindowEngine<S> extends ScanEngine<S> {
    enum Flaw {
        NONE,
        WINDOW_ONE_SHORT,
        TIE_GOES_TO_EARLIEST_START,
        NO_CONTAINMENT_SWAP,
        ADOPTS_WHOLE_CHAIN,
        NO_REPAIR_AFTER_DELETE
    }

    private final Flaw flaw;

    WindowEngine(Parts<S> parts, Flaw flaw) {
        super(parts);
        this.flaw = flaw;
    }

    private long start(int slot) {
        return (Long) ((Interval<?>) table.shape(slot)).start();
    }

    /** Returns the last whole number of an interval, which decides every overlap on a lattice. */
    private long last(int slot) {
        long end = (Long) ((Interval<?>) table.shape(slot)).end();
        return settings.touching() == Touching.CONFLICT || end == start(slot) ? end : end - 1;
    }

    /** Where touching is allowed, the point [5,5] ends before [5,6), though both have the same last whole number. */
    private int compareEnds(int a, int b) {
        return comparingLong(this::last)
                .thenComparingLong(slot -> (Long) ((Interval<?>) table.shape(slot)).end())
                .compare(a, b);
    }

    private List<Integer> members() {
        return slots.stream()
                .filter(selection::contains)
                .sorted(comparingLong(this::start))
                .toList();
    }

    @Override
    public void insert(int slot) {
        for (int member : members()) {
            int ends = compareEnds(slot, member);
            boolean inside = start(member) <= start(slot) && ends <= 0 && (start(member) < start(slot) || ends < 0);
            if (inside && flaw != Flaw.NO_CONTAINMENT_SWAP) {
                selection.remove(member);
                selection.add(slot);
            }
        }
        slots.add(slot);
        repairAt(start(slot));
    }

    @Override
    public void delete(int slot) {
        slots.remove((Integer) slot);
        boolean member = selection.contains(slot);
        selection.remove(slot);
        if (member && flaw != Flaw.NO_REPAIR_AFTER_DELETE) {
            repairAt(start(slot));
        }
    }

    private void repairAt(long point) {
        int k = flaw == Flaw.WINDOW_ONE_SHORT ? Math.max(0, settings.k() - 1) : settings.k();
        List<Integer> members = members();
        int from = Math.max(
                0, (int) members.stream().filter(slot -> start(slot) < point).count() - k);
        int to = Math.min(
                members.size(),
                (int) members.stream().filter(slot -> start(slot) <= point).count() + k);
        List<Integer> chain = new ArrayList<>();
        for (int next = firstAfter(from == 0 ? -1 : members.get(from - 1));
                next >= 0 && (to == members.size() || last(next) < start(members.get(to)));
                next = firstAfter(next)) {
            chain.add(next);
        }
        exchange(members.subList(from, to), chain);
    }

    private int firstAfter(int before) {
        int ties = flaw == Flaw.TIE_GOES_TO_EARLIEST_START ? 1 : -1;
        return slots.stream()
                .filter(slot -> before < 0 || last(before) < start(slot))
                .min((a, b) -> compareEnds(a, b) != 0 ? compareEnds(a, b) : ties * Long.compare(start(a), start(b)))
                .orElse(-1);
    }

    private void exchange(List<Integer> window, List<Integer> chain) {
        List<Integer> both = new ArrayList<>(window);
        both.addAll(chain);
        List<Integer> group = new ArrayList<>();
        for (int slot :
                both.stream().distinct().sorted(comparingLong(this::start)).toList()) {
            if (group.stream().noneMatch(other -> table.overlap(slot, other))) {
                settle(group, window, chain);
            }
            group.add(slot);
        }
        settle(group, window, chain);
    }

    private void settle(List<Integer> group, List<Integer> window, List<Integer> chain) {
        List<Integer> coming = group.stream().filter(chain::contains).toList();
        List<Integer> going = group.stream().filter(window::contains).toList();
        if (coming.size() > going.size() || flaw == Flaw.ADOPTS_WHOLE_CHAIN) {
            going.forEach(selection::remove);
            coming.forEach(selection::add);
        }
        group.clear();
    }
}
