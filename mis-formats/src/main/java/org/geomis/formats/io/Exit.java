package org.geomis.formats.io;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;

/** What is left to do if the process is interrupted. Java's own hooks all run at once; these run in order. */
public final class Exit {
    private static final Deque<Runnable> TASKS = new ConcurrentLinkedDeque<>();

    /** Closing a task withdraws it. */
    public interface Task extends AutoCloseable {
        @Override
        void close();
    }

    private Exit() {}

    /** Adds a task, which must not throw. */
    public static Task onInterrupt(Runnable task) {
        TASKS.push(task);
        return () -> TASKS.remove(task);
    }

    /** Adds a task that runs after those, which may still need what it clears away. */
    static Task cleanUpOnInterrupt(Runnable task) {
        TASKS.add(task);
        return () -> TASKS.remove(task);
    }

    /** Runs the tasks that have not been withdrawn. */
    public static void run() {
        for (Runnable task = TASKS.poll(); task != null; task = TASKS.poll()) {
            task.run();
        }
    }
}
