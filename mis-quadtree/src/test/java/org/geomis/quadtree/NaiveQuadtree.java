package org.geomis.quadtree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.geomis.Box;
import org.geomis.Touching;
import org.geomis.spi.QuadtreeInspection.Span;
import org.geomis.spi.QuadtreeInspection.Subpath;

/** Builds the leaves and paths from nothing, and holds an engine's state to them. */
final class NaiveQuadtree {
    private final Rig rig;
    private final Map<Integer, Cell> centred = new HashMap<>();
    private final Set<Set<Integer>> leaves = new HashSet<>();
    private final Set<Set<List<Integer>>> subpaths = new HashSet<>();

    private NaiveQuadtree(Rig rig, Collection<Integer> slots) {
        this.rig = rig;
        for (int slot : slots) {
            Cell cell = rig.cells.centredCell(rig.table, slot);
            if (cell != null) {
                centred.put(slot, cell);
            }
        }
        if (!centred.isEmpty()) {
            descend(new ArrayList<>(centred.keySet()));
        }
    }

    /** Follows one path down from the smallest cell around these cubes. */
    private void descend(List<Integer> slots) {
        Map<Integer, List<Integer>> onPath = new TreeMap<>();
        List<Integer> rest = slots;
        while (true) {
            Cell any = centred.get(rest.get(0));
            int depth = rest.stream()
                    .mapToInt(slot -> rig.cells.commonDepth(any, centred.get(slot)))
                    .min()
                    .orElseThrow();
            List<Integer> own = rest.stream()
                    .filter(slot -> centred.get(slot).depth() == depth)
                    .toList();
            Map<Integer, List<Integer>> children = rest.stream()
                    .filter(slot -> centred.get(slot).depth() > depth)
                    .collect(Collectors.groupingBy(slot -> rig.cells.orthant(centred.get(slot), depth)));
            if (children.size() != 1) {
                onPath.forEach((orthant, cubes) -> subpaths.add(cubes.stream()
                        .map(slot -> List.of(orthant, slot, centred.get(slot).depth(), end(slot, any, depth)))
                        .collect(Collectors.toSet())));
                if (children.isEmpty()) {
                    leaves.add(Set.copyOf(own));
                }
                children.values().forEach(this::descend);
                return;
            }
            int orthant = children.keySet().iterator().next();
            onPath.computeIfAbsent(orthant, unused -> new ArrayList<>()).addAll(own);
            rest = children.get(orthant);
        }
    }

    /** The last cell on the way to the bottom that holds the cube's nearest point to it. */
    private int end(int slot, Cell bottom, int bottomDepth) {
        int end = bottomDepth;
        for (int axis = 0; axis < 2; axis++) {
            double target = bottom.point(axis);
            double nearest = Math.max(rig.table.min(slot, axis), Math.min(target, rig.table.max(slot, axis)));
            end = Math.min(end, rig.cells.axis(axis).commonDepth(nearest, target));
        }
        return end;
    }

    static void check(Rig rig, Collection<Integer> slots, int k) {
        NaiveQuadtree naive = new NaiveQuadtree(rig, slots);
        assertEquals(
                naive.leaves,
                rig.engine.leaves().stream()
                        .map(leaf -> Set.copyOf(leaf.slots()))
                        .collect(Collectors.toSet()));
        naive.leaves.forEach(leaf ->
                assertEquals(1, leaf.stream().filter(rig.selection::contains).count()));
        Set<Set<List<Integer>>> found = new HashSet<>();
        int[] kept = new int[4];
        for (Subpath subpath : rig.engine.subpaths()) {
            found.add(subpath.spans().stream()
                    .map(span -> List.of(subpath.orthant(), span.slot(), span.start(), span.end()))
                    .collect(Collectors.toSet()));
            List<Span> members = subpath.spans().stream().filter(Span::member).toList();
            checkKValid(subpath.spans(), members, k);
            checkThinning(members);
            for (Span span : subpath.spans()) {
                kept[subpath.orthant()] += span.kept() ? 1 : 0;
                assertEquals(
                        span.kept() && subpath.orthant() == rig.engine.activeOrthant(),
                        rig.selection.contains(span.slot()));
                assertFalse(span.kept()
                        && subpath.bottom().overlaps((Box) rig.table.shape(span.slot()), Touching.CONFLICT));
            }
        }
        assertEquals(naive.subpaths, found);
        for (int count : kept) {
            assertTrue(count <= 2 * kept[rig.engine.activeOrthant()]);
        }
        assertEquals(naive.leaves.size() + kept[rig.engine.activeOrthant()], rig.selection.size());
    }

    private static void checkKValid(List<Span> spans, List<Span> members, int k) {
        for (Span member : members) {
            for (Span span : spans) {
                boolean inside = member.start() <= span.start() && span.end() <= member.end();
                assertFalse(inside && span.end() - span.start() < member.end() - member.start(), "containment");
                assertFalse(span.member() && span.start() > member.start() && span.start() < member.end(), "overlap");
            }
        }
        List<Span> byEnd =
                spans.stream().sorted(Comparator.comparingInt(Span::end)).toList();
        int width = Math.min(k, members.size());
        for (int first = 0; first + width <= members.size(); first++) {
            int free = first == 0 ? 0 : members.get(first - 1).end();
            int wall = first + width == members.size()
                    ? Integer.MAX_VALUE
                    : members.get(first + width).start();
            int count = 0;
            for (Span span : byEnd) {
                if (span.start() >= free && span.end() <= wall) {
                    free = span.end();
                    count++;
                }
            }
            assertTrue(count <= width, "an exchange would gain");
        }
    }

    private static void checkThinning(List<Span> members) {
        String pattern = members.stream().map(span -> span.kept() ? "K" : "-").collect(Collectors.joining());
        assertTrue(pattern.matches("-|-?(K--?)+"), pattern);
    }
}
