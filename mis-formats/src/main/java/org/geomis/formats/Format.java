package org.geomis.formats;

import java.io.IOException;
import java.util.List;

/**
 * A family of formats, found by {@link java.util.ServiceLoader}. Every run makes one and asks it about each file, so it
 * loads its library only for a file that may be its own.
 */
public interface Format {
    /** What may show a file's format, the surest first. */
    enum Clue {
        FIRST_BYTES,
        NAME,
        FIRST_LINES
    }

    /** Returns its values of {@code --format}. */
    List<String> names();

    default boolean isText() {
        return true;
    }

    /** Returns the options that only it has. */
    default List<Option<?>> options() {
        return List.of();
    }

    /** Fills in {@code --format} if a clue shows the file to be of this family. */
    void recognize(Clue clue, Input input, Decisions decisions, Expectation expected) throws IOException;

    /** Starts reading, and fills in an option for whatever it has to guess. */
    Rows open(String name, Input input, Decisions decisions, Expectation expected) throws IOException;
}
