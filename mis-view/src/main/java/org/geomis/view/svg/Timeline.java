package org.geomis.view.svg;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geomis.formats.Output;
import org.geomis.records.value.Scale;
import org.geomis.view.Mark;
import org.jspecify.annotations.Nullable;

/** Intervals along one axis. Each group is a band, with a row for each lane of its selection, and the hidden ones stacked below. */
final class Timeline {
    private static final double LEAST_WIDTH = 1000;
    private static final double MOST_WIDTH = 8000;
    private static final double PIXELS_A_MEMBER = 6;
    private static final double MARGIN = 16;
    private static final double AXIS = 40;
    private static final double ROW = 22;
    private static final double LANE = 15;
    private static final double GAP = 3;
    private static final double FONT_SIZE = 11;
    private static final int MOST_LANES = 12;
    private static final int MOST_ROWS = 200;
    private static final int MOST_GROUPS = 60;
    private static final int MOST_NAME_LENGTH = 30;

    private record Band(String name, List<List<Mark>> rows, List<List<Mark>> lanes, List<Mark> obstacles) {
        /** Returns where the hidden intervals start. */
        double below() {
            return rows.size() * (ROW + GAP);
        }

        double height() {
            return below() - GAP + lanes.size() * (LANE + GAP) + MARGIN;
        }
    }

    private final Stretch range;
    private final @Nullable Scale scale;
    private final Map<String, String> colours = new HashMap<>();
    private boolean laned;
    private double left;
    private double width;

    /** An object of several parts has a colour of its own in every band. */
    Timeline(Stretch range, @Nullable Scale scale, Set<String> parted) {
        parted.forEach(id -> colours.put(id, Canvas.colour(colours.size())));
        this.range = range;
        this.scale = scale;
    }

    void draw(Output out, Map<String, List<Mark>> groups, String summary) {
        List<Band> bands = groups.entrySet().stream()
                .limit(MOST_GROUPS)
                .map(group -> band(group.getKey(), group.getValue()))
                .toList();
        int lastLane = groups.values().stream()
                .flatMap(List::stream)
                .mapToInt(Mark::lane)
                .max()
                .orElse(0);
        laned = lastLane > 0;
        String caption = summary
                + (lastLane > MOST_ROWS ? ". The first " + MOST_ROWS + " lanes are drawn" : "")
                + (groups.size() > MOST_GROUPS
                        ? ". The first " + MOST_GROUPS + " of " + groups.size() + " groups are drawn"
                        : "");
        left = 3 * MARGIN
                + bands.stream()
                        .mapToDouble(band -> Canvas.width(band.name) * (FONT_SIZE + 2))
                        .max()
                        .orElse(0);
        int busiest = bands.stream()
                .flatMap(band -> band.rows.stream())
                .mapToInt(List::size)
                .max()
                .orElse(0);
        width = Math.max(LEAST_WIDTH, Math.min(busiest * PIXELS_A_MEMBER, MOST_WIDTH));
        double bottom = AXIS + bands.stream().mapToDouble(Band::height).sum();
        Canvas canvas = new Canvas(out, left + width + 3 * MARGIN, bottom + 2.5 * MARGIN, caption);
        drawAxis(canvas, bottom);
        double top = AXIS;
        for (int group = 0; group < bands.size(); group++) {
            drawBand(canvas, bands.get(group), top, Canvas.colour(group));
            top += bands.get(group).height();
        }
        canvas.caption(MARGIN, bottom + MARGIN, 14, caption);
        canvas.finish();
    }

    /** Puts each hidden interval in the first lane that is free, or in the last. */
    private static Band band(String name, List<Mark> marks) {
        List<List<Mark>> lanes = new ArrayList<>();
        List<Mark> hidden = marks.stream()
                .filter(Mark::isHidden)
                .sorted(Comparator.comparingDouble(mark -> mark.figure().min(0)))
                .toList();
        for (Mark mark : hidden) {
            int lane = 0;
            while (lane < Math.min(lanes.size(), MOST_LANES - 1)
                    && lanes.get(lane).get(lanes.get(lane).size() - 1).figure().max(0)
                            > mark.figure().min(0)) {
                lane++;
            }
            if (lane == lanes.size()) {
                lanes.add(new ArrayList<>());
            }
            lanes.get(lane).add(mark);
        }
        boolean tooLong = name.codePointCount(0, name.length()) > MOST_NAME_LENGTH;
        return new Band(
                tooLong ? name.substring(0, name.offsetByCodePoints(0, MOST_NAME_LENGTH)) + "..." : name,
                rows(marks),
                lanes,
                marks.stream().filter(Mark::obstacle).toList());
    }

