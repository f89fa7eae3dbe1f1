package org.geomis.records;

import com.google.common.base.Splitter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column that the command looks for. All names are in lower case, without spaces, hyphens or underscores.
 *
 * @param name its own name, which wins over any other
 * @param option the option that names another column for it, if there is one
 * @param synonyms other names, of which a header may have only one
 * @param fallbacks the names that particular tools use, the best first; they count only where all others fail
 */
record Column(String name, @Nullable String option, List<String> synonyms, List<String> fallbacks) {
    static final Column OP = of("op", null, "operation action");
    static final Column ID = of("id", "--id", "");
    static final Column CHOICE = of("choice", "--choice", "");
    static final Column GROUP = of("group", "--group", "");
    static final Column WEIGHT = of("weight", "--weight", "");
    static final Column PRIORITY = of("priority", "--priority", "");
    static final Column LABEL = of("label", "--label", "");

    /** Records of different chromosomes, or boxes of different images, have nothing to do with each other. */
    static final Column CHROMOSOME = of("chrom", "--group", "")
            .or("chromosome chr seqnames seqname seqid contig scaffold chromosomename chromosome/scaffoldname chrname"
                    + " chromname contigname contigid scaffoldname sequencename seqregionname genoname rname refname");

    static final Column IMAGE = of("imageid", "--group", "")
            .or("imgid imagename imagepath pagenum pagenumber frameid frameidx frameindex framenumber");

    /** These may say which picture a box is in, or what it shows. */
    static final Column PERHAPS_IMAGE = of("image", "--group", "").or("filename file frame page");

    static final Column START = of(
                    "start",
                    "--start",
                    "begin from starts begins starttime startdate startat startsat begintime begindate chromstart")
            .or("startedat started startdatetime dtstart timestart fromtime timefrom timein clockin checkin datestart"
                    + " fromdate datefrom startpos startposition txstart genostart onset time timestamp datetime");
    static final Column END = of(
                    "end",
                    "--end",
                    "stop to until finish ends endtime enddate endat endsat stoptime finishtime chromend")
            .or("endedat ended stoppedat enddatetime dtend timeend totime timeto timeout clockout checkout dateend"
                    + " stopdate finishdate todate dateto endpos endposition txend genoend");
    static final Column START_DATE =
            of("startdate", "--start-date", "").or("begindate datestart fromdate datefrom startday");
    static final Column END_DATE =
            of("enddate", "--end-date", "").or("stopdate finishdate dateend todate dateto endday");
    static final Column START_TIME = of("starttime", "--start", "").or("begintime timestart fromtime timefrom");
    static final Column END_TIME = of("endtime", "--end", "").or("stoptime finishtime timeend totime timeto");
    static final Column DATE = of("date", "--date", "")
            .or("eventdate workdate spentdate shiftdate bookingdate sessiondate servicedate datum fecha day weekday"
                    + " dayofweek");

    static final Column X = of("x", "--x", "").or("xcoord xcoordinate pointx easting");
    static final Column Y = of("y", "--y", "").or("ycoord ycoordinate pointy northing");
    static final Column Z = of("z", null, "");
    static final Column LONGITUDE = of("lon", "--lon", "lng long longitude")
            .or("decimallongitude longitudedeg londeg londd longdd stoplon intptlong intptlon primlongdec locationlong"
                    + " gpslongitude");
    static final Column LATITUDE = of("lat", "--lat", "latitude")
            .or("decimallatitude latitudedeg latdeg latdd stoplat intptlat primlatdec locationlat gpslatitude");
    static final Column WKT =
            of("wkt", "--wkt", "").or("geometry geom thegeom wktgeom geomwkt geometrywkt footprintwkt");
    static final Column BBOX = of("bbox", "--bbox", "");
    static final Column SIZE = of("size", null, "");
    static final Column WIDTH = of("width", null, "");
    static final Column HEIGHT = of("height", null, "");
    static final Column RADIUS = of("radius", null, "");

    private static final List<String> AXES = List.of("x", "y", "z");
    private static final List<String> LOW_SIDES = List.of("west", "south", "");
    private static final List<String> HIGH_SIDES = List.of("east", "north", "");

    static Column of(String name, @Nullable String option, String synonyms) {
        return new Column(name, option, words(synonyms), List.of());
    }

    static List<String> words(String text) {
        return Splitter.on(' ').omitEmptyStrings().splitToList(text);
    }

    private Column or(String names) {
        return new Column(name, option, synonyms, words(names));
    }

    /** Returns this column without its fallbacks. */
    Column usual() {
        return or("");
    }

    /** Returns a side of a box: {@code xmin} to {@code zmax}, or if numbered {@code min1} and so on. */
    static Column side(int axis, boolean high, boolean numbered) {
        String end = high ? "max" : "min";
        if (numbered) {
            return of(end + (axis + 1), null, "");
        }
        String name = AXES.get(axis) + end;
        return of(
                name,
                axis < 2 ? "--" + name : null,
                end + AXES.get(axis) + " " + (high ? HIGH_SIDES : LOW_SIDES).get(axis));
    }
}
