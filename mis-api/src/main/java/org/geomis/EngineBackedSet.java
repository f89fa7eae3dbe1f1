package org.geomis;

import static com.google.common.base.Preconditions.checkNotNull;
import static com.google.common.base.Preconditions.checkState;
import static org.geomis.internal.Slots.NONE;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.AbstractCollection;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.geomis.internal.ExactSum;
import org.geomis.spi.Engine;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.EngineSettings;
import org.jspecify.annotations.Nullable;

/** Everything that engines have in common: checking arguments, turning ids into slots, and netting changes. */
final class EngineBackedSet<K, S> implements IndependentSet<K, S> {
    private final EngineProvider provider;
    private final EngineSettings<S> settings;
    private final EngineInfo info;
    private final Admission<S> admission;
    private SlotTable<K, S> table;
    private TrackedSelection<K> selection;
    private Engine<S> engine;
    private boolean updating;
    private int updates;

    EngineBackedSet(EngineProvider provider, EngineSettings<S> settings) {
        this.provider = provider;
        this.settings = settings;
        info = provider.info();
        admission = new Admission<>(settings.geometry(), info, settings.lanes());
        startEmpty();
    }

    private void startEmpty() {
        table = new SlotTable<>(settings.geometry(), settings.touching());
        selection = new TrackedSelection<>(table.ids());
        engine = provider.create(settings, table, selection);
    }

    @Override
    public Change<K> put(K id, S shape) {
        return put(Item.of(id, shape));
    }

    @Override
    public Change<K> put(Item<K, S> item) {
        admission.check(item);
        int old = slotOf(item.id());
        begin();
        if (old == NONE) {
            engine.insert(table.add(item));
        } else if (!table.holds(old, item)) {
            int slot = table.allocate(item);
            engine.replace(old, slot);
            follow(old, slot);
        }
        return end();
    }

    /** Hands an id on from a slot that the engine has replaced. */
    private void follow(int old, int slot) {
        checkDeselected(old);
        table.ids().move(old, slot);
        selection.move(old, slot);
        table.release(old);
    }

    @Override
    public Change<K> putAll(Map<? extends K, ? extends S> shapes) {
        return putAll(Iterables.transform(shapes.entrySet(), entry -> Item.<K, S>of(entry.getKey(), entry.getValue())));
    }

    @Override
    public Change<K> putAll(Iterable<Item<K, S>> items) {
        List<Item<K, S>> list = ImmutableList.copyOf(items);
        list.forEach(admission::check);
        begin();
        Batch batch = Batch.putting(list, table);
        if (!batch.onlyInserts()) {
            engine.replaceAll(batch.oldSlots(), batch.slots());
            for (int i = 0; i < batch.slots().length; i++) {
                if (batch.oldSlots()[i] != NONE && batch.oldSlots()[i] != batch.slots()[i]) {
                    follow(batch.oldSlots()[i], batch.slots()[i]);
                }
            }
        } else if (!list.isEmpty()) {
            engine.insertAll(batch.slots());
        }
        return end();
    }

    @Override
    public Change<K> remove(K id) {
        int slot = slotOf(id);
        if (slot == NONE) {
            return Change.none();
        }
        begin();
        engine.delete(slot);
        checkDeselected(slot);
        Change<K> change = end();
        table.remove(slot);
        return change;
    }

    @Override
    public Change<K> removeAll(Iterable<? extends K> ids) {
        checkIntact();
        int[] slots = Streams.stream(ids)
                .mapToInt(this::slotOf)
                .filter(slot -> slot != NONE)
                .distinct()
                .toArray();
        if (slots.length == 0) {
            return Change.none();
        }
        begin();
        Batch batch = Batch.removing(slots);
        engine.replaceAll(batch.oldSlots(), batch.slots());
        Arrays.stream(slots).forEach(this::checkDeselected);
        Change<K> change = end();
        Arrays.stream(slots).forEach(table::remove);
        return change;
    }

    @Override
    public Change<K> clear() {
        begin();
        selection.forEach(selection::remove);
        Change<K> change = selection.report();
        startEmpty();
        updating = false;
        return change;
    }

