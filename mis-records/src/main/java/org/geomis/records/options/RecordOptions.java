package org.geomis.records.options;

import static org.geomis.formats.Refusal.refuseIf;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geomis.formats.Option;
import org.geomis.formats.Refusal;
import org.geomis.maps.Anchor;
import org.geomis.maps.MaxOverlap;
import org.geomis.records.value.Dates;
import org.geomis.records.value.Durations;
import org.geomis.records.value.Numbers;

/** The options that say which columns to use, what shape a record has, and how its values are written. */
public final class RecordOptions {
    /** What an option decides, from what reaches furthest beyond one file. */
    public enum Topic {
        /** What object a record becomes. */
        SHAPING,
        /** Where in a record a value is, which may differ between files of like objects. */
        LOCATOR,
        /** How the file is written. */
        SPELLING
    }

    /** The sets of columns that give a shape. */
    public enum Shape {
        INTERVAL,
        BOX,
        POINT
    }

    /** Whether an interval covers its end. */
    public enum Ends {
        INCLUSIVE,
        EXCLUSIVE
    }

    /** The least x and y with the size or with the greatest, or else the centre with the size. */
    public enum BboxFormat {
        XYWH,
        XYXY,
        CXCYWH
    }

    /** Whether case and spaces count in the name of a group. */
    public enum GroupMatch {
        EXACT,
        LOOSE
    }

    private static final Map<Option<?>, Topic> TOPICS = new LinkedHashMap<>();

