package org.geomis.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/** A file or standard input, unpacked. A format takes it either as {@link #text} or as a {@link #file}. */
public interface Input {
    /** Returns what messages call it. */
    String name();

    /** Tells the user something about the file that no option settles. */
    void note(String message);

    /** Returns whether the name ends in one of these extensions, such as {@code "gff|gff3"}, before any of compression. */
    boolean isNamed(String extensions);

    /** Returns whether the bytes start with these characters, which must not hold a line end. */
    boolean startsWith(String signature);

    /** Returns a file with these bytes, which lasts as long as the process. Of a pipe or gzip it is a copy, of up to {@code most} bytes. */
    Path file(long most) throws IOException;

    /** Returns the text from its start, in UTF-8. */
    InputStream text() throws IOException;

    /** Returns the lines that are not blank, up to the first that is no comment. The text still has them. */
    List<String> firstLines() throws IOException;

    /** Returns the first line that is neither blank nor a comment; empty if there is none. */
    String firstRecord() throws IOException;
}
