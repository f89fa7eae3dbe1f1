package org.geomis.cli;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.geomis.formats.io.Progress;

/** A bar that appears only once the work has proved long, and leaves no trace. */
final class TerminalProgress implements Progress {
    static final String ERASE_LINE = "\r\033[K";

    private static final int WIDTH = 79;

    private final PrintWriter err;
    private final long showFrom;
    private final ProgressBar bar;
    private boolean closed;

    TerminalProgress(PrintWriter err, Duration delay, String task, long total) {
        this.err = err;
        showFrom = System.nanoTime() + delay.toNanos();
        bar = new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(total > 0 ? total : -1)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .continuousUpdate()
                .hideEta()
                .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
                .build();
    }

    private synchronized void show(String line) {
        if (!closed && System.nanoTime() - showFrom >= 0) {
            err.append(ERASE_LINE).append(line).flush();
        }
    }

    @Override
    public void advance(long steps) {
        bar.stepBy(steps);
    }

    @Override
    public void close() {
        bar.close();
        synchronized (this) {
            show("");
            closed = true;
        }
    }
}
