package org.geomis.solve;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.geomis.formats.io.Console;
import org.geomis.formats.io.Progress;
import org.geomis.records.data.Dataset;
import org.geomis.records.data.Group;

/** Works through the groups of a file on every core, the largest first. */
final class Workers {
    private Workers() {}

    /** Returns a result for each group, in the file's order. The first failure ends the work and is thrown here. */
    static <T> List<T> map(Dataset data, Console console, String task, Function<Group, T> work) {
        List<Group> groups = List.copyOf(data.groups());
        List<Integer> order = IntStream.range(0, groups.size())
                .boxed()
                .sorted(Comparator.comparingInt(at -> -groups.get(at).size()))
                .toList();
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(groups.size());
        AtomicInteger taken = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        try (Progress progress = console.progress(task, groups.size() > 1 ? data.size() : 0)) {
            Runnable worker = () -> {
                try {
                    for (int next = taken.getAndIncrement();
                            next < order.size() && failure.get() == null;
                            next = taken.getAndIncrement()) {
                        Group group = groups.get(order.get(next));
                        results.set(order.get(next), work.apply(group));
                        progress.advance(group.size());
                    }
                } catch (RuntimeException | Error thrown) {
                    failure.compareAndSet(null, thrown);
                }
            };
            List<Thread> threads = new ArrayList<>();
            while (threads.size() + 1
                    < Math.min(groups.size(), Runtime.getRuntime().availableProcessors())) {
                Thread thread = new Thread(worker, "mis-groups");
                thread.start();
                threads.add(thread);
            }
            worker.run();
            threads.forEach(Uninterruptibles::joinUninterruptibly);
        }
        if (failure.get() != null) {
            Throwables.throwIfUnchecked(failure.get());
        }
        return IntStream.range(0, groups.size()).mapToObj(results::get).toList();
    }
}
