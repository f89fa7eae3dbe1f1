package org.geomis.solve;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.geomis.formats.Refusal;
import org.geomis.records.data.Constraints;
import org.geomis.records.data.Dataset;
import org.geomis.records.data.Group;
import org.geomis.records.shape.Figure;
import org.geomis.solve.Verdict.Fault;
import org.geomis.solve.Verdict.Rule;

/** Pairs each record of a selection with one of the file that has the same id, group, shape, weight and priority. */
final class Claims {
    private record Key(String id, String group, Figure figure, double weight, double priority, long records) {}

    private final Dataset all;
    private final Dataset picked;
    private final Constraints constraints;
    private final Picks picks;
    private final Map<Key, Deque<Integer>> unmatched = new HashMap<>();
    private final Map<Integer, Fault> faults = new TreeMap<>();
    private final boolean placed;

    Claims(Dataset all, Dataset picked, Constraints constraints) {
        this.all = all;
        this.picked = picked;
        this.constraints = constraints;
        picks = new Picks(all.positions(), constraints);
        placed = picked.hasPlaces();
        if (!placed && constraints.isPlaced() && picked.size() > 0) {
            throw new Refusal(
                    constraints.site().isEmpty()
                            ? "with several anchors, the selection needs the column anchor, to say which each has"
                            : "with --place point, the selection needs the columns "
                                    + constraints.site().get(0).name() + " and "
                                    + constraints.site().get(1).name());
        }
        for (Group group : picked.groups()) {
            for (int row = 0; row < group.firstRow(group.size()); row++) {
                if (group.startsRecord(row)) {
                    unmatched
                            .computeIfAbsent(key(picked, group, row), key -> new ArrayDeque<>(1))
                            .add(group.position(row));
                }
            }
        }
        for (Group group : all.groups()) {
            for (int object = 0; object < group.size(); object++) {
                match(group, object);
            }
        }
        unmatched.values().stream()
                .flatMap(Deque::stream)
                .forEach(position -> fault(
                        position,
                        Rule.SUBSET,
                        all.isJoined() ? "is not a whole object of the file" : "is not a record of the file"));
    }

    private static Key key(Dataset data, Group group, int row) {
        return new Key(
                data.name(group.position(row)).records() != 0
                        ? ""
                        : data.name(group.position(row)).id(),
                group.room(row),
                group.figure(row),
                group.weight(row),
                group.ownPriority(row),
                data.name(group.position(row)).records());
    }

    private void match(Group group, int object) {
        int first = group.firstRow(object);
        int rows = group.firstRow(object + 1) - first;
        boolean taken = false;
        for (int row = first; row < first + rows; row++) {
            Deque<Integer> twins = group.startsRecord(row) ? unmatched.get(key(all, group, row)) : null;
            Integer claim = twins == null ? null : twins.poll();
            if (claim == null) {
                continue;
            }
            if (taken) {
                fault(claim, Rule.INDEPENDENT, "is a second alternative of its object");
            } else if (constraints.lanes() > 0) {
                pickLane(group, object, claim);
            } else if (!constraints.isPlaced()
                    || (rows == 1 && constraints.site().isEmpty())) {
                picks.pick(group, object, row - first);
            } else {
                pickPlace(group, object, claim);
            }
            taken = true;
        }
    }

    private void pickLane(Group group, int object, int claim) {
        String text = picked.name(claim).place().get(0);
        Integer lane = Ints.tryParse(text.replaceFirst("\\.0+$", ""));
        if (!placed) {
            picks.pick(group, object, Picks.NONE);
        } else if (lane != null && lane >= 1 && lane <= constraints.lanes()) {
            picks.pick(group, object, lane - 1);
        } else {
            fault(
                    claim,
                    Rule.SUBSET,
                    "has the lane " + Refusal.quote(text) + ", not one from 1 to " + constraints.lanes());
        }
    }

    private void pickPlace(Group group, int object, int claim) {
        List<String> place = picked.name(claim).place();
        int anchor = constraints.anchors().isEmpty()
                ? 0
                : constraints.anchors().indexOf(place.get(0).toLowerCase(Locale.ROOT));
        List<String> point = place.subList(place.size() - constraints.site().size(), place.size());
        int site = point.isEmpty()
                ? 0
                : Iterables.indexOf(
                        all.sites(group.position(group.firstRow(object))),
                        each -> List.of(each.x(), each.y())
                                .equals(Lists.transform(
                                        point,
                                        text -> Objects.requireNonNullElse(Doubles.tryParse(text), Double.NaN))));
        if (anchor < 0) {
            fault(
                    claim,
                    Rule.SUBSET,
                    "has the anchor " + Refusal.quote(place.get(0)) + ", which --anchor does not offer");
        } else if (site < 0) {
            fault(
                    claim,
                    Rule.SUBSET,
                    "is at " + Refusal.quote(String.join(" ", point)) + ", which --place point does not offer");
        } else {
            picks.pick(group, object, site * constraints.placesAPoint() + anchor);
        }
    }

    private void fault(int position, Rule rule, String words) {
        faults.put(position, new Fault(rule, picked.call(position) + " of the selection " + words));
    }

    Picks picks() {
        return picks;
    }

    /** Returns whether the selection names its lanes or anchors. */
    boolean arePlaced() {
        return placed;
    }

    /** Returns the faults in the order of the selection. */
    List<Fault> faults() {
        return new ArrayList<>(faults.values());
    }
}
