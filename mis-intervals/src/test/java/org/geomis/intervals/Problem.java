package org.geomis.intervals;

import com.google.common.reflect.Reflection;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.geomis.BoundedGeometry;
import org.geomis.Geometry;
import org.geomis.Item;
import org.geomis.Touching;
import org.geomis.spi.EngineSettings;
import org.geomis.spi.ObjectTable;

/** Items by slot, with the settings under which to solve them. */
record Problem<S>(Geometry<S> geometry, Touching touching, int lanes, List<Item<Integer, S>> items)
        implements ObjectTable<S> {
    int[] solve(IntUnaryOperator before) {
        return IntervalBatch.solve(settings(), this, slots(), this::weight, before);
    }

    double bound() {
        return new IntervalOptimum().upperBound(settings(), this, slots());
    }

    int[] slots() {
        return IntStream.range(0, items.size()).toArray();
    }

    @SuppressWarnings("unchecked")
    EngineSettings<S> settings() {
        return Reflection.newProxy(EngineSettings.class, (proxy, method, arguments) -> switch (method.getName()) {
            case "geometry" -> geometry;
            case "touching" -> touching;
            case "lanes" -> lanes;
            default -> throw new UnsupportedOperationException(method.getName());
        });
    }

    @Override
    public int capacity() {
        return items.size();
    }

    @Override
    public S shape(int slot) {
        return items.get(slot).shape();
    }

    @Override
    public double weight(int slot) {
        return items.get(slot).weight();
    }

    @Override
    public double priority(int slot) {
        return items.get(slot).priority();
    }

    @Override
    public double min(int slot, int axis) {
        return ((BoundedGeometry<S>) geometry).min(shape(slot), axis);
    }

    @Override
    public double max(int slot, int axis) {
        return ((BoundedGeometry<S>) geometry).max(shape(slot), axis);
    }

    @Override
    public boolean overlap(int a, int b) {
        return geometry.overlaps(shape(a), shape(b), touching);
    }
}
