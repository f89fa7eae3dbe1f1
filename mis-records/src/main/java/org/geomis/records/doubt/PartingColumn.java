package org.geomis.records.doubt;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.BitSet;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geomis.records.columns.Columns;

/**
 * Looks for an unused column that parts the records, as documents, reels and chromosomes do: records with different values
 * conflict, and the name, the values or the way they lie say that they should not.
 */
public final class PartingColumn {
    private static final Pattern NAME = Pattern.compile(
            "doc(ument)?|file(name)?|path|reel|tape|track|recording|clip|video|audio|img|image|sent(ence)?|utt(erance)?"
                    + "|seq(uence)?|[qs]seqid|query|protein|accession|room|venue|resource|machine|camera|frame|page");
    /** A file that is sorted by one of these has runs too. */
    private static final Pattern DESCRIPTION = Pattern.compile(
            "category|class|cls|type|kind|label|tag|status|state|strand|level|grade|stars|rating|rank|score|colou?r|fee|price|cost");

    private static final Pattern KEY_WORDS = Pattern.compile("id|idx|index|name|no|num|number|nr");
    private static final Pattern CHROMOSOME = Pattern.compile("chr[\\dXYM].*");
    private static final Pattern VALUE =
            Pattern.compile("(?i).+\\.(jpe?g|png|tiff?|pdf|txt|xml|wav|mp[34]|flac|mov|avi|mkv)");

    /** So many conflicts within a value are expected by chance that their lack means something. */
    private static final double TELLING = 4;

    private final List<Spread.Seen> seen;
    private final boolean thinned;
    private final int dimensions;

    /** For each record, the later ones of its group that it conflicts with. */
    private final BitSet[] conflicts;

    private PartingColumn(Spread spread, int dimensions) {
        seen = spread.seen();
        thinned = spread.isThinned();
        this.dimensions = dimensions;
        double[][] bounds = seen.stream()
                .map(each -> IntStream.range(0, 2 * dimensions)
                        .mapToDouble(at -> at < dimensions
                                ? each.place().figure().min(at)
                                : each.place().figure().max(at - dimensions))
                        .toArray())
                .toArray(double[][]::new);
        conflicts = new BitSet[seen.size()];
        for (int a = 0; a < bounds.length; a++) {
            conflicts[a] = new BitSet();
            for (int b = a + 1; b < bounds.length; b++) {
                if (meet(bounds[a], bounds[b])
                        && seen.get(a)
                                .place()
                                .group()
                                .equals(seen.get(b).place().group())) {
                    conflicts[a].set(b);
                }
            }
        }
    }

    private boolean meet(double[] a, double[] b) {
        for (int axis = 0; axis < dimensions; axis++) {
            if (a[axis] != b[axis] && (a[axis] >= b[dimensions + axis] || b[axis] >= a[dimensions + axis])) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns the name of the likeliest such column.
     *
     * @param grouped whether the user has named groups already; then it is no evidence that one value has no conflicts, as a speaker has none
     */
    public static Optional<String> in(Spread spread, int dimensions, boolean grouped) {
        Set<String> names = new LinkedHashSet<>();
        spread.seen().forEach(each -> names.addAll(each.unused().keySet()));
        Supplier<PartingColumn> judge = Suppliers.memoize(() -> new PartingColumn(spread, dimensions));
        String best = null;
        for (String name : names) {
            List<String> values = spread.seen().stream()
                    .map(each -> each.unused().getOrDefault(name, ""))
                    .toList();
            long distinct = values.stream().distinct().count();
            if (distinct < 2 || 5L * Collections.frequency(values, "") > values.size()) {
                continue;
            }
            boolean repeats = 4 * distinct <= 3L * values.size();
            // A talk may have its own slides, but a box is hardly alone in its image.
            if (isContainer(name)
                    || ((repeats || dimensions > 1) && values.stream().allMatch(VALUE.asMatchPredicate()))
                    || values.stream().allMatch(CHROMOSOME.asMatchPredicate())) {
                if ((spread.isThinned() && repeats) || judge.get().count(values, false) > 0) {
                    return Optional.of(name);
                }
            } else if (best == null
                    && repeats
                    && values.stream().noneMatch(value -> value.matches("-?\\d*[.,]\\d+"))
                    && judge.get()
                            .liesApart(
                                    values,
                                    !grouped,
                                    Columns.words(name).stream().noneMatch(DESCRIPTION.asMatchPredicate()))) {
                best = name;
            }
        }
        return Optional.ofNullable(best);
    }

    private static boolean isContainer(String name) {
        List<String> words = Columns.words(name).stream()
                .filter(KEY_WORDS.asMatchPredicate().negate())
                .toList();
        return !words.isEmpty()
                && NAME.matcher(words.get(words.size() - 1).replaceFirst("id$(?<!seqid)", ""))
                        .matches();
    }

    /** Counts the conflicts within one value, or between two. */
    private long count(List<String> values, boolean within) {
        Map<String, BitSet> rows = new HashMap<>();
        IntStream.range(0, values.size())
                .forEach(at -> rows.computeIfAbsent(values.get(at), value -> new BitSet())
                        .set(at));
        long count = 0;
        for (int at = 0; at < conflicts.length; at++) {
            BitSet same = (BitSet) conflicts[at].clone();
            same.and(requireNonNull(rows.get(values.get(at))));
            count += within ? same.cardinality() : conflicts[at].cardinality() - same.cardinality();
        }
        return count;
    }

    private boolean liesApart(List<String> values, boolean byConflicts, boolean byRuns) {
        long within = count(values, true);
        long across = count(values, false);
        Multiset<String> counts = HashMultiset.create(values);
        double samePairs = counts.entrySet().stream()
                .mapToDouble(each -> each.getCount() * (each.getCount() - 1.0))
                .sum();
        double expected = (within + across) * samePairs / (values.size() * (values.size() - 1.0));
        // In a small file, only values that each run cleanly over the same ground say as much.
        boolean avoids = expected >= TELLING
                ? 5 * within <= expected
                : within == 0
                        && 2 * across >= values.size()
                        && counts.entrySet().stream().noneMatch(each -> each.getCount() < 2);
        return (byConflicts && across >= 2 && avoids)
                || (byRuns
                        && (across >= 2 || thinned)
                        && startsAfresh(values, counts.elementSet().size()));
    }

    /** Returns whether each value has one run of records, and most runs go back over the ground of the one before. */
    private boolean startsAfresh(List<String> values, int distinct) {
        List<Integer> runs = IntStream.rangeClosed(0, values.size())
                .filter(at -> at == 0 || at == values.size() || !values.get(at).equals(values.get(at - 1)))
                .boxed()
                .toList();
        if (runs.size() - 1 != distinct || 2 * distinct > values.size()) {
            return false;
        }
        long afresh = IntStream.range(1, distinct)
                .filter(run -> IntStream.range(0, dimensions).allMatch(axis -> {
                    DoubleSummaryStatistics before = starts(runs.get(run - 1), runs.get(run), axis);
                    DoubleSummaryStatistics after = starts(runs.get(run), runs.get(run + 1), axis);
                    return after.getMin() <= (before.getMin() + before.getMax()) / 2
                            && after.getMax() > before.getMin();
                }))
                .count();
        return 2 * afresh > distinct - 1;
    }

    private DoubleSummaryStatistics starts(int from, int to, int axis) {
        return seen.subList(from, to).stream()
                .mapToDouble(each -> each.place().figure().min(axis))
                .summaryStatistics();
    }
}
