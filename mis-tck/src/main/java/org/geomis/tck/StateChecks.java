package org.geomis.tck;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.Optional;
import org.geomis.BoundedGeometry;
import org.geomis.Geometry;
import org.geomis.InRoom;
import org.geomis.Item;
import org.geomis.PartGeometry;
import org.geomis.Parts;

/** The rules that need nothing but a scene. */
record StateChecks<S>(Scene<S> scene) {
    void requireSoundGeometry(S shape) {
        Rule rule = Rule.SOUND_GEOMETRY;
        rule.require(scene.overlap(shape, shape), "%s does not conflict with itself", shape);
        for (Item<Integer, S> item : scene.items.values()) {
            S other = item.shape();
            boolean conflict = scene.overlap(shape, other);
            rule.require(
                    conflict == scene.overlap(other, shape), "the test of %s and %s is not symmetric", shape, other);
            if (conflict && scene.geometry instanceof BoundedGeometry<S> bounded) {
                for (int axis = 0; axis < bounded.dimensions(); axis++) {
                    double min = bounded.min(shape, axis);
                    double max = bounded.max(shape, axis);
                    rule.require(
                            Double.isFinite(min) && Double.isFinite(max), "%s has bounds that are not finite", shape);
                    rule.require(
                            min <= bounded.max(other, axis) && bounded.min(other, axis) <= max,
                            "%s and %s conflict, but their bounds do not meet",
                            shape,
                            other);
                }
            }
        }
    }

    void requireIndependent() {
        List<Seat<S>> members = List.copyOf(scene.members.values());
        for (int i = 0; i < members.size(); i++) {
            for (Seat<S> other : members.subList(0, i)) {
                if (scene.conflict(members.get(i), other)) {
                    Rule.INDEPENDENCE.require(false, "%s and %s are both selected", other, members.get(i));
                }
            }
        }
    }

    void requireClearOfObstacles() {
        List<Seat<S>> obstacles = scene.obstacles();
        for (Seat<S> member : scene.members.values()) {
            Rule.OBSTACLES.require(
                    !member.item().isObstacle() && scene.isFree(member, obstacles),
                    "%s is selected, though it is or meets an obstacle",
                    member);
        }
    }

    /** Requires a blocker for every hidden object; for {@link Rule#PRIORITIES}, one of its priority or higher. */
    void requireBlockers(Rule rule) {
        List<Seat<S>> standing = scene.standing();
        for (Item<Integer, S> item : scene.hidden()) {
            double least = rule == Rule.PRIORITIES ? item.priority() : Double.NEGATIVE_INFINITY;
            rule.require(
                    scene.seats(item).stream().anyMatch(seat -> scene.isBlocked(seat, standing, least)),
                    "%s is hidden without a cause",
                    item);
        }
    }

    void requireEveryChoiceBlocked() {
        List<Seat<S>> standing = scene.standing();
        for (Item<Integer, S> item : scene.hidden()) {
            for (Seat<S> seat : scene.seats(item)) {
                Rule.BLOCKED_CHOICES.require(
                        scene.isBlocked(seat, standing, item.priority()),
                        "nothing of its priority or higher blocks %s, which is hidden",
                        seat);
            }
        }
    }

    /** Asks the rooms themselves, and not only the geometry. */
    void requireBlockersInTheRoom() {
        List<Seat<S>> standing = scene.standing();
        for (Item<Integer, S> item : scene.hidden()) {
            Object room = ((InRoom<?, ?>) item.shape()).room();
            Rule.ROOMS.require(
                    standing.stream()
                            .filter(other ->
                                    ((InRoom<?, ?>) other.shape()).room().equals(room))
                            .anyMatch(other -> scene.overlap(item.shape(), other.shape())),
                    "%s is hidden, though nothing in the room %s blocks it",
                    item,
                    room);
        }
    }

    void requirePartsApart() {
        List<Seat<S>> standing = scene.standing();
        for (Seat<S> member : scene.members.values()) {
            for (Seat<S> other : standing) {
                Rule.WHOLE_SHAPES.require(
                        other.id() == member.id() || !partsMeet(member.shape(), other.shape()),
                        "a part of %s, which is selected, meets one of %s",
                        member,
                        other);
            }
        }
    }

