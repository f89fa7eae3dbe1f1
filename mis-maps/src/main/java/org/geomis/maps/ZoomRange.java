package org.geomis.maps;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import java.util.function.IntConsumer;
import org.geomis.IndependentSet;
import org.geomis.Item;
import org.geomis.SetBuilder;
import org.geomis.Touching;
import org.geomis.spi.Plugins;
import org.jspecify.annotations.Nullable;

/**
 * Labels a zoomable map: it gives each item the zoom at which it appears, and one of its alternatives.
 *
 * <pre>{@code
 * Symbol bern = Symbol.label(7.45, 46.95, "Bern", 12).withMarker(6);
 * ZoomPlan<String> plan = ZoomRange.of(0, 12, 512).place(List.of(Item.anyOf("Bern", bern.atAnchors(Anchor.CORNERS))));
 * }</pre>
 *
 * <ul>
 *   <li>Once shown, an item stays, at the same alternative.
 *   <li>Shown items overlap neither one another nor an obstacle at any zoom, whole or not, even beyond the last level.
 *   <li>At each level, every alternative of a hidden item would overlap, at that zoom or a closer one, an obstacle, an item
 *       from an earlier level, or one from this level of its priority or higher.
 *   <li>Within those rules, each level in turn adds as much weight as the engine finds. Among equals, it favours
 *       those that leave room at the next level.
 * </ul>
 *
 * <p>It works on the common fork-join pool, and the same settings and items always give the same plan. One range
 * can place any number of maps; it is not thread-safe.
 */
public final class ZoomRange {
    /** The levels share the search of two, as what one misses the next mostly shows. Each gets at least this much of one. */
    private static final double LEAST_SHARE = 1.0 / 6;

    private final int minZoom;
    private final int maxZoom;
    private final int tileSize;
    private Touching touching = Touching.ALLOWED;
    private double effort = 1;
    private long seed = 1;
    private int stride = Ledger.TICKS;
    private @Nullable Plugins plugins;
    private IntConsumer progress = zoom -> {};

    private ZoomRange(int minZoom, int maxZoom, int tileSize) {
        this.minZoom = minZoom;
        this.maxZoom = maxZoom;
        this.tileSize = tileSize;
    }

    /**
     * Returns the levels from {@code minZoom} to {@code maxZoom}, both included, within 0 to 30.
     *
     * @param tileSize 256, as in Leaflet, or 512, as in MapLibre
     */
    public static ZoomRange of(int minZoom, int maxZoom, int tileSize) {
        checkArgument(
                0 <= minZoom && minZoom <= maxZoom && maxZoom <= Mercator.MAX_ZOOM,
                "zoom levels must rise, within 0 to %s: %s to %s",
                Mercator.MAX_ZOOM,
                minZoom,
                maxZoom);
        return new ZoomRange(minZoom, maxZoom, Mercator.checkTileSize(tileSize));
    }

    /** Returns the first level. */
    public int minZoom() {
        return minZoom;
    }

    /** Returns the last level. */
    public int maxZoom() {
        return maxZoom;
    }

    /**
     * Lets items appear between levels, at multiples of a step: 1, which is the default, or 1/2, 1/4, 1/8 or 1/16. What a level adds
     * then appears at the first step from which it fits, the highest priority and the heaviest first, and the level favours items and alternatives that fit early. See {@link ZoomPlan#appearsAt}.
     */
    public ZoomRange inStepsOf(double step) {
        double ticks = step * Ledger.TICKS;
        checkArgument(
                ticks >= 1 && ticks % 1 == 0 && Ledger.TICKS % ticks == 0,
                "the step must be 1, 0.5, 0.25, 0.125 or 0.0625: %s",
                step);
        stride = (int) ticks;
        return this;
    }

    /** Returns the step. */
    public double step() {
        return (double) stride / Ledger.TICKS;
    }

    /** Sets whether symbols that only touch conflict. By default they do not. */
    public ZoomRange touching(Touching touching) {
        this.touching = checkNotNull(touching);
        return this;
    }

    /**
     * Scales the search, as {@link SetBuilder#bulkEffort} does: 1 by default. At 0 there is none, and items
     * take their first free alternative, the heaviest first.
     */
    public ZoomRange effort(double effort) {
        IndependentSet.boxes(2).bulkEffort(effort); // Refuses it now, rather than at the first level.
        this.effort = effort;
        return this;
    }

    /** Seeds the search; 1 by default. */
    public ZoomRange seed(long seed) {
        this.seed = seed;
        return this;
    }

    /** Sets where engines come from; by default {@link Plugins#load()}. */
    public ZoomRange plugins(Plugins plugins) {
        this.plugins = checkNotNull(plugins);
        return this;
    }

    /** Calls a listener with each level once it is done, on the thread of {@link #place}. It may throw to cancel. */
    public ZoomRange onProgress(IntConsumer listener) {
        progress = checkNotNull(listener);
        return this;
    }

    /**
     * Places items, which may have weights, priorities and alternatives, or be obstacles. The last of a repeated id counts.
     *
     * @throws IllegalArgumentException if no installed engine takes them; depend on {@code mis-all}
     */
    public <K> ZoomPlan<K> place(Iterable<Item<K, Symbol>> items) {
        Catalog.Builder<K> given = new Catalog.Builder<>();
        items.forEach(given::add);
        Ledger ledger = new Ledger(given.build(tileSize, touching));
        double share = Math.max(LEAST_SHARE, Math.min(2.0 / (maxZoom - minZoom + 1), 1));
        Proposer proposer =
                new Proposer(ledger.catalog, share * effort, seed, plugins == null ? Plugins.load() : plugins);
        for (int level = minZoom; level <= maxZoom; level++) {
            if (!ledger.isFull()) {
                fill(ledger, level, proposer);
                if (hasStepsBefore(level)) {
                    new HeadStart(ledger.catalog, level, stride, ledger.since, ledger.chosen)
                            .hasten(candidate -> false);
                }
            }
            progress.accept(level);
        }
        return new ZoomPlan<>(ledger, given.ids, given.places, minZoom, maxZoom);
    }

    private boolean hasStepsBefore(int level) {
        return level > minZoom && stride < Ledger.TICKS;
    }

    private void fill(Ledger ledger, int level, Proposer proposer) {
        Mercator map = ledger.catalog.map(level);
        Occupancy shown = ledger.shownBy(level, map);
        int[] open = ledger.open(map, shown);
        int[] proposal = proposer.propose(
                open,
                map,
                hasStepsBefore(level)
                        ? new HeadStart(ledger.catalog, level, stride, ledger.since, ledger.chosen)::worth
                        : candidate -> ledger.catalog.weights[candidate]);
        if (level < maxZoom) {
            Lookahead.improve(proposal, open, ledger, level);
        }
        if (hasStepsBefore(level)) {
            HeadStart.steer(proposal, open, ledger, level, stride);
        }
        ledger.fill(level, shown, open, proposal);
    }
}
