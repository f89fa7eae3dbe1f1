package org.geomis.tck;

import static java.util.stream.Collectors.joining;
import static org.geomis.tck.Dice.pick;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.geomis.Box;
import org.geomis.spi.PathBackend;

/** The trials that drive a path backend directly, for one number of axes. */
record PathIndexSuite(PathBackend backend, int dimensions) implements Suite {
    @Override
    public Set<Rule> rules() {
        return Set.of(Rule.VALID_CALLS_SUCCEED, Rule.FIRST_FROM, Rule.LAST_BY);
    }

    @Override
    public Map<Rule, String> exemptions() {
        return Map.of();
    }

    @Override
    public Stream<Trial<?>> trials(SplittableRandom random, int count) {
        return Stream.generate(random::split).limit(count).map(each -> trial(each, pick(each, List.of(6, 16, 30))));
    }

    @Override
    public Trial<?> largeTrial(SplittableRandom random) {
        return trial(random, 200);
    }

    private Trial<?> trial(SplittableRandom random, int ids) {
        List<Integer> orthants = CellChain.orthants(random, dimensions);
        CellChain chain = CheckedPathIndex.chain(dimensions, orthants);
        int farthest = pick(random, List.of(2, 4, 12));
        List<Call<CheckedPathIndex>> calls = new ArrayList<>();
        while (calls.size() < 10 + (2 * ids)) {
            int id = random.nextInt(ids);
            int depth = random.nextInt(chain.last());
            int roll = random.nextInt(100);
            if (roll < 60) {
                Box cube = chain.centred(random, depth, farthest);
                calls.add(Call.of(
                        () -> "index.add(" + id + ", " + depth + ", " + BuiltInShapes.source(cube) + ");",
                        index -> index.add(id, depth, cube)));
            } else if (roll < 78) {
                calls.add(Call.of(() -> "index.remove(" + id + ");", index -> index.remove(id)));
            } else if (roll < 87) {
                calls.add(Call.of(() -> "index.split(" + depth + ");", index -> index.split(depth)));
            } else {
                calls.add(Call.of(() -> "index.merge(" + depth / 2 + ");", index -> index.merge(depth / 2)));
            }
        }
        return new Trial<>(
                "var index = new CheckedPathIndex(backend(), " + dimensions + ", List.of("
                        + orthants.stream().map(String::valueOf).collect(joining(", ")) + "));",
                findings -> new CheckedPathIndex(backend, chain, findings),
                calls);
    }
}
