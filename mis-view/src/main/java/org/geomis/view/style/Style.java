package org.geomis.view.style;

import static java.util.Objects.requireNonNull;
import static org.geomis.formats.Refusal.refuseIf;
import static org.geomis.records.options.RecordOptions.ANGLE;
import static org.geomis.records.options.RecordOptions.FONT_SIZE;
import static org.geomis.records.options.RecordOptions.HEIGHT;
import static org.geomis.records.options.RecordOptions.LABEL;
import static org.geomis.records.options.RecordOptions.MARKER;
import static org.geomis.records.options.RecordOptions.RADIUS;
import static org.geomis.records.options.RecordOptions.SIZE;
import static org.geomis.records.options.RecordOptions.WIDTH;
import static org.geomis.records.options.RecordOptions.ZOOM;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.geomis.formats.Option;
import org.geomis.formats.Options;
import org.geomis.formats.Output;
import org.geomis.maps.Anchor;
import org.geomis.maps.ZoomRange;
import org.geomis.records.data.Constraints;
import org.geomis.records.data.Excerpt;
import org.geomis.records.data.PointLayer;
import org.geomis.records.options.Amount;
import org.geomis.records.options.Request;
import org.jspecify.annotations.Nullable;

/** A MapLibre style that draws each selected point as it was planned, with MapLibre's own placement turned off. */
public final class Style {
    private static final String SOURCE = "mis";
    private static final String INK = "#1c2430";

    /** Without a glyph server, MapLibre draws with the first of these that is installed. They have the same widths. */
    private static final ImmutableList<String> FONTS =
            ImmutableList.of("Arial", "Liberation Sans", "Arimo", "Helvetica");

    private final Request request;
    private final PointLayer points;

    /** What to add to MapLibre's zoom, whose tiles are 512 pixels wide, to get the run's. */
    private final int offset;

    /** Takes the records of a run whose options have passed the {@link #check}. */
    public Style(Request stated, PointLayer points) {
        request = points.options().typed().isEmpty() ? stated : new Request(points.options());
        this.points = points;
        offset = request.tileSize() == 512 ? 0 : 1;
    }

    /** Refuses a run that no style can show. */
    public static void check(Request request) {
        Options options = request.options();
        refuseIf(!options.has(ZOOM), "--style needs --zoom");
        refuseIf(options.hasAny(ANGLE), "--style takes no --angle");
        refuseIf(
                !request.anchors().isEmpty() && !request.isSizedByLabel(),
                "--style takes --anchor only for labels that have the size of their text");
        refuseIf(
                options.has(MARKER)
                        && (request.fontSize().isColumn()
                                || request.fontSize().number().signum() == 0),
                "--style takes --marker only with one font size, above 0");
    }

