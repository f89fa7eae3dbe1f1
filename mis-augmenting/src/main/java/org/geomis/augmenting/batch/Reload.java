package org.geomis.augmenting.batch;

import static org.geomis.internal.Slots.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.geomis.IntervalGeometry;
import org.geomis.augmenting.rules.Board;
import org.geomis.augmenting.rules.Members;
import org.geomis.augmenting.rules.Terms;
import org.geomis.augmenting.search.Search;
import org.geomis.augmenting.shapes.Candidates;
import org.geomis.augmenting.shapes.Shapes;
import org.geomis.augmenting.shapes.SlotSelection;
import org.geomis.intervals.IntervalBatch;

/** Solves a whole set: intervals exactly, and other shapes with a {@link BatchSolver}, in two halves if they are many. */
record Reload(Board board, Search search, Terms terms) {
    /** With fewer shapes, mending the seam takes longer than a second core saves. */
    private static final int LEAST_SHAPES_TO_HALVE = 16_384;

    /**
     * Finds the best selection that it can, and keeps the choices from before wherever they are no worse.
     *
     * @param novelty the share of the batch that is more than a nudge
     */
    void solve(IntUnaryOperator before, double novelty) {
        Shapes shapes = board.shapes;
        int[] slots = board.index.slots();
        long count = IntStream.of(slots).mapToLong(shapes::alternatives).sum();
        if (shapes.settings.geometry() instanceof IntervalGeometry<?> && count == slots.length) {
            solveIntervals(slots, before);
            return;
        }
        int[] old = new int[shapes.table.capacity()];
        if (IntStream.of(slots).anyMatch(slot -> before.applyAsInt(slot) != NONE)) {
            board.restore(before);
        } else {
            board.startWith(LongStream.empty());
        }
        Arrays.setAll(old, board.members::choiceOf);
        Cut cut = count >= LEAST_SHAPES_TO_HALVE && terms.effort() > 0 ? Cut.of(shapes, slots) : null;
        if (cut != null) {
            int[][] halves = {
                IntStream.of(slots).filter(cut::isBefore).toArray(),
                IntStream.of(slots).filter(slot -> !cut.isBefore(slot)).toArray()
            };
            List<Members> solved = Stream.of(halves)
                    .parallel()
                    .map(half -> solveAlone(half, old, novelty))
                    .toList();
            board.restore(
                    slot -> Math.max(solved.get(0).choiceOf(slot), solved.get(1).choiceOf(slot)));
        }
        new BatchSolver(board, search, terms, old)
                .solve(slot -> cut == null || cut.isWithin(slot, 2), novelty, cut == null ? 1 : 0);
    }

    private Members solveAlone(int[] half, int[] old, double novelty) {
        Board own = new Board(board.shapes, new SlotSelection());
        own.obstacles.or(board.obstacles);
        IntStream.of(half).forEach(own::enroll);
        own.index.rebuild();
        own.startWith(
                IntStream.of(half).filter(slot -> old[slot] != NONE).mapToLong(slot -> Candidates.of(slot, old[slot])));
        IntStream.of(half).forEach(slot -> own.news.assume(slot, board.news.shown(slot)));
        new BatchSolver(own, new Search(own), terms, old).solve(slot -> true, novelty, 0.5);
        return own.members;
    }

    private void solveIntervals(int[] slots, IntUnaryOperator before) {
        Shapes shapes = board.shapes;
        double[] box = shapes.newBox();
        board.startWith(LongStream.empty());
        int[] open = IntStream.of(slots)
                .filter(slot -> board.isClearOfObstacles(slot, box))
                .toArray();
        int[] lanes =
                IntervalBatch.solve(shapes.settings, shapes.table, open, slot -> board.news.worth(slot, terms), before);
        board.startWith(IntStream.range(0, open.length)
                .filter(i -> lanes[i] != NONE)
                .mapToLong(i -> Candidates.of(open[i], lanes[i])));
        search.restart();
    }
}
