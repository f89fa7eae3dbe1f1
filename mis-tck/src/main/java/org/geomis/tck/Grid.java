package org.geomis.tck;

import java.util.HashMap;
import java.util.Map;
import org.geomis.Box;
import org.geomis.spi.QuadtreeInspection;

/** Where boxes lie in an engine's grid, worked out from its cells alone. Cells are slow, so answers are kept. */
final class Grid {
    /** The deepest cell that contains a box, and its child that holds the box's least corner. */
    record Home(int depth, Box cell, Box child) {
        /** Returns the orthant of a part of the box that lies in one child, on the axes where the box straddles. */
        int orthantOf(Box part) {
            int orthant = 0;
            for (int axis = 0; axis < part.dimensions(); axis++) {
                orthant |= part.min(axis) > child.max(axis) ? 1 << axis : 0;
            }
            return orthant;
        }
    }

    private final QuadtreeInspection inspection;
    private final int dimensions;
    private final int unitDepth;
    private final Map<Box, Home> homes = new HashMap<>();

    Grid(QuadtreeInspection inspection, int dimensions) {
        this.inspection = inspection;
        this.dimensions = dimensions;
        int middle = inspection.maxDepth() / 2;
        unitDepth = middle + Math.getExponent(Boxes.longestSide(inspection.cell(new double[dimensions], middle)));
    }

    int dimensions() {
        return dimensions;
    }

    /** Returns the depth at which cells are about as wide as {@code side}. */
    int depthFor(double side) {
        return Math.max(0, Math.min(unitDepth - Math.getExponent(side), inspection.maxDepth()));
    }

    Box cell(double[] point, int depth) {
        return inspection.cell(point, depth);
    }

    Home home(Box box) {
        return homes.computeIfAbsent(box, this::search);
    }

    /** Gallops from the depth that the box's size suggests, and then bisects. */
    private Home search(Box box) {
        double[] corner = Boxes.corner(box, 0);
        int inside = 0;
        int outside = inspection.maxDepth() + 1;
        Box cell = null;
        Box child = null;
        int depth = Boxes.longestSide(box) == 0 ? outside - 1 : depthFor(Boxes.longestSide(box));
        for (int step = 1; outside - inside > 1; step *= 2) {
            if (depth <= inside || depth >= outside) {
                depth = (inside + outside) / 2;
            }
            Box around = cell(corner, depth);
            if (Boxes.contains(around, box)) {
                inside = depth;
                cell = around;
                depth += step;
            } else {
                outside = depth;
                child = around;
                depth -= step;
            }
        }
        Box home = cell == null ? cell(corner, 0) : cell;
        return new Home(inside, home, child == null ? home : child);
    }

    boolean isCentred(Box box) {
        Box child = home(box).child();
        for (int axis = 0; axis < dimensions; axis++) {
            if (box.max(axis) <= child.max(axis)) {
                return Boxes.longestSide(box) == 0;
            }
        }
        return true;
    }

    /** Returns the depth of the last cell around {@code bottom} that a box meets: the last with its nearest point. */
    int lastMet(Box box, Home bottom) {
        double[] target = Boxes.corner(bottom.cell(), 0);
        double[] nearest =
                Boxes.point(dimensions, axis -> Math.max(box.min(axis), Math.min(target[axis], box.max(axis))));
        Box both = Boxes.union(Box.of(target, target), Box.of(nearest, nearest));
        return Math.min(home(both).depth(), bottom.depth());
    }
}
