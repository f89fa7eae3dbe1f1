package org.geomis.maps;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;
import static com.google.common.base.Preconditions.checkState;

import java.util.List;
import org.geomis.Ball;
import org.geomis.Box;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Something drawn on a map: it has a place in degrees, which scales with the zoom, and a size in pixels, which does not.
 * Immutable.
 *
 * <p>Longitudes are from -360 to 360, latitudes from -90 to 90, and sizes finite and not negative; anything else is refused
 * with an {@link IllegalArgumentException}.
 */
public final class Symbol {
    enum Form {
        BOX,
        DISC,
        AREA,
        OUTLINE
    }

    /** In shares of the world's width, from its north-west corner. A point has no extent. */
    record Place(
            double west,
            double north,
            double east,
            double south,
            @Nullable Outline outline) {
        static Place at(double longitude, double latitude) {
            double x = Mercator.shareEast(longitude);
            double y = Mercator.shareSouth(latitude);
            return new Place(x, y, x, y, null);
        }

        double middle() {
            return (west + east) / 2;
        }
    }

    /** All but the anchor, which the alternatives of a label share. */
    record Body(Form form, Place place, double width, double height, double markerSide, double padding) {}

    final Body body;
    private final Anchor anchor;

    Symbol(Body body, Anchor anchor) {
        this.body = body;
        this.anchor = anchor;
    }

    private Symbol(Form form, Place place, double width, double height) {
        this(checked(form, place, width, height, 0, 0), Anchor.CENTER);
    }

    private static Body checked(
            Form form, Place place, double width, double height, double markerSide, double padding) {
        Body body = new Body(
                form,
                place,
                Checks.size(width, "width") + 0.0,
                Checks.size(height, "height") + 0.0,
                Checks.size(markerSide, "marker's side") + 0.0,
                Checks.size(padding, "padding"));
        checkArgument(Double.isFinite(Math.max(width, height) + markerSide + 2 * padding), "the size is too large");
        return body;
    }

    /** Returns a box at a point. */
    public static Symbol box(double longitude, double latitude, double width, double height) {
        return new Symbol(Form.BOX, Place.at(longitude, latitude), width, height);
    }

    /** Returns the box of a text in {@linkplain TextMeasure#helvetica Helvetica or Arial}, which may have several lines. */
    public static Symbol label(double longitude, double latitude, String text, double fontSize) {
        return label(longitude, latitude, text, fontSize, TextMeasure.helvetica());
    }

    /** Returns the box of a text in any font. */
    public static Symbol label(double longitude, double latitude, String text, double fontSize, TextMeasure measure) {
        Checks.size(fontSize, "font size");
        return box(longitude, latitude, measure.width(text, fontSize), measure.height(text, fontSize));
    }

    /**
     * Returns a text's label at each of the {@linkplain LabelPoints#onMap points} that suit a JTS geometry in degrees, as the alternatives of
     * {@link org.geomis.Item#anyOf}.
     */
    public static List<Symbol> labelsIn(Geometry degrees, String text, double fontSize) {
        return LabelPoints.onMap(degrees).stream()
                .map(point -> label(point.x, point.y, text, fontSize))
                .toList();
    }

    /** Returns a disc with a radius in pixels. For one in metres, see {@link GlobeDisc}. */
    public static Symbol disc(double longitude, double latitude, double radius) {
        return new Symbol(Form.DISC, Place.at(longitude, latitude), 2 * Checks.size(radius, "radius"), 2 * radius);
    }

    /**
     * Returns the box between two meridians and two parallels, grown about its middle to at least a size in pixels. It
     * crosses the antimeridian if {@code east} is less than {@code west}.
     */
    public static Symbol area(double west, double south, double east, double north, double minWidth, double minHeight) {
        Place from = Place.at(west, north);
        Place to = Place.at(east, south);
        checkArgument(south <= north, "the north %s is below the south %s", north, south);
        double turns = Math.max(0, Math.ceil((west - east) / 360));
        Place place = new Place(from.west, from.north, Math.max(from.west, to.east + turns), to.south, null);
        return new Symbol(Form.AREA, place, minWidth, minHeight);
    }

    /**
     * Returns the {@link Outline} of a JTS geometry whose x is the longitude. Its edges are straight on the map, so one that
     * crosses the antimeridian goes from 179 to 181, or is cut there as in GeoJSON.
     */
    public static Symbol outline(Geometry degrees) {
        Outline outline = Outline.of(Outline.mapped(degrees, Mercator::shareEast, Mercator::shareSouth));
        Box bounds = outline.bounds();
        return new Symbol(
                Form.OUTLINE, new Place(bounds.min(0), bounds.min(1), bounds.max(0), bounds.max(1), outline), 0, 0);
    }

    /** Returns a copy with this many pixels of room on every side, also of its marker. */
    public Symbol withPadding(double padding) {
        return new Symbol(checked(body.form, body.place, body.width, body.height, body.markerSide, padding), anchor);
    }

    /**
     * Returns a copy whose point has a square with this side, or none for 0. The box sits beside the square, unless its
     * anchor is the centre, and nothing else may cover either.
     *
     * @throws IllegalStateException unless this is a box or a label
     */
    public Symbol withMarker(double side) {
        checkState(body.form == Form.BOX, "only a box or a label at a point can have a marker");
        return new Symbol(checked(body.form, body.place, body.width, body.height, side, body.padding), anchor);
    }