    public static final Option<Shape> SHAPE =
            locator(Option.oneOf("--shape", Shape.class, "Which columns to use, where a file has several kinds."));
    public static final Option<String> START = locator(Option.text("--start", "COLUMN", "Where an interval starts."));
    public static final Option<String> END = locator(Option.text("--end", "COLUMN", "Where an interval ends."));
    public static final Option<String> DURATION =
            locator(Option.text("--duration", "COLUMN", "How long an interval is, in place of its end."));
    public static final Option<Durations.Unit> DURATION_UNIT = shaping(Option.oneOf(
            "--duration-unit",
            Durations.Unit.class,
            "The unit of a duration that is a bare number; with s, 4:10 is minutes and seconds."));
    public static final Option<String> DATE =
            locator(Option.text("--date", "COLUMN", "The day of a start and an end that are times."));
    public static final Option<String> START_DATE =
            locator(Option.text("--start-date", "COLUMN", "The day of the start alone."));
    public static final Option<String> END_DATE =
            locator(Option.text("--end-date", "COLUMN", "The day of the end alone."));
    public static final Option<Boolean> ALL_DAY =
            locator(Option.flag("--all-day", "Whether a date with an empty time is that whole day.")
                    .as(Option.Arity.NEGATABLE));
    public static final Option<Ends> ENDS = shaping(Option.oneOf(
            "--ends", Ends.class, "Whether an end that is a whole date or an integer is the last one covered."));
    public static final Option<Boolean> OVERNIGHT =
            shaping(Option.flag("--overnight", "An end before its start, in clock times, is on the next day."));
    public static final Option<Boolean> EITHER_ORDER =
            locator(Option.flag("--either-order", "An end may come before its start."));
    public static final Option<String> XMIN = locator(Option.text("--xmin", "COLUMN", "The least x of a box."));
    public static final Option<String> YMIN = locator(Option.text("--ymin", "COLUMN", "The least y of a box."));
    public static final Option<String> XMAX = locator(Option.text("--xmax", "COLUMN", "The greatest x of a box."));
    public static final Option<String> YMAX = locator(Option.text("--ymax", "COLUMN", "The greatest y of a box."));
    public static final Option<String> BOX_WIDTH =
            locator(Option.text("--box-width", "COLUMN", "The width of a box, in place of its greatest x."));
    public static final Option<String> BOX_HEIGHT =
            locator(Option.text("--box-height", "COLUMN", "The height of a box, in place of its greatest y."));
    public static final Option<String> MIN =
            locator(Option.text("--min", "COLUMN", "A box's least side, once for each of up to 8 axes.")
                    .as(Option.Arity.MANY));
    public static final Option<String> MAX = locator(
            Option.text("--max", "COLUMN", "A box's greatest side, likewise.").as(Option.Arity.MANY));
    public static final Option<String> BBOX =
            locator(Option.text("--bbox", "COLUMN", "A box as a list of four numbers."));
    public static final Option<BboxFormat> BBOX_FORMAT = shaping(
            Option.oneOf("--bbox-format", BboxFormat.class, "What those are (default: xywh, and xyxy on a map)."));
    public static final Option<String> WKT = locator(Option.text("--wkt", "COLUMN", "A geometry in well-known text."));
    public static final Option<String> X = locator(Option.text("--x", "COLUMN", "The x of a point."));
    public static final Option<String> Y = locator(Option.text("--y", "COLUMN", "The y of a point."));
    public static final Option<String> Z = locator(Option.text("--z", "COLUMN", "The z of a point."));
    public static final Option<String> LON = locator(Option.text("--lon", "COLUMN", "The longitude of a point."));
    public static final Option<String> LAT = locator(Option.text("--lat", "COLUMN", "The latitude of a point."));
    public static final Option<String> ID = locator(Option.text("--id", "COLUMN", "What identifies a record."));
    public static final Option<String> CHOICE = shaping(Option.text(
            "--choice",
            "COLUMN",
            "Records with one id and different values here are alternatives, the preferred first."));
    public static final Option<String> GROUP =
            shaping(Option.text("--group", "COLUMN", "Records of different groups never conflict. May be repeated.")
                    .as(Option.Arity.MANY));
    public static final Option<String> TOGETHER =
            shaping(Option.text("--together", "COLUMN", "Records with one value here are the parts of one object."));
    public static final Option<String> RESOURCE = shaping(Option.text(
                    "--resource",
                    "COLUMN",
                    "Records conflict only if they share a value in one such column. May be repeated.")
            .as(Option.Arity.MANY));
    public static final Option<BigDecimal> REPEAT_DISTANCE = shaping(Option.of(
            "--repeat-distance", "N", "Labels with the same text keep their points so far apart.", Amount::plain));
    public static final Option<GroupMatch> GROUP_MATCH = shaping(Option.oneOf(
            "--group-match", GroupMatch.class, "Whether case and spaces tell groups apart (default: exact)."));
    public static final Option<String> WEIGHT = shaping(
            Option.text("--weight", "COLUMN", "Maximize the total of this, or of length or area, not the count."));
    public static final Option<String> PRIORITY = shaping(
            Option.text(
                    "--priority",
                    "COLUMN",
                    "A record is never hidden by lower priorities alone. May be length or area; --priority=-COLUMN puts the lowest first."));
    public static final Option<Zoom> ZOOM = shaping(Option.of(
            "--zoom",
            "Z|A-B",
            "Project longitude and latitude to Web Mercator pixels at this zoom level, 0 to 30. In select, a range gives each record its minzoom.",
            Zoom::parse));
    public static final Option<Integer> TILE_SIZE = shaping(Option.of(
            "--tile-size",
            "256|512",
            "The world's width in pixels at zoom 0 (default: 256). MapLibre's is 512.",
            RecordOptions::tileSize));
    public static final Option<List<BigDecimal>> FIT = shaping(Option.of(
            "--fit",
            "WxH",
            "Scale the extent of x and y to a chart of so many pixels, in which sizes are.",
            RecordOptions::chart));
    public static final Option<Amount> SIZE =
            shaping(Option.of("--size", "N|COLUMN", "A square around each point.", Amount::length));
    public static final Option<Amount> WIDTH =
            shaping(Option.of("--width", "N|COLUMN", "A rectangle's width.", Amount::length));
    public static final Option<Amount> HEIGHT =
            shaping(Option.of("--height", "N|COLUMN", "A rectangle's height.", Amount::length));
    public static final Option<Amount> RADIUS = shaping(Option.of(
            "--radius", "N|COLUMN", "A disc around each point; with km, m or mi, on the globe.", Amount::radius));
    public static final Option<String> LABEL = shaping(Option.text(
            "--label", "COLUMN", "The text in the picture. Gives a point its shape, unless an option above does."));
    public static final Option<Amount> FONT_SIZE = shaping(
            Option.of("--font-size", "N|COLUMN", "The size of the text of --label (default: 12).", Amount::length));
    public static final Option<Amount> PADDING = shaping(Option.of(
            "--padding",
            "N|COLUMN",
            "Room to add on every side of a shape; for times, a duration such as 15min.",
            Amount::padding));
    public static final Option<List<Anchor>> ANCHOR = shaping(Option.of(
            "--anchor",
            "LIST",
            "The part of a box that sits on its point: center, left, top-left and so on. Several, or corners or around, are alternatives.",
            RecordOptions::anchors));
    public static final Option<BigDecimal> MARKER = shaping(Option.of(
            "--marker",
            "N",
            "With --anchor: a square at each shown point, which its label sits beside.",
            Amount::plain));
    public static final Option<Place> PLACE = shaping(Option.oneOf(
            "--place",
            Place.class,
            "Whether a polygon or a line has its label at a point of it, or counts by its bounds (default)."));
    public static final Option<BigDecimal> ZOOM_STEP = shaping(Option.of(
            "--zoom-step",
            "S",
            "In a range, labels appear at multiples of 1 (default), 0.5, 0.25, 0.125 or 0.0625.",
            Zoom::step));
    public static final Option<Boolean> OUTLINES =
            shaping(Option.flag("--outlines", "Take lines and polygons by their true outlines, not their bounds."));
    public static final Option<BigDecimal> MAX_OVERLAP = shaping(Option.of(
            "--max-overlap",
            "R",
            "Shapes conflict only if they share more than this of their length or area.",
            Amount::plain));
    public static final Option<MaxOverlap.Share> OVERLAP_OF =
            shaping(Option.oneOf("--overlap-of", MaxOverlap.Share.class, "What that is a share of (default: union)."));
    public static final Option<String> ANGLE = shaping(Option.text(
            "--angle", "COLUMN", "Turn each box about its centre, by degrees from the x axis toward the y axis."));
    public static final Option<Numbers.Mark> DECIMAL =
            spelling(Option.oneOf("--decimal", Numbers.Mark.class, "The decimal mark."));
    public static final Option<Dates.Order> DATES =
            spelling(Option.oneOf("--dates", Dates.Order.class, "Whether 01/02/27 starts with day, month or year."));
    public static final Option<Integer> LANES = spelling(
            Option.of("--lanes", "M", "Each group has M identical lanes for intervals.", RecordOptions::lanes));
    public static final Option<Boolean> SKIP_INVALID =
            spelling(Option.flag("--skip-invalid", "Count bad records and carry on."));

