package org.geomis.records.columns;

import com.google.common.base.Splitter;
import java.util.List;
import org.geomis.formats.Option;
import org.geomis.records.options.RecordOptions;
import org.jspecify.annotations.Nullable;

/**
 * A column that the command looks for. All names are in lower case, without spaces, hyphens or underscores.
 *
 * @param name its own name, which wins over any other
 * @param option the option that names another column for it, if there is one
 * @param synonyms other names, of which a header may have only one
 * @param fallbacks the names that particular tools use, the best first; they count only where all others fail
 */
public record Column(String name, @Nullable Option<?> option, List<String> synonyms, List<String> fallbacks) {
    public static final Column OP = of("op", null, "operation action");
    public static final Column ID = of("id", RecordOptions.ID, "");
    public static final Column GROUP = of("group", RecordOptions.GROUP, "");
    public static final Column WEIGHT = of("weight", RecordOptions.WEIGHT, "");
    public static final Column PRIORITY = of("priority", RecordOptions.PRIORITY, "");

    /** Records of different chromosomes, or boxes of different images, have nothing to do with each other. */
    public static final Column CHROMOSOME = of("chrom", RecordOptions.GROUP, "")
            .or("chromosome chr seqnames seqname seqid contig scaffold chromosomename chromosome/scaffoldname chrname"
                    + " chromname contigname contigid scaffoldname sequencename seqregionname genoname rname refname");

    public static final Column IMAGE = of("imageid", RecordOptions.GROUP, "")
            .or("imgid imagename imagepath pagenum pagenumber frameid frameidx frameindex framenumber");

    /** These may say which picture a box is in, or what it shows. */
    public static final Column PERHAPS_IMAGE =
            of("image", RecordOptions.GROUP, "").or("filename file frame page");

    public static final Column START = of(
                    "start",
                    RecordOptions.START,
                    "begin from starts begins starttime startdate startat startsat begintime begindate chromstart")
            .or("startedat started startdatetime dtstart timestart fromtime timefrom timein clockin checkin datestart"
                    + " fromdate datefrom startpos startposition txstart genostart onset time timestamp datetime");
    public static final Column END = of(
                    "end",
                    RecordOptions.END,
                    "stop to until finish ends endtime enddate endat endsat stoptime finishtime chromend")
            .or("endedat ended stoppedat enddatetime dtend timeend totime timeto timeout clockout checkout dateend"
                    + " stopdate finishdate todate dateto endpos endposition txend genoend");
    public static final Column START_DATE =
            of("startdate", RecordOptions.START_DATE, "").or("begindate datestart fromdate datefrom startday");
    public static final Column END_DATE =
            of("enddate", RecordOptions.END_DATE, "").or("stopdate finishdate dateend todate dateto endday");
    public static final Column START_TIME =
            of("starttime", RecordOptions.START, "").or("begintime timestart fromtime timefrom");
    public static final Column END_TIME =
            of("endtime", RecordOptions.END, "").or("stoptime finishtime timeend totime timeto");
    public static final Column DATE = of("date", RecordOptions.DATE, "")
            .or("eventdate workdate spentdate shiftdate bookingdate sessiondate servicedate datum fecha day weekday"
                    + " dayofweek");

    public static final Column X = of("x", RecordOptions.X, "").or("xcoord xcoordinate pointx easting");
    public static final Column Y = of("y", RecordOptions.Y, "").or("ycoord ycoordinate pointy northing");
    public static final Column Z = of("z", RecordOptions.Z, "");
    public static final Column LONGITUDE = of("lon", RecordOptions.LON, "lng long longitude")
            .or("decimallongitude longitudedeg londeg londd longdd stoplon intptlong intptlon primlongdec locationlong"
                    + " gpslongitude");
    public static final Column LATITUDE = of("lat", RecordOptions.LAT, "latitude")
            .or("decimallatitude latitudedeg latdeg latdd stoplat intptlat primlatdec locationlat gpslatitude");
    public static final Column WKT =
            of("wkt", RecordOptions.WKT, "").or("geometry geom thegeom wktgeom geomwkt geometrywkt footprintwkt");
    public static final Column BBOX = of("bbox", RecordOptions.BBOX, "");
    public static final Column SIZE = of("size", RecordOptions.SIZE, "");
    public static final Column WIDTH = of("width", RecordOptions.WIDTH, "");
    public static final Column HEIGHT = of("height", RecordOptions.HEIGHT, "");
    public static final Column RADIUS = of("radius", RecordOptions.RADIUS, "");

    public static final Column X_MIN = of("xmin", RecordOptions.XMIN, "minx west");
    public static final Column Y_MIN = of("ymin", RecordOptions.YMIN, "miny south");
    public static final Column Z_MIN = of("zmin", RecordOptions.MIN, "minz");
    public static final Column X_MAX = of("xmax", RecordOptions.XMAX, "maxx east");
    public static final Column Y_MAX = of("ymax", RecordOptions.YMAX, "maxy north");
    public static final Column Z_MAX = of("zmax", RecordOptions.MAX, "maxz");

    public static Column of(String name, @Nullable Option<?> option, String synonyms) {
        return new Column(name, option, words(synonyms), List.of());
    }

    public static List<String> words(String text) {
        return Splitter.on(' ').omitEmptyStrings().splitToList(text);
    }

    public Column or(String names) {
        return new Column(name, option, synonyms, words(names));
    }

    /** Returns this column without its fallbacks. */
    public Column usual() {
        return or("");
    }
}
