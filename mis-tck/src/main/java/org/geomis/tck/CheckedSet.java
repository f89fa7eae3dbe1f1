package org.geomis.tck;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.geomis.Change;
import org.geomis.IndependentSet;
import org.geomis.Item;
import org.geomis.Snapshot;
import org.geomis.tck.Replica.Update;
import org.jspecify.annotations.Nullable;

/** Drives a set, and checks the rules for engines after every call. */
final class CheckedSet<S> {
    private final Setup<S> setup;
    private final Findings findings;
    private final Probe probe;
    private final Scene<S> scene;
    private final Replica<Integer, S> subject;

    /** Gets only the updates, under ids with other hash codes: no reads and no refused calls. */
    private final @Nullable Replica<String, S> twin;

    private final @Nullable Replica<Integer, S> guard;
    private final QuadtreeChecks quadtree;

    /** The selection that the changes add up to. */
    private final Set<Integer> reported = new HashSet<>();

    /** Whether no object has had a weight or a priority, without which only the size of the selection matters. */
    private boolean plain = true;

    /** Whether there has only ever been room for one object, and weight alone has decided which. */
    private boolean oneSeat = true;

    /** The objects as last restored, until an update changes one. The guard's promise rests for that long. */
    private @Nullable Map<Integer, Item<Integer, S>> restored;

    CheckedSet(Setup<S> setup, Findings findings) {
        this.setup = setup;
        this.findings = findings;
        probe = new Probe(setup.provider());
        scene = new Scene<>(setup.shapes().geometry(), setup.touching());
        subject = new Replica<>(setup.builder(probe), id -> id);
        twin = findings.watches(Rule.REPEATABILITY)
                ? new Replica<>(setup.builder(setup.provider()), id -> Integer.toString(id))
                : null;
        guard = findings.watches(Rule.GUARD) ? replicaOf(setup.guard()) : null;
        quadtree = new QuadtreeChecks(findings);
    }

    private static <S> Replica<Integer, S> replicaOf(Setup<S> setup) {
        return new Replica<>(setup.builder(setup.provider()), id -> id);
    }

    void put(Item<Integer, S> item) {
        Item<Integer, S> old = store(item);
        checkChangeLimit(update(replica -> replica.put(item)), old == null ? 1 : 2);
        checkState();
        if (setup.effort() >= 1 && !item.equals(old) && findings.watches(Rule.WEIGHTS) && scene.hasOnePriority()) {
            findings.check(Rule.WEIGHTS, () -> scene.requireSelectedIfDominant(item));
        }
    }

    void putAll(List<Item<Integer, S>> items) {
        boolean wasEmpty = scene.items.isEmpty();
        items.forEach(this::store);
        update(replica -> replica.putAll(items));
        checkState();
        if (wasEmpty && scene.hasOnePriority()) {
            findings.check(Rule.EXACT_BULK_INTERVALS, () -> {
                double optimum = scene.optimum();
                Rule.EXACT_BULK_INTERVALS.require(
                        scene.selectedWeight() >= optimum,
                        "the selection weighs %s and the optimum %s",
                        scene.selectedWeight(),
                        optimum);
            });
        }
    }

    private @Nullable Item<Integer, S> store(Item<Integer, S> item) {
        plain &= item.weight() == 1 && item.priority() == 0;
        Item<Integer, S> old = scene.items.put(item.id(), item);
        if (scene.items.size() <= 100) {
            findings.check(Rule.SOUND_GEOMETRY, () -> scene.requireSoundGeometry(item));
        }
        return old;
    }

    /** Removes the ids from {@code from} up to {@code to}, checking each change, and the state after the last. */
    void remove(int from, int to) {
        for (int id = from; id < to; id++) {
            int removed = id;
            scene.items.remove(removed);
            checkChangeLimit(update(replica -> replica.remove(removed)), 1);
        }
        checkState();
    }

    /** Carries on with a new set, restored from a snapshot of this one. */
    void restore() {
        Change<?> change = restore(subject.set().snapshot());
        findings.check(
                Rule.EXACT_RESTORE, () -> Rule.EXACT_RESTORE.require(change.isEmpty(), "the restore %s", change));
    }

    /** Does the same with a selection that may break any rule. */
    void restore(List<Integer> wanted) {
        oneSeat = false;
        List<Integer> present = wanted.stream().filter(scene.items::containsKey).toList();
        restore(Snapshot.of(subject.set().snapshot().items(), present));
    }

    private Change<?> restore(Snapshot<Integer, S> snapshot) {
        restored = Map.copyOf(scene.items);
        reported.clear();
        reported.addAll(snapshot.selected());
        Change<?> change = update(Rule.RESTORE, replica -> replica.restore(snapshot));
        findings.check(Rule.RESTORE, () -> requireSameObjects(Rule.RESTORE));
        checkState();
        return change;
    }

    void read(S region, int id) {
        List<Integer> found = subject.set().selectedIn(region);
        List<Integer> blockers = subject.set().blockers(id);
        findings.check(Rule.CHANGES_ADD_UP, () -> requireReported(Rule.CHANGES_ADD_UP));
        findings.check(Rule.REGION_QUERIES, () -> {
            requireSameIds(found, scene.selectedIn(region), "the selection in " + region);
            Item<Integer, S> item = scene.items.get(id);
            boolean hidden = item != null && !scene.selected.contains(id);
            requireSameIds(
                    blockers,
                    item != null && hidden ? scene.selectedIn(item.shape()) : List.of(),
                    "the blockers of " + id);
        });
    }