    @Override
    public Change<K> trimToSize() {
        if (size() >= (table.highWater() + 1) / 2) {
            return Change.none();
        }
        begin();
        SlotTable<K, S> oldTable = table;
        TrackedSelection<K> oldSelection = selection;
        int[] slots = table.liveSlots();
        load(slots.length, index -> oldTable.item(slots[index]), index -> oldSelection.choice(slots[index]));
        return end();
    }

    @Override
    public Change<K> restore(Snapshot<K, S> snapshot) {
        checkState(size() == 0, "only an empty set can be restored, and this one has %s objects", size());
        List<Item<K, S>> items = snapshot.items();
        items.forEach(admission::check);
        begin();
        Map<K, Integer> choices = snapshot.choices();
        load(
                items.size(),
                items::get,
                index -> choices.getOrDefault(items.get(index).id(), NONE));
        return end();
    }

    /** Starts afresh with items of distinct ids. A new table gives each the slot of its index. */
    private void load(int count, IntFunction<Item<K, S>> items, IntUnaryOperator choices) {
        startEmpty();
        table.reserve(count);
        int[] slots = new int[count];
        int[] wanted = new int[count];
        for (int index = 0; index < count; index++) {
            slots[index] = table.add(items.apply(index));
            wanted[index] = choices.applyAsInt(index);
            if (wanted[index] != NONE) {
                selection.assumeReported(index, wanted[index]);
            }
        }
        if (count > 0) {
            engine.restoreChoices(slots, slot -> wanted[slot]);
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
        return slot != NONE && selection.contains(slot);
    }

    @Override
    public boolean contains(K id) {
        return slotOf(id) != NONE;
    }

    @Override
    public Optional<Item<K, S>> get(K id) {
        int slot = slotOf(id);
        return slot == NONE ? Optional.empty() : Optional.of(table.item(slot));
    }

    @Override
    public boolean isSelected(K id) {
        return isSelectedSlot(slotOf(id));
    }

    @Override
    public OptionalInt choice(K id) {
        int slot = slotOf(id);
        return isSelectedSlot(slot) ? OptionalInt.of(selection.choice(slot)) : OptionalInt.empty();
    }

    @Override
    public Collection<Item<K, S>> items() {
        return new AbstractCollection<>() {
            @Override
            public int size() {
                return EngineBackedSet.this.size();
            }

            @Override
            public Iterator<Item<K, S>> iterator() {
                checkIntact();
                return new SlotIterator<>(table::next, table::item, () -> updates);
            }
        };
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
        ExactSum sum = new ExactSum();
        selection.forEach(slot -> sum.add(table.weightAt(slot, selection.choice(slot))));
        return sum.value();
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
    public List<K> conflicts(S shape) {
        ImmutableList.Builder<K> found = ImmutableList.<K>builder().addAll(selectedIn(shape));
        engine.forEachObstacle(shape, slot -> found.add(table.ids().idAt(slot)));
        return found.build();
    }

    @Override
    public List<K> blockers(K id) {
        int slot = slotOf(id);
        if (slot == NONE || selection.contains(slot) || table.isObstacle(slot)) {
            return ImmutableList.of();
        }
        Set<K> found = new LinkedHashSet<>();
        table.item(slot).shapes().forEach(shape -> found.addAll(conflicts(shape)));
        return ImmutableList.copyOf(found);
    }

    @Override
    public double upperBound() {
        checkIntact();
        // A plug-in's bound may round below the weight that it bounds.
        return Math.max(UpperBound.of(settings, table, engine), selectedWeight());
    }

    @Override
    public Snapshot<K, S> snapshot() {
        checkIntact();
        Map<K, Integer> laterChoices = new LinkedHashMap<>();
        selection.forEach(slot -> {
            if (selection.choice(slot) > 0) {
                laterChoices.put(table.ids().idAt(slot), selection.choice(slot));
            }
        });
        return new Snapshot<>(items(), selected(), laterChoices);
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
            return new SlotIterator<>(selection::next, table.ids()::idAt, () -> updates);
        }
    }
}
