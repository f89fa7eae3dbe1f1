package org.geomis.solve;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.geomis.Change;
import org.geomis.formats.Refusal;
import org.geomis.records.data.Choices;
import org.geomis.records.data.Constraints;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Figure;
import org.geomis.records.shape.Representation;
import org.geomis.records.shape.Traits;
import org.geomis.view.Mark;
import org.jspecify.annotations.Nullable;

/**
 * The objects of a stream, with one set for each group and ids that are unique over all of them. Objects that choose
 * among records may join any two groups, so they share one set, in which the groups are rooms.
 *
 * <p>A stream cannot know what is to come, so a group starts in the fastest space that is exact. When an object does
 * not fit, say the first decimal after whole numbers, the group is restored into a wider one with its selection. So it
 * is when an object first moves between it and another, since the two must then share the limit on changes. Groups
 * never move back, so that happens only a few times each.
 */
public final class LiveSets {
    private final Engines engines;
    private final Constraints constraints;
    private final Map<String, LiveGroup<?>> groups = new LinkedHashMap<>();
    private final IdValues groupNames = new IdValues();
    private final IdValues labels = new IdValues();
    private final Whereabouts whereabouts;
    private @Nullable Traits traits;
    private long size;

    public LiveSets(Engines engines) {
        this.engines = engines;
        constraints = engines.constraints();
        whereabouts = new Whereabouts(constraints);
    }

    public Constraints constraints() {
        return constraints;
    }

    /** Takes in the objects that {@code saved} visits, and returns how the selection differs from theirs. */
    public Report restore(@Nullable Traits savedTraits, Consumer<Consumer<Held>> saved) {
        traits = savedTraits;
        Map<String, Members> waiting = new LinkedHashMap<>();
        saved.accept(held -> {
            Entry entry = held.entry();
            waiting.computeIfAbsent(home(entry), name -> new Members()).add(held);
            remember(entry, home(entry));
            whereabouts.assume(held);
            size++;
        });
        List<Change<String>> differences = new ArrayList<>();
        for (String name : List.copyOf(waiting.keySet())) {
            Traits needed = Objects.requireNonNull(savedTraits);
            Members members = Objects.requireNonNull(waiting.remove(name));
            SetGeometry<?> geometry = geometry(name, engines.representations(needed.kind()), members.entries(), needed);
            groups.put(name, new LiveGroup<>(name, members, geometry, needed, false, engines, differences::add));
        }
        return settle(union(differences), null);
    }

    /** Names the set that a record belongs in. */
    private String home(Entry entry) {
        return !constraints.byRecords() ? entry.first().group() : "";
    }

    /** Joins the changes of different sets, which have no id in common. */
    private static Change<String> union(List<Change<String>> changes) {
        Function<Function<Change<String>, List<String>>, List<String>> all =
                part -> changes.stream().map(part).flatMap(List::stream).toList();
        return Change.of(all.apply(Change::added), all.apply(Change::removed), all.apply(Change::moved));
    }

    /** Returns the fastest geometry for these objects and their obstacles. */
    private SetGeometry<?> geometry(
            String name, List<Representation<?>> representations, Iterable<Entry> objects, Traits needed) {
        Iterable<Entry> wholes = Iterables.transform(objects, entry -> constraints.whole(entry, needed));
        Iterable<Entry> all = Iterables.concat(
                wholes,
                constraints.byRecords()
                        ? constraints.obstacles().all()
                        : constraints.obstacles().in(name));
        Representation<?> fastest = representations.stream()
                .filter(representation ->
                        Iterables.all(all, entry -> entry.all(each -> representation.takes(each.figure()))))
                .findFirst()
                .orElseThrow();
        return SetGeometry.of(
                fastest,
                constraints.byRecords()
                        && !Iterables.all(
                                wholes, entry -> entry.all(each -> each.group().equals(name))),
                !Iterables.all(wholes, entry -> entry.all(each -> !(each.figure() instanceof Figure.Parted))));
    }

