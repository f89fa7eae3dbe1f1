package org.geomis.formats;

import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file's format. Whatever is null is told from the file.
 *
 * @param header whether a table has a header
 * @param quotes whether quotes in a table enclose fields, or else are text
 */
public record FormatOptions(
        @Nullable Format format,
        @Nullable Boolean header,
        @Nullable Boolean quotes) {
    boolean describeTable() {
        return header != null || quotes != null;
    }
}
