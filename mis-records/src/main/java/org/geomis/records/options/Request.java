package org.geomis.records.options;

import static org.geomis.formats.Refusal.refuseIf;
import static org.geomis.records.options.RecordOptions.ANCHOR;
import static org.geomis.records.options.RecordOptions.ANGLE;
import static org.geomis.records.options.RecordOptions.BBOX;
import static org.geomis.records.options.RecordOptions.BOX_HEIGHT;
import static org.geomis.records.options.RecordOptions.BOX_WIDTH;
import static org.geomis.records.options.RecordOptions.CHOICE;
import static org.geomis.records.options.RecordOptions.DURATION;
import static org.geomis.records.options.RecordOptions.EITHER_ORDER;
import static org.geomis.records.options.RecordOptions.END;
import static org.geomis.records.options.RecordOptions.END_DATE;
import static org.geomis.records.options.RecordOptions.FIT;
import static org.geomis.records.options.RecordOptions.FONT_SIZE;
import static org.geomis.records.options.RecordOptions.HEIGHT;
import static org.geomis.records.options.RecordOptions.LABEL;
import static org.geomis.records.options.RecordOptions.LAT;
import static org.geomis.records.options.RecordOptions.LON;
import static org.geomis.records.options.RecordOptions.MARKER;
import static org.geomis.records.options.RecordOptions.MAX;
import static org.geomis.records.options.RecordOptions.MAX_OVERLAP;
import static org.geomis.records.options.RecordOptions.MIN;
import static org.geomis.records.options.RecordOptions.OUTLINES;
import static org.geomis.records.options.RecordOptions.OVERLAP_OF;
import static org.geomis.records.options.RecordOptions.OVERNIGHT;
import static org.geomis.records.options.RecordOptions.PADDING;
import static org.geomis.records.options.RecordOptions.PLACE;
import static org.geomis.records.options.RecordOptions.RADIUS;
import static org.geomis.records.options.RecordOptions.REPEAT_DISTANCE;
import static org.geomis.records.options.RecordOptions.RESOURCE;
import static org.geomis.records.options.RecordOptions.SHAPE;
import static org.geomis.records.options.RecordOptions.SIZE;
import static org.geomis.records.options.RecordOptions.START;
import static org.geomis.records.options.RecordOptions.START_DATE;
import static org.geomis.records.options.RecordOptions.TILE_SIZE;
import static org.geomis.records.options.RecordOptions.TOGETHER;
import static org.geomis.records.options.RecordOptions.WIDTH;
import static org.geomis.records.options.RecordOptions.WKT;
import static org.geomis.records.options.RecordOptions.X;
import static org.geomis.records.options.RecordOptions.XMAX;
import static org.geomis.records.options.RecordOptions.XMIN;
import static org.geomis.records.options.RecordOptions.Y;
import static org.geomis.records.options.RecordOptions.YMAX;
import static org.geomis.records.options.RecordOptions.YMIN;
import static org.geomis.records.options.RecordOptions.Z;
import static org.geomis.records.options.RecordOptions.ZOOM;
import static org.geomis.records.options.RecordOptions.ZOOM_STEP;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Booleans;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.geomis.formats.AddedField;
import org.geomis.formats.Option;
import org.geomis.formats.Options;
import org.geomis.maps.Anchor;
import org.geomis.maps.ZoomRange;
import org.geomis.records.options.RecordOptions.Shape;
import org.geomis.records.shape.ShapeKind;
import org.jspecify.annotations.Nullable;

/** What some options ask for when they are taken together. */
public record Request(Options options) {
    private static final Amount USUAL_FONT_SIZE = Amount.length("12");
    private static final List<Anchor> CENTRED = List.of(Anchor.CENTER);

    /** The options that name the columns of a box or a point. */
    public static final ImmutableList<Option<String>> PLACES =
            ImmutableList.of(XMIN, YMIN, XMAX, YMAX, BOX_WIDTH, BOX_HEIGHT, MIN, MAX, BBOX, WKT, X, Y, LON, LAT);

    public static final ImmutableList<Option<Amount>> SIZES =
            ImmutableList.of(SIZE, WIDTH, HEIGHT, RADIUS, FONT_SIZE, PADDING);

    public Amount padding() {
        return options.get(PADDING, Amount.ZERO);
    }

