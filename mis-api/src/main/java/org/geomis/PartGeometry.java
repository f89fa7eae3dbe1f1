package org.geomis;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Comparator;
import java.util.List;

/**
 * Shapes that conflict if any of their parts do; see {@link Geometry#parts}. Bounds are those of all the parts together, so
 * an engine does well to index the parts in their place.
 *
 * @param <S> the type of the parts
 */
public final class PartGeometry<S> implements BoundedGeometry<Parts<S>> {
    private final BoundedGeometry<S> part;

    PartGeometry(Geometry<S> part) {
        checkArgument(part instanceof BoundedGeometry, "parts need bounding boxes, unlike %s", part.name());
        this.part = (BoundedGeometry<S>) part;
    }

    /** Returns the geometry of a part. */
    public BoundedGeometry<S> part() {
        return part;
    }

    @Override
    public String name() {
        return "shapes made of " + part.name();
    }

    @Override
    public void check(Parts<S> shape) {
        shape.shapes().forEach(part::check);
    }

    /** Sweeps along the first axis, so it tests only the pairs of parts that meet there. */
    @Override
    public boolean overlaps(Parts<S> a, Parts<S> b, Touching touching) {
        Comparator<S> byStart = Comparator.comparingDouble(shape -> part.min(shape, 0));
        List<S> first = a.shapes().stream().sorted(byStart).toList();
        List<S> second = b.shapes().stream().sorted(byStart).toList();
        for (int i = 0, j = 0; i < first.size() && j < second.size(); ) {
            if (byStart.compare(first.get(i), second.get(j)) <= 0
                    ? meetsLater(first.get(i++), second, j, touching)
                    : meetsLater(second.get(j++), first, i, touching)) {
                return true;
            }
        }
        return false;
    }

    private boolean meetsLater(S earlier, List<S> others, int from, Touching touching) {
        double end = part.max(earlier, 0);
        for (int at = from; at < others.size() && part.min(others.get(at), 0) <= end; at++) {
            if (part.overlaps(earlier, others.get(at), touching)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public int dimensions() {
        return part.dimensions();
    }

    @Override
    public double min(Parts<S> shape, int axis) {
        double min = Double.MAX_VALUE;
        for (S each : shape.shapes()) {
            min = Math.min(min, part.min(each, axis));
        }
        return min;
    }

    @Override
    public double max(Parts<S> shape, int axis) {
        double max = -Double.MAX_VALUE;
        for (S each : shape.shapes()) {
            max = Math.max(max, part.max(each, axis));
        }
        return max;
    }

    @Override
    public String toString() {
        return name();
    }
}
