package org.geomis.quadtree;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.reflect.Reflection;
import java.util.Optional;
import java.util.Random;
import org.geomis.Box;
import org.geomis.EngineInfo;
import org.geomis.Geometry;
import org.geomis.IndependentSet;
import org.geomis.spi.Backend;
import org.geomis.spi.Engine;
import org.geomis.spi.EngineProvider;
import org.geomis.spi.EngineSettings;
import org.geomis.spi.ObjectTable;
import org.geomis.spi.PathBackend;
import org.geomis.spi.PathCells;
import org.geomis.spi.PathIndex;
import org.geomis.spi.Selection;

/** A quadtree set with its engine in reach, its work counted, and squares made to fit its grid. */
final class Rig implements EngineProvider {
    final IndependentSet<Integer, Box> set;
    final PlaneGeometry cells;

    /** Reads of the table, and path operations that had cubes to act on. */
    final Multiset<String> counts = HashMultiset.create();

    QuadtreeEngine engine;
    ObjectTable<?> table;
    Selection selection;

    private final PlaneProvider real = new PlaneProvider();

    Rig(String backend, long seed, int k) {
        cells = new PlaneGeometry(seed);
        set = IndependentSet.boxes(2)
                .engine(this)
                .backend(backend)
                .seed(seed)
                .k(k)
                .build();
    }

    /** Returns a box centred in the cell at {@code depth} around the origin, with random reaches toward it. */
    Box onChain(int depth, Random random) {
        Box cell = engine.cell(new double[2], depth);
        double[] min = new double[2];
        double[] max = new double[2];
        for (int axis = 0; axis < 2; axis++) {
            GridAxis grid = cells.axis(axis);
            double middle = grid.edge(cell.min(axis), depth + 1, true);
            double half = middle - cell.min(axis);
            min[axis] = middle - half * reach(random);
            max[axis] = middle + half * reach(random);
            if (random.nextInt(4) > 0) {
                // Stop just short of, or just inside, a deeper cell of the chain.
                boolean up = grid.side(0, depth) == 1;
                double edge = grid.edge(0, depth + 1 + random.nextInt(12), !up);
                max[axis] = up
                        ? Math.max(Math.nextUp(middle), random.nextBoolean() ? edge : Math.nextDown(edge))
                        : max[axis];
                min[axis] = up ? min[axis] : Math.min(middle, random.nextBoolean() ? edge : Math.nextUp(edge));
            }
        }
        return Box.of(min, max);
    }

    private static double reach(Random random) {
        return 0.01 + 0.98 * random.nextDouble();
    }

    /** Returns a point that leaves the origin's chain at {@code depth}. */
    Box offChain(int depth) {
        Box cell = engine.cell(new double[2], depth);
        double x = cells.axis(0).side(0, depth) == 1 ? cell.min(0) : cell.max(0);
        return Box.of(x, 0, x, 0);
    }

    @Override
    public EngineInfo info() {
        return real.info();
    }

    @Override
    public boolean supports(Geometry<?> geometry) {
        return real.supports(geometry);
    }

    @Override
    public Optional<Class<? extends Backend>> backendType() {
        return real.backendType();
    }

    @Override
    @SuppressWarnings("unchecked")
    public <S> Engine<S> create(EngineSettings<S> settings, ObjectTable<S> objects, Selection selected) {
        table = objects;
        selection = selected;
        ObjectTable<?> counted = Reflection.newProxy(ObjectTable.class, (proxy, method, arguments) -> {
            counts.add("reads");
            return method.invoke(objects, arguments);
        });
        PathIndex index = settings.backend(PathBackend.class).create(2, counted);
        PathIndex watched = new PathIndex() {
            @Override
            public Subpath newSubpath(int orthant) {
                return new Watched(index.newSubpath(orthant));
            }

            @Override
            public void forget(int cube) {
                index.forget(cube);
            }
        };
        engine = new QuadtreeEngine(cells, watched, counted, selected, settings.touching(), settings.k());
        return (Engine<S>) engine;
    }

    private final class Watched implements PathIndex.Subpath {
        private final PathIndex.Subpath inner;
        private int lastBottom;

        Watched(PathIndex.Subpath inner) {
            this.inner = inner;
        }

        private PathCells seen(PathCells path) {
            if (lastBottom != 0 && path.bottomDepth() != lastBottom) {
                counts.add(path.bottomDepth() > lastBottom ? "extend" : "contract");
            }
            lastBottom = path.bottomDepth();
            return path;
        }

        @Override
        public void put(int depth, int[] shortest, PathCells path) {
            inner.put(depth, shortest, seen(path));
        }

        @Override
        public void remove(int depth, PathCells path) {
            inner.remove(depth, seen(path));
        }

        @Override
        public PathIndex.Subpath split(int depth) {
            counts.add("split");
            return new Watched(inner.split(depth));
        }

        @Override
        public void merge(PathIndex.Subpath deeper) {
            counts.add("merge");
            inner.merge(((Watched) deeper).inner);
        }

        @Override
        public int firstFrom(int depth, PathCells path) {
            return inner.firstFrom(depth, seen(path));
        }

        @Override
        public int lastBy(int depth, PathCells path) {
            return inner.lastBy(depth, seen(path));
        }
    }
}
