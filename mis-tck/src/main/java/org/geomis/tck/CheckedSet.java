package org.geomis.tck;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.geomis.Capability;
import org.geomis.Change;
import org.geomis.IndependentSet;
import org.geomis.Item;
import org.geomis.Snapshot;
import org.geomis.tck.Replica.Update;
import org.jspecify.annotations.Nullable;

/** Drives a set, and checks the rules for engines after every call. */
final class CheckedSet<S> {
    /** A batch of less than the set's size over this may go in one by one. */
    private static final int SMALL_BATCH = 16;

    private final Setup<S> setup;
    private final Findings findings;
    private final Probe probe;
    private final Scene<S> scene;
    private final StateChecks<S> state;
    private final Replica<Integer, S> subject;

    /** Gets only the updates, under ids with other hash codes: no reads and no refused calls. */
    private final @Nullable Replica<String, S> twin;

    private final Accounts<S> accounts;
    private final GuardCheck<S> guard;
    private final QuadtreeChecks quadtree;

    /** Whether each object has been a single shape and no more, so that only the size of the selection matters. */
    private boolean plain;

    /** Whether there has only ever been room for one object, and weight alone has decided which. */
    private boolean oneSeat;

    CheckedSet(Setup<S> setup, Findings findings) {
        this.setup = setup;
        this.findings = findings;
        probe = new Probe(setup.provider());
        scene = new Scene<>(setup);
        state = new StateChecks<>(scene);
        subject = new Replica<>(setup.builder(probe), id -> id);
        twin = findings.watches(Rule.REPEATABILITY)
                ? new Replica<>(setup.builder(setup.provider()), id -> Integer.toString(id))
                : null;
        accounts = new Accounts<>(findings, scene, subject);
        guard = new GuardCheck<>(setup, findings, scene);
        quadtree = new QuadtreeChecks(findings);
        plain = setup.lanes() == 1;
        oneSeat =
                plain && setup.inertia() == 0 && setup.effort() >= 1 && setup.maxChanges() == Setup.DEFAULT_MAX_CHANGES;
    }

    /** Puts the items one by one, checking each change, and the state after the last. */
    void put(List<Item<Integer, S>> items) {
        for (Item<Integer, S> item : items) {
            Item<Integer, S> old = store(item);
            checkSingle(update(replica -> replica.put(item)), item.id(), old == null ? 1 : 2);
            if (setup.inertia() == 0
                    && setup.effort() >= 1
                    && !item.equals(old)
                    && findings.watches(Rule.WEIGHTS)
                    && scene.hasOnePriority()) {
                findings.check(Rule.WEIGHTS, () -> state.requireSelectedIfDominant(item));
            }
        }
        checkState();
    }

    void putAll(List<Item<Integer, S>> items) {
        boolean wasEmpty = scene.items.isEmpty();
        List<Integer> moved = items.stream()
                .filter(item -> !item.equals(scene.items.get(item.id())))
                .map(Item::id)
                .toList();
        items.forEach(this::store);
        oneSeat &= setup.bulkEffort() >= 1;
        Transition<S> batch = update(replica -> replica.putAll(items));
        checkState();
        if (items.isEmpty()) {
            return;
        }
        findings.check(Rule.PREFERENCE, state::requirePreferred);
        List<Integer> ids = items.stream().map(Item::id).distinct().toList();
        if (setup.inertia() > 0) {
            if (moved.stream().noneMatch(batch.before()::containsKey)) {
                checkInertia(batch);
            }
            return;
        }
        if (2 * ids.size() >= scene.items.size()) {
            findings.check(Rule.BATCH_RATIO, () -> new BatchRatio<>(scene).require(wasEmpty ? ids : List.of()));
        }
        if (SMALL_BATCH * ids.size() < scene.items.size() || !scene.hasOnePriority()) {
            return;
        }
        if (scene.isLine()) {
            Rule rule = setup.lanes() > 1 ? Rule.LANES : wasEmpty ? Rule.EXACT_BULK_INTERVALS : Rule.EXACT_BATCHES;
            findings.check(rule, () -> state.requireOptimal(rule));
        }
        findings.check(
                Rule.STEADY_BATCHES,
                () -> batch.requireSteady(
                        setup.offers(Capability.K_VALID),
                        probe.last().settings().k()));
    }

