package org.geomis.view.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geomis.records.shape.ShapeKind;
import org.geomis.records.value.Scale;
import org.geomis.view.Mark;
import org.geomis.view.Scene;
import org.jspecify.annotations.Nullable;

/**
 * The JSON that {@code scene.js} reads. Its marks are {@link Actor}s, each with a {@link Sketch}, and refer to one another
 * by index.
 *
 * @param steps what the page's slider goes through
 */
record PageData(Scene scene, List<Actor> actors, Steps steps) {
    /**
     * The steps from {@code first} to {@code last}.
     *
     * @param levels if they are zooms, how many make a level; else 0
     * @param events in a stream, the event that leads to each step after the first
     * @param dropped the number of events before those
     */
    record Steps(int first, int last, int levels, @Nullable List<Recording.Cue> events, long dropped) {
        static final Steps ONE = new Steps(0, 0, 0, null, 0);
    }

    void write(OutputStream out) throws IOException {
        ShapeKind kind = scene.traits().kind();
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("title", scene.title());
            json.writeStringField("noun", noun());
            json.writeBooleanField("timeline", kind.dimensions() == 1);
            json.writeStringField(
                    "scale",
                    Objects.requireNonNullElse(scene.traits().scale(), Scale.NUMBER)
                            .name());
            json.writeNumberField("world", Sketch.world(kind));
            json.writeBooleanField("northUp", kind.northUp());
            json.writeNumberField("padding", kind.family() == ShapeKind.Family.GLOBE ? 0 : scene.padding());
            json.writeNumberField("fontSize", scene.fontSize());
            writeSteps(json);
            writeMarks(json);
            json.writeEndObject();
        }
    }

    /** The page of a range says which zoom it is at. */
    private String noun() {
        String words = scene.traits().kind().words();
        String noun = steps.levels > 0 ? words.replaceFirst(" at zoom.*", "") : words;
        return scene.fontSize() > 0 ? noun.replaceFirst("^boxes", "labels") : noun;
    }

    private void writeSteps(JsonGenerator json) throws IOException {
        json.writeNumberField("first", steps.first);
        json.writeNumberField("last", steps.last);
        json.writeNumberField("levels", steps.levels);
        if (steps.events == null) {
            return;
        }
        json.writeNumberField("dropped", steps.dropped);
        json.writeArrayFieldStart("events");
        for (Recording.Cue event : steps.events) {
            json.writeStartObject();
            json.writeNumberField("number", event.number());
            json.writeStringField("op", event.op());
            json.writeStringField("id", event.id());
            if (event.subject() != null) {
                json.writeNumberField("subject", event.subject());
            }
            writeIndices(json, "removed", event.removed());
            writeIndices(json, "left", event.left());
            writeIndices(json, "moved", event.moved());
            writeIndices(json, "added", event.added());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeIndices(JsonGenerator json, String name, List<Integer> indices) throws IOException {
        json.writeArrayFieldStart(name);
        for (int index : indices) {
            json.writeNumber(index);
        }
        json.writeEndArray();
    }

    private void writeMarks(JsonGenerator json) throws IOException {
        Map<String, Integer> groups = new LinkedHashMap<>();
        Sketch sketch = new Sketch(json, scene.traits().kind());
        json.writeArrayFieldStart("marks");
        for (Actor actor : actors) {
            writeMark(json, sketch, groups, actor, actor.mark.pieces().get(0), -1);
        }
        for (int whole = 0; whole < actors.size(); whole++) {
            for (Mark piece : Iterables.skip(actors.get(whole).mark.pieces(), 1)) {
                writeMark(json, sketch, groups, actors.get(whole), piece, whole);
            }
        }
        json.writeEndArray();
        json.writeFieldName("groups");
        json.writeArray(groups.keySet().toArray(String[]::new), 0, groups.size());
    }

    /** An actor is its first part. Its others follow all actors, and name it as their {@code whole}. */
    private static void writeMark(
            JsonGenerator json, Sketch sketch, Map<String, Integer> groups, Actor actor, Mark mark, int whole)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("id", mark.entry().id());
        if (!mark.label().isEmpty()) {
            json.writeStringField("name", mark.label());
        }
        writeUnless(json, "group", groups.computeIfAbsent(mark.group(), name -> groups.size()), 0);
        writeUnless(json, "lane", mark.lane(), 0);
        writeUnless(json, "from", actor.from, 0);
        writeUnless(json, "to", actor.to, Actor.NEVER);
        writeUnless(json, "shown", actor.shown, Actor.NEVER);
        writeIf(json, "obstacle", mark.obstacle());
        writeIf(json, "partial", actor.partial);
        writeUnless(json, "whole", whole, -1);
        if (whole < 0 && !actor.hiddenBy.isEmpty()) {
            json.writeFieldName("hiddenBy");
            json.writeArray(actor.hiddenBy.buffer, 0, actor.hiddenBy.size());
        }
        sketch.write(mark);
        json.writeEndObject();
    }

    private static void writeUnless(JsonGenerator json, String name, int value, int usual) throws IOException {
        if (value != usual) {
            json.writeNumberField(name, value);
        }
    }

    private static void writeIf(JsonGenerator json, String name, boolean holds) throws IOException {
        if (holds) {
            json.writeBooleanField(name, true);
        }
    }
}
