package org.geomis.cli.format;

import com.google.common.collect.ImmutableList;
import java.util.List;

/**
 * The names of a record's fields, as written.
 *
 * @param names the names, in the order of the fields
 * @param style what the format says about them
 */
public record Header(List<String> names, Style style) {
    public Header {
        names = ImmutableList.copyOf(names);
    }

    /** Where the names come from. */
    public enum Style {
        /** The first row of a table. */
        TABLE,
        /** BED's fixed columns, where the chromosome always counts towards the group. */
        BED,
        /** The keys of one JSON object. */
        OBJECT,
        /** The properties of a GeoJSON feature, which also has an {@link Extent}. */
        FEATURE
    }
}
