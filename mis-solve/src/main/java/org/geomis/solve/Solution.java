package org.geomis.solve;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.geomis.IndependentSet;
import org.geomis.formats.io.Console;
import org.geomis.records.data.Constraints;
import org.geomis.records.data.Dataset;
import org.geomis.records.data.Excerpt;
import org.geomis.records.data.Group;
import org.geomis.records.shape.Traits;
import org.geomis.view.Mark;
import org.jspecify.annotations.Nullable;

/** The selection for a whole file: one {@code putAll} for each group. */
public final class Solution implements Selection {
    private record Tally(int count, double weight) {}

    private final Dataset data;
    private final Constraints constraints;

    /** All by position. Each group writes only its own. */
    private final Picks picks;

    /** Whether the object is selected, at this record or at another. */
    private final boolean[] shown;

    private final @Nullable String[] blockers;
    private final List<Tally> tallies;

    /** Solves every group, and if {@code withBlockers} also finds what hides each of the other records. */
    public Solution(Dataset data, Engines engines, Console console, boolean withBlockers) {
        this.data = data;
        constraints = engines.constraints();
        picks = new Picks(data.positions(), constraints);
        shown = new boolean[withBlockers ? data.positions() : 0];
        blockers = new String[shown.length];
        tallies = Workers.map(data, console, "Selecting", group -> {
            Traits traits = Objects.requireNonNull(data.traits());
            return solve(Problem.of(group, engines, traits), traits);
        });
    }

    private <S> Tally solve(Problem<S> problem, Traits traits) {
        Group group = problem.group();
        IndependentSet<Integer, S> set = problem.newSet();
        List<Integer> chosen = set.putAll(problem.items()).added();
        boolean choosing = constraints.column() != null || constraints.isPlaced();
        for (Integer object : chosen) {
            picks.pick(group, object, choosing ? set.choice(object).orElseThrow() : 0);
        }
        for (int object = 0; blockers.length > 0 && object < group.size(); object++) {
            boolean selected = set.isSelected(object);
            for (int row = group.firstRow(object); row < group.firstRow(object + 1); row++) {
                int position = group.position(row);
                shown[position] = selected;
                if (!selected && blockers[position] == null) {
                    blockers[position] = blocker(problem, set, row);
                }
            }
        }
        return new Tally(chosen.size(), traits.weighted() ? set.selectedWeight() : chosen.size());
    }

    private <S> @Nullable String blocker(Problem<S> problem, IndependentSet<Integer, S> set, int row) {
        String obstacle = problem.obstacleAt(set, row);
        if (obstacle != null) {
            return "obstacle:" + obstacle;
        }
        Group group = problem.group();
        return set.selectedIn(problem.shape(row)).stream()
                .min(Comparator.<Integer>comparingDouble(object -> -group.priority(object))
                        .thenComparing(Comparator.naturalOrder()))
                .map(object -> data.name(group.position(group.firstRow(object))).idOrNumber())
                .orElse(null);
    }

    @Override
    public int count() {
        return tallies.stream().mapToInt(Tally::count).sum();
    }

    @Override
    public double weight() {
        return tallies.stream().mapToDouble(Tally::weight).sum();
    }

    @Override
    public Excerpt selected() {
        return picks.excerpt(data, UnaryOperator.identity());
    }

    @Override
    public Excerpt rejected() {
        return Excerpt.rejected(
                data, position -> !shown[position], position -> Objects.requireNonNullElse(blockers[position], ""));
    }

    @Override
    public List<Mark> marks() {
        return picks.marks(data);
    }
}
