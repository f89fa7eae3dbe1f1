package org.geomis.augmenting.search;

import java.util.Random;

/** The sequence that the JDK specifies for {@link Random#nextInt(int)}, in the browser too, whose own departs from it. */
public final class Dice {
    private final Random random;

    public Dice(long seed) {
        random = new Random(seed);
    }

    /** Returns a number from 0 to below {@code sides}. */
    public int roll(int sides) {
        long drawn = Integer.toUnsignedLong(random.nextInt()) >> 1;
        if (Integer.bitCount(sides) == 1) {
            return (int) ((drawn * sides) >> 31);
        }
        // The last run of values is cut short, and would favour the small ones.
        return drawn - drawn % sides + sides <= 1L << 31 ? (int) (drawn % sides) : roll(sides);
    }
}
