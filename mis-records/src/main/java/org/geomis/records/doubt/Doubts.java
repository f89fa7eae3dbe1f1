package org.geomis.records.doubt;

import static org.geomis.formats.Refusal.quote;
import static org.geomis.records.options.RecordOptions.FIT;
import static org.geomis.records.options.RecordOptions.GROUP;
import static org.geomis.records.options.RecordOptions.GROUP_MATCH;
import static org.geomis.records.options.RecordOptions.RESOURCE;
import static org.geomis.records.options.RecordOptions.X;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.geomis.formats.Decision;
import org.geomis.formats.Options;
import org.geomis.formats.Row;
import org.geomis.records.columns.Column;
import org.geomis.records.columns.Field;
import org.geomis.records.reading.Reading;
import org.geomis.records.shape.Entry;
import org.geomis.records.shape.Figure;
import org.geomis.records.shape.ShapeKind;
import org.jspecify.annotations.Nullable;

/** Watches the records of a file for signs that its reading is wrong. It never changes what is read. */
public final class Doubts {
    /** The pixels of a screen are hardly negative, reach at least and at most so far, and no screen is narrower than this. */
    private static final double LEAST_PIXELS = 100;

    private static final double MOST_PIXELS = 16_384;
    private static final double MOST_ASPECT = 10;

    /** So many points say something about their extent. */
    private static final int MANY = 8;

    private final Options stated;
    private final Consumer<Decision> raised;
    private final @Nullable LookAlikeGroups groups;
    private final Spread spread = new Spread();
    private @Nullable Reading first;
    private int dimensions;
    private boolean mayBeParted;

    public Doubts(Options stated, Consumer<Decision> raised) {
        this.stated = stated;
        this.raised = raised;
        groups = stated.has(GROUP_MATCH) ? null : new LookAlikeGroups();
    }

    public void see(Reading reading, ShapeKind kind, Row row, Entry entry, Supplier<List<Field>> unused) {
        if (first == null) {
            first = reading;
            dimensions = kind.dimensions();
            // Things on one map or chart belong together, whatever else they are.
            mayBeParted = !stated.hasAny(RESOURCE)
                    && !stated.texts(GROUP).contains("")
                    && !reading.columns().header().isGenome()
                    && !reading.columns().has(Column.CHROMOSOME)
                    && !reading.request().isOnGlobe()
                    && !kind.northUp()
                    && !(reading.options().has(X) && reading.request().isSizedByLabel());
        }
        seeGroup(entry.first().group());
        if (entry.first().figure() instanceof Figure.Parted parted) {
            parted.parts().stream()
                    .map(Figure.Part::room)
                    .filter(room -> !room.isOfText())
                    .forEach(room -> seeGroup(room.title()));
        }
        // A stream may never end.
        if (spread.add(entry, row, mayBeParted ? unused : List::of) && reading.purpose() == Reading.Purpose.EVENTS) {
            conclude();
        }
    }

    private void seeGroup(String name) {
        Decision alike = groups == null ? null : groups.see(name);
        if (alike != null) {
            raised.accept(alike);
        }
    }

    /** Raises the doubts that the records so far give. */
    public void conclude() {
        Reading reading = first;
        if (reading == null) {
            return;
        }
        if (mayBeParted) {
            PartingColumn.in(spread, dimensions, stated.has(GROUP))
                    .ifPresent(name -> raised.accept(new Decision(
                            GROUP,
                            reading.options().texts(GROUP),
                            "the column " + quote(name)
                                    + " is not used; if it keeps records apart, name it with --group, and if not give --group=",
                            true)));
        }
        if (reading.options().has(X)
                && dimensions == 2
                && !reading.request().isOnGlobe()
                && !stated.has(FIT)
                && spread.seen().size() > 1
                && (reading.request().isSizedByLabel() ? !looksLikePixels() : allCollide())) {
            raised.accept(
                    Decision.doubt(
                            FIT,
                            "",
                            "x and y are read in the unit of the sizes, such as pixels, as with --fit=; if they are a chart's data, give its size, such as --fit 800x500"));
        }
    }

    private boolean looksLikePixels() {
        DoubleSummaryStatistics across = points(0);
        DoubleSummaryStatistics down = points(1);
        double far = Math.max(across.getMax(), down.getMax());
        double near = Math.min(across.getMax(), down.getMax());
        boolean offset = spread.seen().size() >= MANY
                && (across.getMin() > 0.75 * across.getMax() || down.getMin() > 0.75 * down.getMax());
        return !offset
                && Math.min(across.getMin(), down.getMin()) > -far / MOST_ASPECT
                && near >= LEAST_PIXELS
                && far <= MOST_PIXELS
                && far <= MOST_ASPECT * near;
    }

    /** Returns whether many points lie within the size of one along an axis, as data from 0 to 1 do under sizes in pixels. */
    private boolean allCollide() {
        Figure one = spread.seen().get(0).place().figure();
        return spread.seen().size() >= MANY
                && IntStream.range(0, 2).anyMatch(axis -> {
                    double extent = points(axis).getMax() - points(axis).getMin();
                    return extent > 0 && extent < one.max(axis) - one.min(axis);
                });
    }

    private DoubleSummaryStatistics points(int axis) {
        return spread.seen().stream()
                .map(Spread.Seen::place)
                .mapToDouble(place -> place.point() != null
                        ? (axis == 0 ? place.point().x() : place.point().y())
                        : place.figure().min(axis) / 2 + place.figure().max(axis) / 2)
                .summaryStatistics();
    }
}
