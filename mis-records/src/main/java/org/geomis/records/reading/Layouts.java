package org.geomis.records.reading;

import static java.util.stream.Collectors.joining;
import static org.geomis.formats.Refusal.quote;
import static org.geomis.formats.Refusal.refuseIf;
import static org.geomis.records.options.RecordOptions.ANGLE;
import static org.geomis.records.options.RecordOptions.BBOX;
import static org.geomis.records.options.RecordOptions.BBOX_FORMAT;
import static org.geomis.records.options.RecordOptions.BOX_HEIGHT;
import static org.geomis.records.options.RecordOptions.BOX_WIDTH;
import static org.geomis.records.options.RecordOptions.EITHER_ORDER;
import static org.geomis.records.options.RecordOptions.FIT;
import static org.geomis.records.options.RecordOptions.HEIGHT;
import static org.geomis.records.options.RecordOptions.LAT;
import static org.geomis.records.options.RecordOptions.MAX;
import static org.geomis.records.options.RecordOptions.MAX_OVERLAP;
import static org.geomis.records.options.RecordOptions.MIN;
import static org.geomis.records.options.RecordOptions.SHAPE;
import static org.geomis.records.options.RecordOptions.SIZE;
import static org.geomis.records.options.RecordOptions.WIDTH;
import static org.geomis.records.options.RecordOptions.X;
import static org.geomis.records.options.RecordOptions.XMAX;
import static org.geomis.records.options.RecordOptions.XMIN;
import static org.geomis.records.options.RecordOptions.Y;
import static org.geomis.records.options.RecordOptions.YMAX;
import static org.geomis.records.options.RecordOptions.YMIN;
import static org.geomis.records.options.RecordOptions.ZOOM;

import com.google.common.base.Predicates;
import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Decision;
import org.geomis.formats.Header;
import org.geomis.formats.Option;
import org.geomis.formats.Options;
import org.geomis.records.columns.Column;
import org.geomis.records.columns.Columns;
import org.geomis.records.columns.Field;
import org.geomis.records.options.Amount;
import org.geomis.records.options.RecordOptions.Shape;
import org.geomis.records.options.Request;

/** The known ways to write a shape in columns. The first that a header has counts, so a new convention is one more row. */
final class Layouts {
    private static final int MOST_DIMENSIONS = 8;
    private static final Predicate<Guess> ALWAYS = Predicates.alwaysTrue();
    private static final Predicate<Guess> SIZED = SizeGuess::isKnown;
    private static final Predicate<Guess> SIZED_ON_GLOBE = SIZED.and(guess -> guess.request.isOnGlobe());
    private static final Column X_CENTRE = Column.of("xcenter", X, "").or("xcentre centerx centrex cx xc");
    private static final Column Y_CENTRE = Column.of("ycenter", Y, "").or("ycentre centery centrey cy yc");
    private static final Column BOX_W = Column.of("width", BOX_WIDTH, "");
    private static final Column BOX_H = Column.of("height", BOX_HEIGHT, "");

    /**
     * @param rank an interval and another shape of one rank contend, and the user has to choose
     * @param more fills in what the layout implies besides its columns
     */
    private record Layout(int rank, Shape shape, Predicate<Guess> when, List<Column> columns, Consumer<Guess> more) {
        Layout(int rank, Shape shape, Predicate<Guess> when, Column... columns) {
            this(rank, shape, when, List.of(columns), guess -> {});
        }

        Layout then(Consumer<Guess> next) {
            return new Layout(rank, shape, when, columns, next);
        }

        /** Returns whether it has a place for each column that the user named. */
        boolean suits(Guess guess) {
            return when.test(guess)
                    && Request.PLACES.stream()
                            .allMatch(option -> !guess.stated.hasAny(option)
                                    || columns.stream().anyMatch(column -> option.equals(column.option())));
        }

