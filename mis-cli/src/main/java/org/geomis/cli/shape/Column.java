package org.geomis.cli.shape;

import com.google.common.base.Splitter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column that the command looks for.
 *
 * @param name its own name, which wins over any synonym
 * @param option the option that names another column for it, if there is one
 * @param synonyms other names, in lower case and without spaces or punctuation
 */
record Column(String name, @Nullable String option, List<String> synonyms) {
    static final Column OP = of("op", null, "operation action");
    static final Column ID = of("id", "--id", "");
    static final Column GROUP = of("group", "--group", "chrom chromosome chr");
    static final Column WEIGHT = of("weight", "--weight", "");
    static final Column PRIORITY = of("priority", "--priority", "");
    static final Column LABEL = of("label", "--label", "");
    static final Column START = of(
            "start",
            "--start",
            "begin from starts begins starttime startdate startat startsat begintime begindate chromstart");
    static final Column END =
            of("end", "--end", "stop to until finish ends endtime enddate endat endsat stoptime finishtime chromend");
    static final Column X = of("x", "--x", "");
    static final Column Y = of("y", "--y", "");
    static final Column Z = of("z", null, "");
    static final Column LONGITUDE = of("lon", "--lon", "lng long longitude");
    static final Column LATITUDE = of("lat", "--lat", "latitude");
    static final Column SIZE = of("size", null, "");
    static final Column WIDTH = of("width", null, "");
    static final Column HEIGHT = of("height", null, "");
    static final Column RADIUS = of("radius", null, "");

    private static final List<String> AXES = List.of("x", "y", "z");
    private static final List<String> LOW_SIDES = List.of("west", "south", "");
    private static final List<String> HIGH_SIDES = List.of("east", "north", "");

    static Column of(String name, @Nullable String option, String synonyms) {
        return new Column(name, option, Splitter.on(' ').omitEmptyStrings().splitToList(synonyms));
    }

    /** Returns a side of a box: {@code xmin} to {@code zmax}, or if numbered {@code min1} and so on. */
    static Column side(int axis, boolean high, boolean numbered) {
        String end = high ? "max" : "min";
        if (numbered) {
            return of(end + (axis + 1), null, "");
        }
        return of(AXES.get(axis) + end, null, end + AXES.get(axis) + " " + (high ? HIGH_SIDES : LOW_SIDES).get(axis));
    }
}