    /** Returns the selection by lane, up to the last that is in use. */
    private static List<List<Mark>> rows(List<Mark> marks) {
        List<List<Mark>> rows = new ArrayList<>(List.of(new ArrayList<>()));
        for (Mark mark : marks) {
            if (mark.selected() && mark.lane() <= MOST_ROWS) {
                while (rows.size() < mark.lane()) {
                    rows.add(new ArrayList<>());
                }
                rows.get(Math.max(0, mark.lane() - 1)).add(mark);
            }
        }
        return rows;
    }

    private void drawAxis(Canvas canvas, double bottom) {
        List<String> lines = new ArrayList<>();
        canvas.open("fill=\"" + Canvas.INK + "\" text-anchor=\"middle\"");
        for (Ticks.Tick tick : Ticks.of(range, scale, (int) (width / 110))) {
            canvas.text(x(tick.value()), AXIS / 2, FONT_SIZE, tick.text());
            lines.add(Canvas.rectangle(x(tick.value()), AXIS - 2 * GAP, 0, bottom - AXIS));
        }
        canvas.close();
        canvas.shapes("fill=\"" + Canvas.GREY + "\" fill-opacity=\".5\"", lines);
    }

    private void drawBand(Canvas canvas, Band band, double top, String colour) {
        if (!band.name.isEmpty()) {
            canvas.caption(MARGIN, top + ROW / 2, FONT_SIZE + 2, band.name);
        }
        for (int lane = 0; lane < band.lanes.size(); lane++) {
            double y = top + band.below() + lane * (LANE + GAP);
            drawRow(canvas, band.lanes.get(lane), y, LANE, "#d3d7dc", lane < MOST_LANES - 1 ? "#59616b" : null);
        }
        for (int row = 0; row < band.rows.size(); row++) {
            double y = top + row * (ROW + GAP);
            band.rows.get(row).stream()
                    .collect(groupingBy(
                            mark -> colours.getOrDefault(mark.entry().id(), colour), LinkedHashMap::new, toList()))
                    .forEach((own, marks) -> drawRow(canvas, marks, y, ROW, own, "#fff"));
            if (laned) {
                String number = Integer.toString(row + 1);
                canvas.caption(left - 2 * GAP - Canvas.width(number) * FONT_SIZE, y + ROW / 2, FONT_SIZE, number);
            }
        }
        if (!band.obstacles.isEmpty()) {
            canvas.shapes(
                    Canvas.OBSTACLES,
                    band.obstacles.stream()
                            .map(mark ->
                                    Canvas.rectangle(x(mark.figure().min(0)), top, length(mark), band.below() - GAP))
                            .toList());
        }
    }

    /** Draws bars, and if there is an {@code ink} the labels that fit in them. */
    private void drawRow(Canvas canvas, List<Mark> marks, double y, double height, String fill, @Nullable String ink) {
        Set<String> bars = new LinkedHashSet<>();
        for (Mark mark : marks) {
            // A sliver is left free, so that intervals that touch can be told apart.
            double length = length(mark);
            bars.add(Canvas.rectangle(
                    x(mark.figure().min(0)), y, length > 2 * GAP ? length - 1 : Math.max(length, 1), height));
        }
        canvas.shapes("fill=\"" + fill + "\"", bars);
        if (ink == null) {
            return;
        }
        canvas.open("fill=\"" + ink + "\"");
        for (Mark mark : marks) {
            double size = Math.min(FONT_SIZE, (length(mark) - 2 * GAP) / Canvas.width(mark.label()));
            if (!mark.label().isEmpty() && size >= FONT_SIZE * 2 / 3) {
                canvas.text(x(mark.figure().min(0)) + GAP, y + height / 2, size, mark.label());
            }
        }
        canvas.close();
    }

    private double x(double value) {
        return left + range.share(value) * width;
    }

    private double length(Mark mark) {
        return x(mark.figure().max(0)) - x(mark.figure().min(0));
    }
}
