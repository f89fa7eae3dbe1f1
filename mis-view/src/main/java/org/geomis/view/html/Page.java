package org.geomis.view.html;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.List;
import org.geomis.Touching;
import org.geomis.formats.Output;
import org.geomis.records.shape.Figure;
import org.geomis.records.shape.Representation;
import org.geomis.view.Mark;
import org.geomis.view.Scene;
import org.geomis.view.html.PageData.Steps;

/** Writes one HTML file that shows a selection, a zoom range or a stream, and needs no other. */
public final class Page {
    private Page() {}

    /** Shows one selection. */
    public static void write(Output out, Scene scene) {
        writeWithBlockers(
                out,
                scene,
                scene.marks().stream().map(mark -> new Actor(mark, 0)).toList(),
                Steps.ONE);
    }

    /** Shows the stream that led to a scene. */
    public static void writeStream(Output out, Scene scene, Recording recording) {
        List<Actor> actors = new ArrayList<>();
        List<Recording.Cue> events = recording.replay(actors);
        writeWithBlockers(out, scene, actors, new Steps(0, events.size(), 0, events, recording.dropped()));
    }

    private static void writeWithBlockers(Output out, Scene scene, List<Actor> actors, Steps steps) {
        List<Representation<?>> representations =
                Representation.of(scene.traits().kind());
        Blockers.find(
                actors,
                scene.traits().kind(),
                (a, b) -> overlap(Representation.fastest(representations, List.of(a, b)), a, b, scene.touching()));
        Template.write(out, new PageData(scene, actors, steps));
    }

    private static <S> boolean overlap(Representation<S> representation, Figure a, Figure b, Touching touching) {
        return representation.geometry().overlaps(representation.shapeOf(a), representation.shapeOf(b), touching);
    }

    /** Shows a selection at each step of a range of zooms. */
    public static void writeRange(Output out, Scene scene, Scene.Levels levels) {
        int perLevel = (int) (1 / levels.range().step());
        int first = levels.range().minZoom() * perLevel;
        int last = levels.range().maxZoom() * perLevel;
        List<Actor> actors = new ArrayList<>();
        for (Mark mark : scene.marks()) {
            actors.add(new Actor(
                    mark, 0, mark.selected() ? (int) (levels.minZoom(actors.size()) * perLevel) : Actor.NEVER));
        }
        int most = Actor.mostBlockers((long) actors.size() * ((last - first) / perLevel + 1));
        for (int index = 0; index < actors.size(); index++) {
            Actor actor = actors.get(index);
            IntIntHashMap ends = new IntIntHashMap();
            for (int level = first; !actor.mark.obstacle() && level <= last && level < actor.shown; level++) {
                List<Integer> found = levels.blockers(index, (double) level / perLevel);
                actor.partial |= found.size() > most;
                for (int blocker : found.subList(0, Math.min(found.size(), most))) {
                    extend(actor.hiddenBy, ends, blocker, level);
                }
            }
        }
        Template.write(out, new PageData(scene, actors, new Steps(first, last, perLevel, null, 0)));
    }

    /** Adds a level to a blocker's run, or starts one; {@code ends} has the place in the list of each run's end. */
    private static void extend(IntArrayList runs, IntIntHashMap ends, int blocker, int level) {
        if (ends.containsKey(blocker) && runs.get(ends.get(blocker)) == level) {
            runs.set(ends.get(blocker), level + 1);
        } else {
            runs.add(blocker, level, level + 1);
            ends.put(blocker, runs.size() - 1);
        }
    }
}
