package org.geomis.view.svg;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.geomis.formats.io.Output;
import org.geomis.records.shape.ShapeKind;
import org.geomis.view.Mark;
import org.geomis.view.Scene;

/** Draws a selection in colour over the hidden objects in grey. */
public final class Picture {
    private Picture() {}

    /** Draws a timeline or a map. */
    public static void draw(Output out, Scene scene) {
        ShapeKind kind = scene.traits().kind();
        List<Mark> marks = scene.marks();
        long selected = marks.stream().filter(Mark::selected).count();
        String caption = String.format(
                Locale.ROOT,
                "%,d of %,d %s selected; the hidden ones are grey%s",
                selected,
                marks.stream().filter(mark -> !mark.obstacle()).count(),
                kind.words(),
                marks.stream().anyMatch(Mark::obstacle) ? ", and obstacles red" : "");
        Map<String, List<Mark>> groups = marks.stream().collect(groupingBy(Mark::group, LinkedHashMap::new, toList()));
        if (kind.dimensions() == 1) {
            new Timeline(Stretch.of(marks, 0), scene.traits().scale()).draw(out, groups, caption);
        } else {
            new Plan(kind, marks, scene.padding()).draw(out, List.copyOf(groups.values()), caption);
        }
    }
}