    /** What stands for a geometry that is no point. */
    public enum Place {
        POINT,
        BOUNDS
    }

    private RecordOptions() {}

    /** Returns them in the order of the help. */
    public static List<Option<?>> all() {
        return List.copyOf(TOPICS.keySet());
    }

    /** The options of formats are all about spelling. */
    public static Topic topic(Option<?> option) {
        return TOPICS.getOrDefault(option, Topic.SPELLING);
    }

    private static <T> Option<T> locator(Option<T> option) {
        TOPICS.put(option, Topic.LOCATOR);
        return option;
    }

    private static <T> Option<T> shaping(Option<T> option) {
        TOPICS.put(option, Topic.SHAPING);
        return option;
    }

    private static <T> Option<T> spelling(Option<T> option) {
        TOPICS.put(option, Topic.SPELLING);
        return option;
    }

    private static int tileSize(String text) {
        refuseIf(!text.matches("256|512"), "--tile-size must be 256 or 512");
        return Integer.parseInt(text);
    }

    private static List<BigDecimal> chart(String text) {
        refuseIf(
                !text.matches("(?i)|[1-9]\\d{0,8}x[1-9]\\d{0,8}"),
                "it must be a width and a height in pixels, such as 800x500");
        return text.isEmpty()
                ? List.of()
                : Splitter.onPattern("[xX]")
                        .splitToStream(text)
                        .map(BigDecimal::new)
                        .toList();
    }

    private static List<Anchor> anchors(String text) {
        try {
            return Anchor.parseList(text);
        } catch (IllegalArgumentException unknown) {
            throw new Refusal(Refusal.printable(String.valueOf(unknown.getMessage())));
        }
    }

    private static int lanes(String text) {
        Integer lanes = Ints.tryParse(text.replaceFirst("^\\+", ""));
        if (lanes == null || lanes < 1 || lanes > 1_000_000) {
            throw new Refusal("--lanes must be from 1 to 1,000,000");
        }
        return lanes;
    }
}
