package org.geomis.formats;

import java.io.Closeable;
import java.io.IOException;

/** A cursor over the rows of a file. Blank ones are passed over. */
public interface Rows extends Row, Closeable {
    /** Moves to the next row, if there is one. After a {@link BadRecord}, it can be called again. */
    boolean next() throws IOException;

    /** Returns the line on which the row starts, or on which reading failed. */
    long line();

    /** Returns what the {@link Copier} needs of this row: for text, its bytes without the line end. It is valid until the next move. */
    Bytes raw();

    /** Returns how to write such rows. It is complete once all have been read, and outlasts this cursor. */
    Copier copier();

    /** Returns whether this is no record, but a line to copy to the output. */
    default boolean isComment() {
        return false;
    }

    /** Returns whether this starts with the mark of a comment, in a format where records may too. */
    default boolean isMarked() {
        return false;
    }

    /** Returns whether this is a comment if it turns out to be no record. */
    default boolean mayBeComment() {
        return false;
    }

    @Override
    default void close() throws IOException {}
}
