package org.geomis.quadtree;

import static org.geomis.quadtree.GridAxis.MAX_DEPTH;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GridAxisTest {
    private static final BigDecimal UNITS = new BigDecimal(BigInteger.ONE.shiftLeft(1074));
    private static final double[] SPECIAL = {
        0, Double.MIN_VALUE, Double.MIN_NORMAL, Double.MAX_VALUE, 1, 1e-300, 1e300, 0x1p-1030
    };

    private final Random random = new Random(1);

    /** Shifts of all zeros or all ones make the long carries that a random one almost never does. */
    @Test
    void agreesWithWideArithmetic() {
        for (int round = 0; round < 60; round++) {
            long scale = 512L + random.nextInt(512);
            long[] words = new long[MAX_DEPTH / 64];
            BigInteger shift = BigInteger.ZERO;
            for (int i = words.length - 1; i >= 0; i--) {
                words[i] = round % 3 == 0 || random.nextInt(8) == 0 ? random.nextLong() : 1 - round % 3;
                long word = i == words.length - 1 ? (words[i] >>> 2) | (1L << 62) : words[i];
                shift = shift.shiftLeft(64).or(new BigInteger(Long.toUnsignedString(word)));
            }
            GridAxis axis = new GridAxis(scale, words);
            for (int pair = 0; pair < 100; pair++) {
                double a = coordinate();
                double b = random.nextBoolean() ? coordinate() : near(a);
                BigInteger first = number(a, scale, shift);
                int depth = MAX_DEPTH - first.xor(number(b, scale, shift)).bitLength();
                assertEquals(depth, axis.commonDepth(a, b), a + " and " + b);
                for (int at : new int[] {Math.min(depth, MAX_DEPTH - 1), random.nextInt(MAX_DEPTH)}) {
                    assertEquals(first.testBit(MAX_DEPTH - 1 - at) ? 1 : 0, axis.side(a, at));
                }
            }
        }
    }

    @Test
    void edgesAreTheOutermostDoublesOfACell() {
        GridAxis axis = GridAxis.random(1, 1)[0];
        for (int round = 0; round < 2000; round++) {
            double x = coordinate();
            int depth = random.nextInt(MAX_DEPTH + 1);
            double low = axis.edge(x, depth, false);
            double high = axis.edge(x, depth, true);
            assertTrue(low <= x && x <= high && axis.commonDepth(low, high) >= depth);
            assertTrue(low == -Double.MAX_VALUE || axis.commonDepth(Math.nextDown(low), x) < depth);
            assertTrue(high == Double.MAX_VALUE || axis.commonDepth(Math.nextUp(high), x) < depth);
        }
    }

    @Test
    void aQuarterOfSquaresAreCentredAtEveryScaleAndPlace() {
        for (double side : new double[] {1e-300, 0.75, 1, 1e300}) {
            int centred = 0;
            for (int seed = 0; seed < 3000; seed++) {
                GridAxis[] axes = GridAxis.random(seed, 2);
                centred += axes[0].commonDepth(-side / 2, side / 2) == axes[1].commonDepth(0, side) ? 1 : 0;
            }
            // The mean of (1-u)^2 + u^2/3 over the scale is 0.279.
            assertEquals(0.279, centred / 3000.0, 0.028);
        }
    }

    private double coordinate() {
        double magnitude = random.nextInt(4) == 0
                ? SPECIAL[random.nextInt(SPECIAL.length)]
                : Math.scalb(random.nextDouble(), random.nextInt(2098) - 1074);
        return random.nextBoolean() ? magnitude : -magnitude;
    }

    private double near(double x) {
        double moved = x - Math.signum(x) * Math.ulp(x) * Math.scalb(random.nextDouble(), random.nextInt(54));
        return Double.isFinite(moved) ? moved : x;
    }

    private static BigInteger number(double x, long scale, BigInteger shift) {
        return new BigDecimal(x)
                .multiply(UNITS)
                .toBigIntegerExact()
                .multiply(BigInteger.valueOf(scale))
                .add(shift);
    }
}
