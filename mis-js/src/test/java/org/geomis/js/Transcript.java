package org.geomis.js;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.geomis.Change;
import org.geomis.IndependentSet;
import org.geomis.Item;
import org.geomis.SetBuilder;
import org.geomis.Snapshot;
import org.geomis.Touching;

/** Makes random calls of the library's own API, and notes each in JSON as the package would take it, with its answer. */
final class Transcript<S> {
    /** Each has what those before it have, but for the round numbers, which make ties. */
    enum Mix {
        PLAIN,
        ROUND,
        WEIGHTED,
        RANKED,
        CHOOSING
    }

    interface Numbers {
        double[] of(double x, double y, double across, double down);
    }

    record Shapes<S>(String kind, Supplier<SetBuilder<S>> builder, Numbers numbers, Function<double[], S> shape) {}

    private record Made<S>(Item<Integer, S> item, String shape, String details) {
        String json() {
            return "{\"id\":" + item.id() + ",\"shape\":" + shape + (details.isEmpty() ? "" : "," + details) + "}";
        }
    }

    private final Shapes<S> shapes;
    private final Map<String, ?> options;
    private final Mix mix;
    private final Random random;
    private final IndependentSet<Integer, S> set;
    private final List<String> calls = new ArrayList<>();
    private final Map<Integer, double[]> places = new HashMap<>();
    private double side;

    Transcript(Shapes<S> shapes, Map<String, ?> options, Mix mix, int seed) {
        this.shapes = shapes;
        this.options = options;
        this.mix = mix;
        random = new Random(seed);
        SetBuilder<S> builder = shapes.builder.get().engine("augmenting");
        options.forEach((name, value) -> {
            switch (name) {
                case "touching" -> builder.touching((Touching) value);
                case "inertia" -> builder.inertia((Double) value);
                case "effort" -> builder.updateEffort((Double) value).bulkEffort((Double) value);
                case "maxChanges" -> builder.maxChanges((Integer) value);
                case "lanes" -> builder.lanes((Integer) value);
                default -> builder.seed((Long) value);
            }
        });
        set = builder.build();
    }

    String ofOneBatch(int ids) {
        side = Math.sqrt(ids);
        putAll(IntStream.range(0, ids));
        return json();
    }

    String ofCalls(int count, int ids) {
        side = Math.sqrt(ids) / 1.5 / (Integer) (options.containsKey("lanes") ? options.get("lanes") : 1);
        for (int call = 1; call <= count; call++) {
            int id = random.nextInt(ids);
            if (call == count / 2) {
                putAll(IntStream.range(0, ids));
            } else if (call == count - 50) {
                restore();
            } else if (call % 70 == 0) {
                putAll(random.ints(12, 0, ids));
            } else if (call % 90 == 0) {
                List<Integer> some = random.ints(12, 0, ids).boxed().toList();
                note("removeAll", some, json(set.removeAll(some)));
            } else if (call % 10 == 1) {
                note("blockers", id, set.blockers(id));
                note("choice", id, set.isSelected(id) ? set.choice(id).orElseThrow() : "null");
            } else if (random.nextInt(5) == 0) {
                note("remove", id, json(set.remove(id)));
            } else {
                Made<S> made = make(id);
                note("put", id + "," + made.shape + ",{" + made.details + "}", json(set.put(made.item)));
            }
        }
        note("selected", "", List.copyOf(set.selected()));
        return json();
    }

    private void putAll(IntStream ids) {
        List<Made<S>> all = ids.mapToObj(this::make).toList();
        note(
                "putAll",
                all.stream().map(Made::json).toList(),
                json(set.putAll(all.stream().map(Made::item).toList())));
    }

    /** The script keeps its own snapshot, and restores that. */
    private void restore() {
        Snapshot<Integer, S> snapshot = set.snapshot();
        note("snapshot", "", "null");
        note("clear", "", json(set.clear()));
        note("restore", "", json(set.restore(snapshot)));
    }

    /** A known id often only drifts. */
    private Made<S> make(int id) {
        double[] at = places.get(id);
        if (at == null || random.nextBoolean()) {
            double size = mix.compareTo(Mix.WEIGHTED) >= 0 && random.nextInt(20) == 0 ? 6 : 1;
            at = new double[] {draw(side), draw(side), size * (0.5 + draw(1.5)), size * (0.5 + draw(0.5))};
            places.put(id, at);
        } else {
            at[0] += draw(0.3);
        }
        boolean ranked = mix.compareTo(Mix.RANKED) >= 0;
        boolean obstacle = ranked && random.nextInt(40) == 0;
        List<double[]> all = new ArrayList<>();
        for (int i = mix == Mix.CHOOSING && !obstacle ? random.nextInt(4) : 0; i >= 0; i--) {
            all.add(shapes.numbers.of(at[0] - (i & 1) * at[2], at[1] - (i >> 1) * at[3], at[2], at[3]));
        }
        String shape = all.size() == 1
                ? Arrays.toString(all.get(0))
                : all.stream().map(Arrays::toString).toList().toString();
        if (obstacle) {
            return new Made<>(Item.obstacle(id, shapes.shape.apply(all.get(0))), shape, "\"obstacle\":true");
        }
        Item<Integer, S> item = Item.anyOf(id, all.stream().map(shapes.shape).toList());
        if (mix.compareTo(Mix.WEIGHTED) < 0) {
            return new Made<>(item, shape, "");
        }
        item = item.withWeight(0.1 * random.nextInt(12)).withPriority(ranked ? random.nextInt(3) - 1 : 0);
        if (random.nextBoolean()) {
            item = item.withWeightAt(all.size() - 1, at[2] * at[3]);
        }
        return new Made<>(
                item,
                shape,
                "\"priority\":" + item.priority() + ",\"weight\":"
                        + IntStream.range(0, all.size())
                                .mapToObj(item::weightAt)
                                .toList());
    }

    private double draw(double most) {
        double value = most * random.nextDouble();
        return mix == Mix.ROUND ? Math.rint(2 * value) / 2 : value;
    }

    private void note(String method, Object arguments, Object answer) {
        calls.add("[\"" + method + "\",[" + arguments + "]," + answer + "]");
    }

    private static String json(Change<Integer> change) {
        return "{\"added\":" + change.added() + ",\"removed\":" + change.removed() + ",\"moved\":" + change.moved()
                + "}";
    }

    private String json() {
        String settings = options.entrySet().stream()
                .map(option -> "\"" + option.getKey() + "\":"
                        + (option.getValue() instanceof Touching touching
                                ? "\"" + touching.name().toLowerCase(Locale.ROOT) + "\""
                                : option.getValue()))
                .collect(joining(","));
        return "{\"kind\":\"" + shapes.kind + "\",\"mix\":\"" + mix + "\",\"options\":{" + settings + "},\"calls\":"
                + calls + "}";
    }
}
