package org.geomis.records.data;

import org.geomis.formats.Output;

/** Some records of a file and its comments, ready to be written in its format. */
public interface Excerpt {
    void writeTo(Output out);
}