    /**
     * Inserts or moves an object, to another group too, or with {@code --choice} one of its alternatives. If it is
     * refused, nothing has changed.
     *
     * @param varying whether each event has columns of its own, as in JSON
     */
    public Report put(Entry entry, Traits seen, boolean varying) {
        Traits needed = widen(seen);
        Change<String> change =
                varying && traits != null && needed.ranksMoreThan(traits) ? rerank(traits, needed) : Change.none();
        return settle(change.then(place(entry, needed)), entry.id());
    }

    private Change<String> place(Entry entry, Traits needed) {
        String home = home(entry);
        LiveGroup<?> old = groupOf(entry.id());
        Entry whole = old == null || !constraints.byRecords() ? entry : withAlternative(entry);
        boolean crosses = old != null && !old.name().equals(home);
        LiveGroup<?> group = groups.get(home);
        Change<String> change = Change.none();
        if (group == null || !group.takes(whole, needed) || (crosses && !group.canShare())) {
            change = rebuild(home, List.of(whole), needed, crosses, UnaryOperator.identity());
            group = Objects.requireNonNull(groups.get(home));
        }
        if (old == null) {
            size++;
        } else if (crosses) {
            if (!old.canShare()) {
                change = change.then(rebuild(old.name(), List.of(), needed, true, UnaryOperator.identity()));
            }
            change = change.then(leave(Objects.requireNonNull(groups.get(old.name())), entry.id()));
        }
        traits = needed;
        remember(entry, group.name());
        return change.then(group.put(whole));
    }

    /** With the first weight or priority, the objects so far turn out to lack one, as they would in a file. */
    private Change<String> rerank(Traits before, Traits needed) {
        UnaryOperator<Entry.Alternative> ranked = entry -> entry.withRanks(
                needed.weighted() == before.weighted() ? entry.weight() : Entry.NO_WEIGHT,
                needed.prioritized() == before.prioritized() ? entry.priority() : Entry.NO_PRIORITY);
        List<Change<String>> changes = new ArrayList<>();
        for (String name : List.copyOf(groups.keySet())) {
            changes.add(rebuild(name, List.of(), needed, false, ranked));
        }
        traits = needed;
        return union(changes);
    }

    private Entry withAlternative(Entry entry) {
        Entry.Alternative put = entry.first();
        List<Entry.Alternative> all = new ArrayList<>(held(entry.id()).entry().alternatives());
        all.replaceAll(each -> each.name().equals(put.name()) ? put : each);
        if (!all.contains(put)) {
            all.add(put);
        }
        if (constraints.choice() != null) {
            Choices.checkCount(entry.id(), all.size());
        }
        return new Entry(entry.id(), all);
    }

    private Report settle(Change<String> change, @Nullable String subject) {
        return whereabouts.settle(change, subject, this::held);
    }

    /** Refuses objects of another kind than those before them. */
    public void checkKind(Traits seen) {
        if (traits != null && !traits.kind().equals(seen.kind())) {
            throw new Refusal("the events are " + seen.kind().words() + ", but the state holds "
                    + traits.kind().words());
        }
    }

    private Traits widen(Traits seen) {
        checkKind(seen);
        constraints.check(seen);
        if (traits == null) {
            return seen;
        }
        return new Traits(
                seen.kind(),
                seen.weighted() || traits.weighted(),
                seen.prioritized() || traits.prioritized(),
                seen.scale());
    }

    /** Makes a group, or makes it anew with its members, such that it takes these records too. */
    private Change<String> rebuild(
            String name, List<Entry> coming, Traits needed, boolean crosses, UnaryOperator<Entry.Alternative> revised) {
        List<Representation<?>> representations = engines.representations(needed.kind());
        Members members = new Members();
        LiveGroup<?> narrow = groups.get(name);
        if (narrow != null) {
            narrow.forEach(
                    id -> "",
                    held -> members.add(new Held(
                            new Entry(
                                    held.entry().id(),
                                    held.entry().alternatives().stream()
                                            .map(revised)
                                            .toList()),
                            held.choice())));
            representations = representations.subList(
                    representations.indexOf(narrow.geometry().representation()), representations.size());
        }
        SetGeometry<?> geometry = geometry(name, representations, Iterables.concat(coming, members.entries()), needed);
        boolean sharing = crosses || (narrow != null && narrow.isSharing());
        if (narrow != null) {
            // An engine that refuses does so here, before the old set gives up its memory.
            engines.newSet(geometry, needed, sharing);
            narrow.set().clear();
        }
        List<Change<String>> differences = new ArrayList<>();
        groups.put(name, new LiveGroup<>(name, members, geometry, needed, sharing, engines, differences::add));
        return differences.get(0);
    }

