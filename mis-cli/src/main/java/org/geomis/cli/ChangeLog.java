package org.geomis.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.function.Function;
import org.geomis.cli.format.CsvDialect;
import org.geomis.cli.io.Output;
import org.geomis.cli.io.Refusal;
import org.geomis.cli.io.Terminal;
import org.geomis.cli.solve.Engines;
import org.geomis.cli.solve.LiveSets;
import org.geomis.cli.solve.NetChange;
import org.geomis.cli.solve.State;
import org.geomis.cli.solve.StateFile;
import org.jspecify.annotations.Nullable;

/**
 * Applies a stream's events and prints their changes, so that the saved state is always that of the changes printed:
 * at the end, after a bad event, and on an interrupt. If output fails, the old state stays, and the events can be sent
 * again.
 *
 * <p>An interrupt runs on another thread. {@code printing} is held over an event and its output, and {@code sets} over
 * the event alone, so the state can be saved even while a stalled reader blocks the output.
 */
final class ChangeLog {
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final Object printing = new Object();
    private final LiveSets sets;
    private final Terminal terminal;
    private final @Nullable Path statePath;
    private NetChange onRestore = NetChange.NONE;
    private boolean begun;
    private long events;
    private long changes;

    /** Set once the state has been saved or given up, after which no event is applied. */
    private boolean stopped;

    ChangeLog(Engines engines, Terminal terminal, @Nullable Path statePath) {
        sets = new LiveSets(engines);
        this.terminal = terminal;
        this.statePath = statePath;
    }

    /** Resumes. Any difference from the saved selection is printed as event 0. */
    void restore(State state) {
        onRestore = sets.restore(state);
    }

    /** Runs {@code reading}, which calls {@link #apply}, and saves the state however that ends. */
    void follow(Runnable reading) {
        Thread onInterrupt = new Thread(this::interrupt, "mis-interrupt");
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        try {
            try {
                reading.run();
            } catch (Refusal refusal) {
                flush();
                stop(begun);
                throw refusal;
            }
            synchronized (printing) {
                begin();
                flush();
            }
            stop(true);
        } catch (Output.Failure failure) {
            stop(failure.isClosedPipe());
            throw failure;
        } finally {
            stop(false);
            forget(onInterrupt);
        }
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // The hook has started, and what is left of the run must not race it to the exit.
            Uninterruptibles.joinUninterruptibly(hook);
        }
    }

    void apply(long event, Function<LiveSets, NetChange> update) {
        synchronized (printing) {
            NetChange change;
            synchronized (sets) {
                if (stopped) {
                    return;
                }
                change = update.apply(sets);
            }
            events++;
            begin();
            print(event, change);
        }
    }

    /** The header waits for the first event, so that a run that is refused at once prints nothing. */
    private void begin() {
        if (!begun) {
            begun = true;
            terminal.out().write("event,change,id\n");
            print(0, onRestore);
        }
    }

    private void print(long event, NetChange change) {
        print(event, ",remove,", change.removed());
        print(event, ",add,", change.added());
    }

    private void print(long event, String change, Collection<String> ids) {
        for (String id : ids) {
            terminal.out().write(event + change + CsvDialect.COMMAS.escape(id) + "\n");
        }
        changes += ids.size();
    }

    void flush() {
        synchronized (printing) {
            terminal.out().flush();
        }
    }

    private void stop(boolean save) {
        synchronized (sets) {
            boolean first = !stopped;
            stopped = true;
            if (first && save && statePath != null) {
                StateFile.save(sets.state(), statePath);
            }
        }
    }

    private void interrupt() {
        Thread flusher = new Thread(() -> {
            try {
                flush();
            } catch (Output.Failure readerIsGone) {
                // Ctrl-C ends every process of a pipeline.
            }
        });
        try {
            synchronized (sets) {
                if (!stopped && statePath != null) {
                    stop(true);
                    terminal.note("interrupted; saved the state in " + statePath);
                }
                stopped = true;
            }
        } catch (Output.Failure failure) {
            terminal.note(String.valueOf(failure.getMessage()));
        }
        flusher.start();
        Uninterruptibles.joinUninterruptibly(flusher, PATIENCE);
    }

    State state() {
        synchronized (sets) {
            return sets.state();
        }
    }

    String counts() {
        return Summary.count(events, "event") + ", " + Summary.count(changes, "change");
    }
}
