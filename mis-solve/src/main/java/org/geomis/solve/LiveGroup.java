package org.geomis.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.geomis.Ball;
import org.geomis.Box;
import org.geomis.Capability;
import org.geomis.Change;
import org.geomis.IndependentSet;
import org.geomis.Interval;
import org.geomis.Item;
import org.geomis.maps.Footprint;
import org.geomis.maps.GlobeDisc;
import org.geomis.records.data.Constraints;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Figure;
import org.geomis.records.shape.Representation;
import org.geomis.records.shape.Room;
import org.geomis.records.shape.Traits;

/**
 * One group of a stream, in the space and with the traits that it has needed so far. Its set is the only place where
 * the shapes, weights and priorities are kept, except for records that say more than a set does.
 *
 * @param <S> the type of the shapes
 */
final class LiveGroup<S> {
    /** Trimming at this share of the peak costs little for each removal, and pauses for a small part of the set. */
    private static final int SHRINKAGE = 8;

    private static final int SMALL = 1024;

    /** The space of doubles holds only decimals of up to 15 digits, which this rounding gives back. */
    private static final MathContext DIGITS_OF_A_DOUBLE = new MathContext(15);

    /** Half a surrogate pair is no text, so no id of an object starts with it. */
    private static final String OBSTACLE = "\uDC00";

    private final String name;
    private final SetGeometry<S> geometry;
    private final Traits traits;
    private final boolean sharing;
    private final Constraints constraints;
    private final Map<String, Entry> kept = new HashMap<>();

    /** The rooms whose obstacles are in the set. */
    private final Set<Room> furnished = new HashSet<>(2);

    private final IndependentSet<String, S> set;
    private int obstacles;
    private int peak;

    /**
     * Moves the members into a new group, and reports how its selection differs from theirs.
     *
     * @param sharing whether an event may update this group and another, so that each has half the limit on changes
     */
    LiveGroup(
            String name,
            Members members,
            SetGeometry<S> geometry,
            Traits traits,
            boolean sharing,
            Engines engines,
            Consumer<Change<String>> difference) {
        this.name = name;
        this.geometry = geometry;
        this.traits = traits;
        this.sharing = sharing;
        constraints = engines.constraints();
        List<Item<String, S>> fixed = new ArrayList<>();
        members.entries().forEach(entry -> fixed.addAll(newObstacles(entry)));
        Members.Filled<S> filled = members.fill(() -> engines.newSet(geometry, traits, sharing), fixed, this::admit);
        difference.accept(filled.difference());
        set = filled.set();
    }

    /** Returns the item of an object, and keeps the object too if the item does not say all that it does. */
    private Item<String, S> admit(Entry entry) {
        if (constraints.hasAlternatives()
                || constraints.byRecords()
                || geometry.parted()
                || entry.first().point() != null) {
            kept.put(entry.id(), entry);
        } else {
            kept.remove(entry.id());
        }
        return geometry.item(entry.id(), constraints.whole(entry, traits));
    }

    /** Returns the obstacles of those rooms that this object is the first to be in. */
    private List<Item<String, S>> newObstacles(Entry object) {
        if (constraints.obstacles().isEmpty()) {
            return List.of();
        }
        List<Item<String, S>> items = new ArrayList<>();
        for (Entry.Alternative place : object.alternatives()) {
            for (Figure.Part part : place.parts()) {
                if (furnished.add(part.room())) {
                    constraints
                            .obstacles()
                            .at(part.room())
                            .forEach(obstacle ->
                                    items.add(geometry.obstacle(OBSTACLE + obstacles++, part.room(), obstacle)));
                }
            }
        }
        return items;
    }

    String name() {
        return name;
    }

    /** Adds the names of the groups that have objects here. */
    void addNames(Set<String> names) {
        if (geometry.inRooms() || constraints.byRecords()) {
            kept.values().forEach(entry -> entry.alternatives().forEach(each -> names.add(each.group())));
        } else if (set.size() > obstacles) {
            names.add(name);
        }
    }

    SetGeometry<S> geometry() {
        return geometry;
    }

    IndependentSet<String, S> set() {
        return set;
    }

    boolean isSharing() {
        return sharing;
    }

    /** Returns whether the group can take part in an event that updates two groups. */
    boolean canShare() {
        return sharing || !set.engine().capabilities().contains(Capability.CALM);
    }

    boolean takes(Entry entry, Traits needed) {
        return needed.weighted() == traits.weighted()
                && needed.prioritized() == traits.prioritized()
                && constraints
                        .whole(entry, needed)
                        .all(each -> (geometry.inRooms() || each.group().equals(name))
                                && (geometry.parted() || !(each.figure() instanceof Figure.Parted))
                                && geometry.representation().takes(each.figure()));
    }

    Change<String> put(Entry entry) {
        Change<String> change = Change.none();
        for (Item<String, S> obstacle : newObstacles(entry)) {
            change = change.then(set.put(obstacle));
        }
        return change.then(set.put(admit(entry)));
    }

    Change<String> remove(String id) {
        peak = Math.max(peak, set.size());
        kept.remove(id);
        return set.remove(id);
    }

    /** Returns whether most of the objects have gone since memory was last given back. */
    boolean hasShrunk() {
        return peak >= SMALL && set.size() < peak / SHRINKAGE;
    }

    Change<String> trim() {
        peak = set.size();
        return set.trimToSize();
    }

    void forEach(UnaryOperator<String> labels, Consumer<Held> action) {
        for (Item<String, S> item : set.items()) {
            if (!item.isObstacle()) {
                action.accept(held(item, labels.apply(item.id())));
            }
        }
    }

    Held held(String id, String label) {
        return held(set.get(id).orElseThrow(), label);
    }

    private Held held(Item<String, S> item, String label) {
        String id = item.id();
        Entry entry = kept.get(id);
        if (entry == null) {
            entry = new Entry(id, name, figure(item.shape()), item.weight(), item.priority(), label);
        }
        return new Held(entry, set.choice(id).orElse(Held.HIDDEN));
    }

    /** Undoes {@link Representation#shapeOf}. */
    private static Figure figure(Object shape) {
        if (shape instanceof Box box) {
            return new Figure.Block(box);
        }
        if (shape instanceof Ball ball) {
            return new Figure.Round(ball, List.of());
        }
        if (shape instanceof Interval<?> interval) {
            if (interval.start() instanceof Long from && interval.end() instanceof Long to) {
                return new Figure.WholeSpan(from, to);
            }
            return Figure.Span.of(decimal(interval.start()), decimal(interval.end()));
        }
        if (shape instanceof GlobeDisc disc) {
            return new Figure.Ground(disc);
        }
        return shape instanceof Footprint footprint ? Figure.of(footprint) : (Figure) shape;
    }

    private static BigDecimal decimal(Object endpoint) {
        return endpoint instanceof Double rounded
                ? BigDecimal.valueOf(rounded).round(DIGITS_OF_A_DOUBLE)
                : (BigDecimal) endpoint;
    }
}
