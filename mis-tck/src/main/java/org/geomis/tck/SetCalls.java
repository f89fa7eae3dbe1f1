package org.geomis.tck;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.geomis.IndependentSet;
import org.geomis.Item;

/** The calls of an engine's trial, each with its source against the plain library. */
record SetCalls<S>(Shapes<S> shapes) {
    Call<CheckedSet<S>> put(Item<Integer, S> item) {
        Item<Integer, S> plain = Item.of(item.id(), item.shape());
        return item.equals(plain)
                ? Call.of(
                        () -> "set.put(" + item.id() + ", " + shapes.source(item.shape()) + ");", set -> set.put(item))
                : new Call<>(
                        () -> "set.put(" + source(item) + ");", set -> set.put(item), 1, () -> List.of(put(plain)));
    }

    Call<CheckedSet<S>> putAll(List<Item<Integer, S>> items) {
        return Call.batch(
                items, batch -> Call.of(() -> "set.putAll(" + source(batch) + ");", set -> set.putAll(batch)));
    }

    Call<CheckedSet<S>> remove(int id) {
        return Call.of(() -> "set.remove(" + id + ");", set -> set.remove(id, id + 1));
    }

    Call<CheckedSet<S>> removeBelow(int end) {
        return new Call<>(
                () -> "for (int id = 0; id < " + end + "; id++) set.remove(id);",
                set -> set.remove(0, end),
                end,
                List::of);
    }

    Call<CheckedSet<S>> read(S region, int id) {
        return Call.of(
                () -> "set.selectedIn(" + shapes.source(region) + "); set.blockers(" + id + ");",
                set -> set.read(region, id));
    }

    Call<CheckedSet<S>> restore() {
        return Call.of(() -> restoring("set.snapshot()"), CheckedSet::restore);
    }

    Call<CheckedSet<S>> restore(List<Integer> wanted) {
        return Call.batch(
                wanted,
                ids -> Call.of(
                        () -> restoring("Snapshot.of(set.snapshot().items(), Stream.<Integer>of("
                                + ids.stream().map(String::valueOf).collect(joining(", "))
                                + ").filter(set::contains).toList())"),
                        set -> set.restore(ids)));
    }

    private static String restoring(String snapshot) {
        return "{ var saved = " + snapshot + "; set = builder.build(); set.restore(saved); }";
    }

    /** Returns the calls that must be refused, given a valid item and forms of it that are not. */
    List<Call<CheckedSet<S>>> refusals(Item<Integer, S> valid, List<Item<Integer, S>> invalid) {
        List<Call<CheckedSet<S>>> calls = new ArrayList<>();
        // A new id, so that the batch fails only after an item that would have been taken.
        Item<Integer, S> fresh = Item.of(-1, valid.shape());
        List<Item<Integer, S>> withNull = new ArrayList<>(List.of(fresh));
        withNull.add(null);
        calls.add(refusal(
                NullPointerException.class,
                "set.putAll(Arrays.asList(" + source(fresh) + ", null))",
                set -> set.putAll(withNull)));
        for (Item<Integer, S> item : invalid) {
            List<Item<Integer, S>> batch = List.of(fresh, valid, item);
            calls.add(refusal(IllegalArgumentException.class, "set.put(" + source(item) + ")", set -> set.put(item)));
            calls.add(refusal(
                    IllegalArgumentException.class, "set.putAll(" + source(batch) + ")", set -> set.putAll(batch)));
        }
        return calls;
    }

    private Call<CheckedSet<S>> refusal(
            Class<? extends RuntimeException> expected, String source, Consumer<IndependentSet<Integer, S>> call) {
        return Call.of(
                () -> "try { " + source + "; } catch (" + expected.getSimpleName() + " expected) {}",
                set -> set.refuse(expected, call));
    }

    private String source(List<Item<Integer, S>> items) {
        return items.stream().map(this::source).collect(joining(",\n        ", "List.of(", ")"));
    }

    private String source(Item<Integer, S> item) {
        return "Item.of(" + item.id() + ", " + shapes.source(item.shape()) + ")"
                + (item.weight() == 1 ? "" : ".withWeight(" + item.weight() + ")")
                + (item.priority() == 0 ? "" : ".withPriority(" + item.priority() + ")");
    }
}
