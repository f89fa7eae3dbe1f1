package org.geomis.augmenting;

import static org.geomis.augmenting.BoxNodes.NONE;

import com.carrotsearch.hppc.IntArrayList;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geomis.BoundedGeometry;
import org.geomis.spi.Engine;
import org.geomis.spi.EngineSettings;
import org.geomis.spi.ObjectTable;
import org.geomis.spi.Selection;

/**
 * Each update first does what the {@link Placement}'s rule forces, and then spends a budget on an {@link ExchangeSearch}
 * from the objects that it touched. An exchange opens new chances around it, so it can earn another search.
 */
final class AugmentingEngine<S> implements Engine<S> {
    /** The most work of one search at effort 1, roughly in objects looked at. Most run out of moves long before. */
    private static final int SEARCH_WORK = 10_000;

    /** The most hidden objects that a search starts from after a removal. */
    private static final int MOST_STARTS = 256;

    /** The effort of the search from every member that ends a batch. It finds the exchanges across tiles and priorities. */
    private static final double CLOSING_EFFORT = 0.05;

    /** Annealing is weaker at trading one heavy object for several light ones, so with weights that search does more. */
    private static final double WEIGHTED_CLOSING_EFFORT = 0.4;

    /** Starting with three holes, and searching again after an exchange, pay only with weights or this many objects a member. */
    private static final long DENSE = 5;

    /** The most exchanges that one update makes, which stops a cascade from crossing the whole set. */
    private static final int MOST_EXCHANGES = 8;

    /** A batch smaller than this share of the set goes in one by one, to keep its cost in proportion. */
    private static final int OBJECTS_PER_BATCH_ITEM = 8;

    private final EngineSettings<S> settings;
    private final ObjectTable<S> table;
    private final Selection selection;
    private final Placement placement;
    private final BoxTree index;
    private final ExchangeSearch search;
    private final Twins twins;
    private final IntArrayList vacated = new IntArrayList();
    private int size;

    AugmentingEngine(EngineSettings<S> settings, ObjectTable<S> table, Selection selection) {
        this.settings = settings;
        this.table = table;
        this.selection = selection;
        placement = new Placement(new Shapes(settings, table), selection);
        index = placement.index;
        search = new ExchangeSearch(placement);
        twins = new Twins(placement, selection);
    }

    @Override
    public void insert(int slot) {
        insert(slot, settings.updateEffort());
    }

    private void insert(int slot, double effort) {
        size++;
        int position = placement.add(slot);
        if (position != NONE) {
            admit(position, effort);
        }
        finish(NONE);
    }

    private void admit(int position, double effort) {
        placement.flipped.elementsCount = 0;
        if (placement.isGuarded(position)) {
            search.begin();
            search.startWith(position, isThorough());
            if (search.run((int) (SEARCH_WORK * effort)) && isThorough()) {
                followUp(effort);
            }
        } else {
            boolean evicts = placement.blockerCount(position) > 0;
            placement.force(position);
            placement.settle(NONE);
            if (evicts) {
                followUp(effort);
            }
        }
    }

    private boolean isThorough() {
        return size >= DENSE * selection.size() || placement.isWeighted();
    }

    /** Searches from the members that the latest changes selected, for as long as that gains. */
    private void followUp(double effort) {
        for (int round = 1; round < MOST_EXCHANGES; round++) {
            search.begin();
            startFromNewMembers();
            if (!search.run((int) (SEARCH_WORK * effort))) {
                return;
            }
        }
    }

    /** Searches from one object, if it is a member, as though it had just been selected. */
    private void searchFrom(int slot, double effort) {
        placement.flipped.elementsCount = 0;
        placement.flipped.add(slot);
        followUp(effort);
    }

    private void startFromNewMembers() {
        for (int i = 0; i < placement.flipped.size(); i++) {
            if (selection.contains(placement.flipped.get(i))) {
                search.startWithout(index.positionOf(placement.flipped.get(i)));
            }
        }
        placement.flipped.elementsCount = 0;
    }

    @Override
    public void delete(int slot) {
        size--;
        replaceOrDelete(slot, NONE);
    }

    @Override
    public void replace(int oldSlot, int slot) {
        replaceOrDelete(oldSlot, slot);
    }