    private @Nullable Item<Integer, S> store(Item<Integer, S> item) {
        boolean single = item.shapes().size() == 1 && !item.isObstacle();
        Item<Integer, S> old = scene.items.put(item.id(), item);
        plain &= single && item.weight() == 1 && item.priority() == 0;
        oneSeat &= single;
        if (!plain) {
            guard.stop();
        }
        if (scene.items.size() <= 100) {
            findings.check(Rule.SOUND_GEOMETRY, () -> item.shapes().forEach(state::requireSoundGeometry));
        }
        return old;
    }

    /** Removes the ids from {@code from} up to {@code to}, checking each change, and the state after the last. */
    void remove(int from, int to) {
        for (int id = from; id < to; id++) {
            int removed = id;
            scene.items.remove(removed);
            checkSingle(update(replica -> replica.remove(removed)), removed, 1);
        }
        checkState();
    }

    void removeFirstMember() {
        scene.members.keySet().stream().findFirst().ifPresent(id -> remove(id, id + 1));
    }

    void removeAll(List<Integer> ids) {
        ids.forEach(scene.items::remove);
        replaceContents(Rule.REMOVALS, replica -> replica.removeAll(ids));
    }

    void clear() {
        scene.items.clear();
        replaceContents(Rule.REMOVALS, replica -> replica.set().clear());
    }

    void trimToSize() {
        Snapshot<Integer, S> saved = subject.set().snapshot();
        Probe.Created engine = probe.last();
        Change<Integer> change = subject.set().trimToSize();
        boolean rebuilt = !engine.equals(probe.last());
        account(Rule.REMOVALS, change, replica -> replica.set().trimToSize());
        if (rebuilt) {
            // The quadtree within a guarded engine is rebuilt from that engine's selection, and not from its own.
            guard.rest();
            guard.follow(replica -> replica.restore(saved));
        }
        findings.check(Rule.REMOVALS, () -> {
            accounts.requireSameObjects(Rule.REMOVALS);
            Rule.REMOVALS.require(change.isEmpty() || !setup.offers(Capability.EXACT_RESTORE), "trimToSize %s", change);
        });
        oneSeat &= change.isEmpty();
        checkState();
    }

    /** Carries on with a new set, restored from a snapshot of this one. */
    void restore() {
        Change<?> change = restore(subject.set().snapshot());
        findings.check(
                Rule.EXACT_RESTORE, () -> Rule.EXACT_RESTORE.require(change.isEmpty(), "the restore %s", change));
    }

    /** Does the same with a selection that may break any rule, at choices that may not exist. */
    void restore(List<Integer> wanted) {
        oneSeat = false;
        restore(Snapshot.ofChoices(
                subject.set().snapshot().items(),
                wanted.stream().filter(scene.items::containsKey).collect(toMap(id -> id, id -> id % 3))));
    }

    private Change<?> restore(Snapshot<Integer, S> snapshot) {
        guard.rest();
        accounts.startFrom(snapshot);
        return replaceContents(Rule.RESTORE, replica -> replica.restore(snapshot));
    }

    private Change<?> replaceContents(Rule rule, Update<S> update) {
        Change<?> change = update(rule, update).change();
        findings.check(rule, () -> accounts.requireSameObjects(rule));
        checkState();
        return change;
    }

    void read(S region, int id) {
        accounts.read(region, id);
    }