    void requireABlockedPart() {
        List<Seat<S>> standing = scene.standing();
        for (Item<Integer, S> item : scene.hidden()) {
            Rule.GAPS.require(
                    standing.stream().anyMatch(other -> partsMeet(item.shape(), other.shape())),
                    "%s is hidden, though nothing meets any of its parts",
                    item);
        }
    }

    /** Tests every pair of parts, and does not ask the geometry of the whole. */
    @SuppressWarnings("unchecked") // These rules apply only to a geometry of parts.
    private boolean partsMeet(S a, S b) {
        Geometry<Object> part = ((PartGeometry<Object>) scene.geometry).part();
        return ((Parts<?>) a)
                .shapes().stream()
                        .anyMatch(one -> ((Parts<?>) b)
                                .shapes().stream().anyMatch(other -> part.overlaps(one, other, scene.touching)));
    }

    void requirePreferred() {
        List<Seat<S>> standing = scene.standing();
        for (Seat<S> member : scene.members.values()) {
            for (Seat<S> earlier : scene.seats(member.item()).subList(0, member.alternative())) {
                Rule.PREFERENCE.require(
                        earlier.weight() != member.weight() || !scene.isFree(earlier, standing),
                        "%s is selected, though its alternative %s is free",
                        member,
                        earlier.alternative());
            }
        }
    }

    void requireSelectedIfDominant(Item<Integer, S> item) {
        List<Seat<S>> obstacles = scene.obstacles();
        for (Seat<S> seat : scene.seats(item)) {
            if (scene.members.containsKey(item.id()) || !scene.isFree(seat, obstacles)) {
                continue;
            }
            double rivals = Weights.of(scene.objects()
                    .map(other -> heaviestAgainst(seat, other))
                    .flatMap(Optional::stream)
                    .toList());
            Rule.WEIGHTS.require(
                    !Weights.exceeds(seat.weight(), rivals),
                    "%s is hidden, though all that it conflicts with weighs %s",
                    seat,
                    rivals);
        }
    }

    private Optional<Seat<S>> heaviestAgainst(Seat<S> seat, Item<Integer, S> other) {
        return scene.seats(other).stream()
                .filter(rival -> scene.conflict(seat, rival))
                .max(comparingDouble(Seat::weight));
    }

    void requireHeaviestSelected() {
        double heaviest = scene.objects().mapToDouble(Item::weight).max().orElse(0);
        Rule.WEIGHTS.require(
                !Weights.exceeds(heaviest, scene.selectedWeight()),
                "all objects conflict and one weighs %s, but the selection weighs %s",
                heaviest,
                scene.selectedWeight());
    }

    void requireOptimal(Rule rule) {
        double optimum = scene.optimum();
        rule.require(
                !Weights.exceeds(optimum, scene.selectedWeight()),
                "the selection weighs %s and the optimum %s",
                scene.selectedWeight(),
                optimum);
    }

    void requireRatio(double ratio) {
        double optimum = scene.optimum();
        // The ratio itself may be rounded, as 1 + 1/3 is.
        Rule.RATIO.require(
                optimum <= Math.nextUp(Math.nextUp(ratio) * scene.members.size()),
                "%s are selected, the optimum is %s, and the declared ratio is %s",
                scene.members.size(),
                (int) optimum,
                ratio);
    }

    void requireBound(double bound) {
        double optimum = scene.optimum();
        Rule.UPPER_BOUND.require(bound >= optimum, "the bound is %s and the optimum %s", bound, optimum);
    }

    /** Returns whether an engine could end a batch with this selection and break no rule. */
    boolean isLawful(boolean kValid, int k) {
        try {
            requireIndependent();
            requireClearOfObstacles();
            requireEveryChoiceBlocked();
            requirePreferred();
            if (kValid) {
                Stretch.requireNoContainment(Rule.NO_CONTAINMENT, scene.stretches());
                Stretch.requireKMaximal(Rule.K_MAXIMALITY, scene.stretches(), k);
            }
            return true;
        } catch (RuleViolation broken) {
            return false;
        }
    }
}
