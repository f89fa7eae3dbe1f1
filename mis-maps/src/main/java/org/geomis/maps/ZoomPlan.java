package org.geomis.maps;

import static com.google.common.base.Preconditions.checkArgument;

import com.carrotsearch.hppc.ObjectIntHashMap;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The result of {@link ZoomRange#place}: when and where each item appears. Immutable, and safe to use from several threads.
 *
 * @param <K> the type of the ids
 */
public final class ZoomPlan<K> {
    /**
     * When and where one item appears.
     *
     * @param minZoom the first whole level that shows it
     * @param choice the alternative at which it is shown, counted from 0
     * @param anchor the anchor of that alternative
     */
    public record Placement(int minZoom, int choice, Anchor anchor) {}

    private final Ledger ledger;
    private final Catalog catalog;
    private final int minZoom;
    private final int maxZoom;
    private final ObjectIntHashMap<K> places;

    /** By item. */
    private final List<K> ids;

    private final Supplier<Map<K, Placement>> placements = Suppliers.memoize(this::listPlacements);

    /** By the level of a map, and that by which its items are shown. */
    private final Map<List<Integer>, Occupancy> indexes = new HashMap<>();

    ZoomPlan(Ledger ledger, List<K> given, ObjectIntHashMap<K> places, int minZoom, int maxZoom) {
        this.ledger = ledger;
        this.places = places;
        this.minZoom = minZoom;
        this.maxZoom = maxZoom;
        catalog = ledger.catalog;
        ids = new ArrayList<>(given);
        for (int place = 0; place < given.size(); place++) {
            ids.set(catalog.given[place], given.get(place));
        }
    }

    private boolean isPlaced(int item) {
        return item != Ledger.NONE && ledger.since[item] != Ledger.NEVER && !catalog.isObstacle(item);
    }

    private int item(K id) {
        return places.containsKey(Objects.requireNonNull(id)) ? catalog.given[places.get(id)] : Ledger.NONE;
    }

    private Map<K, Placement> listPlacements() {
        Map<Placement, Placement> shared = new HashMap<>();
        ImmutableMap.Builder<K, Placement> shown = ImmutableMap.builder();
        IntStream.of(catalog.given).filter(this::isPlaced).forEach(item -> {
            int candidate = ledger.chosen[item];
            Placement placement = new Placement(
                    (ledger.since[item] + Ledger.TICKS - 1) / Ledger.TICKS,
                    candidate - catalog.first(item),
                    catalog.symbols.get(candidate).anchor());
            shown.put(ids.get(item), shared.computeIfAbsent(placement, same -> same));
        });
        return shown.buildOrThrow();
    }

    /** Returns the items that the last level shows, in the order in which they were given. */
    public Map<K, Placement> placements() {
        return placements.get();
    }

    /** Returns the zoom from which an item is shown, a multiple of the range's {@linkplain ZoomRange#inStepsOf step}; empty if it never is. */
    public OptionalDouble appearsAt(K id) {
        int item = item(id);
        return isPlaced(item) ? OptionalDouble.of((double) ledger.since[item] / Ledger.TICKS) : OptionalDouble.empty();
    }

    /**
     * Returns what hides an item at a level: the obstacles and shown items that any of its alternatives would overlap, there
     * or closer. Obstacles come first, and then the highest priority and the heaviest. There are none for any other id.
     *
     * <p>The first call for a level indexes what it shows, and the plan keeps that index.
     *
     * @throws IllegalArgumentException if the level is not in the range
     */
    public List<K> blockers(K id, int zoom) {
        return blockersAt(id, zoom);
    }

    /**
     * Does the same at any zoom. Between two levels, what appears by the closer one counts too, from then on.
     *
     * @throws IllegalArgumentException if the zoom is not in the range
     */
    public synchronized List<K> blockersAt(K id, double zoom) {
        checkArgument(
                zoom >= minZoom && zoom <= maxZoom,
                "the zoom %s is not within %s to %s",
                zoom % 1 == 0 ? Long.toString((long) zoom) : zoom,
                minZoom,
                maxZoom);
        int item = item(id);
        if (item == Ledger.NONE || ledger.since[item] <= zoom * Ledger.TICKS) {
            return List.of();
        }
        Mercator map = catalog.map(Math.floor(zoom));
        Occupancy shown = indexes.computeIfAbsent(
                List.of((int) zoom, (int) Math.ceil(zoom)), levels -> ledger.shownBy(levels.get(1), map));
        SortedSet<Integer> ranks = new TreeSet<>();
        for (int candidate = catalog.first(item); candidate < catalog.end(item); candidate++) {
            int own = candidate;
            shown.anyBlocker(catalog.sweep(own, map), other -> catalog.items[other] != item, other -> {
                if (zoom % 1 == 0 || conflict(own, other, zoom)) {
                    ranks.add(catalog.ranks[catalog.items[other]]);
                }
                return false;
            });
        }
        return ranks.stream().map(rank -> ids.get(catalog.ranked[rank])).toList();
    }

    private boolean conflict(int candidate, int shown, double zoom) {
        Mercator map = catalog.map(Math.max(zoom, (double) ledger.since[catalog.items[shown]] / Ledger.TICKS));
        return catalog.sweep(candidate, map).conflicts(catalog.sweep(shown, map), catalog.touching);
    }
}
