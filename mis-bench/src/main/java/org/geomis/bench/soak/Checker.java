package org.geomis.bench.soak;

import static org.geomis.bench.soak.Model.NONE;
import static org.geomis.bench.soak.Violation.require;

import java.util.List;
import org.geomis.Capability;
import org.geomis.Change;
import org.geomis.IndependentSet;
import org.geomis.Item;
import org.geomis.SetBuilder;
import org.geomis.Snapshot;
import org.jspecify.annotations.Nullable;

/** Applies updates to a set and to a model of it, and checks after each the rules that the engine declares. */
final class Checker<S> {
    final Model<S> model;

    private final Settings<S> settings;
    private final SetBuilder<S> builder;
    private final int[] before;
    private final UpdateRules<S> single;
    private final @Nullable LineRules line;
    private final boolean maximal;
    private final boolean calm;
    private final boolean weighs;
    private final long changeLimit;
    private IndependentSet<Integer, S> set;
    private int members;
    private int queried;

    /** The quadtree engine, beside a guarded one. */
    private @Nullable IndependentSet<Integer, S> guard;

    /** Whether no object has changed since a restore, so that the guard's promise rests. */
    private boolean resting;

    Checker(Settings<S> settings, int ids) {
        this.settings = settings;
        builder = settings.builder();
        set = builder.build();
        guard = settings.offers(Capability.GUARDED) ? quadtree() : null;
        model = new Model<>(settings, ids);
        before = model.choices.clone();
        single = new UpdateRules<>(model, before);
        line = settings.offers(Capability.K_VALID) ? new LineRules(model, settings) : null;
        maximal = settings.offers(Capability.MAXIMAL) || settings.offers(Capability.PRIORITIES);
        calm = settings.offers(Capability.CALM);
        weighs = settings.offers(Capability.WEIGHTS) && settings.updateEffort() >= 1 && settings.inertia() == 0;
        changeLimit = settings.engine().changeLimit(settings).orElse(Integer.MAX_VALUE);
    }

    private IndependentSet<Integer, S> quadtree() {
        return settings.builder().inertia(0).engine("quadtree").build();
    }

    /** Throws a {@link Violation} if the update breaks a rule. */
    void apply(Update<S> update) {
        try {
            if (update instanceof Update.Put<S> put) {
                put(put.item());
            } else if (update instanceof Update.Remove<S> remove) {
                remove(remove.id());
            } else if (update instanceof Update.PutAll<S> batch) {
                putAll(batch.items());
            } else if (update instanceof Update.RemoveAll<S> batch) {
                removeAll(batch.ids());
            } else {
                restore();
            }
        } catch (Violation violation) {
            throw violation;
        } catch (RuntimeException | AssertionError | StackOverflowError thrown) {
            Violation violation = new Violation("G1", "a call threw " + thrown);
            violation.initCause(thrown);
            throw violation;
        }
    }

    private @Nullable Item<Integer, S> store(Item<Integer, S> item) {
        Item<Integer, S> old = model.itemOrNull(item.id());
        model.put(item);
        resting = resting && item.equals(old);
        return old;
    }

    private void forget(int id) {
        resting &= model.counts[id] == 0;
        model.remove(id);
    }

    private void put(Item<Integer, S> item) {
        int id = item.id();
        Item<Integer, S> old = store(item);
        if (guard != null) {
            guard.put(item);
        }
        checkSingle(set.put(item), id, old);
        if (weighs && model.isHidden(id) && !item.equals(old)) {
            single.checkNotDominant(id);
        }
    }

    private void remove(int id) {
        forget(id);
        if (guard != null) {
            guard.remove(id);
        }
        checkSingle(set.remove(id), id, null);
    }

    private void putAll(List<Item<Integer, S>> items) {
        boolean rested = resting;
        List<Item<Integer, S>> held = rested ? set.snapshot().items() : List.of();
        items.forEach(this::store);
        resting = rested && items.stream().allMatch(item -> held.contains(model.item(item.id())));
        if (guard != null) {
            guard.putAll(items);
        }
        check(set.putAll(items));
        for (int id = 0; id < model.ids && model.lanes == 1; id++) {
            for (int earlier = 0; earlier < model.choices[id]; earlier++) {
                require(
                        model.weight(id, earlier) != model.weight(id, model.choices[id])
                                || model.isBlocked(id, earlier, 0),
                        "E20",
                        "an earlier alternative is free for",
                        id);
            }
        }
    }

    private void removeAll(List<Integer> ids) {
        ids.forEach(this::forget);
        if (guard != null) {
            guard.removeAll(ids);
        }
        check(set.removeAll(ids));
    }

