package org.geomis;

import static com.google.common.base.Preconditions.checkNotNull;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geomis.spi.Engine;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.EngineSettings;
import org.jspecify.annotations.Nullable;

/** Everything that engines have in common: checking arguments, turning ids into slots, and netting changes. */
final class EngineBackedSet<K, S> implements IndependentSet<K, S> {
    private static final int LEAST_SLOTS_TO_SHRINK = 1024;

    private final EngineProvider provider;
    private final EngineSettings<S> settings;
    private final EngineInfo info;

    /** A rebuild may change the selection, so it is ruled out where it could break a limit on changes. */
    private final boolean mayRebuild;

    private SlotTable<K, S> table;
    private TrackedSelection<K> selection;
    private Engine<S> engine;
    private boolean updating;
    private int updates;

    EngineBackedSet(EngineProvider provider, EngineSettings<S> settings) {
        this.provider = provider;
        this.settings = settings;
        info = provider.info();
        mayRebuild = info.capabilities().contains(Capability.EXACT_RESTORE)
                || provider.changeLimit(settings).isEmpty();
        startEmpty();
    }

    private void startEmpty() {
        table = new SlotTable<>(settings.geometry(), settings.touching());
        selection = new TrackedSelection<>(table.ids());
        engine = provider.create(settings, table, selection);
    }

    @Override
    public Change<K> put(K id, S shape) {
        return put(checkNotNull(id, "the id is null"), shape, Item.DEFAULT_WEIGHT, Item.DEFAULT_PRIORITY);
    }

    @Override
    public Change<K> put(Item<K, S> item) {
        return put(item.id(), item.shape(), item.weight(), item.priority());
    }

    private Change<K> put(K id, S shape, double weight, double priority) {
        check(id, shape, weight, priority);
        int old = slotOf(id);
        begin();
        if (old == IdIndex.ABSENT) {
            engine.insert(add(id, shape, weight, priority));
        } else {
            replace(old, id, shape, weight, priority);
        }
        return end();
    }

    private int add(K id, S shape, double weight, double priority) {
        int slot = table.allocate(shape, weight, priority);
        table.ids().add(id, slot);
        return slot;
    }

    private void replace(int old, K id, S shape, double weight, double priority) {
        if (!table.holds(old, shape, weight, priority)) {
            int slot = table.allocate(shape, weight, priority);
            engine.replace(old, slot);
            checkDeselected(old);
            table.ids().move(id, old, slot);
            selection.move(old, slot);
            table.release(old);
        }
    }

    @Override
    public Change<K> putAll(Map<? extends K, ? extends S> shapes) {
        return putAll(Iterables.transform(shapes.entrySet(), entry -> Item.<K, S>of(entry.getKey(), entry.getValue())));
    }

    @Override
    public Change<K> putAll(Iterable<Item<K, S>> items) {
        List<Item<K, S>> batch = ImmutableList.copyOf(items);
        batch.forEach(this::check);
        begin();
        List<Item<K, S>> fresh = batch;
        if (table.ids().size() > 0) {
            fresh = new ArrayList<>();
            for (Item<K, S> item : batch) {
                int old = table.ids().slotOf(item.id());
                if (old == IdIndex.ABSENT) {
                    fresh.add(item);
                } else {
                    replace(old, item.id(), item.shape(), item.weight(), item.priority());
                }
            }
        }
        if (!fresh.isEmpty()) {
            engine.insertAll(addAll(fresh));
        }
        return end();
    }

    /** Stores items that the engine has not seen, and returns the slots of their distinct ids. */
    private int[] addAll(List<Item<K, S>> items) {
        table.reserve(items.size());
        int[] slots = new int[items.size()];
        int count = 0;
        for (Item<K, S> item : items) {
            int repeated = table.ids().slotOf(item.id());
            if (repeated == IdIndex.ABSENT) {
                slots[count++] = add(item.id(), item.shape(), item.weight(), item.priority());
            } else {
                table.store(repeated, item.shape(), item.weight(), item.priority());
            }
        }
        return count == slots.length ? slots : Arrays.copyOf(slots, count);
    }

    @Override
    public Change<K> remove(K id) {
        int slot = slotOf(id);
        if (slot == IdIndex.ABSENT) {
            return Change.none();
        }
        begin();
        if (table.highWater() >= LEAST_SLOTS_TO_SHRINK && table.ids().size() <= table.highWater() / 4 && mayRebuild) {
            shrink();
            slot = table.ids().slotOf(id);
        }
        engine.delete(slot);
        checkDeselected(slot);
        Change<K> change = end();
        table.ids().remove(id, slot);
        table.release(slot);
        return change;
    }

    /** Gives memory back, whatever the engine, by restoring the objects into a new one. */
    private void shrink() {
        int[] slots = table.liveSlots();
        TrackedSelection<K> before = selection;
        load(itemsAt(slots), index -> before.contains(slots[index]));
    }

    @Override
    public Change<K> restore(Snapshot<K, S> snapshot) {
        checkState(size() == 0, "only an empty set can be restored, and this one has %s objects", size());
        List<Item<K, S>> items = snapshot.items();
        items.forEach(this::check);
        begin();
        load(items, index -> snapshot.selected().contains(items.get(index).id()));
        return end();
    }

