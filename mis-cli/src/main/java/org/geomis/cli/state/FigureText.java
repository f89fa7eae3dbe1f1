package org.geomis.cli.state;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.stream.IntStream;
import org.geomis.Box;
import org.geomis.maps.Footprint;
import org.geomis.maps.GlobeDisc;
import org.geomis.maps.Outline;
import org.geomis.records.shape.Figure;
import org.geomis.records.shape.Room;
import org.geomis.records.shape.ShapeKind;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/**
 * The stored form of a figure: its numbers, exactly, with spaces between them. A label with a marker is {@code marked} and
 * two boxes. An outline is {@code outline}, its padding, and well-known binary in hexadecimal.
 */
final class FigureText {
    private static final String PARTS = "parts ";
    private static final String MARKED = "marked";
    private static final String OUTLINE = "outline";

    private FigureText() {}

    static String write(Figure figure) {
        if (figure instanceof Figure.Parted parted) {
            return parted.parts().stream()
                    .map(part -> URLEncoder.encode(part.room().group(), UTF_8) + ","
                            + URLEncoder.encode(part.room().resource(), UTF_8) + "," + write(part.figure()))
                    .collect(joining("|", PARTS, ""));
        }
        if (figure instanceof Figure.Span span) {
            return span.start() + " " + span.end();
        }
        if (figure instanceof Figure.Round round) {
            return IntStream.rangeClosed(0, round.ball().dimensions())
                    .mapToObj(at -> round.exact(at).toString())
                    .collect(joining(" "));
        }
        if (figure instanceof Figure.Ground ground) {
            GlobeDisc disc = ground.disc();
            return disc.longitude() + " " + disc.latitude() + " " + disc.radius();
        }
        if (figure.footprint() instanceof Footprint.Marked marked) {
            return MARKED + " " + text(marked.label()) + " " + text(marked.marker());
        }
        if (figure.footprint() instanceof Outline outline) {
            return OUTLINE + " " + outline.padding() + " " + WKBWriter.toHex(new WKBWriter().write(outline.geometry()));
        }
        return text(((Figure.Block) figure).box());
    }

    private static String text(Box box) {
        int axes = box.dimensions();
        StringBuilder numbers = new StringBuilder();
        for (int at = 0; at < 2 * axes; at++) {
            numbers.append(at == 0 ? "" : " ").append(at < axes ? box.min(at) : box.max(at - axes));
        }
        return numbers.toString();
    }

    /** Throws an {@link IllegalArgumentException} for text that is no figure of this kind. */
    static Figure read(String shape, ShapeKind kind) {
        if (shape.startsWith(PARTS)) {
            return new Figure.Parted(Splitter.on('|')
                    .splitToStream(shape.substring(PARTS.length()))
                    .map(part -> part(part, kind))
                    .toList());
        }
        List<String> words = Splitter.on(' ').splitToList(shape);
        int axes = kind.dimensions();
        boolean flat = axes == 2 && kind.family() != ShapeKind.Family.GLOBE;
        if (flat && words.size() == 9 && words.get(0).equals(MARKED)) {
            return Figure.of(new Footprint.Marked(box(words.subList(1, 5)), box(words.subList(5, 9))));
        }
        if (flat && words.size() == 3 && words.get(0).equals(OUTLINE)) {
            return Figure.of(outline(words.get(2)).withPadding(Double.parseDouble(words.get(1))));
        }
        if (words.size() != (kind.family() == ShapeKind.Family.BOXES ? 2 * axes : axes + 1)) {
            throw new IllegalArgumentException("not the numbers of " + kind.words());
        }
        return switch (kind.family()) {
            case INTERVALS -> Figure.Span.of(new BigDecimal(words.get(0)), new BigDecimal(words.get(1)));
            case BALLS -> ball(words);
            case BOXES -> new Figure.Block(box(words));
            case GLOBE -> {
                double[] numbers = doubles(words);
                yield new Figure.Ground(GlobeDisc.of(numbers[0], numbers[1], numbers[2]));
            }
        };
    }

    private static Figure.Part part(String text, ShapeKind kind) {
        List<String> fields = Splitter.on(',').splitToList(text);
        checkArgument(fields.size() == 3, "not a part");
        Room room = new Room(URLDecoder.decode(fields.get(0), UTF_8), URLDecoder.decode(fields.get(1), UTF_8));
        // What keeps a label from its repeats is a disc, whatever the label is.
        return new Figure.Part(
                room, room.isOfText() ? ball(Splitter.on(' ').splitToList(fields.get(2))) : read(fields.get(2), kind));
    }

    private static Figure ball(List<String> numbers) {
        return Figure.Round.of(numbers.stream().map(BigDecimal::new).toList());
    }

    private static Outline outline(String hex) {
        try {
            return Outline.of(new WKBReader().read(WKBReader.hexToBytes(hex)));
        } catch (ParseException damaged) {
            throw new IllegalArgumentException("not an outline", damaged);
        }
    }

    private static Box box(List<String> sides) {
        int axes = sides.size() / 2;
        return Box.of(doubles(sides.subList(0, axes)), doubles(sides.subList(axes, 2 * axes)));
    }

    private static double[] doubles(List<String> numbers) {
        return numbers.stream().mapToDouble(Double::parseDouble).toArray();
    }
}
