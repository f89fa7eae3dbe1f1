package org.geomis.augmenting;

import com.google.auto.service.AutoService;
import java.util.stream.IntStream;
import org.geomis.BoundedGeometry;
import org.geomis.Geometry;
import org.geomis.spi.BoundProvider;
import org.geomis.spi.EngineSettings;
import org.geomis.spi.ObjectTable;

/**
 * An upper bound from a cover by <em>cliques</em>: groups that all overlap, of which an independent set has one object at
 * most. If each clique has a price, and every object's cliques cost its weight or more together, no independent set weighs
 * more than all the prices.
 */
@AutoService(BoundProvider.class)
public final class CliqueCoverBound implements BoundProvider {
    /** Beyond this many conflicts in all, or for each object, only the greedy cover is affordable. */
    private static final long MOST_EDGES = 1 << 26;

    private static final long MOST_EDGES_PER_OBJECT = 400;

    @Override
    public boolean supports(Geometry<?> geometry) {
        return geometry instanceof BoundedGeometry<?>;
    }

    @Override
    public int rank() {
        return 50;
    }

    @Override
    public <S> double upperBound(EngineSettings<S> settings, ObjectTable<S> table, int[] slots) {
        Shapes shapes = new Shapes(settings, table);
        double bound = GreedyCover.price(shapes, slots);
        ConflictGraph graph =
                ConflictGraph.of(shapes, slots, Math.min(MOST_EDGES, MOST_EDGES_PER_OBJECT * slots.length));
        if (graph != null) {
            // The margin is far above the rounding error of the sums.
            double fractional = FractionalCover.price(graph.induced(graph.undominated())) * (1 + 1e-9);
            bound = fractional < bound ? fractional : bound;
        }
        return IntStream.of(slots).allMatch(slot -> table.weight(slot) % 1 == 0) ? Math.floor(bound) : bound;
    }
}
