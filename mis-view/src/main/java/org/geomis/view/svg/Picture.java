package org.geomis.view.svg;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.geomis.formats.Output;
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
        List<Mark> pieces =
                marks.stream().flatMap(mark -> mark.pieces().stream()).toList();
        Set<String> parted = marks.stream()
                .filter(mark -> mark.selected() && mark.pieces().size() > 1)
                .map(mark -> mark.entry().id())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Map<String, List<Mark>> groups = pieces.stream().collect(groupingBy(Mark::group, LinkedHashMap::new, toList()));
        if (kind.dimensions() == 1) {
            new Timeline(Stretch.of(pieces, 0), scene.traits().scale(), parted).draw(out, groups, caption);
        } else {
            new Plan(kind, pieces, scene.padding()).draw(out, List.copyOf(groups.values()), caption);
        }
    }
}
