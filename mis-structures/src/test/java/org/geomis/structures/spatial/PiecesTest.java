package org.geomis.structures.spatial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PiecesTest {
    private static List<Pieces.Piece> cut(double[] starts) {
        return Pieces.of(IntStream.range(0, starts.length).toArray(), 2, new Pieces.Source() {
            @Override
            public int alternatives(int object) {
                return 1;
            }

            @Override
            public double[] box(int object, int alternative, double[] into) {
                Sides.set(into, 0, starts[object], starts[object] + 1);
                return into;
            }
        });
    }

    @Test
    void eachObjectIsInOneSmallPieceAndOnItsSeamIfItMeetsAnother() {
        double[] starts = new SplittableRandom(1).doubles(100_000, 0, 5000).toArray();
        List<Pieces.Piece> pieces = cut(starts);
        assertEquals(8, pieces.size());
        assertEquals(
                IntStream.range(0, starts.length).boxed().toList(),
                pieces.stream()
                        .flatMapToInt(piece -> IntStream.of(piece.objects()))
                        .sorted()
                        .boxed()
                        .toList());
        for (int at = 0; at + 1 < pieces.size(); at++) {
            double next = IntStream.of(pieces.get(at + 1).objects())
                    .mapToDouble(object -> starts[object])
                    .min()
                    .orElseThrow();
            List<Integer> seam = pieces.get(at).seam().boxed().toList();
            assertTrue(seam.size() < 300
                    && IntStream.of(pieces.get(at).objects())
                            .filter(object -> starts[object] + 1 >= next)
                            .allMatch(seam::contains));
        }
    }

    @Test
    void aHeapAndFewObjectsStayWhole() {
        assertEquals(1, cut(new double[50_000]).size());
        assertEquals(
                1,
                cut(new SplittableRandom(1).doubles(16_000, 0, 5000).toArray()).size());
        assertEquals(1, cut(new double[0]).size());
    }
}