    private void restore() {
        Snapshot<Integer, S> saved = set.snapshot();
        resting = true;
        if (guard != null) {
            guard = quadtree();
            guard.restore(saved);
        }
        set = builder.build();
        Change<Integer> change = set.restore(saved);
        check(change);
        int size = UpdateRules.size(change);
        require(size == 0 || !settings.offers(Capability.EXACT_RESTORE), "E7", "the changes of a restore number", size);
    }

    /** @param old the object that a put has replaced, if any */
    private void checkSingle(Change<Integer> change, int id, @Nullable Item<Integer, S> old) {
        int earlier = members;
        check(change);
        int size = UpdateRules.size(change);
        require(size <= (old == null ? 1 : 2) * changeLimit, "E10", "the changes number", size);
        single.checkNoIdleMoves(id, change);
        if (calm) {
            int claim = old == null ? NONE : single.claim(id, old);
            int staying = earlier - (before[id] != NONE && claim == NONE ? 1 : 0);
            boolean mayTakeOver = guard != null && guard.selected().size() > staying;
            if (claim != NONE && !mayTakeOver) {
                single.checkKept(id, claim);
            }
            if (settings.isLimitStrict() && size > settings.maxChanges() && !mayTakeOver) {
                single.checkForced(id);
            }
        }
    }

    private void check(Change<Integer> change) {
        follow(change);
        model.settle();
        for (int id = 0; id < model.ids; id++) {
            if (model.choices[id] != NONE) {
                require(!model.isBlocked(id, model.choices[id], Model.PRIORITIES), "E22", "an obstacle meets", id);
                require(!model.isBlocked(id, model.choices[id], 0), "E1", "another member meets", id);
            } else if (maximal && model.isHidden(id)) {
                for (int choice = 0; choice < model.options(id); choice++) {
                    require(
                            model.isBlocked(id, choice, model.levels[id]),
                            "E13, E14 or E19",
                            "nothing rightly blocks",
                            id);
                }
            }
        }
        int floor = guard == null || resting ? 0 : guard.selected().size();
        require(members >= floor, "E17", "fewer are selected than the quadtree's", floor);
        if (line != null) {
            line.check();
        }
        checkQueries(queried++ % model.ids);
    }

    /** Adds the change to the model's choices, and compares those with the set's. */
    private void follow(Change<Integer> change) {
        int[] choices = model.choices;
        System.arraycopy(choices, 0, before, 0, before.length);
        for (int id : change.removed()) {
            require(choices[id] != NONE, "E2", "it was not selected, but the change removes", id);
            choices[id] = NONE;
        }
        for (int id : change.added()) {
            require(before[id] == NONE && choices[id] == NONE, "E2", "it was selected, but the change adds", id);
            choices[id] = set.choice(id).orElse(Integer.MAX_VALUE);
        }
        for (int id : change.moved()) {
            require(choices[id] != NONE && choices[id] == before[id], "E18", "the change wrongly moves", id);
            choices[id] = set.choice(id).orElse(Integer.MAX_VALUE);
            require(choices[id] != before[id], "E18", "it has the same choice, but the change moves", id);
        }
        members += change.added().size() - change.removed().size();
        require(members == set.selected().size(), "E2", "the changes add up to a selection of", members);
        for (int id = 0; id < model.ids; id++) {
            if (choices[id] != NONE) {
                require(model.counts[id] > 0 && !model.isObstacle(id), "E2", "selected, but no object, is", id);
                require(
                        choices[id] < model.options(id) && set.choice(id).orElse(NONE) == choices[id],
                        "E18",
                        "the set and its changes differ on the choice of",
                        id);
            }
        }
    }

    /** Asks for the blockers of one object if it is hidden, and otherwise for the members that meet its first shape. */
    private void checkQueries(int id) {
        if (model.counts[id] == 0) {
            return;
        }
        boolean hidden = model.isHidden(id);
        List<Integer> found = hidden ? set.blockers(id) : set.selectedIn(model.shape(id, 0));
        int expected = 0;
        for (int other = 0; other < model.ids; other++) {
            boolean meets = false;
            if (model.choices[other] != NONE || (hidden && model.isObstacle(other))) {
                for (int i = 0; i < (hidden ? model.counts[id] : 1); i++) {
                    meets |= model.overlap(model.shape(id, i), model.shape(other, model.choices[other]));
                }
            }
            require(!meets || found.contains(other), "E3", "a query misses", other);
            expected += meets ? 1 : 0;
        }
        require(found.size() == expected, "E3", "a query gives too many for", id);
    }
}
