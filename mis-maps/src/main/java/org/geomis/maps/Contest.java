package org.geomis.maps;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomis.Geometry;
import org.geomis.IndependentSet;
import org.geomis.Item;
import org.geomis.SetBuilder;

/** Selects among some candidates. Those that belong to a best selection for a plain reason win at once, and an engine has the rest. */
final class Contest {
    private static final int MOST_PASSES = 4;

    private enum State {
        OPEN,
        WON,
        LOST
    }

    private final Catalog catalog;

    // By entry, which is a candidate's index here.
    private final int[] candidates;
    private final Sweep[] sweeps;
    private final double[] weights;
    private final State[] states;
    private final int[] entrants;

    /** The first entry of each entrant, which is an item's index here, and then their number. */
    private final int[] firsts;

    private final Occupancy all;

    /** Takes the candidates of each item in a row. */
    Contest(Catalog catalog, Mercator map, int[] candidates, IntFunction<Sweep> sweepOf, IntToDoubleFunction worth) {
        weights = IntStream.of(candidates).mapToDouble(worth).toArray();
        this.catalog = catalog;
        this.candidates = candidates;
        Sweep[] own = IntStream.of(candidates).mapToObj(sweepOf).toArray(Sweep[]::new);
        sweeps = own;
        states = new State[own.length];
        Arrays.fill(states, State.OPEN);
        firsts = IntStream.rangeClosed(0, own.length)
                .filter(entry -> entry == 0
                        || entry == own.length
                        || catalog.items[candidates[entry]] != catalog.items[candidates[entry - 1]])
                .toArray();
        entrants = new int[own.length];
        all = catalog.occupancy(map, entry -> own[entry]);
        for (int entrant = 0; entrant + 1 < firsts.length; entrant++) {
            for (int entry = firsts[entrant]; entry < firsts[entrant + 1]; entry++) {
                entrants[entry] = entrant;
                all.add(entry, own[entry]);
            }
        }
    }

    /** Returns the winning candidates; {@code settings} prepares the engine. */
    IntStream decide(Consumer<SetBuilder<?>> settings) {
        boolean progress = true;
        for (int pass = 0; progress && pass < MOST_PASSES; pass++) {
            progress = false;
            for (int entry = 0; entry < states.length; entry++) {
                if (states[entry] == State.OPEN && isSafe(entry)) {
                    win(entry);
                    progress = true;
                }
            }
        }
        if (Stream.of(sweeps).allMatch(sweep -> sweep.footprint instanceof Footprint.Rectangle)) {
            solve(Geometry.boxes(2), sweep -> ((Footprint.Rectangle) sweep.footprint).box(), settings);
        } else if (Stream.of(sweeps).allMatch(sweep -> sweep.footprint instanceof Footprint.Disc)) {
            solve(Geometry.balls(2), sweep -> ((Footprint.Disc) sweep.footprint).ball(), settings);
        } else {
            solve(Sweep.GEOMETRY, sweep -> sweep, settings);
        }
        IntStream.range(0, states.length).forEach(this::indulge);
        return IntStream.range(0, states.length)
                .filter(entry -> states[entry] == State.WON)
                .map(entry -> candidates[entry]);
    }

    private double weight(int entry) {
        return weights[entry];
    }

    private double priority(int entry) {
        return catalog.priorities[catalog.items[candidates[entry]]];
    }

    private boolean anyRival(int entry, State state, IntPredicate found) {
        return all.anyBlocker(
                sweeps[entry], other -> states[other] == state && entrants[other] != entrants[entry], found);
    }

    /** An item's heaviest entry is safe if it has no rival, and its only one if that outranks all its rivals together. */
    private boolean isSafe(int entry) {
        boolean only = true;
        for (int other = firsts[entrants[entry]]; other < firsts[entrants[entry] + 1]; other++) {
            if (other != entry && states[other] == State.OPEN) {
                only = false;
                if (weight(other) > weight(entry)) {
                    return false;
                }
            }
        }
        if (!only) {
            return !anyRival(entry, State.OPEN, rival -> true);
        }
        double[] left = {weight(entry)};
        return !anyRival(entry, State.OPEN, rival -> {
            left[0] -= priority(rival) == priority(entry) ? weight(rival) : 0;
            return left[0] < 0 || priority(rival) > priority(entry);
        });
    }

    private void win(int entry) {
        Arrays.fill(states, firsts[entrants[entry]], firsts[entrants[entry] + 1], State.LOST);
        states[entry] = State.WON;
        anyRival(entry, State.OPEN, rival -> {
            states[rival] = State.LOST;
            return false;
        });
    }

    private int[] openEntries(int entrant) {
        return IntStream.range(firsts[entrant], firsts[entrant + 1])
                .filter(entry -> states[entry] == State.OPEN)
                .toArray();
    }

    private <S> void solve(Geometry<S> geometry, Function<Sweep, S> shape, Consumer<SetBuilder<?>> settings) {
        SetBuilder<S> builder = IndependentSet.of(geometry)
                .touching(catalog.touching)
                .weighted()
                .prioritized();
        settings.accept(builder);
        List<Item<Integer, S>> batch = new ArrayList<>();
        for (int entrant = 0; entrant + 1 < firsts.length; entrant++) {
            int[] open = openEntries(entrant);
            if (open.length == 0) {
                continue;
            }
            Item<Integer, S> item = Item.anyOf(
                            entrant, Lists.transform(Ints.asList(open), entry -> shape.apply(sweeps[entry])))
                    .withWeight(weight(open[0]))
                    .withPriority(priority(open[0]));
            for (int choice = 1; choice < open.length; choice++) {
                builder.withAlternatives();
                item = weight(open[choice]) == weight(open[0]) ? item : item.withWeightAt(choice, weight(open[choice]));
            }
            batch.add(item);
        }
        IndependentSet<Integer, S> set = builder.build();
        for (int entrant : set.putAll(batch).added()) {
            states[openEntries(entrant)[set.choice(entrant).orElseThrow()]] = State.WON;
        }
    }

    /** Moves a winner to its earliest entry that is free after all, and weighs no less. */
    private void indulge(int entry) {
        for (int earlier = firsts[entrants[entry]]; states[entry] == State.WON && earlier < entry; earlier++) {
            if (weight(earlier) >= weight(entry) && !anyRival(earlier, State.WON, rival -> true)) {
                states[entry] = State.LOST;
                states[earlier] = State.WON;
            }
        }
    }
}