        long present(Guess guess) {
            return columns.stream()
                    .filter(column -> guess.named(column) != null || guess.columns.has(column))
                    .count();
        }

        boolean isIn(Guess guess) {
            return present(guess) == columns.size();
        }
    }

    private static final ImmutableList<Layout> KNOWN = ImmutableList.of(
            new Layout(
                    1, Shape.INTERVAL, guess -> guess.columns.header().roles().containsKey(Header.Role.START)),
            new Layout(1, Shape.INTERVAL, ALWAYS, Column.START.usual(), Column.END.usual()),
            new Layout(1, Shape.BOX, ALWAYS, Column.X_MIN, Column.Y_MIN, Column.X_MAX, Column.Y_MAX)
                    .then(Layouts::thirdAxis),
            new Layout(
                            1,
                            Shape.BOX,
                            guess -> !guess.request.namesSides()
                                    && !guess.stated.has(BBOX)
                                    && guess.columns.firstOf("min1", "max1") != null)
                    .then(Layouts::numberedAxes),
            new Layout(
                    1, Shape.BOX, guess -> guess.request.namesSides(), Column.X_MIN, Column.Y_MIN, Column.X_MAX, BOX_H),
            new Layout(
                    1, Shape.BOX, guess -> guess.request.namesSides(), Column.X_MIN, Column.Y_MIN, BOX_W, Column.Y_MAX),
            new Layout(1, Shape.BOX, ALWAYS, Column.X_MIN, Column.Y_MIN, BOX_W, BOX_H),
            new Layout(1, Shape.POINT, SIZED_ON_GLOBE, Column.LONGITUDE.usual(), Column.LATITUDE.usual()),
            new Layout(1, Shape.POINT, SIZED, Column.X.usual(), Column.Y.usual()),
            new Layout(2, Shape.INTERVAL, ALWAYS, Column.START, Column.END),
            new Layout(2, Shape.INTERVAL, guess -> IntervalGuess.duration(guess) != null, Column.START),
            corners("x1 y1 z1 x2 y2 z2"),
            corners("x1 y1 x2 y2"),
            corners("x0 y0 z0 x1 y1 z1"),
            corners("x0 y0 x1 y1"),
            corners("left top right bottom").then(Layouts::eitherWayUp),
            corners("x0 top x1 bottom").then(Layouts::eitherWayUp),
            cornerAndSize("left top width height"),
            cornerAndSize("left top w h"),
            cornerAndSize("bbleft bbtop bbwidth bbheight"),
            cornerAndSize("bboxx bboxy bboxwidth bboxheight"),
            cornerAndSize("bboxx bboxy bboxw bboxh"),
            new Layout(2, Shape.BOX, ALWAYS, Column.BBOX).then(Layouts::listed),
            new Layout(3, Shape.POINT, SIZED_ON_GLOBE, Column.LONGITUDE, Column.LATITUDE),
            new Layout(3, Shape.POINT, SIZED, Column.X, Column.Y),
            new Layout(3, Shape.POINT, SIZED, Column.LONGITUDE, Column.LATITUDE),
            new Layout(3, Shape.POINT, ALWAYS, Column.WKT),
            new Layout(3, Shape.BOX, guess -> guess.stated.has(SHAPE), Column.WKT),
            new Layout(3, Shape.POINT, ALWAYS, Column.X, Column.Y),
            new Layout(3, Shape.POINT, ALWAYS, Column.LONGITUDE, Column.LATITUDE),
            new Layout(3, Shape.POINT, ALWAYS, X_CENTRE, Y_CENTRE));

    private Layouts() {}

    private static Layout corners(String names) {
        return spelled(
                names,
                Column.words(names).size() == 4
                        ? List.of(XMIN, YMIN, XMAX, YMAX)
                        : List.of(MIN, MIN, MIN, MAX, MAX, MAX));
    }

    private static Layout cornerAndSize(String names) {
        return spelled(names, List.of(XMIN, YMIN, BOX_WIDTH, BOX_HEIGHT));
    }

