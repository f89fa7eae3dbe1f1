package org.geomis;

import static org.geomis.Touching.ALLOWED;
import static org.geomis.Touching.CONFLICT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Range;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapesTest {
    @ParameterizedTest
    @CsvSource({
        "9, 10, 10, 11, false, true",
        "5, 5, 5, 6, true, true",
        "5, 5, 5, 5, true, true",
        "5, 5, 4, 5, false, true",
        "5, 5, 4, 6, true, true",
        "1, 3, 2, 4, true, true",
        "1, 2, 3, 4, false, false",
        "-0.0, -0.0, 0.0, 0.0, true, true"
    })
    void intervalsAndBoxesShareTheTouchingRule(
            double a, double b, double c, double d, boolean allowed, boolean closed) {
        for (Touching touching : Touching.values()) {
            boolean expected = touching == ALLOWED ? allowed : closed;
            assertEquals(expected, Interval.of(a, b).overlaps(Interval.of(c, d), touching));
            assertEquals(
                    expected, Interval.of((float) c, (float) d).overlaps(Interval.of((float) a, (float) b), touching));
            assertEquals(expected, Box.of(a, 0, b, 1).overlaps(Box.of(c, 0, d, 1), touching));
            assertEquals(expected, Box.of(0, c, 1, d).overlaps(Box.of(0, a, 1, b), touching));
        }
    }

    @Test
    void ballsAreComparedExactlyAtAnyScale() {
        for (double scale : new double[] {Double.MIN_VALUE, 0x1p-600, 1, 0x1p1020}) {
            Ball ball = Ball.of(0, 0, 2 * scale);
            assertFalse(ball.overlaps(Ball.of(3 * scale, 4 * scale, 3 * scale), ALLOWED));
            assertTrue(ball.overlaps(Ball.of(3 * scale, 4 * scale, 3 * scale), CONFLICT));
            assertTrue(ball.overlaps(Ball.of(3 * scale, 4 * scale, Math.nextUp(3 * scale)), ALLOWED));
            assertFalse(ball.overlaps(Ball.of(3 * scale, 4 * scale, Math.nextDown(3 * scale)), CONFLICT));
        }
        assertTrue(Ball.of(1, 1, 0).overlaps(Ball.of(1, 1, 0), ALLOWED));
        assertEquals(Double.MAX_VALUE, Geometry.balls(2).max(Ball.of(Double.MAX_VALUE, 0, Double.MAX_VALUE), 0));
    }

    @Test
    void badShapesSayWhatIsWrong() {
        assertRefused("the end 1 is before the start 2", () -> Interval.of(2L, 1L));
        assertRefused("the end a is before the start b", () -> Interval.of("b", "a"));
        assertRefused("NaN", () -> Interval.of(0.0, Double.NaN));
        assertRefused("NaN", () -> Interval.of(0f, Float.NaN));
        assertRefused("below the minimum 2.0 on the y axis", () -> Box.of(0, 2, 1, 1));
        assertRefused("the maximum on the x axis is not finite", () -> Box.of(0, 0, Double.POSITIVE_INFINITY, 1));
        assertRefused("1 to 8 dimensions, not 9", () -> Box.of(new double[9], new double[9]));
        assertRefused("2 and 3 coordinates", () -> Box.of(new double[2], new double[3]));
        assertRefused("negative", () -> Box.around(0, 0, -1, 1));
        assertRefused("radius", () -> Ball.of(0, 0, -1));
        assertRefused("weight", () -> Item.of(1, 1).withWeight(-1));
        assertRefused("weight", () -> Item.of(1, 1).withWeight(Double.NaN));
        assertRefused("priority", () -> Item.of(1, 1).withPriority(Double.NaN));
    }

    @Test
    void rangesConvertOnlyWhenTheyMeanTheSamePoints() {
        assertEquals(Interval.of(1, 2), Interval.from(Range.closedOpen(1, 2)));
        assertEquals(Interval.of(1, 1), Interval.from(Range.singleton(1)));
        assertEquals(Interval.of(1, 2), Interval.from(Range.closed(1, 2), CONFLICT));
        assertRefused("mean [1..2), not [1..2]", () -> Interval.from(Range.closed(1, 2)));
        assertRefused("not (1..2)", () -> Interval.from(Range.open(1, 2)));
        assertRefused("unbounded", () -> Interval.from(Range.atLeast(1)));
        assertRefused("empty", () -> Interval.from(Range.closedOpen(1, 1)));
    }

    @Test
    void theUsualEndpointTypesHaveIncreasingPositions() {
        assertIncreasing(BigDecimal.class, BigDecimal::new, "1.5", "1e999");
        assertIncreasing(Instant.class, Instant::parse, "2026-01-01T00:00:00Z", "2026-01-01T00:00:00.5Z");
        assertIncreasing(OffsetDateTime.class, OffsetDateTime::parse, "2026-01-01T01:00+02:00", "2026-01-01T00:00Z");
        assertIncreasing(ZonedDateTime.class, ZonedDateTime::parse, "2026-01-01T01:00+02:00", "2026-01-01T00:00Z");
        assertIncreasing(LocalDateTime.class, LocalDateTime::parse, "2026-01-01T00:00", "2026-01-01T00:01");
        assertIncreasing(LocalDate.class, LocalDate::parse, "2025-12-31", "2026-01-01");
        assertIncreasing(LocalTime.class, LocalTime::parse, "09:00", "10:00");
        assertIncreasing(YearMonth.class, YearMonth::parse, "2025-12", "2026-01");
        assertIncreasing(Year.class, Year::parse, "2025", "2026");
        assertIncreasing(Duration.class, Duration::parse, "-PT0.5S", "PT0S");
        assertIncreasing(DayOfWeek.class, DayOfWeek::valueOf, "MONDAY", "FRIDAY");
        assertFalse(Geometry.intervals(String.class) instanceof BoundedGeometry);
        assertRefused(
                "reversed",
                () -> Geometry.intervals(String.class, text -> -text.length()).check(Interval.of("a", "aa")));
    }

    @SuppressWarnings("unchecked")
    private static <C extends Comparable<? super C>> void assertIncreasing(
            Class<C> type, Function<String, C> parse, String start, String end) {
        BoundedGeometry<Interval<C>> geometry = (BoundedGeometry<Interval<C>>) Geometry.intervals(type);
        Interval<C> interval = Interval.of(parse.apply(start), parse.apply(end));
        assertTrue(geometry.min(interval, 0) < geometry.max(interval, 0) && Double.isFinite(geometry.max(interval, 0)));
    }

    static void assertRefused(String cause, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
