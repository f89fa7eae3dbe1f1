package org.geomis.formats;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The names of a record's fields, as written.
 *
 * @param names the names, in the order of the fields
 * @param style what the format says about them
 * @param unlisted the fields that an option may name besides those
 */
public record Header(List<String> names, Style style, Unlisted unlisted) {
    private static final Unlisted NONE = name -> OptionalInt.empty();

    public Header {
        names = ImmutableList.copyOf(names);
    }

    Header(List<String> names, Style style) {
        this(names, style, NONE);
    }

    /** Returns the header of a table that has none. */
    static Header numbered(int width) {
        return new Header(
                IntStream.rangeClosed(1, width)
                        .mapToObj(number -> "column " + number)
                        .toList(),
                Style.TABLE);
    }

    /** Finds fields such as the attributes of GFF, which each record may have or lack. */
    public interface Unlisted {
        /** Returns the column under which {@link Records} gives the field of this name. */
        OptionalInt column(String name);
    }

    /** Where the names come from. */
    public enum Style {
        /** The first row of a table. */
        TABLE,
        /** BED's fixed columns, of which the first is the chromosome. */
        BED,
        /** Those of GFF or VCF: as in BED, but an interval counts from 1 and includes its end. */
        ONE_BASED,
        /** The keys of one JSON object. */
        OBJECT,
        /** The properties of a GeoJSON feature, which also has a geometry. */
        FEATURE;

        public boolean isGenome() {
            return this == BED || this == ONE_BASED;
        }

        /** Returns whether each record has a header of its own. */
        public boolean varies() {
            return this == OBJECT || this == FEATURE;
        }
    }
}
