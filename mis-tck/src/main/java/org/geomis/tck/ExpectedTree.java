package org.geomis.tck;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geomis.Box;

/** The leaves and subpaths that the definitions give for some boxes in a grid, built from scratch. */
final class ExpectedTree {
    /** Names a subpath: no two paths have one bottom. */
    record SubpathKey(int orthant, Box bottom) {}

    record Reach(Box box, int start, int end) {}

    final Map<Box, Multiset<Box>> leaves = new HashMap<>();
    final Map<SubpathKey, Multiset<Reach>> subpaths = new HashMap<>();
    private final Grid grid;

    ExpectedTree(Grid grid, List<Box> boxes) {
        this.grid = grid;
        List<Box> centred = boxes.stream().filter(grid::isCentred).toList();
        if (!centred.isEmpty()) {
            build(centred);
        }
    }

    /** Builds the subtree of these boxes, and returns its first node that has no child or several. */
    private Grid.Home build(List<Box> boxes) {
        Grid.Home top = grid.home(boxes.stream().reduce(Boxes::union).orElseThrow());
        List<Box> here = new ArrayList<>();
        Map<Integer, List<Box>> children = new HashMap<>();
        for (Box box : boxes) {
            if (grid.home(box).depth() == top.depth()) {
                here.add(box);
            } else {
                children.computeIfAbsent(top.orthantOf(box), orthant -> new ArrayList<>())
                        .add(box);
            }
        }
        if (children.isEmpty()) {
            leaves.put(top.cell(), HashMultiset.create(here));
        }
        if (children.size() != 1) {
            children.values().forEach(this::build);
            return top;
        }
        List<Box> below = children.values().iterator().next();
        Grid.Home bottom = build(below);
        for (Box box : here) {
            subpaths.computeIfAbsent(
                            new SubpathKey(top.orthantOf(below.get(0)), bottom.cell()), key -> HashMultiset.create())
                    .add(new Reach(box, top.depth(), grid.lastMet(box, bottom)));
        }
        return bottom;
    }
}
