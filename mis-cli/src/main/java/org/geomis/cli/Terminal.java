package org.geomis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.time.Duration;
import org.geomis.formats.Output;
import org.geomis.formats.io.BufferedOutput;
import org.geomis.formats.io.Console;
import org.geomis.formats.io.Progress;
import org.jspecify.annotations.Nullable;

/** The standard streams of one run. */
final class Terminal implements Console {
    private final InputStream in;
    private final Output out;
    private final PrintWriter err;
    private final @Nullable Duration progressDelay;

    /** Shows progress for work that outlasts {@code progressDelay}, which is null unless {@code err} is a terminal. */
    Terminal(InputStream in, OutputStream out, OutputStream err, @Nullable Duration progressDelay) {
        this.in = in;
        this.out = new BufferedOutput(out, "standard output");
        this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8));
        this.progressDelay = progressDelay;
    }

    @Override
    public InputStream in() {
        return in;
    }

    Output out() {
        return out;
    }

    @Override
    public void note(String message) {
        String erase = progressDelay == null ? "" : TerminalProgress.ERASE_LINE;
        err.append(erase + "mis: " + message + "\n").flush();
    }

    @Override
    public Progress progress(String task, long total) {
        return progressDelay == null ? Progress.NONE : new TerminalProgress(err, progressDelay, task, total);
    }
}
