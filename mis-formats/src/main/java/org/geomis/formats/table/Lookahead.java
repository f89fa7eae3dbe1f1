package org.geomis.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.geomis.formats.io.Lines;
import org.jspecify.annotations.Nullable;

/** Lines that can be looked at before they are taken. None is read before it is asked for. */
final class Lookahead {
    /** A line without its end, and what ended the one before it. */
    record Line(String text, String breakBefore) {}

    private final Lines lines;
    private final List<Line> waiting = new ArrayList<>();
    private int next;
    private long taken;

    Lookahead(Lines lines) {
        this.lines = lines;
    }

    /** Returns the line that many after the next; null beyond the last. */
    @Nullable
    Line peek(int ahead) throws IOException {
        while (next + ahead >= waiting.size()) {
            if (!lines.next()) {
                return null;
            }
            waiting.add(new Line(lines.text(), lines.breakBefore()));
        }
        return waiting.get(next + ahead);
    }

    /** Takes lines that have been looked at. */
    void take(int count) {
        taken += count;
        next += count;
        if (2 * next >= waiting.size()) {
            waiting.subList(0, next).clear();
            next = 0;
        }
    }

    /** Returns the number of the last line taken. */
    long taken() {
        return taken;
    }
}