    private void load(List<Item<K, S>> items, IntPredicate selectedAt) {
        startEmpty();
        int[] slots = addAll(items);
        BitSet wanted = new BitSet();
        for (int index = 0; index < slots.length; index++) {
            if (selectedAt.test(index)) {
                wanted.set(slots[index]);
                selection.assumeReported(slots[index]);
            }
        }
        if (slots.length > 0) {
            engine.restore(slots, wanted::get);
        }
    }

    private void check(Item<K, S> item) {
        check(item.id(), item.shape(), item.weight(), item.priority());
    }

    private void check(K id, S shape, double weight, double priority) {
        try {
            settings.geometry().check(checkNotNull(shape, "the shape of %s is null", id));
            if (weight != Item.DEFAULT_WEIGHT) {
                checkOffered(Capability.WEIGHTS, "weights; build the set with weighted()");
            }
            if (priority != Item.DEFAULT_PRIORITY) {
                checkOffered(Capability.PRIORITIES, "priorities; build the set with prioritized()");
            }
        } catch (IllegalArgumentException refusal) {
            throw new IllegalArgumentException("cannot put " + id + ": " + refusal.getMessage(), refusal);
        }
    }

    private void checkOffered(Capability capability, String advice) {
        if (!info.capabilities().contains(capability)) {
            throw new IllegalArgumentException("the engine " + info.name() + " takes no " + advice);
        }
    }

    private void checkDeselected(int slot) {
        checkState(!selection.contains(slot), "the engine %s left a deleted object selected", info.name());
    }

    private void checkIntact() {
        checkState(!updating, "an update of this set has failed, or is still running");
    }

    private void begin() {
        checkIntact();
        updating = true;
        updates++;
    }

    private Change<K> end() {
        Change<K> change = selection.report();
        updating = false;
        return change;
    }

    private int slotOf(Object id) {
        checkIntact();
        return table.ids().slotOf(checkNotNull(id, "the id is null"));
    }

    private boolean isSelectedSlot(int slot) {
        return slot != IdIndex.ABSENT && selection.contains(slot);
    }

    private List<Item<K, S>> itemsAt(int[] slots) {
        return IntStream.of(slots).mapToObj(table::item).toList();
    }

    @Override
    public boolean contains(K id) {
        return slotOf(id) != IdIndex.ABSENT;
    }

    @Override
    public Optional<Item<K, S>> get(K id) {
        int slot = slotOf(id);
        return slot == IdIndex.ABSENT ? Optional.empty() : Optional.of(table.item(slot));
    }

    @Override
    public boolean isSelected(K id) {
        return isSelectedSlot(slotOf(id));
    }

    @Override
    public Set<K> selected() {
        return new SelectedView();
    }

    @Override
    public int size() {
        checkIntact();
        return table.ids().size();
    }

    @Override
    public double selectedWeight() {
        checkIntact();
        return IntStream.iterate(selection.next(0), slot -> slot >= 0, slot -> selection.next(slot + 1))
                .mapToDouble(table::weight)
                .sum();
    }

    @Override
    public List<K> selectedIn(S region) {
        checkIntact();
        settings.geometry().check(checkNotNull(region, "the region is null"));
        ImmutableList.Builder<K> found = ImmutableList.builder();
        engine.forEachSelected(region, slot -> found.add(table.ids().idAt(slot)));
        return found.build();
    }

    @Override
    public List<K> blockers(K id) {
        int slot = slotOf(id);
        return slot == IdIndex.ABSENT || selection.contains(slot) ? ImmutableList.of() : selectedIn(table.shape(slot));
    }

    @Override
    public double upperBound() {
        checkIntact();
        int[] slots = table.liveSlots();
        double bound = settings.plugins().bounds().stream()
                .filter(each -> each.supports(settings.geometry()))
                .findFirst()
                .map(each -> each.upperBound(settings, table, slots))
                .orElseGet(() -> IntStream.of(slots).mapToDouble(table::weight).sum());
        // The two sums add fractional weights in different orders, so they can round apart.
        return Math.max(bound, selectedWeight());
    }

    @Override
    public Snapshot<K, S> snapshot() {
        checkIntact();
        return new Snapshot<>(itemsAt(table.liveSlots()), selected());
    }

    @Override
    public EngineInfo engine() {
        return info;
    }

    @Override
    public String toString() {
        return info.name() + ": " + selection.size() + " of " + table.ids().size() + " selected";
    }

    private final class SelectedView extends AbstractSet<K> {
        @Override
        public int size() {
            checkIntact();
            return selection.size();
        }

        @Override
        public boolean contains(@Nullable Object id) {
            return id != null && isSelectedSlot(slotOf(id));
        }

        @Override
        public Iterator<K> iterator() {
            checkIntact();
            return new Iterator<>() {
                private final int expectedUpdates = updates;
                private int slot = selection.next(0);

                @Override
                public boolean hasNext() {
                    return slot >= 0;
                }

                @Override
                public K next() {
                    if (updates != expectedUpdates) {
                        throw new ConcurrentModificationException("the set was updated during the iteration");
                    }
                    if (slot < 0) {
                        throw new NoSuchElementException();
                    }
                    K id = table.ids().idAt(slot);
                    slot = selection.next(slot + 1);
                    return id;
                }
            };
        }
    }
}
