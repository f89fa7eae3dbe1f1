package org.geomis.cli.solve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.geomis.IndependentSet;
import org.geomis.Item;
import org.geomis.Snapshot;
import org.geomis.Touching;
import org.geomis.cli.io.Refusal;
import org.geomis.cli.io.Terminal;
import org.geomis.cli.shape.Entry;
import org.geomis.cli.shape.Space;
import org.geomis.cli.shape.Traits;
import org.geomis.cli.svg.Mark;
import org.geomis.spi.Plugins;

/** What is right and wrong with a selection that came from anywhere. */
public final class Verdict {
    /** The rules that a selection can break. */
    public enum Rule {
        SUBSET,
        INDEPENDENT,
        MAXIMAL,
        PRIORITIES
    }

    /** One breach of a rule, in words. */
    public record Fault(Rule rule, String example) {}

    private record Part(List<Fault> faults, int count, double weight, double bound) {}

    private final Dataset all;
    private final Engines engines;
    private final boolean[] chosen;
    private final List<Fault> faults = new ArrayList<>();
    private final List<Part> parts;

    /** Checks the records of {@code picked} as a selection from {@code all}. */
    public Verdict(Dataset all, Dataset picked, Touching touching, Plugins plugins, Terminal terminal) {
        this.all = all;
        engines = Engines.forChecking(touching, plugins);
        chosen = new boolean[all.positions()];
        match(picked);
        parts = Groups.map(all, terminal, "Checking", group -> {
            Traits traits = Objects.requireNonNull(all.traits());
            return check(group, group.space(engines.spaces(traits.kind())), traits);
        });
        parts.forEach(part -> faults.addAll(part.faults));
    }

    /** Pairs each picked record with one of the file that has the same id, group, shape, weight and priority. */
    private void match(Dataset picked) {
        Map<Entry, Deque<Integer>> unmatched = new HashMap<>();
        for (Group group : picked.groups()) {
            for (int index = 0; index < group.size(); index++) {
                unmatched
                        .computeIfAbsent(key(picked, group, index), key -> new ArrayDeque<>(1))
                        .add(group.position(index));
            }
        }
        for (Group group : all.groups()) {
            for (int index = 0; index < group.size(); index++) {
                Deque<Integer> twins = unmatched.get(key(all, group, index));
                chosen[group.position(index)] = twins != null && twins.poll() != null;
            }
        }
        unmatched.values().stream()
                .flatMap(Deque::stream)
                .sorted()
                .forEachOrdered(position -> faults.add(new Fault(
                        Rule.SUBSET, call(picked, position) + " of the selection is not a record of the file")));
    }

    private static Entry key(Dataset data, Group group, int index) {
        String id = data.name(group.position(index)).id();
        return new Entry(id, group.name(), group.figure(index), group.weight(index), group.priority(index), "");
    }

    private <S> Part check(Group group, Space<S> space, Traits traits) {
        List<Integer> members = IntStream.range(0, group.size())
                .filter(index -> chosen[group.position(index)])
                .boxed()
                .toList();
        List<Item<Integer, S>> items = members.stream()
                .map(index -> Item.of(index, space.shapeOf(group.figure(index))))
                .toList();
        IndependentSet<Integer, S> selection = engines.newSet(space, traits);
        List<Fault> found = new ArrayList<>();
        // Restoring repairs a selection, so whatever it takes out overlaps something that stays.
        for (int index : selection.restore(Snapshot.of(items, members)).removed()) {
            int other = selection.blockers(index).get(0);
            found.add(new Fault(
                    Rule.INDEPENDENT,
                    call(all, group.position(Math.min(index, other))) + " overlaps "
                            + call(all, group.position(Math.max(index, other)))));
        }
        if (found.isEmpty()) {
            checkHidden(group, space, selection, found);
        }
        IndependentSet<Integer, S> everything = engines.newSet(space, traits);
        everything.putAll(group.items(space));
        double weight = members.stream().mapToDouble(group::weight).sum();
        return new Part(found, members.size(), weight, everything.upperBound());
    }

    private <S> void checkHidden(Group group, Space<S> space, IndependentSet<Integer, S> selection, List<Fault> found) {
        for (int index = 0; index < group.size(); index++) {
            if (chosen[group.position(index)]) {
                continue;
            }
            List<Integer> blockers = selection.selectedIn(space.shapeOf(group.figure(index)));
            double priority = group.priority(index);
            if (blockers.isEmpty()) {
                found.add(new Fault(Rule.MAXIMAL, call(all, group.position(index)) + " would fit"));
            } else if (blockers.stream().allMatch(blocker -> group.priority(blocker) < priority)) {
                found.add(new Fault(
                        Rule.PRIORITIES, call(all, group.position(index)) + " is hidden by lower priorities alone"));
            }
        }
    }

    private static String call(Dataset data, int position) {
        Dataset.Name name = data.name(position);
        return (name.id().isEmpty() ? "record " + name.number() : Refusal.quote(name.id())) + " (line " + name.line()
                + ")";
    }

    /** Returns the faults. A group with an overlap is not searched for those of hidden records. */
    public List<Fault> faults() {
        return faults;
    }

    public int count() {
        return parts.stream().mapToInt(Part::count).sum();
    }

    public double weight() {
        return parts.stream().mapToDouble(Part::weight).sum();
    }

    /** Returns a total weight that no independent selection exceeds. */
    public double bound() {
        return parts.stream().mapToDouble(Part::bound).sum();
    }

    public List<Mark> marks() {
        return all.marks(position -> chosen[position]);
    }
}
