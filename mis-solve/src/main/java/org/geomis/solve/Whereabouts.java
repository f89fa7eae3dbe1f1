package org.geomis.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.geomis.Change;
import org.geomis.records.data.Constraints;
import org.jspecify.annotations.Nullable;

/**
 * Where a stream has said that each selected object is. A set counts alternatives, but the output names them, and the
 * two differ when an alternative goes or an object changes sets.
 */
final class Whereabouts {
    private final Constraints constraints;
    private final Map<String, String> told = new HashMap<>();

    Whereabouts(Constraints constraints) {
        this.constraints = constraints;
    }

    /** Takes an object's place as known to the consumer. */
    void assume(Held held) {
        if (held.selected() && constraints.column() != null) {
            told.put(held.entry().id(), place(held));
        }
    }

    private String place(Held held) {
        return constraints.lanes() > 0
                ? constraints.place(held.choice())
                : held.entry().alternatives().get(held.choice()).name();
    }

    /** Returns a change with just the true moves, among them any of the event's own object, and with its places. */
    Report settle(Change<String> change, @Nullable String subject, Function<String, Held> objects) {
        if (constraints.column() == null) {
            return new Report(
                    change.moved().isEmpty() ? change : Change.of(change.added(), change.removed(), List.of()),
                    Map.of());
        }
        Map<String, String> places = new HashMap<>();
        change.removed().forEach(id -> places.put(id, told.remove(id)));
        List<String> moved = new ArrayList<>(change.moved());
        if (subject != null && told.containsKey(subject) && !moved.contains(subject)) {
            moved.add(subject);
        }
        moved.removeIf(id -> !tell(objects.apply(id), places));
        change.added().forEach(id -> tell(objects.apply(id), places));
        return new Report(Change.of(change.added(), change.removed(), moved), places);
    }

    /** Returns whether the place is news. */
    private boolean tell(Held held, Map<String, String> places) {
        String place = place(held);
        places.put(held.entry().id(), place);
        return !place.equals(told.put(held.entry().id(), place));
    }

    Map<String, String> all() {
        return Map.copyOf(told);
    }

    void clear() {
        told.clear();
    }
}
