package org.geomis.tck;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.geomis.BoundedGeometry;
import org.geomis.Geometry;
import org.geomis.IntervalGeometry;
import org.geomis.Item;
import org.geomis.Touching;

/** The objects that a set should hold, its selection, and the rules that need nothing else. Every check is a scan. */
final class Scene<S> {
    /** The most objects of which the exact solver is asked for an optimum. */
    private static final int SOLVABLE = 28;

    private final Geometry<S> geometry;
    private final Touching touching;
    final Map<Integer, Item<Integer, S>> items = new TreeMap<>();
    final Set<Integer> selected = new TreeSet<>();

    Scene(Geometry<S> geometry, Touching touching) {
        this.geometry = geometry;
        this.touching = touching;
    }

    private boolean conflict(Item<Integer, S> a, Item<Integer, S> b) {
        return geometry.overlaps(a.shape(), b.shape(), touching);
    }

    private List<Item<Integer, S>> selectedItems() {
        return items.values().stream()
                .filter(item -> selected.contains(item.id()))
                .toList();
    }

    List<Stretch> stretches() {
        return Stretch.of(items.values(), selected, touching);
    }

    List<Integer> selectedIn(S region) {
        return selectedItems().stream()
                .filter(item -> geometry.overlaps(item.shape(), region, touching))
                .map(Item::id)
                .toList();
    }

    double selectedWeight() {
        return selectedItems().stream().mapToDouble(Item::weight).sum();
    }

    boolean hasOnePriority() {
        return items.values().stream().mapToDouble(Item::priority).distinct().count() <= 1;
    }

    boolean allConflict() {
        return items.values().stream().allMatch(a -> items.values().stream().allMatch(b -> conflict(a, b)));
    }

    boolean isSolvable() {
        return geometry instanceof IntervalGeometry<?> || items.size() <= SOLVABLE;
    }

    /** Returns the optimum of a solvable scene. Only intervals may have weights. */
    double optimum() {
        if (geometry instanceof IntervalGeometry<?>) {
            return Stretch.optimum(stretches());
        }
        List<Item<Integer, S>> all = new ArrayList<>(items.values());
        int[] conflicts = new int[all.size()];
        for (int a = 0; a < conflicts.length; a++) {
            for (int b = 0; b < conflicts.length; b++) {
                conflicts[a] |= a == b || conflict(all.get(a), all.get(b)) ? 1 << b : 0;
            }
        }
        return largest(conflicts, (1 << conflicts.length) - 1);
    }

    /** Some largest set holds the vertex of least degree or one of its neighbours. */
    private static int largest(int[] conflicts, int candidates) {
        int choices = candidates;
        for (int rest = candidates; rest != 0; rest &= rest - 1) {
            int around = conflicts[Integer.numberOfTrailingZeros(rest)] & candidates;
            choices = Integer.bitCount(around) < Integer.bitCount(choices) ? around : choices;
        }
        int best = 0;
        for (int left = candidates; choices != 0; left &= ~Integer.lowestOneBit(choices), choices &= choices - 1) {
            best = Math.max(best, 1 + largest(conflicts, left & ~conflicts[Integer.numberOfTrailingZeros(choices)]));
        }
        return best;
    }

    void requireSoundGeometry(Item<Integer, S> item) {
        Rule rule = Rule.SOUND_GEOMETRY;
        rule.require(conflict(item, item), "%s does not conflict with itself", item);
        for (Item<Integer, S> other : items.values()) {
            boolean conflict = conflict(item, other);
            rule.require(conflict == conflict(other, item), "the test of %s and %s is not symmetric", item, other);
            if (conflict && geometry instanceof BoundedGeometry<S> bounded) {
                for (int axis = 0; axis < bounded.dimensions(); axis++) {
                    double min = bounded.min(item.shape(), axis);
                    double max = bounded.max(item.shape(), axis);
                    rule.require(
                            Double.isFinite(min) && Double.isFinite(max), "%s has bounds that are not finite", item);
                    rule.require(
                            min <= bounded.max(other.shape(), axis) && bounded.min(other.shape(), axis) <= max,
                            "%s and %s conflict, but their bounds do not meet",
                            item,
                            other);
                }
            }
        }
    }

    void requireIndependent() {
        List<Item<Integer, S>> chosen = selectedItems();
        for (int i = 0; i < chosen.size(); i++) {
            for (Item<Integer, S> other : chosen.subList(0, i)) {
                Rule.INDEPENDENCE.require(
                        !conflict(chosen.get(i), other), "%s and %s are both selected", other, chosen.get(i));
            }
        }
    }

    /** Requires a blocker for every hidden object; for {@link Rule#PRIORITIES}, one of its priority or higher. */
    void requireBlockers(Rule rule) {
        List<Item<Integer, S>> chosen = selectedItems();
        for (Item<Integer, S> item : items.values()) {
            double least = rule == Rule.PRIORITIES ? item.priority() : Double.NEGATIVE_INFINITY;
            rule.require(
                    selected.contains(item.id())
                            || chosen.stream().anyMatch(other -> other.priority() >= least && conflict(item, other)),
                    "%s is hidden without a cause",
                    item);
        }
    }

    void requireSelectedIfDominant(Item<Integer, S> item) {
        double rivals = items.values().stream()
                .filter(other -> !other.id().equals(item.id()) && conflict(item, other))
                .mapToDouble(Item::weight)
                .sum();
        Rule.WEIGHTS.require(
                item.weight() <= rivals || selected.contains(item.id()),
                "%s is hidden, though all that it conflicts with weighs %s",
                item,
                rivals);
    }

    void requireHeaviestSelected() {
        double heaviest =
                items.values().stream().mapToDouble(Item::weight).max().orElse(0);
        Rule.WEIGHTS.require(
                selectedWeight() >= heaviest,
                "all objects conflict and one weighs %s, but the selection weighs %s",
                heaviest,
                selectedWeight());
    }
}
