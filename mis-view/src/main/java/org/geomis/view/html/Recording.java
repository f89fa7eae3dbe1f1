package org.geomis.view.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.geomis.Change;
import org.geomis.records.data.Obstacles;
import org.geomis.view.Mark;
import org.jspecify.annotations.Nullable;

/** The last events of a stream, and its objects as they were before those. */
public final class Recording {
    /** The number of events that a page keeps. */
    public static final int MOST_EVENTS = 10_000;

    /** An event, with each object that it touched as it left it: null if that is gone. */
    private record Event(long number, String op, String id, Change<String> change, Map<String, @Nullable Mark> after) {}

    /**
     * An event in terms of indices of actors.
     *
     * @param subject the event's own object; null for the removal of an unknown one
     * @param left the moved ones, as they were before
     */
    record Cue(
            long number,
            String op,
            String id,
            @Nullable Integer subject,
            List<Integer> removed,
            List<Integer> left,
            List<Integer> moved,
            List<Integer> added) {}

    private final Obstacles obstacles;
    private final Map<String, Mark> start = new LinkedHashMap<>();
    private final Deque<Event> events = new ArrayDeque<>();
    private long dropped;

    /** Starts from the objects as they are now. */
    public Recording(List<Mark> marks, Obstacles obstacles) {
        this.obstacles = obstacles;
        marks.stream()
                .filter(mark -> !mark.obstacle())
                .forEach(mark -> start.put(mark.entry().id(), mark));
    }

    /** Takes note of an event that has just been applied; {@code marks} gives null for an id that is gone. */
    public void add(long number, String op, String id, Change<String> change, Function<String, @Nullable Mark> marks) {
        Map<String, @Nullable Mark> after = new LinkedHashMap<>();
        for (Collection<String> ids : List.of(List.of(id), change.removed(), change.moved(), change.added())) {
            ids.forEach(each -> after.put(each, marks.apply(each)));
        }
        events.add(new Event(number, op, id, change, after));
        if (events.size() > MOST_EVENTS) {
            events.remove().after.forEach((each, mark) -> start.compute(each, (key, old) -> mark));
            dropped++;
        }
    }

    long dropped() {
        return dropped;
    }

    /** Adds an actor for each state of each object and for each obstacle, and returns the events. */
    List<Cue> replay(List<Actor> actors) {
        Map<String, Integer> current = new HashMap<>();
        start.forEach((id, mark) -> {
            current.put(id, actors.size());
            actors.add(new Actor(mark, 0));
        });
        List<Cue> cues = new ArrayList<>();
        for (Event event : events) {
            int step = cues.size() + 1;
            Integer before = current.get(event.id);
            List<Integer> removed = indices(event.change.removed(), current);
            List<Integer> left = indices(event.change.moved(), current);
            event.after.forEach((id, mark) -> {
                Integer old = current.remove(id);
                if (old != null) {
                    actors.get(old).to = step;
                }
                if (mark != null) {
                    current.put(id, actors.size());
                    actors.add(new Actor(mark, step));
                }
            });
            cues.add(new Cue(
                    event.number,
                    event.op,
                    event.id,
                    current.containsKey(event.id) ? current.get(event.id) : before,
                    removed,
                    left,
                    indices(event.change.moved(), current),
                    indices(event.change.added(), current)));
        }
        Mark.obstacles(obstacles, actors.stream().map(actor -> actor.mark).toList())
                .forEach(mark -> actors.add(new Actor(mark, 0)));
        return cues;
    }

    private static List<Integer> indices(Collection<String> ids, Map<String, Integer> current) {
        return ids.stream().map(id -> Objects.requireNonNull(current.get(id))).toList();
    }
}
