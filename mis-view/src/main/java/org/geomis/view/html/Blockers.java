package org.geomis.view.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.geomis.records.shape.Figure;
import org.geomis.records.shape.Room;
import org.geomis.records.shape.ShapeKind;
import org.geomis.structures.spatial.BoxSearch;
import org.geomis.structures.spatial.BoxTree;
import org.geomis.structures.spatial.Sides;
import org.geomis.view.Mark;

/**
 * Finds what hides each actor, and when. An index over place and time proposes, and the geometry that made the selection
 * decides, so the browser never has to know a rule of conflict.
 */
final class Blockers {
    private static final int AXES = 3;
    private static final int END = Recording.MOST_EVENTS + 1;

    private record Piece(int actor, Figure figure) {}

    /** The parts of the selected actors and the obstacles in one room. */
    private record Index(List<Piece> pieces, BoxTree tree, BoxSearch search) {}

    private final List<Actor> actors;
    private final ShapeKind kind;
    private final BiPredicate<Figure, Figure> overlap;
    private final Map<Room, Index> rooms = new HashMap<>();

    private Blockers(List<Actor> actors, ShapeKind kind, BiPredicate<Figure, Figure> overlap) {
        this.actors = actors;
        this.kind = kind;
        this.overlap = overlap;
        Map<Room, List<Piece>> members = new HashMap<>();
        for (int index = 0; index < actors.size(); index++) {
            Mark mark = actors.get(index).mark;
            if (!mark.isHidden()) {
                for (Figure.Part part : mark.shown().parts()) {
                    members.computeIfAbsent(part.room(), room -> new ArrayList<>())
                            .add(new Piece(index, part.figure()));
                }
            }
        }
        members.keySet().removeIf(room -> room.resource().equals(Room.NO_RESOURCE));
        members.forEach((room, pieces) -> rooms.put(room, index(pieces)));
    }

    /** Fills in {@link Actor#hiddenBy}. */
    static void find(List<Actor> actors, ShapeKind kind, BiPredicate<Figure, Figure> overlap) {
        Blockers blockers = new Blockers(actors, kind, overlap);
        List<Actor> hidden =
                actors.stream().filter(actor -> actor.mark.isHidden()).toList();
        hidden.forEach(actor -> blockers.list(actor, Actor.mostBlockers(hidden.size())));
    }

    private Index index(List<Piece> pieces) {
        int[] references = new int[pieces.size()];
        double[] packed = new double[2 * AXES * references.length];
        for (int i = 0; i < references.length; i++) {
            Actor actor = actors.get(pieces.get(i).actor);
            references[i] = i;
            System.arraycopy(sides(actor, pieces.get(i).figure, 0), 0, packed, 2 * AXES * i, 2 * AXES);
        }
        BoxTree tree = new BoxTree(AXES);
        tree.load(references, packed);
        return new Index(pieces, tree, new BoxSearch(tree));
    }

    private double[] sides(Actor actor, Figure figure, int turns) {
        double[] bounds = Sketch.bounds(figure, kind);
        double[] sides = new double[2 * AXES];
        for (int axis = 0; axis < 2; axis++) {
            double shift = axis == 0 ? turns * Sketch.world(kind) : 0;
            double slack = 8 * Math.ulp(Math.abs(bounds[axis]) + Math.abs(bounds[axis + 2]) + Sketch.world(kind));
            Sides.set(sides, axis, bounds[axis] + shift - slack, bounds[axis + 2] + shift + slack);
        }
        Sides.set(sides, 2, actor.from, Math.min(actor.to, END) - 1);
        return sides;
    }

    private void list(Actor hidden, int most) {
        Set<Integer> listed = new HashSet<>();
        int turns = Sketch.world(kind) > 0 ? 1 : 0;
        for (Figure.Part part : hidden.mark.alternatives().stream()
                .flatMap(each -> each.parts().stream())
                .toList()) {
            Index index = rooms.get(part.room());
            for (int turn = -turns; index != null && turn <= turns && !hidden.partial; turn++) {
                visit(index, sides(hidden, part.figure(), turn), piece -> {
                    Actor other = actors.get(piece.actor);
                    if (overlap.test(part.figure(), piece.figure) && listed.add(piece.actor)) {
                        hidden.partial = listed.size() > most;
                        if (!hidden.partial) {
                            hidden.hiddenBy.add(piece.actor, other.from, Math.min(other.to, END));
                        }
                    }
                    return !hidden.partial;
                });
            }
        }
    }

    /** Visits the actors that meet a box, for as long as {@code visitor} returns true. */
    private static void visit(Index index, double[] box, Predicate<Piece> visitor) {
        BoxSearch search = index.search;
        search.start(box, 1);
        while (true) {
            for (int i = 0; i < search.size(); i++) {
                if (!visitor.test(index.pieces.get(index.tree.reference(search.position(i))))) {
                    return;
                }
            }
            if (!search.hasDeferred()) {
                return;
            }
            search.open(search.nextDeferred(), box);
        }
    }
}
