package org.geomis.bench;

import java.util.function.Predicate;
import org.geomis.bench.FirstCome.Entry;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;

/** JTS's quadtree, searched with a visitor so that no list is built. It cannot stop early, and it offers false hits. */
final class JtsIndex implements FirstCome.Index {
    private final Quadtree tree = new Quadtree();
    private @Nullable Entry accepted;

    private static Envelope envelope(Entry entry) {
        return new Envelope(entry.xMin, entry.xMax, entry.yMin, entry.yMax);
    }

    @Override
    public void add(Entry entry) {
        tree.insert(envelope(entry), entry);
    }

    @Override
    public void remove(Entry entry) {
        tree.remove(envelope(entry), entry);
    }

    @Override
    public @Nullable Entry find(Entry region, Predicate<Entry> accept) {
        accepted = null;
        tree.query(envelope(region), item -> {
            if (accepted == null && item instanceof Entry entry && entry.overlaps(region) && accept.test(entry)) {
                accepted = entry;
            }
        });
        return accepted;
    }
}
