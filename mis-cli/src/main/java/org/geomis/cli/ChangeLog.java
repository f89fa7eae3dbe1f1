package org.geomis.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.geomis.cli.state.StateFile;
import org.geomis.formats.Refusal;
import org.geomis.formats.io.BufferedOutput;
import org.geomis.formats.io.Exit;
import org.geomis.formats.table.Dialect;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Traits;
import org.geomis.solve.LiveSets;
import org.geomis.solve.Report;
import org.geomis.view.html.Recording;
import org.jspecify.annotations.Nullable;

/**
 * Applies a stream's events, prints their changes and saves them, in that order: the state never holds a change that
 * standard output has not taken. Both catch up whenever the input pauses, and several times a second.
 *
 * <p>An interrupt runs on another thread. {@code printing} is held over an event and its output, and {@code sets} over
 * each update of the sets or the state, so a run can end while a stalled reader blocks the output.
 */
final class ChangeLog {
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final long MOST_NANOS_BEHIND = Duration.ofMillis(250).toNanos();
    private static final int MOST_BYTES_BEHIND = 1 << 18;

    private final Object printing = new Object();
    private final LiveSets sets;
    private final @Nullable StateFile state;
    private final Terminal terminal;
    private Report eventZero = Report.NONE;
    private @Nullable Recording recording;
    private boolean begun;
    private long events;
    private long changes;
    private long caughtUpAt = System.nanoTime();

    /** Set while an event is half printed or half saved, and so for good if that fails. Guarded by printing. */
    private boolean unsound;

    /** Set by an interrupt, after which no event is applied. */
    private volatile boolean stopped;

    /** Set once the state is closed. Guarded by sets. */
    private boolean ended;

    ChangeLog(LiveSets sets, @Nullable StateFile state, Terminal terminal) {
        this.sets = sets;
        this.state = state;
        this.terminal = terminal;
    }

    /** Loads the state. Event 0 is any difference from the saved selection, or if {@code resend} the whole of it. */
    void resume(boolean resend) {
        if (state != null) {
            Report difference = state.resume();
            eventZero = resend ? sets.wholeSelection() : difference;
        }
    }

    /**
     * Runs {@code reading}, which calls {@link #put} and {@link #remove}, and saves what was delivered however that
     * ends. {@code drawing} runs at the end of the input, on an interrupt, and when the reader goes.
     */
    void follow(Runnable reading, Runnable drawing) {
        Exit.Task onInterrupt = Exit.onInterrupt(() -> interrupt(drawing));
        try {
            readToTheEnd(reading, drawing);
        } catch (BufferedOutput.Failure failure) {
            if (failure.isClosedPipe()) {
                end(file -> noteSaved("the reader has gone", file), drawing);
            } else {
                end(file -> noteSaved("a write has failed", file), () -> {});
            }
            throw failure;
        } finally {
            // If an interrupt is ending the run, this waits for it.
            end(file -> {}, () -> {});
            onInterrupt.close();
        }
    }

    private void readToTheEnd(Runnable reading, Runnable drawing) {
        try {
            reading.run();
        } catch (Refusal refusal) {
            if (begun) {
                finish(() -> {});
            }
            throw refusal;
        } catch (BufferedOutput.Failure failure) {
            throw failure;
        } catch (RuntimeException | Error fault) {
            salvage(fault);
            throw fault;
        }
        finish(drawing);
    }

    private void finish(Runnable drawing) {
        synchronized (printing) {
            begin();
            deliver(stopped ? StateFile::commit : StateFile::commitToJournal);
        }
        // Events that came after an interrupt were dropped, so then the run has not come to its end.
        end(stopped ? file -> noteSaved("interrupted", file) : StateFile::finish, drawing);
    }

    /** The sets have failed or filled the heap, but the events before that are whole. */
    private void salvage(Throwable fault) {
        synchronized (printing) {
            synchronized (sets) {
                sets.discard();
            }
            try {
                deliver(StateFile::commitToJournal);
            } catch (BufferedOutput.Failure failure) {
                fault.addSuppressed(failure);
            }
            unsound = true;
        }
        end(file -> noteSaved("the run has failed", file), () -> {});
    }

    /** Keeps the events from here on, for a page. */
    Recording startRecording() {
        recording = new Recording(sets.marks(), sets.constraints().obstacles());
        return recording;
    }

