package org.geomis.tck;

import java.util.List;
import java.util.random.RandomGenerator;

/** Random choices that several generators make. */
final class Dice {
    private Dice() {}

    static <T> T pick(RandomGenerator random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    static boolean oneIn(RandomGenerator random, int cases) {
        return random.nextInt(cases) == 0;
    }
}
