package org.geomis.tck;

import static org.geomis.tck.Boxes.isHigh;
import static org.geomis.tck.Dice.oneIn;
import static org.geomis.tck.Dice.pick;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.geomis.Box;

/**
 * Cells that each lie in an orthant of the one before, and boxes that are centred in them. Random boxes almost never
 * build a long path in a quadtree; these do.
 */
record CellChain(List<Box> cells) {
    /** Leaves room for distinct doubles inside the last cell. */
    static final int LEVELS = 40;

    /** Returns a chain in an engine's grid, at a plain or an extreme scale. */
    static CellChain in(Grid grid, RandomGenerator random, boolean extreme) {
        int top = grid.depthFor(extreme ? pick(random, List.of(1.0, 1e-280, 1e300)) : 1e6);
        List<Box> cells = new ArrayList<>(List.of(grid.cell(new double[grid.dimensions()], top)));
        for (int orthant : orthants(random, grid.dimensions())) {
            cells.add(grid.cell(Boxes.corner(cells.get(cells.size() - 1), orthant), top + cells.size()));
        }
        return new CellChain(cells);
    }

    /** Returns one orthant for each level: all the same, or a few that take turns in short or long runs. */
    static List<Integer> orthants(RandomGenerator random, int dimensions) {
        List<Integer> palette =
                random.ints(random.nextInt(1, 4), 0, 1 << dimensions).boxed().toList();
        int run = pick(random, List.of(1, 3, 10, 20));
        boolean inTurn = random.nextBoolean();
        return IntStream.range(0, pick(random, List.of(8, 24, LEVELS, LEVELS)))
                .mapToObj(level -> inTurn ? palette.get(level / run % palette.size()) : pick(random, palette))
                .toList();
    }

    /** Returns the last level, which has no orthant. */
    int last() {
        return cells.size() - 1;
    }

    int orthant(int level) {
        int orthant = 0;
        for (int axis = 0; axis < cells.get(0).dimensions(); axis++) {
            orthant |= cells.get(level + 1).min(axis) > cells.get(level).min(axis) ? 1 << axis : 0;
        }
        return orthant;
    }

    /** Returns boxes on the chain, several to a cell, and now and then a leaf beside it that splits the path. */
    Supplier<Box> boxes(RandomGenerator random) {
        int farthest = pick(random, List.of(1, 2, 3, 6));
        int leafOdds = pick(random, List.of(8, 30, 100));
        return () -> {
            int level = random.nextInt(last());
            return oneIn(random, leafOdds) ? beside(random, level) : centred(random, level, farthest);
        };
    }

    /** Returns a box around the middle of a cell that reaches up to {@code farthest} levels down; often a cube. */
    Box centred(RandomGenerator random, int level, int farthest) {
        Box cell = cells.get(level);
        Box child = cells.get(level + 1);
        int dimensions = cell.dimensions();
        int orthant = orthant(level);
        int least = random.nextInt(1, farthest + 1);
        double[] tip = Boxes.point(
                dimensions,
                axis -> within(random, cells.get(Math.min(last(), level + least + random.nextInt(2))), axis));
        double[] middle = Boxes.corner(child, ~orthant);
        double half = child.max(0) - child.min(0);
        double longest = IntStream.range(0, dimensions)
                .mapToDouble(axis -> Math.abs(tip[axis] - middle[axis]))
                .max()
                .orElseThrow();
        double side = longest + (half * random.nextDouble(0.01, 0.2));
        return Boxes.of(
                dimensions,
                axis -> isHigh(orthant, axis) ? Math.max(cell.min(axis), tip[axis] - side) : tip[axis],
                axis -> isHigh(orthant, axis) ? tip[axis] : Math.min(cell.max(axis), tip[axis] + side));
    }

    /** The walls of cells are where rounding would show, so they come up often. */
    private static double within(RandomGenerator random, Box cell, int axis) {
        double share = oneIn(random, 5) ? random.nextInt(2) : random.nextDouble();
        return share == 1
                ? cell.max(axis)
                : Math.min(cell.max(axis), cell.min(axis) + (share * (cell.max(axis) - cell.min(axis))));
    }

    /** Returns a point in another child than the next cell, or in the last cell. Points are always centred. */
    private Box beside(RandomGenerator random, int level) {
        int dimensions = cells.get(0).dimensions();
        double[] point = oneIn(random, 4)
                ? Boxes.corner(cells.get(last()), 0)
                : Boxes.corner(cells.get(level), orthant(level) ^ random.nextInt(1, 1 << dimensions));
        return Box.of(point, point);
    }
}
