package org.geomis.bench;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** The baseline: a HashMap by id and a TreeMap by one unboxed coordinate, which store the objects and select nothing. */
class SortedMaps<S> implements Subject<S> {
    record Key(double coordinate, int id) implements Comparable<Key> {
        @Override
        public int compareTo(Key other) {
            return coordinate < other.coordinate
                    ? -1
                    : coordinate > other.coordinate ? 1 : Integer.compare(id, other.id);
        }
    }

    final TreeMap<Key, S> sorted = new TreeMap<>();
    private final Map<Integer, Key> byId = new HashMap<>();
    private final ToDoubleFunction<S> coordinate;

    SortedMaps(ToDoubleFunction<S> coordinate) {
        this.coordinate = coordinate;
    }

    @Override
    public void put(Integer id, S shape) {
        Key key = new Key(coordinate.applyAsDouble(shape), id);
        Key old = byId.put(id, key);
        if (old != null) {
            sorted.remove(old);
        }
        sorted.put(key, shape);
    }

    @Override
    public void remove(Integer id) {
        sorted.remove(byId.remove(id));
    }

    @Override
    public boolean isSelected(Integer id) {
        return false;
    }

    @Override
    public int selectedCount() {
        return 0;
    }
}
