package org.geomis.cli.shape;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.geomis.cli.io.BadRecord;
import org.geomis.cli.io.Refusal;
import org.geomis.cli.value.Numbers;
import org.geomis.cli.value.Values;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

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
            names = "--group",
            paramLabel = "COLUMN",
            description = "Records of different groups never conflict. May be repeated.")
    List<String> groups = new ArrayList<>();

    @Option(names = "--weight", paramLabel = "COLUMN", description = "Maximize the total of this, not the count.")
    @Nullable
    String weight;

    @Option(
            names = "--priority",
            paramLabel = "COLUMN",
            description = "A record is never hidden by lower priorities alone.")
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
            paramLabel = "Z",
            converter = Length.class,
            description = "Project longitude and latitude to Web Mercator pixels at this zoom level, 0 to 30.")
    @Nullable
    BigDecimal zoom;

    @Option(names = "--size", paramLabel = "N", converter = Length.class, description = "A square around each point.")
    @Nullable
    BigDecimal size;

    @Option(names = "--width", paramLabel = "N", converter = Length.class, description = "A rectangle's width.")
    @Nullable
    BigDecimal width;

    @Option(names = "--height", paramLabel = "N", converter = Length.class, description = "A rectangle's height.")
    @Nullable
    BigDecimal height;

    @Option(names = "--radius", paramLabel = "N", converter = Length.class, description = "A disc around each point.")
    @Nullable
    BigDecimal radius;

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
            converter = Length.class,
            description = "Room to add on every side of a box or disc.")
    BigDecimal padding = BigDecimal.ZERO;

    /** Returns the room on every side of a shape. */
    public double padding() {
        return padding.doubleValue();
    }

    boolean namesInterval() {
        return start != null || end != null;
    }

    boolean namesPoint() {
        return givesSize() || x != null || y != null || longitude != null || latitude != null;
    }

    boolean givesSize() {
        return size != null || radius != null || width != null || height != null;
    }

    boolean needsPlane() {
        return zoom != null || fontSize != null || padding.signum() > 0;
    }

    /** Refuses options that contradict one another. */
    void check() {
        refuseIf(
                Stream.of(size, radius, width == null ? height : width)
                                .filter(Objects::nonNull)
                                .count()
                        > 1,
                "give only one of --size, --radius, and --width with --height");
        refuseIf(
                zoom != null && zoom.doubleValue() > Mercator.MAX_ZOOM,
                "--zoom must be from 0 to " + Mercator.MAX_ZOOM);
        refuseIf(fontSize != null && (label == null || givesSize()), "--font-size needs --label, and no other size");
        refuseIf(
                (x != null || y != null) && (longitude != null || latitude != null),
                "give either --x and --y, or --lon and --lat");
        refuseIf(
                (namesInterval() || source == Source.INTERVAL) && (namesPoint() || needsPlane()),
                "intervals take none of --x, --y, --lon, --lat, --zoom, --padding and the sizes");
        refuseIf(
                source != null
                        && (namesInterval() ? source != Source.INTERVAL : namesPoint() && source != Source.POINT),
                "--shape contradicts the other options");
    }

    private static void refuseIf(boolean wrong, String message) {
        if (wrong) {
            throw new Refusal(message);
        }
    }

    /** Reads a finite number that is not negative. */
    static final class Length implements ITypeConverter<BigDecimal> {
        @Override
        public BigDecimal convert(String text) {
            try {
                BigDecimal length = Numbers.plain(text, "it");
                if (Values.finite(length, "it") < 0 || length.signum() < 0) {
                    throw new BadRecord("it is negative");
                }
                return length;
            } catch (BadRecord bad) {
                throw new TypeConversionException(bad.getMessage());
            }
        }
    }
}
