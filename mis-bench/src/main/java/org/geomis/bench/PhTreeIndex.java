package org.geomis.bench;

import static java.util.Objects.requireNonNull;

import ch.ethz.globis.phtree.PhTreeSolidF;
import java.util.function.Predicate;
import org.geomis.bench.FirstCome.Entry;
import org.jspecify.annotations.Nullable;

/** A PH-tree, with one query object reused. The tree keeps one value for each box, so equal boxes are chained. */
final class PhTreeIndex implements FirstCome.Index {
    private final PhTreeSolidF<Entry> tree = PhTreeSolidF.create(2);
    private final double[] min = new double[2];
    private final double[] max = new double[2];
    private final PhTreeSolidF.PhQuerySF<Entry> query = tree.queryIntersect(min, max);

    private void load(Entry entry) {
        min[0] = entry.xMin;
        min[1] = entry.yMin;
        max[0] = entry.xMax;
        max[1] = entry.yMax;
    }

    @Override
    public void add(Entry entry) {
        load(entry);
        entry.equal = tree.put(min, max, entry);
    }

    @Override
    public void remove(Entry entry) {
        load(entry);
        Entry head = tree.remove(min, max);
        if (head == entry) {
            head = entry.equal;
        } else {
            Entry before = head;
            while (before.equal != entry) {
                before = requireNonNull(before.equal);
            }
            before.equal = entry.equal;
        }
        if (head != null) {
            tree.put(min, max, head);
        }
    }

    @Override
    public @Nullable Entry find(Entry region, Predicate<Entry> accept) {
        load(region);
        query.reset(min, max);
        while (query.hasNext()) {
            for (Entry entry = query.nextValue(); entry != null; entry = entry.equal) {
                if (entry.overlaps(region) && accept.test(entry)) {
                    return entry;
                }
            }
        }
        return null;
    }
}