    private void replaceOrDelete(int old, int successor) {
        boolean asleep = twins.isAsleep(old);
        int woken = twins.leave(old);
        if (woken != NONE) {
            placement.add(woken);
        }
        if (successor != NONE) {
            placement.add(successor);
        }
        int exposed = successor == NONE || placement.isBuried(successor) ? NONE : successor;
        if (selection.contains(old)) {
            removeMember(old, exposed);
        } else if (!asleep) {
            placement.remove(old);
        }
        if (exposed != NONE && !selection.contains(exposed)) {
            admit(index.positionOf(exposed), settings.updateEffort());
        }
        finish(old);
    }

    private void finish(int deleted) {
        placement.tidy();
        twins.gather(deleted);
    }

    private void removeMember(int slot, int successor) {
        int position = index.positionOf(slot);
        placement.flipped.elementsCount = 0;
        vacated.elementsCount = 0;
        IntArrayList neighbours = placement.flip(position);
        for (int i = 0; i < neighbours.size() && vacated.size() < MOST_STARTS; i++) {
            if (placement.blockerCount(neighbours.get(i)) == 1) {
                vacated.add(placement.slot(neighbours.get(i)));
            }
        }
        if (successor != NONE) {
            // A moved member that still fits has the first claim to its place, so that it does not flicker.
            if (placement.blockerCount(index.positionOf(successor)) == 0) {
                placement.force(index.positionOf(successor));
            }
            placement.suspect(index.positionOf(successor));
        }
        placement.settle(position);
        placement.remove(slot);

        search.begin();
        startFromNewMembers();
        for (int i = 0; i < vacated.size(); i++) {
            int neighbour = index.positionOf(vacated.get(i));
            if (placement.blockerCount(neighbour) == 1) {
                search.startWith(neighbour, false);
            }
        }
        if (search.run((int) (SEARCH_WORK * settings.updateEffort())) && isThorough()) {
            followUp(settings.updateEffort());
        }
    }

    @Override
    public void insertAll(int[] slots) {
        if (slots.length < size / OBJECTS_PER_BATCH_ITEM) {
            for (int slot : slots) {
                insert(slot, 2 * settings.bulkEffort());
            }
            return;
        }
        size += slots.length;
        new BatchOptimizer(settings, placement).add(slots);
        double effort = settings.bulkEffort() * (placement.isWeighted() ? WEIGHTED_CLOSING_EFFORT : CLOSING_EFFORT);
        for (int slot : index.slots()) {
            if (selection.contains(slot) && settings.bulkEffort() > 0) {
                searchFrom(slot, effort);
            }
        }
        finishBatch();
    }

    @Override
    public void restore(int[] slots, IntPredicate wanted) {
        size = slots.length;
        for (int slot : IntStream.of(slots).filter(wanted).toArray()) {
            int position = placement.add(slot);
            if (position != NONE && placement.blockerCount(position) == 0) {
                placement.force(position);
            }
        }
        IntStream.of(slots).filter(wanted.negate()).forEach(placement::add);
        IntStream.of(index.slots())
                .map(index::positionOf)
                .filter(position -> !placement.isMember(position) && !placement.isGuarded(position))
                .forEach(placement::suspect);
        placement.settle(NONE);
        finishBatch();
    }

    private void finishBatch() {
        finish(NONE);
        placement.flipped.release();
    }

    /** Selects these disjoint objects, whatever that evicts, and then fills up and improves around them. */
    void adopt(int[] slots) {
        for (int slot : slots) {
            if (twins.isAsleep(slot)) {
                twins.leave(slot);
                placement.addExposed(slot);
            } else if (placement.isBuried(slot)) {
                placement.remove(slot);
                placement.addExposed(slot);
            }
        }
        for (int slot : slots) {
            placement.force(index.positionOf(slot));
        }
        placement.settle(NONE);
        for (int slot : slots) {
            searchFrom(slot, settings.updateEffort());
        }
        finishBatch();
    }

    @Override
    public void forEachSelected(S region, IntConsumer action) {
        BoundedGeometry<S> geometry = (BoundedGeometry<S>) settings.geometry();
        double[] bounds = placement.shapes.newBounds();
        for (int axis = 0; axis < geometry.dimensions(); axis++) {
            bounds[2 * axis] = geometry.min(region, axis) + 0.0;
            bounds[2 * axis + 1] = geometry.max(region, axis) + 0.0;
        }
        IntArrayList found = new IntArrayList();
        index.search(bounds, true, found, BoxTree.UNLIMITED);
        found.stream()
                .map(placement::slot)
                .filter(slot -> geometry.overlaps(region, table.shape(slot), settings.touching()))
                .sorted()
                .forEach(action);
    }
}
