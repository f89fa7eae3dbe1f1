package org.geomis.records;

import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.geomis.formats.io.Refusal;
import org.geomis.maps.Anchor;
import org.geomis.maps.ZoomRange;
import org.geomis.records.Amounts.Length;
import org.geomis.records.Amounts.Padding;
import org.geomis.records.Amounts.Radius;
import org.geomis.records.Amounts.Zoom;
import org.geomis.records.ListedBox.Order;
import org.geomis.records.value.Durations.Unit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which columns to use, and what shape a record has. */
public final class ShapeOptions {
    /** The sets of columns that give a shape. */
    enum Source {
        INTERVAL,
        BOX,
        POINT
    }

    @Option(names = "--start", paramLabel = "COLUMN", description = "Where an interval starts.")
    @Nullable
    String start;

    @Option(names = "--end", paramLabel = "COLUMN", description = "Where an interval ends.")
    @Nullable
    String end;

    @Option(names = "--duration", paramLabel = "COLUMN", description = "How long an interval is, in place of its end.")
    @Nullable
    String duration;

    @Option(
            names = "--duration-unit",
            paramLabel = "ms|s|min|h|d|w",
            description = "The unit of a duration that is a bare number.")
    @Nullable
    Unit durationUnit;

    @Option(names = "--date", paramLabel = "COLUMN", description = "The day of a start and an end that are times.")
    @Nullable
    String date;

    @Option(names = "--start-date", paramLabel = "COLUMN", description = "The day of the start alone.")
    @Nullable
    String startDate;

    @Option(names = "--end-date", paramLabel = "COLUMN", description = "The day of the end alone.")
    @Nullable
    String endDate;

    @Option(names = "--overnight", description = "An end before its start, in clock times, is on the next day.")
    boolean overnight;

    @Option(names = "--xmin", paramLabel = "COLUMN", description = "The least x of a box.")
    @Nullable
    String xMin;

    @Option(names = "--ymin", paramLabel = "COLUMN", description = "The least y of a box.")
    @Nullable
    String yMin;

    @Option(names = "--xmax", paramLabel = "COLUMN", description = "The greatest x of a box.")
    @Nullable
    String xMax;

    @Option(names = "--ymax", paramLabel = "COLUMN", description = "The greatest y of a box.")
    @Nullable
    String yMax;

    @Option(
            names = "--box-width",
            paramLabel = "COLUMN",
            description = "The width of a box, in place of its greatest x.")
    @Nullable
    String boxWidth;

    @Option(
            names = "--box-height",
            paramLabel = "COLUMN",
            description = "The height of a box, in place of its greatest y.")
    @Nullable
    String boxHeight;

    @Option(names = "--bbox", paramLabel = "COLUMN", description = "A box as a list of four numbers.")
    @Nullable
    String bbox;

    @Option(
            names = "--bbox-format",
            paramLabel = "xywh|xyxy|cxcywh",
            description = "What those are (default: xywh, and xyxy on a map).")
    @Nullable
    Order bboxOrder;

    @Option(names = "--wkt", paramLabel = "COLUMN", description = "A geometry in well-known text.")
    @Nullable
    String wkt;

    @Option(names = "--x", paramLabel = "COLUMN", description = "The x of a point.")
    @Nullable
    String x;

    @Option(names = "--y", paramLabel = "COLUMN", description = "The y of a point.")
    @Nullable
    String y;

    @Option(names = "--lon", paramLabel = "COLUMN", description = "The longitude of a point.")
    @Nullable
    String longitude;

    @Option(names = "--lat", paramLabel = "COLUMN", description = "The latitude of a point.")
    @Nullable
    String latitude;

    @Option(names = "--id", paramLabel = "COLUMN", description = "What identifies a record.")
    @Nullable
    String id;

    @Option(
            names = "--choice",
            paramLabel = "COLUMN",
            description = "Records with one id and different values here are alternatives, the preferred first.")
    @Nullable
    String choice;

    @Option(
            names = "--group",
            paramLabel = "COLUMN",
            description = "Records of different groups never conflict. May be repeated.")
    List<String> groups = new ArrayList<>();

    @Option(
            names = "--weight",
            paramLabel = "COLUMN",
            description = "Maximize the total of this, or of length or area, not the count.")
    @Nullable
    String weight;

    @Option(
            names = "--priority",
            paramLabel = "COLUMN",
            description =
                    "A record is never hidden by lower priorities alone. May be length or area; --priority=-COLUMN"
                            + " puts the lowest first.")
    @Nullable
    String priority;

    @Option(
            names = "--shape",
            paramLabel = "interval|box|point",
            description = "Which columns to use, where a file has several kinds.")
    @Nullable
    Source source;

    @Option(
            names = "--zoom",
            paramLabel = "Z|A-B",
            converter = Zoom.Converter.class,
            description =
                    "Project longitude and latitude to Web Mercator pixels at this zoom level, 0 to 30. In select,"
                            + " a range gives each record its minzoom.")
    @Nullable
    Zoom zoom;

    @Option(names = "--size", paramLabel = "N", converter = Length.class, description = "A square around each point.")
    @Nullable
    BigDecimal size;

    @Option(names = "--width", paramLabel = "N", converter = Length.class, description = "A rectangle's width.")
    @Nullable
    BigDecimal width;

    @Option(names = "--height", paramLabel = "N", converter = Length.class, description = "A rectangle's height.")
    @Nullable
    BigDecimal height;

    @Option(
            names = "--radius",
            paramLabel = "N",
            converter = Radius.Converter.class,
            description = "A disc around each point; with km, m or mi, on the globe.")
    @Nullable
    Radius radius;

