package org.geomis.formats.io;

/** One stage of long work. Any thread may advance it. */
public interface Progress extends AutoCloseable {
    Progress NONE = steps -> {};

    void advance(long steps);

    @Override
    default void close() {}
}
