package org.geomis.tck;

import static org.geomis.tck.Fixtures.assertBreaks;
import static org.geomis.tck.Fixtures.assertPasses;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Correct backends pass their kits, and each broken one fails on the rule that it breaks. */
class BrokenBackendsTest {
    @Test
    void correctBackendsPass() {
        assertPasses(new ListBackend(ListBackend.Flaw.NONE).kit());
        assertPasses(new MapBackend(MapBackend.Flaw.NONE).kit());
    }

    @ParameterizedTest
    @CsvSource({
        "STALE_MARKS, MARKS",
        "TIE_GOES_TO_EARLIEST_START, FIRST_AFTER",
        "POINTS_END_LIKE_OPEN_INTERVALS, COMPARISONS",
        "LAST_BEFORE_IS_THE_NEIGHBOUR, LAST_BEFORE",
        "FLOOR_IS_STRICT, POSITIONS",
        "DELETE_RETURNS_NOTHING, POSITIONS",
        "SPLIT_TAKES_THE_POINT, SPLIT_MERGE_CLIP",
        "MERGE_TAKES_ANYTHING, SPLIT_MERGE_CLIP",
        "CLIP_SKIPS_THE_FIRST, SPLIT_MERGE_CLIP"
    })
    void flawedIntervalBackend(ListBackend.Flaw flaw, Rule rule) {
        assertBreaks(rule, new ListBackend(flaw).kit());
    }

    @ParameterizedTest
    @CsvSource({
        "STORES_ENDS, LAST_BY",
        "TIE_GOES_TO_SHALLOWEST, FIRST_FROM",
        "FIRST_AXIS_ONLY, FIRST_FROM",
        "LAST_BY_IS_STRICT, LAST_BY",
        "MERGE_LOSES_A_NODE, FIRST_FROM"
    })
    void flawedPathBackend(MapBackend.Flaw flaw, Rule rule) {
        assertBreaks(rule, new MapBackend(flaw).kit());
    }
}
