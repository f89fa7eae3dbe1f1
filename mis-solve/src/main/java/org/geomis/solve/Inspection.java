package org.geomis.solve;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.geomis.IndependentSet;
import org.geomis.Item;
import org.geomis.Snapshot;
import org.geomis.records.data.Dataset;
import org.geomis.records.data.Group;
import org.geomis.records.shape.Figure.Span;
import org.geomis.solve.Verdict.Fault;
import org.geomis.solve.Verdict.Rule;

/**
 * Looks for the faults of a selection within one group. If it has lanes but does not name them, it is judged by how many
 * intervals meet at a point: no more than there are lanes, and that many somewhere in each hidden one.
 *
 * @param <S> the type of the shapes
 */
final class Inspection<S> {
    private final Dataset data;
    private final Problem<S> problem;
    private final IndependentSet<Integer, S> everything;
    private final Group group;
    private final Picks picks;
    private final int lanes;
    private final boolean placed;
    private final List<Fault> faults = new ArrayList<>();

    /** The selected rows, which are the ids in {@code selection}. */
    private final List<Integer> members;

    private final IndependentSet<Integer, S> selection;

    Inspection(Dataset data, Problem<S> problem, IndependentSet<Integer, S> everything, Claims claims) {
        this.everything = everything;
        this.data = data;
        this.problem = problem;
        lanes = data.constraints().lanes();
        group = problem.group();
        picks = claims.picks();
        placed = claims.arePlaced();
        members = IntStream.range(0, group.size())
                .map(object -> picks.row(group, object))
                .filter(row -> row != Picks.NONE)
                .boxed()
                .toList();
        selection = problem.newSet();
        checkMembers();
        for (int object = 0, overlaps = faults.size(); overlaps == 0 && object < group.size(); object++) {
            if (picks.row(group, object) == Picks.NONE) {
                checkHidden(object);
            }
        }
    }

    List<Fault> faults() {
        return faults;
    }

    List<Integer> members() {
        return members;
    }

    private void checkMembers() {
        for (int row : members) {
            String obstacle = problem.obstacleAt(everything, row);
            if (obstacle != null) {
                faults.add(new Fault(Rule.INDEPENDENT, call(row) + " overlaps obstacle " + obstacle));
            }
        }
        List<Item<Integer, S>> items =
                members.stream().map(row -> Item.of(row, problem.shape(row))).toList();
        if (lanes == 0) {
            // Restoring repairs a selection, so whatever it takes out overlaps something that stays.
            for (int row : selection.restore(Snapshot.of(items, members)).removed()) {
                overlap(row, selection.blockers(row).get(0), "");
            }
            return;
        }
        if (placed) {
            members.stream()
                    .collect(groupingBy(this::lane))
                    .forEach((lane, rows) ->
                            findCrowds(rows, 1, (row, other) -> overlap(row, other, " in lane " + lane)));
        } else {
            findCrowds(
                    members,
                    lanes,
                    (row, other) ->
                            faults.add(new Fault(Rule.INDEPENDENT, call(row) + " starts while every lane is taken")));
        }
        for (int row : selection.putAll(items).added()) {
            // A selection that names no lanes is given some, for its picture.
            if (!placed) {
                picks.pick(group, row, selection.choice(row).orElseThrow());
            }
        }
    }

    private void overlap(int row, int other, String where) {
        faults.add(new Fault(
                Rule.INDEPENDENT, call(Math.min(row, other)) + " overlaps " + call(Math.max(row, other)) + where));
    }

    /** Reports each interval that starts while {@code room} others run, with one of those. */
    private void findCrowds(List<Integer> rows, int room, BiConsumer<Integer, Integer> report) {
        Comparator<Integer> byStart = Comparator.comparing(row -> ((Span) group.figure(row)).start());
        Comparator<Integer> byEnd = Comparator.comparing(row -> ((Span) group.figure(row)).end());
        Queue<Integer> running = new PriorityQueue<>(byEnd.thenComparing(byStart));
        for (int row : rows.stream().sorted(byStart).toList()) {
            while (!running.isEmpty() && !problem.overlap(running.element(), row)) {
                running.remove();
            }
            if (running.size() >= room) {
                report.accept(row, running.element());
            }
            running.add(row);
        }
    }

    private void checkHidden(int object) {
        double priority = group.priority(object);
        int outranking = Picks.NONE;
        for (int row = group.firstRow(object); row < group.firstRow(object + 1); row++) {
            List<Integer> blockers = selection.selectedIn(problem.shape(row));
            List<Integer> peers = blockers.stream()
                    .filter(blocker -> group.priority(group.objectOf(blocker)) >= priority)
                    .toList();
            if (leaveNoRoom(peers) || problem.obstacleAt(everything, row) != null) {
                continue;
            }
            if (!leaveNoRoom(blockers)) {
                int index = row - group.firstRow(object);
                String where = data.constraints().anchors().isEmpty()
                                || group.firstRow(object + 1) == group.firstRow(object) + 1
                        ? ""
                        : " at " + data.constraints().place(index);
                faults.add(new Fault(Rule.MAXIMAL, call(row) + " would fit" + where));
                return;
            }
            outranking = outranking == Picks.NONE ? row : outranking;
        }
        if (outranking != Picks.NONE) {
            faults.add(new Fault(Rule.PRIORITIES, call(outranking) + " is hidden by lower priorities alone"));
        }
    }

    /** Intervals that overlap one another and a hidden one have a point in common with it. */
    private boolean leaveNoRoom(List<Integer> blockers) {
        if (lanes <= 1 || blockers.size() < lanes) {
            return blockers.size() >= Math.max(1, lanes);
        }
        if (placed) {
            return blockers.stream().map(this::lane).distinct().count() == lanes;
        }
        List<Integer> full = new ArrayList<>();
        findCrowds(blockers, lanes - 1, (row, other) -> full.add(row));
        return !full.isEmpty();
    }

    private int lane(int row) {
        return picks.lane(group.position(row));
    }

    private String call(int row) {
        return data.call(group.position(row));
    }
}
