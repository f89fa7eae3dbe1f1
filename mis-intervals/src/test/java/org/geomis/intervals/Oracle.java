package org.geomis.intervals;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.geomis.Interval;
import org.geomis.Touching;

/** The definitions, on doubled endpoints that make every interval half-open. */
final class Oracle {
    private record Span(long start, long end) {}

    private static final long FAR = 1L << 60;

    private Oracle() {}

    static void assertKValid(
            Collection<Interval<Long>> all, Collection<Interval<Long>> selected, int k, Touching touching) {
        List<Span> spans = spans(all, touching);
        List<Span> walls = spans(selected, touching);
        for (Span member : walls) {
            for (Span span : spans) {
                assertFalse(
                        member.start <= span.start && span.end <= member.end && !span.equals(member),
                        () -> "containment in " + selected + " of " + all);
            }
        }
        int width = Math.min(k, walls.size());
        walls.add(0, new Span(-FAR, -FAR));
        walls.add(new Span(FAR, FAR));
        for (int i = 0; i + 1 < walls.size(); i++) {
            assertTrue(walls.get(i).end <= walls.get(i + 1).start, () -> "an overlap in " + selected);
        }
        for (int i = 0; i + width + 1 < walls.size(); i++) {
            assertTrue(
                    mostBetween(spans, walls.get(i).end, walls.get(i + width + 1).start) <= width,
                    () -> "a gain for " + selected + " of " + all);
        }
    }

    static int optimum(Collection<Interval<Long>> all, Touching touching) {
        return mostBetween(spans(all, touching), -FAR, FAR);
    }

    private static int mostBetween(List<Span> byEnd, long from, long to) {
        int count = 0;
        long free = from;
        for (Span span : byEnd) {
            if (span.start >= free && span.end <= to) {
                free = span.end;
                count++;
            }
        }
        return count;
    }

    private static List<Span> spans(Collection<Interval<Long>> intervals, Touching touching) {
        List<Span> spans = new ArrayList<>();
        for (Interval<Long> each : intervals) {
            boolean closed = touching == Touching.CONFLICT || each.start().equals(each.end());
            spans.add(new Span(2 * each.start(), 2 * each.end() + (closed ? 1 : 0)));
        }
        spans.sort(Comparator.comparingLong(Span::end));
        return spans;
    }
}
