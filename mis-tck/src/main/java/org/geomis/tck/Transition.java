package org.geomis.tck;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.geomis.Change;
import org.geomis.Item;

/** One update, and the rules that compare the scene after it with the members before it. */
record Transition<S>(Map<Integer, Seat<S>> before, Change<Integer> change, Scene<S> scene) {
    int changes() {
        return change.added().size() + change.removed().size() + change.moved().size();
    }

    /** Returns the seat that the updated object has a claim to: its own, if it still fits there and is worth the same. */
    Optional<Seat<S>> claim(int id) {
        Seat<S> old = before.get(id);
        Item<Integer, S> item = scene.items.get(id);
        if (old == null || item == null || !isWorthTheSame(old.item(), item)) {
            return Optional.empty();
        }
        List<Seat<S>> standing = new ArrayList<>(scene.obstacles());
        standing.addAll(before.values());
        return successor(old).filter(seat -> seat.weight() == old.weight() && scene.isFree(seat, standing));
    }

    private static boolean isWorthTheSame(Item<?, ?> old, Item<?, ?> item) {
        boolean same = old.priority() == item.priority();
        int count = Math.max(old.shapes().size(), item.shapes().size());
        for (int i = 0; i < count; i++) {
            same &= old.shapes().size() == item.shapes().size()
                    ? old.weightAt(i) == item.weightAt(i)
                    : old.weightAt(i % old.shapes().size()) == item.weight()
                            && item.weightAt(i % item.shapes().size()) == item.weight();
        }
        return same;
    }

    /** Returns a former member's seat with its old shape, or else the one with its old number. */
    private Optional<Seat<S>> successor(Seat<S> old) {
        List<Seat<S>> seats = scene.seats(requireNonNull(scene.items.get(old.id())));
        List<Seat<S>> numbered =
                seats.stream().filter(seat -> seat.choice() == old.choice()).toList();
        return Stream.concat(numbered.stream(), seats.stream())
                .filter(seat -> seat.shape().equals(old.shape()) && seat.lane() == old.lane())
                .findFirst()
                .or(() -> numbered.stream().findFirst());
    }

    void requireKept(Seat<S> claim) {
        Seat<S> now = scene.members.get(claim.id());
        Rule.MOVED_MEMBER.require(
                now != null && now.shape().equals(claim.shape()) && now.lane() == claim.lane(),
                "%s was selected and still fits, but is now %s",
                claim,
                now == null ? "hidden" : "at the choice " + now.choice());
    }

    /**
     * An optional exchange stays within the limit, so an update that goes past it has made forced changes only. Then
     * each member that lost its seat has met something that may evict it.
     */
    void requireForcedPast(int limit, int updated) {
        if (changes() <= limit) {
            return;
        }
        for (Seat<S> old : displaced(updated)) {
            Rule.CALM.require(
                    scene.items.values().stream()
                            .flatMap(item -> scene.seats(item).stream())
                            .anyMatch(seat -> scene.conflict(seat, old)
                                    && (seat.item().priority() > old.item().priority()
                                            || (seat.id() == updated && seat.weight() > old.weight()))),
                    "the limit is %s, but the update %s, and nothing forced out %s",
                    limit,
                    change,
                    old);
        }
    }

    private List<Seat<S>> displaced(int updated) {
        return Stream.concat(change.removed().stream(), change.moved().stream())
                .filter(id -> id != updated && before.containsKey(id))
                .map(id -> requireNonNull(before.get(id)))
                .toList();
    }

    /** If an update brings in neither a member nor an obstacle, all old seats are free, and only weight is a reason. */
    void requireNoIdleMoves(int updated) {
        Item<Integer, S> item = scene.items.get(updated);
        if (change.moved().isEmpty()
                || !change.added().isEmpty()
                || scene.members.containsKey(updated)
                || (item != null && item.isObstacle())) {
            return;
        }
        Rule.NO_IDLE_MOVES.require(
                change.moved().stream()
                        .anyMatch(id -> requireNonNull(scene.members.get(id)).weight()
                                > requireNonNull(before.get(id)).weight()),
                "the update %s, and gained nothing by it",
                change);
    }

    /** Requires a gain for any member that is lost, where each old member counts for more. Obstacles need no gain. */
    void requireGain(double inertia) {
        List<Seat<S>> obstacles = scene.obstacles();
        if (change.removed().isEmpty() || !before.values().stream().allMatch(old -> scene.isFree(old, obstacles))) {
            return;
        }
        List<Seat<S>> staying = scene.members.values().stream()
                .filter(seat -> before.containsKey(seat.id()))
                .toList();
        double old = (1 + inertia) * Weights.of(before.values());
        double now = scene.selectedWeight() + inertia * Weights.of(staying);
        boolean exact = Stream.concat(before.values().stream(), scene.members.values().stream())
                .allMatch(seat -> Weights.addsExactly(seat.weight()));
        Rule.INERTIA.require(
                exact ? now > old : !Weights.exceeds(old, now),
                "with an inertia of %s the members counted for %s, but the update %s to count for %s",
                inertia,
                old,
                change,
                now);
    }

    /** Compares the selection with the old members at their old choices, if those would still do. */
    void requireSteady(boolean kValid, int k) {
        Map<Integer, Seat<S>> kept = new HashMap<>();
        for (Seat<S> old : before.values()) {
            successor(old).filter(seat -> seat.choice() == old.choice()).ifPresent(seat -> kept.put(old.id(), seat));
        }
        Scene<S> unchanged = new Scene<>(scene, kept);
        if (kept.size() < before.size() || !new StateChecks<>(unchanged).isLawful(kValid, k)) {
            return;
        }
        boolean exact = scene.objects()
                .flatMap(item -> scene.seats(item).stream())
                .allMatch(seat -> Weights.addsExactly(seat.weight()));
        double old = unchanged.selectedWeight();
        double weight = scene.selectedWeight();
        Rule.STEADY_BATCHES.require(
                change.isEmpty() || (exact ? weight > old : !Weights.exceeds(old, weight)),
                "the old selection would weigh %s, and the batch %s to weigh %s",
                old,
                change,
                weight);
    }
}
