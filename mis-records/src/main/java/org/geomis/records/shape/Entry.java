package org.geomis.records.shape;

import static org.geomis.formats.Refusal.refuseIf;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.geomis.Item;
import org.geomis.maps.Outline;
import org.jspecify.annotations.Nullable;

/**
 * An object: an id and the places where it may be. Anchors and the records of {@code --choice} are alike here.
 *
 * @param id empty if the file has no ids
 * @param alternatives at least one, the preferred first
 */
public record Entry(String id, List<Alternative> alternatives) {
    public static final double DEFAULT_WEIGHT = 1;
    public static final double DEFAULT_PRIORITY = 0;

    /** Those of a record that has none, where others do. */
    public static final double NO_WEIGHT = 0;

    public static final double NO_PRIORITY = -Double.MAX_VALUE;

    /**
     * One place of an object.
     *
     * @param name its anchor, or its value of {@code --choice}; empty if objects have no alternatives
     * @param group empty if the file has no groups
     * @param label its text in a picture
     * @param point the point that it sits at; null if it is centred there, or there is none
     */
    public record Alternative(
            String name,
            String group,
            Figure figure,
            double weight,
            double priority,
            String label,
            @Nullable Point point) {
        /** Returns the parts of its figure, or that as the only one. */
        public List<Figure.Part> parts() {
            return figure instanceof Figure.Parted parted
                    ? parted.parts()
                    : List.of(new Figure.Part(new Room(group, ""), figure));
        }

        public Alternative withName(String newName) {
            return new Alternative(newName, group, figure, weight, priority, label, point);
        }

        public Alternative withRanks(double newWeight, double newPriority) {
            return new Alternative(name, group, figure, newWeight, newPriority, label, point);
        }
    }

    /** The point of a label, in the coordinates of its figure. On a map, the figure may lie a world's width from it. */
    public record Point(double x, double y, @Nullable Outline around) {
        public Point(double x, double y) {
            this(x, y, null);
        }
    }

    /** Makes an object that has one place. */
    public Entry(String id, String group, Figure figure, double weight, double priority, String label) {
        this(id, List.of(new Alternative("", group, figure, weight, priority, label, null)));
    }

    public Alternative first() {
        return alternatives.get(0);
    }

    /**
     * Returns the object that needs all of these places, and not just one. It has their highest priority.
     *
     * @param weighted whether it weighs their sum, or else 1
     */
    public Entry joined(boolean weighted, ShapeKind kind) {
        List<Figure.Part> parts = alternatives.stream()
                .flatMap(each -> each.parts().stream())
                .distinct()
                .sorted(Comparator.comparing(Figure.Part::room)
                        .thenComparingDouble(part -> part.figure().min(0))
                        .thenComparingDouble(part -> -part.figure().max(0)))
                .toList();
        parts = kind.family() == ShapeKind.Family.INTERVALS && kind.maxOverlap().isEmpty()
                ? withoutCovered(parts)
                : parts;
        Figure.Part first = parts.get(0);
        double weight = weighted
                ? alternatives.stream()
                        .mapToDouble(Alternative::weight)
                        .sorted()
                        .sum()
                : DEFAULT_WEIGHT;
        refuseIf(Double.isInfinite(weight), "the weights of an object's parts are too large to add");
        return new Entry(
                id,
                first.room().group(),
                parts.size() == 1 && first.room().resource().isEmpty() ? first.figure() : new Figure.Parted(parts),
                weight,
                alternatives.stream().mapToDouble(Alternative::priority).max().orElseThrow(),
                first().label());
    }

    /** Returns an object whose parts are intervals of one group as the one interval that spans them, and any other as it is. */
    public Entry spanning() {
        Alternative own = first();
        Room room = new Room(own.group, "");
        if (!own.parts().stream().allMatch(part -> part.room().equals(room) && part.figure() instanceof Figure.Span)) {
            return this;
        }
        List<Figure.Span> spans = Lists.transform(own.figure.pieces(), piece -> (Figure.Span) piece);
        Figure span = Figure.Span.of(
                Collections.min(Lists.transform(spans, Figure.Span::start)),
                Collections.max(Lists.transform(spans, Figure.Span::end)));
        return new Entry(id, own.group, span, own.weight, own.priority, own.label);
    }

    /** A gene covers its exons, and without them is a plain interval, which is solved exactly. A point at its end is not covered. */
    private static List<Figure.Part> withoutCovered(List<Figure.Part> sorted) {
        List<Figure.Part> kept = new ArrayList<>();
        for (Figure.Part part : sorted) {
            Figure.Part last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            boolean covered = last != null
                    && last.room().equals(part.room())
                    && last.figure() instanceof Figure.Span outer
                    && part.figure() instanceof Figure.Span inner
                    && outer.start().compareTo(inner.start()) <= 0
                    && inner.end().compareTo(outer.end()) <= 0
                    && inner.start().compareTo(outer.end()) < 0;
            if (!covered) {
                kept.add(part);
            }
        }
        return kept;
    }

    /** Returns whether all its alternatives pass a test. */
    public boolean all(Predicate<Alternative> test) {
        return Iterables.all(alternatives, test::test);
    }

    /** Returns the library's form of this object, which has the highest priority of its alternatives. */
    public <K, S> Item<K, S> item(K key, Function<Alternative, S> shape) {
        Alternative first = first();
        Item<K, S> item = alternatives.size() == 1
                ? Item.of(key, shape.apply(first))
                : Item.anyOf(key, alternatives.stream().map(shape).toList());
        item = first.weight == DEFAULT_WEIGHT ? item : item.withWeight(first.weight);
        double priority = first.priority;
        for (int at = 1; at < alternatives.size(); at++) {
            Alternative other = alternatives.get(at);
            item = other.weight == first.weight ? item : item.withWeightAt(at, other.weight);
            priority = Math.max(priority, other.priority);
        }
        return priority == DEFAULT_PRIORITY ? item : item.withPriority(priority);
    }
}
