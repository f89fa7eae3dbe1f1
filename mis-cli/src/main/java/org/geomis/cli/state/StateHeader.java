package org.geomis.cli.state;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.OptionalDouble;
import org.geomis.maps.MaxOverlap;
import org.geomis.records.shape.ShapeKind;
import org.geomis.records.shape.Traits;
import org.geomis.records.value.Scale;
import org.jspecify.annotations.Nullable;

/**
 * What holds for all the objects of a state.
 *
 * @param traits null if no object has ever been put
 * @param savedOptions null if it is not known, as version 1 does not say
 */
record StateHeader(
        SavedConstraints constraints,
        @Nullable Traits traits,
        @Nullable SavedOptions savedOptions) {
    static final String FORMAT = "mis-state";
    static final int VERSION = 3;

    static StateHeader read(StateLine line) {
        Traits traits = null;
        if (line.has("shapes")) {
            ShapeKind kind = new ShapeKind(
                    line.constant("shapes", ShapeKind.Family.class),
                    Integer.parseInt(line.text("dimensions")),
                    line.has("zoom") ? OptionalDouble.of(line.number("zoom")) : OptionalDouble.empty(),
                    line.isTrue("northUp"),
                    line.has("tileSize") ? Integer.parseInt(line.text("tileSize")) : ShapeKind.USUAL_TILE_SIZE,
                    line.has("maxOverlap") ? OptionalDouble.of(line.number("maxOverlap")) : OptionalDouble.empty(),
                    line.has("overlapOf")
                            ? line.constant("overlapOf", MaxOverlap.Share.class)
                            : MaxOverlap.Share.UNION);
            Scale scale = line.has("scale") ? line.constant("scale", Scale.class) : null;
            traits = new Traits(kind, line.isTrue("weighted"), line.isTrue("prioritized"), scale);
        }
        return new StateHeader(
                SavedConstraints.read(line),
                traits,
                line.has("options") ? new SavedOptions(line.texts("options"), line.isTrue("grouped")) : null);
    }

    void write(JsonGenerator json) throws IOException {
        json.writeStringField(StateLine.HEADER, FORMAT);
        json.writeNumberField("version", VERSION);
        constraints.write(json);
        if (traits != null) {
            StateLine.writeConstant(json, "shapes", traits.kind().family());
            json.writeNumberField("dimensions", traits.kind().dimensions());
            if (traits.kind().zoom().isPresent()) {
                json.writeNumberField("zoom", traits.kind().zoom().getAsDouble());
            }
            if (traits.kind().tileSize() != ShapeKind.USUAL_TILE_SIZE) {
                json.writeNumberField("tileSize", traits.kind().tileSize());
            }
            if (traits.kind().maxOverlap().isPresent()) {
                json.writeNumberField("maxOverlap", traits.kind().maxOverlap().getAsDouble());
                StateLine.writeConstant(json, "overlapOf", traits.kind().share());
            }
            if (traits.scale() != null) {
                StateLine.writeConstant(json, "scale", traits.scale());
            }
            json.writeBooleanField("northUp", traits.kind().northUp());
            json.writeBooleanField("weighted", traits.weighted());
            json.writeBooleanField("prioritized", traits.prioritized());
        }
        if (savedOptions != null) {
            json.writeBooleanField("grouped", savedOptions.grouped());
            json.writeArrayFieldStart("options");
            for (String option : savedOptions.options()) {
                json.writeString(option);
            }
            json.writeEndArray();
        }
    }
}
