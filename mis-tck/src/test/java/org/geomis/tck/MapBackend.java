package org.geomis.tck;

import static org.geomis.spi.IntervalQueries.NONE;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.geomis.spi.ObjectTable;
import org.geomis.spi.PathBackend;
import org.geomis.spi.PathCells;
import org.geomis.spi.PathIndex;

/** A path backend that scans a sorted map, with a choice of flaws. */
record MapBackend(Flaw flaw) implements PathBackend {
    enum Flaw {
        NONE,
        STORES_ENDS,
        TIE_GOES_TO_SHALLOWEST,
        FIRST_AXIS_ONLY,
        LAST_BY_IS_STRICT,
        MERGE_LOSES_A_NODE
    }

    @Override
    public String name() {
        return "map";
    }

    @Override
    public String description() {
        return "a sorted map";
    }

    @Override
    public PathIndex create(int dimensions, ObjectTable<?> cubes) {
        return orthant -> new Nodes(flaw);
    }

    PathBackendKit kit() {
        return new PathBackendKit() {
            @Override
            protected PathBackend backend() {
                return MapBackend.this;
            }

            @Override
            protected List<Shapes<?>> shapes() {
                return List.of(Fixtures.BOXES);
            }

            @Override
            protected int trials() {
                return 20;
            }
        };
    }

    private record Cube(int slot, int storedEnd) {}

    private static final class Nodes implements PathIndex.Subpath {
        private final Flaw flaw;
        private final NavigableMap<Integer, Cube[]> nodes = new TreeMap<>();

        Nodes(Flaw flaw) {
            this.flaw = flaw;
        }

        @Override
        public void put(int depth, int[] shortest, PathCells path) {
            nodes.put(
                    depth,
                    IntStream.of(shortest)
                            .limit(flaw == Flaw.FIRST_AXIS_ONLY ? 1 : shortest.length)
                            .mapToObj(slot -> new Cube(slot, path.end(slot)))
                            .toArray(Cube[]::new));
        }

        @Override
        public void remove(int depth, PathCells path) {
            nodes.remove(depth);
        }

        @Override
        public PathIndex.Subpath split(int depth) {
            Nodes deeper = new Nodes(flaw);
            deeper.nodes.putAll(nodes.tailMap(depth, false));
            nodes.tailMap(depth, false).clear();
            return deeper;
        }

        @Override
        public void merge(PathIndex.Subpath deeper) {
            if (flaw == Flaw.MERGE_LOSES_A_NODE) {
                ((Nodes) deeper).nodes.pollFirstEntry();
            }
            nodes.putAll(((Nodes) deeper).nodes);
        }

        private int end(Cube cube, PathCells path) {
            return flaw == Flaw.STORES_ENDS ? cube.storedEnd() : path.end(cube.slot());
        }

        @Override
        public int firstFrom(int depth, PathCells path) {
            int first = NONE;
            int least = Integer.MAX_VALUE;
            for (Cube[] node : nodes.tailMap(depth, true).values()) {
                for (Cube cube : node) {
                    int end = end(cube, path);
                    if (end < least || (end == least && flaw != Flaw.TIE_GOES_TO_SHALLOWEST)) {
                        first = cube.slot();
                        least = end;
                    }
                }
            }
            return first;
        }

        @Override
        public int lastBy(int depth, PathCells path) {
            for (Cube[] node : nodes.headMap(depth, false).descendingMap().values()) {
                for (Cube cube : node) {
                    if (end(cube, path) <= (flaw == Flaw.LAST_BY_IS_STRICT ? depth - 1 : depth)) {
                        return cube.slot();
                    }
                }
            }
            return NONE;
        }
    }
}
