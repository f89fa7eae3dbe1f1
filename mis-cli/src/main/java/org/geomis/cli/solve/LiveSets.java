package org.geomis.cli.solve;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.geomis.Change;
import org.geomis.cli.io.Refusal;
import org.geomis.cli.shape.Entry;
import org.geomis.cli.shape.Figure;
import org.geomis.cli.shape.Space;
import org.geomis.cli.shape.Traits;
import org.jspecify.annotations.Nullable;

/**
 * The objects of a stream, with one set for each group and ids that are unique over all of them.
 *
 * <p>A stream cannot know what is to come, so a group starts in the fastest space that is exact. When an object does
 * not fit, say the first decimal after whole numbers, the group is restored into a wider one with its selection. Groups
 * never move back, so that happens only a few times each.
 */
public final class LiveSets {
    private final Engines engines;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<String, LiveGroup<?>> groups = new HashMap<>();
    private @Nullable Traits traits;

    public LiveSets(Engines engines) {
        this.engines = engines;
    }

    /** Takes in a saved state, and returns how the selection differs from the one saved. */
    public NetChange restore(State state) {
        if (state.touching() != engines.touching()) {
            throw new Refusal("the state was saved with another --touching rule");
        }
        Traits saved = state.traits();
        traits = saved;
        if (saved == null) {
            return NetChange.NONE;
        }
        List<String> removed = new ArrayList<>();
        List<String> added = new ArrayList<>();
        state.entries().forEach(entry -> entries.put(entry.id(), entry));
        state.entries().stream()
                .collect(groupingBy(Entry::group, LinkedHashMap::new, toList()))
                .forEach((name, members) -> {
                    LiveGroup<?> group = newGroup(engines.spaces(saved.kind()), members, saved);
                    groups.put(name, group);
                    Change<String> change = group.restore(
                            members,
                            members.stream()
                                    .map(Entry::id)
                                    .filter(state.selected()::contains)
                                    .toList());
                    removed.addAll(change.removed());
                    added.addAll(change.added());
                });
        return new NetChange(removed, added);
    }

    /** Inserts or moves an object, to another group too. If it is refused, nothing has changed. */
    public NetChange put(Entry entry, Traits seen) {
        Traits needed = widen(seen);
        NetChange change = NetChange.NONE;
        LiveGroup<?> group = groups.get(entry.group());
        if (group == null) {
            group = newGroup(engines.spaces(needed.kind()), List.of(entry), needed);
            groups.put(entry.group(), group);
        } else if (!group.takes(entry, needed)) {
            LiveGroup<?> narrow = group;
            List<Entry> members = narrow.ids().stream().map(this::entry).toList();
            List<Entry> all = new ArrayList<>(members);
            all.add(entry);
            List<Space<?>> spaces = engines.spaces(needed.kind());
            group = newGroup(spaces.subList(spaces.indexOf(narrow.space()), spaces.size()), all, needed);
            change = change.then(group.restore(members, narrow.set().selected()));
            groups.put(entry.group(), group);
        }
        traits = needed;
        Entry old = entries.put(entry.id(), entry);
        if (old != null && !old.group().equals(entry.group())) {
            change = change.then(leave(old));
        }
        return change.then(group.put(entry));
    }

    private Traits widen(Traits seen) {
        if (traits == null) {
            return seen;
        }
        if (!traits.kind().equals(seen.kind())) {
            throw new Refusal("the events are " + seen.kind().words() + ", but the state holds "
                    + traits.kind().words());
        }
        return new Traits(
                seen.kind(),
                seen.weighted() || traits.weighted(),
                seen.prioritized() || traits.prioritized(),
                seen.scale());
    }

    private LiveGroup<?> newGroup(List<Space<?>> spaces, List<Entry> members, Traits needed) {
        List<Figure> figures = members.stream().map(Entry::figure).toList();
        return LiveGroup.empty(Space.fastest(spaces, figures), needed, engines);
    }

    /** Removes an object. An unknown id changes nothing. */
    public NetChange remove(String id) {
        Entry old = entries.remove(id);
        return old == null ? NetChange.NONE : NetChange.NONE.then(leave(old));
    }

    private Change<String> leave(Entry entry) {
        LiveGroup<?> group = Objects.requireNonNull(groups.get(entry.group()));
        Change<String> change = group.set().remove(entry.id());
        if (group.set().size() == 0) {
            groups.remove(entry.group());
        }
        return change;
    }

    private Entry entry(String id) {
        return Objects.requireNonNull(entries.get(id));
    }

    /** Returns a copy of everything. */
    public State state() {
        Set<String> selected = new HashSet<>();
        groups.values().forEach(group -> selected.addAll(group.set().selected()));
        return new State(engines.touching(), traits, List.copyOf(entries.values()), selected);
    }
}
