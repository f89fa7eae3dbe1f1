package org.geomis.formats.io;

import java.io.InputStream;

/** What reading and solving need of the process around them. */
public interface Console {
    /** The name of standard input as a file. */
    String STANDARD_INPUT = "-";

    InputStream in();

    /** Tells the user something, in one line. */
    void note(String message);

    /** Starts a stage of {@code total} steps, or of an unknown number if that is 0. */
    Progress progress(String task, long total);
}
