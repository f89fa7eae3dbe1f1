package org.geomis.tck;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One step of a trial. It must stay valid when other steps are left out.
 *
 * @param source the step as Java statements
 * @param cost roughly how many single updates it is worth
 * @param simpler smaller steps to try in its place
 */
record Call<D>(Supplier<String> source, Consumer<D> action, int cost, Supplier<List<Call<D>>> simpler) {
    static <D> Call<D> of(Supplier<String> source, Consumer<D> action) {
        return new Call<>(source, action, 1, List::of);
    }

    /** Returns a step on many elements, which shrinks by leaving runs of them out. */
    static <D, E> Call<D> batch(List<E> elements, Function<List<E>, Call<D>> call) {
        Call<D> whole = call.apply(elements);
        return new Call<>(whole.source(), whole.action(), 1 + elements.size(), () -> {
            List<Call<D>> smaller = new ArrayList<>();
            int size = elements.size();
            for (int run = size / 2; run >= Math.max(1, size / 32); run /= 2) {
                for (int from = 0; from < size; from += run) {
                    smaller.add(batch(without(elements, from, run), call));
                }
            }
            return smaller;
        });
    }

    static <E> List<E> without(List<E> list, int from, int count) {
        List<E> rest = new ArrayList<>(list);
        rest.subList(from, Math.min(list.size(), from + count)).clear();
        return rest;
    }
}