    /**
     * Returns a copy with another anchor; the default is the centre.
     *
     * @throws IllegalStateException unless this is a box or a label, or the anchor is the centre
     */
    public Symbol withAnchor(Anchor anchor) {
        checkState(
                checkNotNull(anchor) == Anchor.CENTER || body.form == Form.BOX,
                "only a box or a label at a point can have an anchor");
        return new Symbol(body, anchor);
    }

    /** Returns a copy {@linkplain #withAnchor for each anchor}, as the alternatives of {@link org.geomis.Item#anyOf}. */
    public List<Symbol> atAnchors(List<Anchor> anchors) {
        return anchors.stream().map(this::withAnchor).toList();
    }

    /** Returns the anchor. */
    public Anchor anchor() {
        return anchor;
    }

    /** Returns the longitude of its point, or of its middle on the map. */
    public double longitude() {
        return 360 * place().middle() - 180;
    }

    /** Returns the latitude of that. */
    public double latitude() {
        return Mercator.latitude((place().north + place().south) / 2);
    }

    Form form() {
        return body.form;
    }

    Place place() {
        return body.place;
    }

    double padding() {
        return body.padding;
    }

    // The padded box in pixels, as seen from the middle of the place.
    double left() {
        return (0.5 - anchor.shareLeft()) * body.markerSide - anchor.shareLeft() * body.width - body.padding;
    }

    double top() {
        return (0.5 - anchor.shareAbove()) * body.markerSide - anchor.shareAbove() * body.height - body.padding;
    }

    double right() {
        return (0.5 - anchor.shareLeft()) * body.markerSide + (1 - anchor.shareLeft()) * body.width + body.padding;
    }

    double bottom() {
        return (0.5 - anchor.shareAbove()) * body.markerSide + (1 - anchor.shareAbove()) * body.height + body.padding;
    }

    Box offsets() {
        return Box.of(left(), top(), right(), bottom());
    }

    /** Likewise the padded marker. */
    @Nullable
    Box marker() {
        double side = body.markerSide + 2 * body.padding;
        return body.markerSide == 0 ? null : Box.around(0, 0, side, side);
    }

    /** Returns the multiple of the map's width that {@link #on} subtracts from each x. */
    double turns(Mercator map) {
        double left = left();
        double right = right();
        Box marker = marker();
        if (marker != null) {
            Box label = withinOneWorld(offsets(), map);
            left = Math.min(label.min(0), marker.min(0));
            right = Math.max(label.max(0), marker.max(0));
        }
        return map.turns((place().west * map.width() + place().east * map.width()) / 2 + (left + right) / 2);
    }

    Footprint on(Mercator map) {
        Place place = place();
        double world = map.width();
        double turns = turns(map);
        if (place.outline != null) {
            return place.outline.mapped(x -> map.snap(x * world - turns), y -> y * world, body.padding);
        }
        double x = place.west * world - turns;
        double y = place.north * world;
        if (body.form == Form.DISC) {
            return new Footprint.Disc(Ball.of(map.snap(x), y, right()));
        }
        Box marker = marker();
        if (marker != null) {
            return new Footprint.Marked(
                    boxAt(x, y, x, y, withinOneWorld(offsets(), map), map), boxAt(x, y, x, y, marker, map));
        }
        double extent = place.east * world - place.west * world;
        double south = place.south * world;
        Box growth = body.form == Form.BOX ? offsets() : growth(extent, south - y);
        return new Footprint.Rectangle(
                extent + (growth.max(0) - growth.min(0)) >= world
                        ? Box.of(0, y + growth.min(1), world, south + growth.max(1))
                        : boxAt(x, y, place.east * world - turns, south, growth, map));
    }

    private Box growth(double extentAcross, double extentDown) {
        double across = body.padding + Math.max(0, body.width - extentAcross) / 2;
        double down = body.padding + Math.max(0, body.height - extentDown) / 2;
        return Box.of(-across, -down, across, down);
    }

    private static Box boxAt(double west, double north, double east, double south, Box growth, Mercator map) {
        return Box.of(
                map.snap(west + growth.min(0)),
                north + growth.min(1),
                map.snap(east + growth.max(0)),
                south + growth.max(1));
    }

    /** Cuts a box that covers every meridian down to the one world nearest to its point. */
    private static Box withinOneWorld(Box box, Mercator map) {
        if (box.max(0) - box.min(0) <= map.width()) {
            return box;
        }
        double left = Math.max(box.min(0), Math.min(-map.width() / 2, box.max(0) - map.width()));
        return Box.of(left, box.min(1), left + map.width(), box.max(1));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Symbol that && body.equals(that.body) && anchor == that.anchor;
    }

    @Override
    public int hashCode() {
        return 31 * body.place.hashCode() + offsets().hashCode();
    }

    @Override
    public String toString() {
        return (float) body.width + " by " + (float) body.height + " pixels with the " + anchor + " at longitude "
                + (float) longitude() + ", latitude " + (float) latitude();
    }
}
