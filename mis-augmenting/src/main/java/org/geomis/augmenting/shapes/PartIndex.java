package org.geomis.augmenting.shapes;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.geomis.structures.spatial.BoxSearch;
import org.geomis.structures.spatial.BoxTree;
import org.geomis.structures.spatial.Sides;
import org.jspecify.annotations.Nullable;

/** Shapes that are made of parts, by the place of each part. A search costs a query for each part, and finds each shape once. */
public final class PartIndex {
    private static final class Entry {
        final long key;

        final int[] references;
        long lastFoundBy;

        Entry(long key, PartBoxes shape) {
            this.key = key;

            references = new int[shape.parts.length];
        }
    }

    private final Shapes shapes;
    private final BoxTree tree;
    private final BoxSearch search;
    private final double[] box;
    private final LongObjectHashMap<Entry> entries = new LongObjectHashMap<>(0);

    /** The shape and the part behind each of the tree's references. */
    private final List<@Nullable Entry> owners = new ArrayList<>();

    private final List<@Nullable Object> parts = new ArrayList<>();
    private final IntArrayList freeReferences = new IntArrayList(0);
    private long searches;

    public PartIndex(Shapes shapes) {
        this.shapes = shapes;
        tree = new BoxTree(shapes.stride / 2);
        search = new BoxSearch(tree);
        box = shapes.newBox();
    }

    public void add(long key, PartBoxes shape) {
        int[] references = enroll(key, shape);
        for (int at = 0; at < references.length; at++) {
            Sides.copy(shape.boxes, at * box.length, box, 0, box.length);
            tree.insert(references[at], box);
        }
    }

    private int[] enroll(long key, PartBoxes shape) {
        Entry entry = new Entry(key, shape);
        entries.put(key, entry);
        for (int at = 0; at < shape.parts.length; at++) {
            if (freeReferences.isEmpty()) {
                freeReferences.add(owners.size());
                owners.add(null);
                parts.add(null);
            }
            entry.references[at] = freeReferences.removeLast();
            owners.set(entry.references[at], entry);
            parts.set(entry.references[at], shape.parts[at]);
        }
        return entry.references;
    }

    public void remove(long key) {
        for (int reference : entries.remove(key).references) {
            tree.remove(reference);
            owners.set(reference, null);
            parts.set(reference, null);
            freeReferences.add(reference);
        }
    }

    /** Replaces everything, faster than one by one. */
    public void load(long[] keys, LongFunction<PartBoxes> shapeOf) {
        entries.clear();
        owners.clear();
        parts.clear();
        freeReferences.clear();
        DoubleArrayList boxes = new DoubleArrayList();
        for (long key : keys) {
            enroll(key, shapeOf.apply(key));
            boxes.add(shapeOf.apply(key).boxes);
        }
        tree.load(IntStream.range(0, owners.size()).toArray(), boxes.toArray());
    }

    /** Visits the keys of the shapes that conflict with one, for as long as the visitor returns true. It must not search here. */
    public void visit(PartBoxes shape, LongPredicate visitor) {
        searches++;
        for (int at = 0; at < shape.parts.length; at++) {
            Sides.copy(shape.boxes, at * box.length, box, 0, box.length);
            for (search.start(box, Integer.SIZE); ; search.open(search.nextDeferred(), box)) {
                for (int i = 0; i < search.size(); i++) {
                    int reference = tree.reference(search.position(i));
                    Entry entry = requireNonNull(owners.get(reference));
                    if (entry.lastFoundBy != searches
                            && shapes.confirmParts(shape.parts[at], requireNonNull(parts.get(reference)))) {
                        entry.lastFoundBy = searches;
                        if (!visitor.test(entry.key)) {
                            return;
                        }
                    }
                }
                if (!search.hasDeferred()) {
                    break;
                }
            }
        }
    }

    /** Returns the keys of all the shapes that conflict with one. */
    public long[] conflicting(PartBoxes shape) {
        LongArrayList found = new LongArrayList();
        visit(shape, key -> {
            found.add(key);
            return true;
        });
        return found.toArray();
    }
}