    private static void requireSameIds(List<Integer> actual, List<Integer> sorted, String what) {
        Rule.REGION_QUERIES.require(
                actual.stream().sorted().toList().equals(sorted), "%s should be %s, not %s", what, sorted, actual);
    }

    void refuse(Class<? extends RuntimeException> expected, Consumer<IndependentSet<Integer, S>> call) {
        Rule rule = Rule.REFUSAL_CHANGES_NOTHING;
        RuntimeException thrown = null;
        try {
            call.accept(subject.set());
        } catch (RuntimeException refusal) {
            thrown = refusal;
        }
        // The trial cannot go on after a call that should have been refused.
        rule.require(expected.isInstance(thrown), "expected %s, but got %s", expected.getSimpleName(), thrown);
        findings.check(rule, () -> {
            requireSameObjects(rule);
            rule.require(scene.selected.equals(subject.set().selected()), "the selection has changed");
        });
    }

    private void requireSameObjects(Rule rule) {
        List<Item<Integer, S>> held = subject.set().snapshot().items();
        rule.require(
                held.size() == scene.items.size() && Set.copyOf(held).containsAll(scene.items.values()),
                "the set holds %s, not %s",
                held,
                scene.items.values());
    }

    private Change<?> update(Update<S> update) {
        return update(Rule.CHANGES_ADD_UP, update);
    }

    private Change<?> update(Rule accounting, Update<S> update) {
        Change<?> change = update.applyTo(subject);
        scene.selected.clear();
        scene.selected.addAll(subject.set().selected());
        boolean news = change.removed().stream().filter(reported::remove).count()
                        + change.added().stream()
                                .filter(id -> reported.add((Integer) id))
                                .count()
                == change.removed().size() + change.added().size();
        findings.check(accounting, () -> {
            accounting.require(news, "the change (%s) repeats an earlier one", change);
            requireReported(accounting);
        });
        Replica<String, S> other = twin;
        if (other != null) {
            findings.check(Rule.REPEATABILITY, () -> {
                String again = update.applyTo(other).toString();
                Rule.REPEATABILITY.require(
                        again.equals(change.toString()), "one run %s, and another %s", change, again);
            });
        }
        checkGuard(update);
        return change;
    }

    private void checkGuard(Update<S> update) {
        if (guard == null || !plain) {
            return;
        }
        update.applyTo(guard);
        if (!scene.items.equals(restored)) {
            restored = null;
            int least = guard.set().selected().size();
            findings.check(
                    Rule.GUARD,
                    () -> Rule.GUARD.require(
                            scene.selected.size() >= least,
                            "%s are selected, where the quadtree engine selects %s",
                            scene.selected.size(),
                            least));
        }
    }

    private void requireReported(Rule rule) {
        Set<Integer> selected = subject.set().selected();
        rule.require(selected.equals(reported), "the changes add up to %s, but %s are selected", reported, selected);
        rule.require(scene.items.keySet().containsAll(reported), "some of the selected %s are gone", reported);
    }

    private void checkChangeLimit(Change<?> change, int updates) {
        findings.check(Rule.CHANGE_LIMIT, () -> {
            long limit =
                    (long) updates * probe.changeLimit(probe.last().settings()).orElse(Integer.MAX_VALUE);
            Rule.CHANGE_LIMIT.require(
                    change.added().size() + change.removed().size() <= limit,
                    "the limit is %s, but the update %s",
                    limit,
                    change);
        });
    }

    private void checkState() {
        int k = probe.last().settings().k();
        findings.check(Rule.INDEPENDENCE, scene::requireIndependent);
        findings.check(Rule.MAXIMALITY, () -> scene.requireBlockers(Rule.MAXIMALITY));
        findings.check(Rule.PRIORITIES, () -> scene.requireBlockers(Rule.PRIORITIES));
        oneSeat = oneSeat && findings.watches(Rule.WEIGHTS) && scene.hasOnePriority() && scene.allConflict();
        if (oneSeat && setup.effort() >= 1) {
            findings.check(Rule.WEIGHTS, scene::requireHeaviestSelected);
        }
        if (plain) {
            findings.check(
                    Rule.NO_CONTAINMENT, () -> Stretch.requireNoContainment(Rule.NO_CONTAINMENT, scene.stretches()));
            findings.check(Rule.K_MAXIMALITY, () -> Stretch.requireKMaximal(Rule.K_MAXIMALITY, scene.stretches(), k));
            if (scene.isSolvable()) {
                findings.check(
                        Rule.RATIO, () -> probe.ratio(probe.last().settings()).ifPresent(this::requireRatio));
            }
        }
        quadtree.check(probe.last(), scene);
    }

    private void requireRatio(double ratio) {
        double optimum = scene.optimum();
        // The ratio itself may be rounded, as 1 + 1/3 is.
        Rule.RATIO.require(
                optimum <= Math.nextUp(Math.nextUp(ratio) * scene.selected.size()),
                "%s are selected, the optimum is %s, and the declared ratio is %s",
                scene.selected.size(),
                (int) optimum,
                ratio);
    }
}