    /**
     * Writes the style.
     *
     * @param zooms those at which something appears, in a range
     * @param address where the features are; null to hold them itself
     */
    public void write(Output out, List<Double> zooms, @Nullable String address, Excerpt features) {
        try (JsonGenerator json = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build()
                .createGenerator(out)) {
            json.writeStartObject();
            json.writeNumberField("version", 8);
            json.writeArrayFieldStart("layers");
            for (Map<String, Object> layer : layers(zooms)) {
                write(json, layer);
                json.writeRaw('\n');
            }
            json.writeEndArray();
            json.writeObjectFieldStart("sources");
            json.writeObjectFieldStart(SOURCE);
            json.writeStringField("type", "geojson");
            json.writeFieldName("data");
            if (address != null) {
                json.writeString(address);
            } else {
                json.writeRawValue("");
                json.flush();
                features.writeFeaturesTo(out);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        out.write('\n');
    }

    private static void write(JsonGenerator json, Object value) throws IOException {
        if (value instanceof Map<?, ?> members) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                json.writeFieldName(String.valueOf(member.getKey()));
                write(json, requireNonNull(member.getValue()));
            }
            json.writeEndObject();
        } else if (value instanceof List<?> elements) {
            json.writeStartArray();
            for (Object element : elements) {
                write(json, element);
            }
            json.writeEndArray();
        } else if (value instanceof Double number) {
            json.writeNumber(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
        } else {
            json.writeObject(value);
        }
    }

    /** A filter sees only whole zooms, so each step has layers of its own until the next level. */
    private List<Map<String, Object>> layers(List<Double> zooms) {
        ZoomRange range = request.zoomRange();
        Map<String, Map<String, Object>> showings = new LinkedHashMap<>();
        if (range == null) {
            showings.put(
                    "",
                    Map.of(
                            "minzoom",
                            own(requireNonNull(request.options().get(ZOOM)).first())));
        } else {
            List<Object> minZoom = List.of("get", points.nameOf(Excerpt.minZoom(range)));
            showings.put(
                    "",
                    Map.of(
                            "filter",
                            List.of(
                                    ">=",
                                    offset == 0 ? List.of("zoom") : List.of("+", List.of("zoom"), offset),
                                    minZoom)));
            zooms.stream()
                    .filter(zoom -> zoom % 1 != 0 && zoom > offset)
                    .forEachOrdered(zoom -> showings.put(
                            "-" + zoom,
                            ImmutableMap.of(
                                    "minzoom",
                                    own(zoom),
                                    "maxzoom",
                                    own(Math.ceil(zoom)),
                                    "filter",
                                    List.of("==", minZoom, zoom))));
        }
        List<Map<String, Object>> layers = new ArrayList<>();
        looks().forEach((name, look) ->
                showings.forEach((step, showing) -> layers.add(ImmutableMap.<String, Object>builder()
                        .put("id", name + step)
                        .put("source", SOURCE)
                        .putAll(showing)
                        .putAll(look)
                        .buildOrThrow())));
        return layers;
    }

    /** MapLibre's zooms end at 24. */
    private double own(double zoom) {
        return Math.max(0, Math.min(zoom - offset, 24));
    }

    private Map<String, Map<String, Object>> looks() {
        Options options = request.options();
        double marker = options.get(MARKER, BigDecimal.ZERO).doubleValue();
        Map<String, Map<String, Object>> looks = new LinkedHashMap<>();
        if (!request.isSizedByLabel()) {
            Object side = options.has(SIZE) ? size(SIZE) : List.of("min", size(WIDTH), size(HEIGHT));
            looks.put("markers", circles(options.has(RADIUS) ? size(RADIUS) : List.of("/", side, 2)));
            return looks;
        }
        if (marker > 0) {
            looks.put("markers", circles(marker / 2));
        }
        Map<String, Object> layout = new LinkedHashMap<>();
        layout.put("text-field", List.of("to-string", property(LABEL)));
        layout.put("text-font", FONTS);
        layout.put(
                "text-size",
                request.fontSize().isColumn()
                        ? size(FONT_SIZE)
                        : request.fontSize().number().doubleValue());
        // MapLibre would wrap lines at 10 ems.
        layout.put("text-max-width", 1e6);
        layout.put("text-allow-overlap", true);
        layout.put("text-padding", 0);
        double gap = marker == 0 ? 0 : marker / 2 / request.fontSize().number().doubleValue();
        layout.put("text-anchor", byAnchor(Anchor::toString));
        layout.put(
                "text-offset",
                byAnchor(anchor -> List.of(
                        "literal", List.of(gap * (1 - 2 * anchor.shareLeft()), gap * (1 - 2 * anchor.shareAbove())))));
        looks.put(
                "labels",
                ImmutableMap.of(
                        "type",
                        "symbol",
                        "layout",
                        layout,
                        "paint",
                        ImmutableMap.of("text-color", INK, "text-halo-color", "#fff", "text-halo-width", 1)));
        return looks;
    }

    private static Map<String, Object> circles(Object radius) {
        return ImmutableMap.of(
                "type", "circle", "paint", ImmutableMap.of("circle-radius", radius, "circle-color", INK));
    }

    /** With one anchor, the features have no field for it. */
    private Object byAnchor(Function<Anchor, Object> value) {
        List<Anchor> anchors = request.anchors().isEmpty() ? List.of(Anchor.CENTER) : request.anchors();
        if (anchors.size() == 1) {
            return value.apply(anchors.get(0));
        }
        List<Object> match = new ArrayList<>(List.of("match", List.of("get", points.nameOf(Constraints.ANCHOR))));
        anchors.stream()
                .skip(1)
                .forEachOrdered(anchor -> match.addAll(List.of(anchor.toString(), value.apply(anchor))));
        match.add(value.apply(anchors.get(0)));
        return match;
    }

    private Object size(Option<Amount> option) {
        Amount amount = request.options().get(option, Amount.ZERO);
        return amount.isColumn()
                ? List.of("to-number", property(option))
                : amount.number().doubleValue();
    }

    private Object property(Option<?> option) {
        List<Object> found = new ArrayList<>(List.of("coalesce"));
        points.keys(option).forEach(key -> found.add(List.of("get", key)));
        return found.size() == 2 ? found.get(1) : found;
    }
}
