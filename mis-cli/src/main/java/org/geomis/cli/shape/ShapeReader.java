package org.geomis.cli.shape;

import java.util.Locale;
import java.util.function.Consumer;
import org.geomis.cli.format.Header;
import org.geomis.cli.format.Records;
import org.geomis.cli.io.BadRecord;
import org.geomis.cli.io.Refusal;
import org.geomis.cli.shape.ShapeOptions.Source;
import org.geomis.cli.value.Values;

/** Reads the shape of records that share a header. */
interface ShapeReader {
    Kind kind();

    Figure read(Records record, Values values);

    /** Returns the reader that the header and the options call for; a {@link BadRecord} if columns are missing. */
    static ShapeReader of(Columns columns, ShapeOptions options, Consumer<String> notes) {
        Source source = source(columns, options);
        if (source == Source.INTERVAL) {
            return new SpanReader(
                    columns.require(Column.START, options.start), columns.require(Column.END, options.end));
        }
        Anchor anchor = columns.style() == Header.Style.FEATURE && !Anchor.isNamed(options)
                ? Anchor.ofGeometry()
                : source == Source.BOX ? Anchor.ofBox(columns, options) : Anchor.ofPoint(columns, options);
        return PlacedReader.of(
                anchor, source == Source.BOX ? Size.NONE : Size.of(columns, options, anchor), options, notes);
    }

    private static Source source(Columns columns, ShapeOptions options) {
        if (options.source != null) {
            return options.source;
        }
        if (options.namesInterval()) {
            return Source.INTERVAL;
        }
        if (options.namesPoint() || columns.style() == Header.Style.FEATURE) {
            return Source.POINT;
        }
        boolean interval = columns.has(Column.START) && columns.has(Column.END);
        boolean box = Anchor.hasBox(columns);
        boolean plain = columns.has(Column.X) && columns.has(Column.Y);
        boolean point = plain || (columns.has(Column.LONGITUDE) && columns.has(Column.LATITUDE));
        if (interval && !options.needsPlane()) {
            if (box || (plain && Size.isKnown(columns, options))) {
                Source other = box ? Source.BOX : Source.POINT;
                String name = other.name().toLowerCase(Locale.ROOT);
                throw new Refusal("the columns give both an interval and a " + name
                        + "; say which to use with --shape interval or --shape " + name);
            }
            return Source.INTERVAL;
        }
        if (box || point) {
            return box ? Source.BOX : Source.POINT;
        }
        if (interval) {
            throw new Refusal("these are intervals, which take none of --zoom, --padding and --font-size");
        }
        throw new BadRecord("no shape is known for the columns " + columns.list()
                + ". Expected are start,end or xmin,ymin,xmax,ymax or x,y or lon,lat; name others with --start and"
                + " --end, --x and --y, or --lon and --lat");
    }
}
