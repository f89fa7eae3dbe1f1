package org.geomis.tck;

import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The trials of one implementation on one type of shape. */
interface Suite {
    /** Returns the rules that its trials are about, the exempt ones included. */
    Set<Rule> rules();

    /** Returns the rules that do not apply, each with the reason. */
    Map<Rule, String> exemptions();

    /** Returns {@code count} random trials, and any special ones. */
    Stream<Trial<?>> trials(SplittableRandom random, int count);

    /** Returns a trial with enough objects to reach code that small sets never do. */
    Trial<?> largeTrial(SplittableRandom random);
}