    /** A third corner makes the first two those of a polygon. */
    private static Layout spelled(String names, List<Option<String>> options) {
        Column[] columns = new Column[options.size()];
        Arrays.setAll(columns, at -> Column.of(Column.words(names).get(at), options.get(at), ""));
        return new Layout(
                2,
                Shape.BOX,
                guess -> !guess.request.namesSides() && !(names.contains("y1") && guess.columns.firstOf("x3") != null),
                columns);
    }

    /** Fills in the shape and its columns. */
    static void fill(Guess guess) {
        boolean geometry = guess.columns.header().is(Header.Trait.GEOMETRY);
        Shape asked = guess.request.shape();
        Shape shape = asked != null ? asked : geometry ? Shape.POINT : shown(guess);
        guess.decisions.fill(
                SHAPE,
                Option.word(shape),
                asked != null ? "the other options" : geometry ? "the records have geometries" : "the columns' names");
        if (shape == Shape.INTERVAL) {
            IntervalGuess.fill(guess);
            return;
        }
        if (guess.stated.has(MIN)) {
            List.of(MIN, MAX)
                    .forEach(side -> guess.stated.texts(side).forEach(name -> guess.columns.named(side, name)));
        } else if (!geometry || Request.PLACES.stream().anyMatch(guess.stated::hasAny)) {
            // Short of a match, the nearest layout says what is missing.
            Layout layout = KNOWN.stream()
                    .filter(each -> each.shape == shape && each.suits(guess))
                    .max(Comparator.comparing(each -> each.isIn(guess) ? Long.MAX_VALUE : each.present(guess)))
                    .orElseThrow();
            take(guess, layout.columns);
            layout.more.accept(guess);
        }
        if (shape == Shape.POINT) {
            SizeGuess.fill(guess);
        }
        SizeGuess.doubtConstants(guess);
        doubtAngle(guess);
    }

    private static Shape shown(Guess guess) {
        List<Layout> found = KNOWN.stream()
                .filter(layout -> layout.isIn(guess) && layout.suits(guess))
                .toList();
        Layout first = found.stream()
                .filter(layout -> layout.shape != Shape.INTERVAL
                        || (!guess.request.needsPlane()
                                && !(guess.stated.has(MAX_OVERLAP)
                                        && found.stream().anyMatch(other -> other.shape != Shape.INTERVAL))))
                .findFirst()
                .orElse(null);
        if (first == null) {
            refuseIf(
                    !found.isEmpty(),
                    "these are intervals, which take none of --zoom, --font-size, --anchor, --outlines and --angle");
            if (guess.columns.has(Column.X_MIN) && guess.columns.has(Column.Y_MIN)) {
                return Shape.BOX;
            }
            throw new BadRecord("no shape is known for the columns " + guess.columns.list()
                    + ". Expected are start,end or xmin,ymin,xmax,ymax or x,y or lon,lat; name others, or number them, with"
                    + " --start and --end, --xmin to --ymax, --x and --y, or --lon and --lat");
        }
        Layout rival = found.stream()
                .filter(layout -> layout.rank == first.rank && layout.shape != Shape.INTERVAL)
                .findFirst()
                .orElse(null);
        if (first.shape != Shape.INTERVAL || rival == null) {
            return first.shape;
        }
        // Only the padding can tell which is meant.
        Amount padding = guess.request.padding();
        String other = Option.word(rival.shape);
        refuseIf(
                padding.number().signum() == 0,
                "the columns give both an interval and a " + other
                        + "; say which to use with --shape interval or --shape " + other);
        return padding.unit() == Amount.Unit.MICROSECONDS ? Shape.INTERVAL : rival.shape;
    }

