package org.geomis.tck;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.geomis.Interval;
import org.geomis.IntervalGeometry;
import org.geomis.Touching;
import org.geomis.spi.IntervalBackend;
import org.geomis.spi.IntervalIndex;
import org.geomis.spi.SplittableIntervalIndex;
import org.geomis.tck.IndexOracle.Entry;

/**
 * Drives an interval backend, and compares it with a plain list after every call. The kit's reports of failures are
 * calls to this class. Each method throws {@link RuleViolation} when a rule is broken.
 *
 * <p>The indexes that splits make are <em>parts</em>, numbered from 0. A number past the last part means the last, and
 * a call that does not apply, such as deleting an unused slot, does nothing.
 *
 * @param <C> the type of the endpoints
 */
public final class CheckedIntervalIndex<C extends Comparable<? super C>> {
    private final IntervalIndex<C> stranger;
    private final Touching touching;
    private final Findings findings;
    private final List<IndexOracle<C>> parts = new ArrayList<>();

    /** Starts with one empty index of the backend. */
    public CheckedIntervalIndex(IntervalBackend backend, IntervalGeometry<C> geometry, Touching touching) {
        this(backend, geometry, touching, Findings.throwing());
    }

    CheckedIntervalIndex(IntervalBackend backend, IntervalGeometry<C> geometry, Touching touching, Findings findings) {
        this.touching = touching;
        this.findings = findings;
        stranger = backend.create(geometry, touching);
        parts.add(new IndexOracle<>(backend.create(geometry, touching), findings));
    }

    private IndexOracle<C> part(int number) {
        return parts.get(Math.min(number, parts.size() - 1));
    }

    private Optional<IndexOracle<C>> holder(int slot) {
        return parts.stream().filter(part -> part.entries.containsKey(slot)).findFirst();
    }

    /** Inserts an interval into a part. */
    public void insert(int part, int slot, Interval<C> interval) {
        if (holder(slot).isEmpty()) {
            IndexOracle<C> oracle = part(part);
            oracle.entries.put(slot, new Entry<>(slot, interval, touching));
            int position = oracle.index.insert(slot, interval);
            findings.check(
                    Rule.POSITIONS,
                    () -> Rule.POSITIONS.require(
                            oracle.index.slot(position) == slot, "insert returned another position than %s's", slot));
            oracle.check(slot);
        }
    }

    /** Inserts intervals, by slot, into a part in one call. */
    public void insertAll(int part, Map<Integer, Interval<C>> intervals) {
        IndexOracle<C> oracle = part(part);
        Map<Integer, Interval<C>> fresh = new TreeMap<>(intervals);
        fresh.keySet().removeIf(slot -> holder(slot).isPresent());
        fresh.forEach((slot, interval) -> oracle.entries.put(slot, new Entry<>(slot, interval, touching)));
        oracle.index.insertAll(
                fresh.keySet().stream().mapToInt(slot -> slot).toArray(), slot -> requireNonNull(fresh.get(slot)));
        oracle.check(0);
    }

    /** Deletes the intervals in the slots from {@code from} up to {@code to}. */
    public void delete(int from, int to) {
        for (int next = from; next < to; next++) {
            int slot = next;
            holder(slot).ifPresent(oracle -> oracle.delete(slot));
        }
        parts.forEach(oracle -> oracle.check(from));
    }

    /** Marks or unmarks the interval in a slot. */
    public void setMember(int slot, boolean member) {
        holder(slot).ifPresent(oracle -> {
            Entry<C> entry = requireNonNull(oracle.entries.get(slot));
            entry.member = member;
            oracle.index.setMember(oracle.position(entry), member);
            oracle.check(slot);
        });
    }

    /** Splits a part. The intervals that start after {@code point} become the next part. */
    public void split(int part, C point) {
        IndexOracle<C> oracle = part(part);
        if (oracle.index instanceof SplittableIntervalIndex<C> index) {
            IndexOracle<C> later = new IndexOracle<>(index.split(point), findings);
            oracle.entries.values().stream()
                    .filter(entry -> entry.start.compareTo(point) > 0)
                    .forEach(entry -> later.entries.put(entry.slot, entry));
            oracle.entries.keySet().removeAll(later.entries.keySet());
            parts.add(parts.indexOf(oracle) + 1, later);
            oracle.checkExtent();
            later.checkExtent();
        }
    }

    /** Merges the next part into this one, or expects a refusal if their starts are out of order. */
    public void merge(int part) {
        IndexOracle<C> oracle = part(part);
        if (!(oracle.index instanceof SplittableIntervalIndex<C> index)) {
            return;
        }
        requireRefusal("a merge with itself", () -> index.merge(index));
        requireRefusal("a merge with another family", () -> index.merge((SplittableIntervalIndex<C>) stranger));
        if (part < parts.size() - 1) {
            IndexOracle<C> later = parts.get(part + 1);
            SplittableIntervalIndex<C> laterIndex = (SplittableIntervalIndex<C>) later.index;
            Optional<C> lastStart =
                    oracle.entries.values().stream().map(entry -> entry.start).max(Comparator.naturalOrder());
            if (lastStart.isPresent()
                    && later.entries.values().stream().anyMatch(entry -> entry.start.compareTo(lastStart.get()) <= 0)) {
                requireRefusal("a merge of starts that are out of order", () -> index.merge(laterIndex));
            } else {
                int seam = index.merge(laterIndex);
                oracle.entries.putAll(later.entries);
                later.entries.clear();
                parts.remove(part + 1);
                findings.check(
                        Rule.SPLIT_MERGE_CLIP,
                        () -> oracle.requireLast(Rule.SPLIT_MERGE_CLIP, "merge", seam, lastStart.orElse(null)));
            }
            later.checkExtent();
        }
        oracle.checkExtent();
    }

    /** Clips a part at {@code point}, or expects a refusal if an interval does not start before it. */
    public void clip(int part, C point) {
        IndexOracle<C> oracle = part(part);
        if (oracle.index instanceof SplittableIntervalIndex<C> index) {
            if (oracle.entries.values().stream().anyMatch(entry -> entry.start.compareTo(point) >= 0)) {
                requireRefusal("a clip at or before a start", () -> index.clip(point));
            } else {
                index.clip(point);
                oracle.entries.values().forEach(entry -> entry.clip(point));
                findings.check(Rule.SPLIT_MERGE_CLIP, () -> oracle.requireComparisons(Rule.SPLIT_MERGE_CLIP, 0));
            }
            oracle.checkExtent();
        }
    }

    private void requireRefusal(String what, Runnable call) {
        try {
            call.run();
        } catch (IllegalArgumentException expected) {
            return;
        }
        Rule.SPLIT_MERGE_CLIP.require(false, "%s was not refused", what);
    }
}
