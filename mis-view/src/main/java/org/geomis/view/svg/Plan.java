package org.geomis.view.svg;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.geomis.Box;
import org.geomis.formats.Output;
import org.geomis.maps.Footprint;
import org.geomis.maps.Outline;
import org.geomis.maps.TextMeasure;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Figure;
import org.geomis.records.shape.ShapeKind;
import org.geomis.view.Mark;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** A map of 2-D shapes, with a colour for each group. A projected one keeps its pixels, as far as a viewer can. */
final class Plan {
    private static final double LEAST_SIDE = 800;
    private static final double MOST_SIDE = 8400;
    private static final double USUAL_SHAPE_HEIGHT = 16;
    private static final double MARGIN = 16;
    private static final double LEAST_FONT_SIZE = 3;
    private static final double DOT = 3;
    private static final int MOST_LABELS = 30_000;
    private static final TextMeasure FONT = TextMeasure.helvetica();

    /** A shape in the picture's pixels. */
    private record Spot(double x, double y, double width, double height) {}

    private final ShapeKind kind;
    private final double world;
    private final Stretch across;
    private final Stretch down;
    private final double width;
    private final double height;
    private final double inset;
    private final double captionSize;

    Plan(ShapeKind kind, List<Mark> marks, double padding) {
        this.kind = kind;
        world = kind.worldWidth();
        Stretch found = Stretch.of(marks, 0);
        across = world > 0 && (found.low() < 0 || found.high() > world) ? new Stretch(0, world) : found;
        down = Stretch.of(marks, 1);
        double half = Math.max(Math.max(across.halfLength(), down.halfLength()), Double.MIN_VALUE);
        double usual = medianHeight(marks);
        double wanted = world > 0 ? 2 * half : usual > 0 ? half / usual * 2 * USUAL_SHAPE_HEIGHT : 0;
        double side = Math.max(LEAST_SIDE, Math.min(wanted, MOST_SIDE));
        width = across.halfLength() / half * side;
        height = down.halfLength() / half * side;
        inset = padding / half / 2 * side;
        captionSize = Math.max(14, side / 100);
    }

    private static double medianHeight(List<Mark> marks) {
        return marks.stream()
                .mapToDouble(mark -> mark.figure().max(1) - mark.figure().min(1))
                .sorted()
                .skip(marks.size() / 2)
                .findFirst()
                .orElse(0);
    }

    void draw(Output out, List<List<Mark>> groups, String caption) {
        List<Mark> all = groups.stream().flatMap(List::stream).toList();
        Canvas canvas = new Canvas(
                out,
                Math.max(width, Canvas.width(caption) * captionSize) + 2 * MARGIN,
                height + 2 * MARGIN + 2 * captionSize,
                caption);
        canvas.shapes(
                "fill=\"" + Canvas.GREY + "\" fill-opacity=\".14\" stroke=\"" + Canvas.GREY
                        + "\" stroke-opacity=\".45\" stroke-width=\".5\"",
                paths(all, Mark::isHidden));
        if (all.stream().anyMatch(Mark::obstacle)) {
            canvas.shapes(Canvas.OBSTACLES, paths(all, Mark::obstacle));
        }
        drawPoints(canvas, all, Mark::isHidden, Canvas.GREY);
        int labels = 0;
        for (int group = 0; group < groups.size(); group++) {
            String colour = Canvas.colour(group);
            Set<String> paths = paths(groups.get(group), Mark::selected);
            canvas.shapes("fill=\"#fff\" fill-opacity=\".85\"", groups.size() == 1 ? paths : Set.of());
            canvas.shapes(
                    "fill=\"" + colour + "\" fill-opacity=\".16\" stroke=\"" + colour + "\" stroke-width=\".8\"",
                    paths);
            drawPoints(canvas, groups.get(group), Mark::selected, colour);
            canvas.open("fill=\"" + colour + "\" text-anchor=\"middle\"");
            for (Mark mark : groups.get(group)) {
                if (mark.selected() && labels < MOST_LABELS && label(canvas, mark)) {
                    labels++;
                }
            }
            canvas.close();
        }
        canvas.caption(MARGIN, height + MARGIN + 1.5 * captionSize, captionSize, caption);
        canvas.finish();
    }