    @Option(
            names = "--label",
            paramLabel = "COLUMN",
            description = "The text in the picture. Gives a point its shape, unless an option above does.")
    @Nullable
    String label;

    @Option(
            names = "--font-size",
            paramLabel = "N",
            converter = Length.class,
            description = "The size of the text of --label (default: 12).")
    @Nullable
    BigDecimal fontSize;

    @Option(
            names = "--padding",
            paramLabel = "N",
            converter = Padding.Converter.class,
            description = "Room to add on every side of a shape; for times, a duration such as 15min.")
    Padding padding = Padding.NONE;

    @Mixin
    PlacingOptions placing = new PlacingOptions();

    /** Whether the records are obstacles, which may lack the columns of the groups. */
    boolean ofObstacles;

    /** Returns the room on every side of a shape. */
    public double padding() {
        return padding.amount().doubleValue();
    }

    boolean isSizedByLabel() {
        return label != null && !givesSize();
    }

    /** Returns the font size of the labels that give the shapes their size; 0 if none do. */
    public double labelSize() {
        return isSizedByLabel() ? (fontSize == null ? Size.DEFAULT_FONT_SIZE : fontSize).doubleValue() : 0;
    }

    /** Returns the side of each point's marker, without padding; 0 if there is none. */
    public double marker() {
        return placing.marker.doubleValue();
    }

    /** Returns the names of the anchors if there are several, and else nothing. */
    public List<String> anchors() {
        List<Anchor> anchors = placing.anchors();
        return anchors.size() > 1 ? anchors.stream().map(Anchor::toString).toList() : List.of();
    }

    /** Returns the column that tells the alternatives of one id apart, as it was named; null if there is none. */
    public @Nullable String choice() {
        return choice;
    }

    /** Returns the levels of {@code --zoom A-B}; null for one zoom or none. */
    public @Nullable ZoomRange zoomRange() {
        return zoom != null && zoom.isRange()
                ? ZoomRange.of((int) zoom.first(), (int) zoom.last(), placing.tileSize)
                : null;
    }

    /** Refuses a range of zooms, for a command that works at one. */
    public void requireOneZoom(String command) {
        refuseIf(zoomRange() != null, "mis " + command + " takes one zoom level; a range is for mis select");
    }

    /** Returns whether points are longitudes and latitudes. */
    boolean isOnGlobe() {
        return zoom != null || (radius != null && radius.onGround());
    }

    boolean namesInterval() {
        return anyOf(start, end, duration, startDate, endDate);
    }

    boolean namesSides() {
        return anyOf(xMin, yMin, xMax, yMax, boxWidth, boxHeight);
    }

    boolean namesBox() {
        return namesSides() || bbox != null;
    }

    boolean namesAxes() {
        return anyOf(x, y, longitude, latitude);
    }

    boolean namesPoint() {
        return givesSize() || namesAxes() || wkt != null;
    }

    private static boolean anyOf(@Nullable String... names) {
        return Stream.of(names).anyMatch(name -> name != null && !name.isEmpty());
    }

    /** Returns the numbers by which the columns of the shape are named. */
    List<Integer> numberedColumns() {
        return Stream.of(
                        start, end, duration, x, y, longitude, latitude, xMin, yMin, xMax, yMax, boxWidth, boxHeight,
                        bbox, wkt)
                .filter(Objects::nonNull)
                .map(Ints::tryParse)
                .filter(number -> number != null && number > 0)
                .toList();
    }

    boolean givesSize() {
        return size != null || radius != null || width != null || height != null;
    }

    boolean needsPlane() {
        return zoom != null || fontSize != null || placing.needsPlane();
    }

    /** Refuses options that contradict one another. */
    void check() {
        refuseIf(
                Stream.of(size, radius, width == null ? height : width)
                                .filter(Objects::nonNull)
                                .count()
                        > 1,
                "give only one of --size, --radius, and --width with --height");
        placing.check(zoom);
        refuseIf(
                radius != null
                        && radius.onGround()
                        && (needsPlane() || padding.amount().signum() > 0),
                "a radius on the ground takes none of --zoom, --padding, --anchor, --outlines and --max-overlap");
        refuseIf("".equals(choice), "--choice needs the name or number of a column");
        refuseIf(fontSize != null && (label == null || givesSize()), "--font-size needs --label, and no other size");
        refuseIf(
                (x != null || y != null) && (longitude != null || latitude != null),
                "give either --x and --y, or --lon and --lat");
        refuseIf(
                (namesInterval() || source == Source.INTERVAL) && (namesPoint() || namesBox() || needsPlane()),
                "intervals take none of --x, --y, --lon, --lat, --zoom, --anchor, --outlines, --max-overlap, the sizes and the columns of a box");
        refuseIf(namesBox() && namesPoint(), "a box takes none of --x, --y, --lon, --lat, --wkt and the sizes");
        refuseIf(wkt != null && namesAxes(), "give either --wkt, or the columns of a point");
        refuseIf(bbox != null && namesSides(), "give either --bbox, or the columns of the sides");
        refuseIf(end != null && duration != null, "give either --end or --duration");
        refuseIf("".equals(duration), "--duration needs the name or number of a column");
        refuseIf(
                (xMax != null && boxWidth != null) || (yMax != null && boxHeight != null),
                "give either the far side of a box, or its size");
        refuseIf(source != null && namesBox() && source != Source.BOX, "--shape contradicts the other options");
        refuseIf(
                source != null
                        && (namesInterval() ? source != Source.INTERVAL : namesPoint() && source != Source.POINT),
                "--shape contradicts the other options");
    }

    static void refuseIf(boolean wrong, String message) {
        if (wrong) {
            throw new Refusal(message);
        }
    }
}
