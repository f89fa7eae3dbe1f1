package org.geomis.cli.solve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.geomis.Box;
import org.geomis.Touching;
import org.geomis.cli.format.Json;
import org.geomis.cli.io.Bytes;
import org.geomis.cli.io.Lines;
import org.geomis.cli.io.OutputFile;
import org.geomis.cli.io.Refusal;
import org.geomis.cli.io.Terminal;
import org.geomis.cli.io.TextInput;
import org.geomis.cli.shape.Entry;
import org.geomis.cli.shape.Figure;
import org.geomis.cli.shape.Kind;
import org.geomis.cli.shape.Traits;
import org.geomis.cli.value.Scale;

/** The stored form of a {@link State}, which docs/cli.md describes: JSON Lines with a version and a checksum. */
public final class StateFile {
    private static final String FORMAT = "mis-state";
    private static final int VERSION = 1;

    private StateFile() {}

    /** Replaces the file in one step. */
    public static void save(State state, Path path) {
        try (OutputFile file = OutputFile.createDuringExit(path)) {
            CRC32 checksum = new CRC32();
            try (JsonGenerator json = Json.FACTORY.createGenerator(new CheckedOutputStream(file.output(), checksum))) {
                json.setRootValueSeparator(null);
                writeHead(state, json);
                Traits traits = state.traits();
                for (Entry entry : state.entries()) {
                    writeEntry(
                            entry,
                            Objects.requireNonNull(traits).kind(),
                            state.selected().contains(entry.id()),
                            json);
                }
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
            file.output().write(trailer(checksum) + "\n");
            file.finish();
            file.commit();
        }
    }

    private static String trailer(CRC32 checksum) {
        return "{\"crc32\":" + checksum.getValue() + "}";
    }

    private static void writeHead(State state, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("format", FORMAT);
        json.writeNumberField("version", VERSION);
        json.writeStringField("touching", word(state.touching()));
        Traits traits = state.traits();
        if (traits != null) {
            json.writeStringField("shapes", word(traits.kind().family()));
            json.writeNumberField("dimensions", traits.kind().dimensions());
            if (traits.kind().zoom().isPresent()) {
                json.writeNumberField("zoom", traits.kind().zoom().getAsDouble());
            }
            if (traits.scale() != null) {
                json.writeStringField("scale", word(traits.scale()));
            }
            json.writeBooleanField("northUp", traits.kind().northUp());
            json.writeBooleanField("weighted", traits.weighted());
            json.writeBooleanField("prioritized", traits.prioritized());
        }
        json.writeEndObject();
        json.writeRaw('\n');
    }

    private static void writeEntry(Entry entry, Kind kind, boolean selected, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", entry.id());
        json.writeStringField("group", entry.group());
        json.writeStringField("shape", String.join(" ", numbers(entry.figure(), kind.dimensions())));
        json.writeNumberField("weight", entry.weight());
        json.writeNumberField("priority", entry.priority());
        json.writeStringField("label", entry.label());
        json.writeBooleanField("selected", selected);
        json.writeEndObject();
        json.writeRaw('\n');
    }

    private static List<String> numbers(Figure figure, int axes) {
        if (figure instanceof Figure.Span span) {
            return List.of(span.start().toString(), span.end().toString());
        }
        if (figure instanceof Figure.Round round) {
            return IntStream.rangeClosed(0, axes)
                    .mapToObj(at -> round.exact(at).toString())
                    .toList();
        }
        return IntStream.range(0, 2 * axes)
                .mapToObj(at -> Double.toString(at < axes ? figure.min(at) : figure.max(at - axes)))
                .toList();
    }

    /** Reads a file, and refuses one that is damaged, newer, or no state at all. */
    public static State load(Path path, Terminal terminal) {
        try (TextInput input = TextInput.open(path.toString(), UTF_8, terminal, null)) {
            return read(new Lines(input.bytes()));
        } catch (JsonProcessingException | IllegalArgumentException malformed) {
            throw damaged().at(path.toString());
        } catch (IOException failure) {
            throw Refusal.of("cannot read " + path, failure);
        } catch (Refusal refusal) {
            throw refusal.at(path.toString());
        }
    }

    private static State read(Lines lines) throws IOException {
        if (!lines.next() || !lines.text().contains(FORMAT)) {
            throw new Refusal("this is not a state that mis saved; it is left as it is");
        }
        Members head = Members.of(lines.bytes());
        int version = Integer.parseInt(head.text("version"));
        if (version > VERSION) {
            throw new Refusal("the state has version " + version + ", from a newer mis; this one reads up to " + VERSION
                    + ", and leaves it as it is");
        }
        // Nothing is interpreted until the checksum has shown that it is what was written.
        CRC32 checksum = new CRC32();
        List<Bytes> objects = new ArrayList<>();
        do {
            Bytes line = lines.bytes();
            checksum.update(line.array(), line.offset(), line.length());
            checksum.update('\n');
            objects.add(Bytes.of(lines.text()));
            if (!lines.next()) {
                throw damaged();
            }
        } while (!lines.text().equals(trailer(checksum)));
        if (lines.next()) {
            throw damaged();
        }
        return state(head, objects.subList(1, objects.size()));
    }

    private static State state(Members head, List<Bytes> objects) throws IOException {
        Touching touching = constant(Touching.class, head.text("touching"));
        if (objects.isEmpty() && !head.has("shapes")) {
            return new State(touching, null, List.of(), Set.of());
        }
        Kind kind = new Kind(
                constant(Kind.Family.class, head.text("shapes")),
                Integer.parseInt(head.text("dimensions")),
                head.has("zoom") ? OptionalDouble.of(head.number("zoom")) : OptionalDouble.empty(),
                head.isTrue("northUp"));
        Scale scale = head.has("scale") ? constant(Scale.class, head.text("scale")) : null;
        List<Entry> entries = new ArrayList<>();
        Set<String> selected = new HashSet<>();
        for (Bytes object : objects) {
            Members members = Members.of(object);
            entries.add(new Entry(
                    members.text("id"),
                    members.text("group"),
                    figure(kind, members.text("shape")),
                    members.number("weight"),
                    members.number("priority"),
                    members.text("label")));
            if (members.isTrue("selected")) {
                selected.add(members.text("id"));
            }
        }
        return new State(
                touching,
                new Traits(kind, head.isTrue("weighted"), head.isTrue("prioritized"), scale),
                entries,
                selected);
    }

    private static Figure figure(Kind kind, String shape) {
        List<String> numbers = Splitter.on(' ').splitToList(shape);
        int axes = kind.dimensions();
        if (numbers.size() != (kind.family() == Kind.Family.BALLS ? axes + 1 : 2 * axes)) {
            throw damaged();
        }
        return switch (kind.family()) {
            case INTERVALS -> Figure.Span.of(new BigDecimal(numbers.get(0)), new BigDecimal(numbers.get(1)));
            case BALLS -> Figure.Round.of(numbers.stream().map(BigDecimal::new).toList());
            case BOXES ->
                new Figure.Block(Box.of(doubles(numbers.subList(0, axes)), doubles(numbers.subList(axes, 2 * axes))));
        };
    }

    private static double[] doubles(List<String> numbers) {
        return numbers.stream().mapToDouble(Double::parseDouble).toArray();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static <E extends Enum<E>> E constant(Class<E> type, String word) {
        return Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
    }

    private static Refusal damaged() {
        return new Refusal("the state is cut off or damaged; it is left as it is");
    }

    /** The members of a flat object. */
    private record Members(Map<String, String> values) {
        static Members of(Bytes line) throws IOException {
            Map<String, String> values = new HashMap<>();
            try (JsonParser parser = Json.parser(line)) {
                parser.nextToken();
                while (parser.nextToken() == JsonToken.FIELD_NAME) {
                    parser.nextToken();
                    values.put(parser.currentName(), parser.getText());
                    parser.skipChildren();
                }
            }
            return new Members(values);
        }

        boolean has(String name) {
            return values.containsKey(name);
        }

        String text(String name) {
            String text = values.get(name);
            if (text == null) {
                throw damaged();
            }
            return text;
        }

        double number(String name) {
            return Double.parseDouble(text(name));
        }

        boolean isTrue(String name) {
            return text(name).equals("true");
        }
    }
}