    private void remember(Entry entry, String group) {
        groupNames.put(entry.id(), group);
        labels.put(entry.id(), entry.first().label());
    }

    /** Removes one alternative of an object, or all if {@code choice} is empty. An unknown one changes nothing. */
    public Report remove(String id, String choice) {
        LiveGroup<?> group = groupOf(id);
        if (group == null) {
            return Report.NONE;
        }
        if (!choice.isEmpty()) {
            List<Entry.Alternative> rest = held(id).entry().alternatives().stream()
                    .filter(each -> !each.name().equals(choice))
                    .toList();
            if (!rest.isEmpty()) {
                Entry smaller = new Entry(id, rest);
                Traits same = requireNonNull(traits);
                // Without a part that covered the others, those may need another geometry.
                Change<String> change = group.takes(smaller, same)
                        ? Change.none()
                        : rebuild(group.name(), List.of(smaller), same, false, UnaryOperator.identity());
                return settle(change.then(requireNonNull(groupOf(id)).put(smaller)), id);
            }
        }
        size--;
        groupNames.remove(id);
        labels.remove(id);
        return settle(leave(group, id), null);
    }

    /** Memory is given back by the count of objects, and never by the clock, so that a run can be repeated. */
    private Change<String> leave(LiveGroup<?> group, String id) {
        Change<String> change = group.remove(id);
        if (group.set().size() == 0) {
            groups.remove(group.name());
        } else if (group.hasShrunk()) {
            return change.then(group.trim());
        }
        return change;
    }

    private @Nullable LiveGroup<?> groupOf(String id) {
        LiveGroup<?> group = groups.get(groupNames.get(id));
        return group != null && group.set().contains(id) ? group : null;
    }

    public boolean contains(String id) {
        return groupOf(id) != null;
    }

    /** Returns an object that is there. */
    public Held held(String id) {
        return Objects.requireNonNull(groupOf(id)).held(id, labels.get(id));
    }

    /** Returns the index of the record, anchor or lane at which an object is, or {@link Held#HIDDEN}. */
    public int choice(String id) {
        LiveGroup<?> group = groups.get(groupNames.get(id));
        return group == null ? Held.HIDDEN : group.set().choice(id).orElse(Held.HIDDEN);
    }

    /** Lets go of every object, even after a set has failed. */
    public void discard() {
        groups.clear();
        whereabouts.clear();
    }

    /** Visits every object, and copies none that it is not visiting. */
    public void forEach(Consumer<Held> action) {
        groups.values().forEach(group -> group.forEach(labels::get, action));
    }

    /** Returns the change from no selection to this one. */
    public Report wholeSelection() {
        List<String> selected = new ArrayList<>();
        groups.values().forEach(group -> selected.addAll(group.set().selected()));
        return new Report(Change.of(selected, List.of(), List.of()), whereabouts.all());
    }

    public List<Mark> marks() {
        List<Mark> marks = new ArrayList<>();
        forEach(held -> marks.add(held.mark(constraints, requireNonNull(traits))));
        marks.addAll(Mark.obstacles(constraints.obstacles(), marks));
        return marks;
    }

    /** Returns an object as a picture shows it; null if it is not there. */
    public @Nullable Mark mark(String id) {
        return groupOf(id) == null ? null : held(id).mark(constraints, requireNonNull(traits));
    }

    /** Returns what the objects ask of an engine; null if none has ever been put. */
    public @Nullable Traits traits() {
        return traits;
    }

    public long size() {
        return size;
    }

    /** Returns the names of the groups that have objects. */
    public Set<String> groups() {
        Set<String> names = new LinkedHashSet<>();
        groups.values().forEach(group -> group.addNames(names));
        return names;
    }

    public long selectedCount() {
        return groups.values().stream()
                .mapToLong(group -> group.set().selected().size())
                .sum();
    }

    public double selectedWeight() {
        return groups.values().stream()
                .mapToDouble(group -> group.set().selectedWeight())
                .sum();
    }
}