    void put(long event, Entry entry, Traits traits, boolean varying) {
        apply(
                event,
                "put",
                entry.id(),
                () -> sets.put(entry, traits, varying),
                (file, report) -> file.recordPut(event, entry, report.change()));
    }

    void remove(long event, String id, String choice) {
        apply(
                event,
                "remove",
                id,
                () -> sets.remove(id, choice),
                (file, report) -> file.recordRemoval(event, id, report.change()));
    }

    private void apply(
            long event, String op, String id, Supplier<Report> update, BiConsumer<StateFile, Report> record) {
        synchronized (printing) {
            Report report;
            synchronized (sets) {
                if (stopped) {
                    return;
                }
                report = update.get();
                unsound = true;
                if (state != null) {
                    record.accept(state, report);
                }
                if (recording != null) {
                    recording.add(event, op, id, report.change(), sets::mark);
                }
            }
            events++;
            begin();
            print(event, report);
            unsound = false;
            if (state != null
                    && (state.pendingBytes() > MOST_BYTES_BEHIND
                            || System.nanoTime() - caughtUpAt > MOST_NANOS_BEHIND)) {
                catchUp();
            }
        }
    }

    /** The header waits for the first event, so that a run that is refused at once prints nothing. */
    private void begin() {
        if (!begun) {
            boolean before = unsound;
            begun = true;
            unsound = true;
            terminal.out()
                    .write("event,change,id" + lastField(sets.constraints().column()));
            print(0, eventZero);
            eventZero = Report.NONE;
            unsound = before;
        }
    }

    private void print(long event, Report report) {
        print(event, ",remove,", report.change().removed(), report.places());
        print(event, ",move,", report.change().moved(), report.places());
        print(event, ",add,", report.change().added(), report.places());
    }

    private void print(long event, String change, Iterable<String> ids, Map<String, String> places) {
        for (String id : ids) {
            terminal.out().write(event + change + Dialect.COMMAS.escape(id) + lastField(places.get(id)));
            changes++;
        }
    }

    /** Ends a row, with one more field if there is one. */
    private static String lastField(@Nullable String value) {
        return value == null ? "\n" : "," + Dialect.COMMAS.escape(value) + "\n";
    }

    /** Prints event 0 without waiting for the first event. */
    void announce() {
        synchronized (printing) {
            begin();
            catchUp();
        }
    }

    /** Delivers and saves the changes so far. */
    void catchUp() {
        deliver(file -> {
            file.commit();
            if (!stopped) {
                file.compactIfDue();
            }
        });
    }

    private void deliver(Consumer<StateFile> saving) {
        synchronized (printing) {
            if (unsound || !begun) {
                return;
            }
            unsound = true;
            terminal.out().flush();
            synchronized (sets) {
                if (state != null && !ended) {
                    saving.accept(state);
                }
            }
            unsound = false;
            caughtUpAt = System.nanoTime();
        }
    }

    /** Closes the state and draws, unless another thread has. */
    private void end(Consumer<StateFile> lastWord, Runnable drawing) {
        synchronized (sets) {
            if (ended) {
                return;
            }
            ended = true;
            if (state != null) {
                try (state) {
                    lastWord.accept(state);
                }
            }
            drawing.run();
        }
    }

    private void interrupt(Runnable drawing) {
        stopped = true;
        Thread flusher = new Thread(() -> report(() -> deliver(StateFile::commit)), "mis-flush");
        synchronized (sets) {
            // The event or the snapshot in hand is done, however long it took.
            flusher.start();
        }
        Uninterruptibles.joinUninterruptibly(flusher, PATIENCE);
        report(() -> end(file -> noteSaved("interrupted", file), drawing));
    }

    private void report(Runnable writing) {
        try {
            writing.run();
        } catch (BufferedOutput.Failure failure) {
            // Ctrl-C ends every process of a pipeline, the reader too.
            if (!failure.isClosedPipe()) {
                terminal.note(String.valueOf(failure.getMessage()));
            }
        }
    }

    private void noteSaved(String cause, StateFile file) {
        terminal.note(cause + "; "
                + (file.savedEvents() == 0
                        ? "the state has no event of this run"
                        : "saved the state up to event " + file.savedEvents()));
    }

    String counts() {
        return Summary.count(events, "event") + ", " + Summary.count(changes, "change");
    }
}
