package org.geomis.formats;

import java.util.List;
import java.util.function.Consumer;

/** The user's options, as guesses fill them in one by one. */
public final class Decisions {
    private final Options stated;
    private final Consumer<Decision> listener;
    private Options options;

    public Decisions(Options stated, Consumer<Decision> listener) {
        this.stated = stated;
        this.listener = listener;
        options = stated;
    }

    public Options stated() {
        return stated;
    }

    /** Returns what was stated, with all that has been decided so far. */
    public Options options() {
        return options;
    }

    /** Fills in an option, unless it was stated. */
    public void fill(Option<?> option, String value, String reason) {
        if (!stated.has(option)) {
            add(new Decision(option, List.of(value), reason, false));
        }
    }

    /** Fills in an option with a note, unless it was stated. */
    public void doubt(Option<?> option, String value, String note) {
        if (!stated.has(option)) {
            add(Decision.doubt(option, value, note));
        }
    }

    /** Sets an option, which may spell out what was stated. */
    public void add(Decision decision) {
        options = options.with(decision.option(), decision.values());
        listener.accept(decision);
    }
}