    public Amount fontSize() {
        return options.get(FONT_SIZE, USUAL_FONT_SIZE);
    }

    public int tileSize() {
        return options.get(TILE_SIZE, ShapeKind.USUAL_TILE_SIZE);
    }

    /** Returns none if boxes are just centred on their points. */
    public List<Anchor> anchors() {
        List<Anchor> anchors = options.get(ANCHOR, CENTRED);
        return anchors.equals(CENTRED) ? List.of() : anchors;
    }

    /** Returns the names of the anchors if there are several, and else nothing. */
    public List<String> anchorNames() {
        return anchors().size() > 1 ? anchors().stream().map(Anchor::toString).toList() : List.of();
    }

    /** Returns the levels of {@code --zoom A-B}; null for one zoom or none. */
    public @Nullable ZoomRange zoomRange() {
        Zoom zoom = options.get(ZOOM);
        return zoom != null && zoom.isRange()
                ? ZoomRange.of((int) zoom.first(), (int) zoom.last(), tileSize())
                        .inStepsOf(options.get(ZOOM_STEP, BigDecimal.ONE).doubleValue())
                : null;
    }

    public boolean placesAtPoints() {
        return options.get(PLACE) == RecordOptions.Place.POINT;
    }

    /** Returns the fields that say where {@code --place point} has put a record; none without that. */
    public List<AddedField> siteFields() {
        return !placesAtPoints()
                ? List.of()
                : (isOnGlobe() ? Stream.of("label_lon", "label_lat") : Stream.of("label_x", "label_y"))
                        .map(name -> new AddedField(name, AddedField.Type.DECIMAL))
                        .toList();
    }

    public boolean givesSize() {
        return options.hasAny(SIZE, RADIUS, WIDTH, HEIGHT);
    }

    public boolean isSizedByLabel() {
        return options.has(LABEL) && !givesSize();
    }

    public boolean isOnGround() {
        return options.get(RADIUS, Amount.ZERO).unit() == Amount.Unit.METRES;
    }

    /** Returns whether points are longitudes and latitudes. */
    public boolean isOnGlobe() {
        return options.has(ZOOM) || isOnGround();
    }

    public boolean needsPlane() {
        return options.hasAny(ZOOM, FONT_SIZE, OUTLINES, ANGLE, REPEAT_DISTANCE, FIT)
                || !anchors().isEmpty()
                || (placesAtPoints() && !isOnGround());
    }

    public boolean namesSides() {
        return options.hasAny(XMIN, YMIN, XMAX, YMAX, BOX_WIDTH, BOX_HEIGHT, MIN, MAX);
    }

    public boolean namesAxes() {
        return options.hasAny(X, Y, LON, LAT);
    }

    private boolean namesInterval() {
        return options.hasAny(START, END, DURATION, START_DATE, END_DATE);
    }

    private boolean namesBox() {
        return namesSides() || options.has(BBOX);
    }

    private boolean namesPoint() {
        return givesSize() || namesAxes() || options.hasAny(WKT, Z);
    }

    /** Returns the shape that the options call for; null if they leave it open. */
    public @Nullable Shape shape() {
        return options.has(SHAPE)
                ? options.get(SHAPE)
                : namesInterval() ? Shape.INTERVAL : namesBox() ? Shape.BOX : namesPoint() ? Shape.POINT : null;
    }

    /** Returns the numbers, as in 2 or column2, by which the columns of the shape are named. */
    public List<Integer> numberedColumns() {
        return Stream.concat(Stream.of(START, END, DURATION), PLACES.stream())
                .flatMap(option -> options.texts(option).stream())
                .map(name -> Ints.tryParse(name.replaceFirst("(?i)^column ?", "")))
                .filter(number -> number != null && number > 0)
                .toList();
    }