    private static void take(Guess guess, List<Column> columns) {
        String reason = "a box or a point has the columns "
                + columns.stream().map(Column::name).collect(joining(","));
        columns.stream()
                .filter(column -> !MIN.equals(column.option()) && !MAX.equals(column.option()))
                .forEachOrdered(column -> guess.take(column, reason));
        for (Option<String> side : List.of(MIN, MAX)) {
            List<String> fields = columns.stream()
                    .filter(column -> side.equals(column.option()))
                    .map(column -> guess.nameOf(side, guess.columns.require(column, null)))
                    .toList();
            if (!fields.isEmpty()) {
                guess.decisions.add(new Decision(side, fields, reason, false));
            }
        }
    }

    private static void thirdAxis(Guess guess) {
        if (!guess.request.namesSides() && (guess.columns.has(Column.Z_MIN) || guess.columns.has(Column.Z_MAX))) {
            List.of(XMIN, YMIN, XMAX, YMAX).forEach(guess::drop);
            take(
                    guess,
                    List.of(
                            as(MIN, Column.X_MIN),
                            as(MIN, Column.Y_MIN),
                            Column.Z_MIN,
                            as(MAX, Column.X_MAX),
                            as(MAX, Column.Y_MAX),
                            Column.Z_MAX));
        }
    }

    private static Column as(Option<String> option, Column column) {
        return new Column(column.name(), option, column.synonyms(), column.fallbacks());
    }

    private static void numberedAxes(Guess guess) {
        int count = IntStream.rangeClosed(1, MOST_DIMENSIONS + 1)
                .filter(axis -> guess.columns.firstOf("min" + axis, "max" + axis) != null)
                .max()
                .orElseThrow();
        refuseIf(count > MOST_DIMENSIONS, "boxes have at most " + MOST_DIMENSIONS + " dimensions");
        take(
                guess,
                IntStream.rangeClosed(1, count)
                        .boxed()
                        .flatMap(axis -> Stream.of(Column.of("min" + axis, MIN, ""), Column.of("max" + axis, MAX, "")))
                        .toList());
    }

    private static void doubtAngle(Guess guess) {
        Options found = guess.decisions.options();
        Field angle = guess.columns.first(key -> key.matches("(rotation|rot)?angle(deg|degrees|rad)?|theta|rotation"));
        boolean boxes = found.get(SHAPE) == Shape.BOX
                ? !found.has(MIN)
                : found.hasAny(WIDTH, HEIGHT, SIZE) && new Request(found).namesAxes();
        if (angle != null && boxes) {
            guess.decisions.doubt(
                    ANGLE,
                    "",
                    "the column " + quote(angle.name())
                            + " is not used, as with --angle=; if it turns the boxes by degrees, name it with --angle");
        }
    }

    private static void eitherWayUp(Guess guess) {
        guess.decisions.fill(EITHER_ORDER, "true", "the top is the greater y on a map, and the smaller on a screen");
    }

    private static void listed(Guess guess) {
        if (guess.stated.has(ZOOM)) {
            guess.decisions.fill(BBOX_FORMAT, "xyxy", "on a map it is west, south, east and north");
        } else if (guess.columns.firstOf("imageid") != null) {
            guess.decisions.fill(BBOX_FORMAT, "xywh", "the columns are COCO's");
        } else {
            guess.decisions.doubt(
                    BBOX_FORMAT,
                    "xywh",
                    guess.decisions.options().get(BBOX)
                            + " is read as left, top, width and height, as in COCO; for two corners, give --bbox-format xyxy");
        }
    }

    /** Geometries are taken for maps, and so are columns that are named for the north. */
    static boolean isGeographic(Columns columns, Options options) {
        if (options.hasAny(FIT, BBOX)) {
            return false;
        }
        Option<String> y = options.hasAny(LAT) ? LAT : Y;
        return options.hasAny(y)
                ? columns.named(y, options.text(y)).equals(columns.firstOf("lat", "latitude"))
                : !new Request(options).namesSides() || columns.firstOf("north") != null;
    }
}