    void readBound() {
        if (scene.isSolvable()) {
            findings.check(
                    Rule.UPPER_BOUND, () -> state.requireBound(subject.set().upperBound()));
        }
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
            accounts.requireSameObjects(rule);
            accounts.requireSameChoices(rule);
        });
    }

    private Transition<S> update(Update<S> update) {
        return update(Rule.CHANGES_ADD_UP, update);
    }

    @SuppressWarnings("unchecked") // The subject's ids are integers.
    private Transition<S> update(Rule accounting, Update<S> update) {
        Transition<S> transition = account(accounting, (Change<Integer>) update.applyTo(subject), update);
        guard.follow(update);
        return transition;
    }

    /** Takes in a change that the subject has made, and has the twin repeat it. */
    private Transition<S> account(Rule accounting, Change<Integer> change, Update<S> update) {
        Transition<S> transition = new Transition<>(scene.members, change, scene);
        accounts.enter(accounting, change);
        Replica<String, S> other = twin;
        if (other != null) {
            findings.check(Rule.REPEATABILITY, () -> {
                String again = update.applyTo(other).toString();
                Rule.REPEATABILITY.require(
                        again.equals(change.toString()), "one run %s, and another %s", change, again);
            });
        }
        return transition;
    }

    /** Checks the rules for a put or a removal, which stands for so many insertions and deletions. */
    private void checkSingle(Transition<S> update, int id, int steps) {
        findings.check(Rule.CHANGE_LIMIT, () -> {
            long limit =
                    (long) steps * probe.changeLimit(probe.last().settings()).orElse(Integer.MAX_VALUE);
            Rule.CHANGE_LIMIT.require(
                    update.changes() <= limit, "the limit is %s, but the update %s", limit, update.change());
        });
        findings.check(Rule.NO_IDLE_MOVES, () -> update.requireNoIdleMoves(id));
        if (setup.inertia() > 0 && !update.before().containsKey(id)) {
            checkInertia(update);
        }
        if (setup.offers(Capability.CALM)) {
            Optional<Seat<S>> claim = update.claim(id);
            int kept = update.before().size() - (update.before().containsKey(id) && claim.isEmpty() ? 1 : 0);
            // Where the members that may stay are too few for the guard, it may take over.
            if (kept >= guard.floor()) {
                findings.check(Rule.CALM, () -> update.requireForcedPast(setup.maxChanges(), id));
                findings.check(Rule.MOVED_MEMBER, () -> claim.ifPresent(update::requireKept));
            }
        }
        watchOneSeat();
    }

    /** Takes an update that has changed no member itself. */
    private void checkInertia(Transition<S> update) {
        if (update.before().size() >= guard.floor() && scene.hasOnePriority()) {
            findings.check(Rule.INERTIA, () -> update.requireGain(setup.inertia()));
        }
    }

    private void watchOneSeat() {
        oneSeat = oneSeat
                && findings.watches(Rule.WEIGHTS)
                && scene.items.size() <= 100
                && scene.hasOnePriority()
                && scene.allConflict();
    }

    private void checkState() {
        int k = probe.last().settings().k();
        findings.check(Rule.INDEPENDENCE, state::requireIndependent);
        findings.check(Rule.OBSTACLES, state::requireClearOfObstacles);
        findings.check(Rule.MAXIMALITY, () -> state.requireBlockers(Rule.MAXIMALITY));
        findings.check(Rule.PRIORITIES, () -> state.requireBlockers(Rule.PRIORITIES));
        findings.check(Rule.BLOCKED_CHOICES, state::requireEveryChoiceBlocked);
        findings.check(Rule.ROOMS, state::requireBlockersInTheRoom);
        findings.check(Rule.WHOLE_SHAPES, state::requirePartsApart);
        findings.check(Rule.GAPS, state::requireABlockedPart);
        watchOneSeat();
        if (oneSeat) {
            findings.check(Rule.WEIGHTS, state::requireHeaviestSelected);
        }
        if (plain) {
            findings.check(
                    Rule.NO_CONTAINMENT, () -> Stretch.requireNoContainment(Rule.NO_CONTAINMENT, scene.stretches()));
            findings.check(Rule.K_MAXIMALITY, () -> Stretch.requireKMaximal(Rule.K_MAXIMALITY, scene.stretches(), k));
            if (findings.watches(Rule.RATIO) && scene.isSolvable()) {
                findings.check(
                        Rule.RATIO, () -> probe.ratio(probe.last().settings()).ifPresent(state::requireRatio));
            }
        }
        quadtree.check(probe.last(), scene);
    }
}