    /** Shapes that look the same are drawn once. */
    private Set<String> paths(List<Mark> marks, Predicate<Mark> wanted) {
        Set<String> paths = new LinkedHashSet<>();
        for (Mark mark : Iterables.filter(marks, wanted::test)) {
            Figure figure = mark.figure().body();
            for (Spot spot : spots(figure)) {
                if (figure.footprint() instanceof Outline outline) {
                    paths.add(trace(outline, figure.min(0), spot));
                } else if (figure.footprint() instanceof Footprint.Rectangle) {
                    paths.add(Canvas.rectangle(spot.x, spot.y, spot.width, spot.height));
                } else {
                    double across = figure.footprint() instanceof Footprint.Disc ? spot.height : spot.width;
                    paths.add(Canvas.ellipse(spot.x + spot.width / 2, spot.y + spot.height / 2, across, spot.height));
                }
            }
        }
        return paths;
    }

    /** Rings are turned so that holes stay open, and a line goes there and back so that it encloses nothing. */
    private String trace(Outline outline, double west, Spot spot) {
        double left = spot.x - across.share(west) * width;
        StringBuilder path = new StringBuilder();
        for (Object part : LinearComponentExtracter.getLines(outline.geometry().norm())) {
            List<Coordinate> points = List.of(((LineString) part).getCoordinates());
            String command = "M";
            for (Coordinate point :
                    part instanceof LinearRing ? points : Iterables.concat(points, Lists.reverse(points))) {
                double y = down.share(point.y) * height;
                path.append(command)
                        .append(Canvas.number(left + across.share(point.x) * width))
                        .append(' ')
                        .append(Canvas.number(MARGIN + (kind.northUp() ? height - y : y)));
                command = "L";
            }
        }
        return path.toString();
    }

    /** Draws the point that each label sits beside: its marker if that shows, and otherwise a dot. */
    private void drawPoints(Canvas canvas, List<Mark> marks, Predicate<Mark> wanted, String colour) {
        Set<String> paths = new LinkedHashSet<>();
        for (Mark mark : Iterables.filter(marks, wanted::test)) {
            Entry.Point point = mark.shown().point();
            if (mark.selected() && mark.figure().footprint() instanceof Footprint.Marked marked) {
                for (Spot spot : spots(new Figure.Block(marked.marker()))) {
                    paths.add(Canvas.rectangle(
                            spot.x + inset, spot.y + inset, spot.width - 2 * inset, spot.height - 2 * inset));
                }
            } else if (point != null) {
                for (Spot spot : spots(new Figure.Block(Box.around(point.x(), point.y(), 0, 0)))) {
                    paths.add(Canvas.ellipse(spot.x, spot.y, DOT, DOT));
                }
            }
        }
        if (!paths.isEmpty()) {
            canvas.shapes("fill=\"" + colour + "\"", paths);
        }
    }

    /** Draws a label as large as fits its shape, unless that is too small to read. */
    private boolean label(Canvas canvas, Mark mark) {
        if (mark.label().isEmpty()) {
            return false;
        }
        boolean drawn = false;
        for (Spot spot : spots(mark.figure().body())) {
            double size = Math.min(
                    Math.min((spot.height - 2 * inset) / FONT.height(mark.label(), 1), 2 * captionSize),
                    (spot.width - 2 * inset) / FONT.width(mark.label(), 1));
            if (size >= LEAST_FONT_SIZE) {
                List<String> lines = mark.label().lines().toList();
                for (int line = 0; line < lines.size(); line++) {
                    double down = (line - (lines.size() - 1) / 2.0) * size * FONT.lineHeight();
                    canvas.text(spot.x + spot.width / 2, spot.y + spot.height / 2 + down, size, lines.get(line));
                }
                drawn = true;
            }
        }
        return drawn;
    }

    /** A shape that crosses the antimeridian shows at both edges. */
    private List<Spot> spots(Figure figure) {
        double low = down.share(figure.min(1)) * height;
        double high = down.share(figure.max(1)) * height;
        double left = across.share(figure.min(0)) * width;
        double top = MARGIN + (kind.northUp() ? height - high : low);
        double length = across.share(figure.max(0)) * width - left;
        List<Spot> spots = new ArrayList<>(List.of(new Spot(MARGIN + left, top, length, high - low)));
        if (world > 0 && (figure.min(0) < 0 || figure.max(0) > world)) {
            spots.add(new Spot(MARGIN + left + (figure.min(0) < 0 ? width : -width), top, length, high - low));
        }
        return spots;
    }
}