    /** Refuses options that contradict one another. */
    public void check() {
        boolean marked = options.get(MARKER, BigDecimal.ZERO).signum() > 0;
        Shape stated = options.get(SHAPE);
        refuseIf(
                Booleans.countTrue(options.has(SIZE), options.has(RADIUS), options.hasAny(WIDTH, HEIGHT)) > 1,
                "give only one of --size, --radius, and --width with --height");
        refuseIf(tileSize() != ShapeKind.USUAL_TILE_SIZE && !options.has(ZOOM), "--tile-size needs --zoom");
        refuseIf(marked && anchors().isEmpty(), "--marker needs --anchor, to put the label beside it");
        refuseIf(options.get(MAX_OVERLAP, BigDecimal.ZERO).doubleValue() >= 1, "--max-overlap must be less than 1");
        refuseIf(
                options.has(MAX_OVERLAP) && (marked || zoomRange() != null || options.has(REPEAT_DISTANCE)),
                "--max-overlap takes none of --marker, --repeat-distance and a range of zooms");
        refuseIf(
                options.hasAny(MAX_OVERLAP)
                        && options.has(OUTLINES)
                        && padding().isPositive(),
                "--max-overlap takes outlines without --padding");
        refuseIf(options.has(OVERLAP_OF) && !options.has(MAX_OVERLAP), "--overlap-of needs --max-overlap");
        refuseIf(
                options.hasAny(ANGLE) && (!anchors().isEmpty() || options.hasAny(RADIUS, OUTLINES)),
                "--angle turns boxes, and takes none of --anchor, --radius and --outlines");
        refuseIf(
                zoomRange() != null && options.hasAny(ANGLE, TOGETHER, RESOURCE, REPEAT_DISTANCE),
                "a range of zooms takes none of --angle, --together, --resource and --repeat-distance");
        refuseIf(
                options.has(ZOOM_STEP) && zoomRange() == null,
                "--zoom-step needs a range of zooms, such as --zoom 4-12");
        refuseIf(
                placesAtPoints() && options.hasAny(CHOICE, TOGETHER),
                "--place point takes neither --choice nor --together");
        refuseIf(options.has(REPEAT_DISTANCE) && !options.has(LABEL), "--repeat-distance needs --label");
        refuseIf(
                options.hasAny(TOGETHER)
                        && (options.has(CHOICE) || !anchorNames().isEmpty()),
                "--together takes neither --choice nor several anchors");
        refuseIf(
                isOnGround()
                        && (needsPlane()
                                || options.has(MAX_OVERLAP)
                                || padding().isPositive()),
                "a radius on the ground takes none of --zoom, --fit, --padding, --anchor, --outlines and --max-overlap");
        refuseIf(
                options.hasAny(FIT) && options.hasAny(ZOOM, OUTLINES, Z),
                "--fit takes none of --zoom, --outlines and --z");
        refuseIf(options.hasAny(Z) && (isOnGlobe() || options.has(WKT)), "--z is for points by --x and --y, off a map");
        for (Option<String> option : List.of(CHOICE, DURATION)) {
            refuseIf(
                    options.has(option) && !options.hasAny(option),
                    option.name() + " needs the name or number of a column");
        }
        refuseIf(options.has(FONT_SIZE) && !isSizedByLabel(), "--font-size needs --label, and no other size");
        refuseIf(options.hasAny(X, Y) && options.hasAny(LON, LAT), "give either --x and --y, or --lon and --lat");
        refuseIf(
                (namesInterval() || stated == Shape.INTERVAL) && (namesPoint() || namesBox() || needsPlane()),
                "intervals take none of --x, --y, --lon, --lat, --zoom, --anchor, --outlines, --angle, the sizes and the columns of a box");
        refuseIf(namesBox() && namesPoint(), "a box takes none of --x, --y, --lon, --lat, --wkt and the sizes");
        refuseIf(options.has(WKT) && namesAxes(), "give either --wkt, or the columns of a point");
        refuseIf(options.has(BBOX) && namesSides(), "give either --bbox, or the columns of the sides");
        refuseIf(
                options.texts(MIN).size() != options.texts(MAX).size()
                        || (options.has(MIN) && options.hasAny(XMIN, YMIN, XMAX, YMAX, BOX_WIDTH, BOX_HEIGHT)),
                "give --min and --max once for each axis, and no other side");
        refuseIf(options.has(END) && options.has(DURATION), "give either --end or --duration");
        refuseIf(options.has(EITHER_ORDER) && options.has(OVERNIGHT), "give either --either-order or --overnight");
        refuseIf(
                (options.has(XMAX) && options.has(BOX_WIDTH)) || (options.has(YMAX) && options.has(BOX_HEIGHT)),
                "give either the far side of a box, or its size");
        Shape named = new Request(options.only(option -> !option.equals(SHAPE) && !option.equals(WKT))).shape();
        refuseIf(stated != null && named != null && named != stated, "--shape contradicts the other options");
    }
}
