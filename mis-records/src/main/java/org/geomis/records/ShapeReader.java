package org.geomis.records;

import java.util.Locale;
import java.util.function.Consumer;
import org.geomis.formats.Header;
import org.geomis.formats.Records;
import org.geomis.formats.io.BadRecord;
import org.geomis.formats.io.Refusal;
import org.geomis.records.ShapeOptions.Source;
import org.geomis.records.shape.Figure;
import org.geomis.records.shape.ShapeKind;
import org.geomis.records.value.Values;
import org.jspecify.annotations.Nullable;

/** Reads the shape of records that share a header. */
interface ShapeReader {
    ShapeKind kind();

    Figure read(Records record, Values values);

    /** Reads a record that has anchors, in place of {@link #read}; null if records have none. */
    default @Nullable Placement placement(Records record, Values values) {
        return null;
    }

    /** Adds the room around a figure that was read, if it does not count towards the figure's length. */
    default Figure padded(Figure figure, Values values) {
        return figure;
    }

    /** Returns the reader that the header and the options call for; a {@link BadRecord} if columns are missing. */
    static ShapeReader of(Columns columns, ShapeOptions options, Consumer<String> notes) {
        Source source = source(columns, options);
        if (source == Source.INTERVAL) {
            return new SpanReader(columns, options, notes);
        }
        Position position = position(source, columns, options, notes);
        if (options.radius != null && options.radius.onGround()) {
            return new GlobeReader(position, options.radius.length().doubleValue());
        }
        return PlacedReader.of(
                position, source == Source.BOX ? Size.NONE : Size.of(columns, options, position), options, notes);
    }

    private static Position position(Source source, Columns columns, ShapeOptions options, Consumer<String> notes) {
        boolean named = options.namesAxes() || options.namesBox();
        if (options.wkt != null) {
            return new GeometryPosition(columns.require(Column.WKT, options.wkt));
        }
        if (!named && columns.style() == Header.Style.FEATURE) {
            return new GeometryPosition(null);
        }
        if (source == Source.BOX
                && (options.bbox != null || (!named && !BoxPosition.isIn(columns) && columns.has(Column.BBOX)))) {
            return ListedBox.of(columns, options, notes);
        }
        boolean hasOwn = source == Source.BOX
                ? BoxPosition.isIn(columns)
                : PointPosition.isIn(columns) && Size.isKnown(columns, options);
        if (!named && !hasOwn && columns.has(Column.WKT)) {
            return new GeometryPosition(columns.require(Column.WKT, null));
        }
        return source == Source.BOX ? BoxPosition.of(columns, options) : PointPosition.of(columns, options);
    }

    private static Source source(Columns columns, ShapeOptions options) {
        if (options.source != null) {
            return options.source;
        }
        if (options.namesInterval()) {
            return Source.INTERVAL;
        }
        if (options.namesBox()) {
            return Source.BOX;
        }
        if (options.namesPoint() || columns.style() == Header.Style.FEATURE) {
            return Source.POINT;
        }
        Source usual = byUsualNames(columns, options);
        return usual != null ? usual : byOtherNames(columns, options);
    }

    private static @Nullable Source byUsualNames(Columns columns, ShapeOptions options) {
        boolean interval =
                columns.style().isGenome() || (columns.has(Column.START.usual()) && columns.has(Column.END.usual()));
        boolean box = BoxPosition.isUsualIn(columns);
        boolean sized = Size.isKnown(columns, options);
        boolean plain = columns.has(Column.X.usual()) && columns.has(Column.Y.usual());
        if (interval && !options.needsPlane()) {
            return box || (plain && sized) ? either(box ? Source.BOX : Source.POINT, options) : Source.INTERVAL;
        }
        boolean degrees = columns.has(Column.LONGITUDE.usual()) && columns.has(Column.LATITUDE.usual());
        return box ? Source.BOX : sized && (plain || (degrees && options.zoom != null)) ? Source.POINT : null;
    }

    private static Source byOtherNames(Columns columns, ShapeOptions options) {
        boolean interval = columns.style().isGenome()
                || (columns.has(Column.START)
                        && (columns.has(Column.END) || DurationColumn.find(columns, options) != null));
        boolean box = BoxPosition.isIn(columns) || columns.has(Column.BBOX);
        if (interval && !options.needsPlane()) {
            return box ? either(Source.BOX, options) : Source.INTERVAL;
        }
        if (box || PointPosition.isIn(columns) || columns.has(Column.WKT)) {
            return box ? Source.BOX : Source.POINT;
        }
        if (interval) {
            throw new Refusal(
                    "these are intervals, which take none of --zoom, --font-size, --anchor, --outlines and --max-overlap");
        }
        throw new BadRecord("no shape is known for the columns " + columns.list()
                + ". Expected are start,end or xmin,ymin,xmax,ymax or x,y or lon,lat; name others, or number them, with"
                + " --start and --end, --xmin to --ymax, --x and --y, or --lon and --lat");
    }

    /** Of an interval and another shape, only the padding can tell which is meant. */
    private static Source either(Source other, ShapeOptions options) {
        if (options.padding.amount().signum() > 0) {
            return options.padding.isDuration() ? Source.INTERVAL : other;
        }
        String name = other.name().toLowerCase(Locale.ROOT);
        throw new Refusal("the columns give both an interval and a " + name
                + "; say which to use with --shape interval or --shape " + name);
    }
}
