package org.geomis.maps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.geomis.BoundedGeometry;
import org.geomis.Box;
import org.geomis.IndependentSet;
import org.geomis.Interval;
import org.geomis.Item;
import org.geomis.Touching;
import org.geomis.maps.MaxOverlap.Share;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** With priorities, each rule keeps just what a plain greedy loop on JTS's areas keeps. */
class OverlapSharesTest {
    private final Random random = new Random(1);

    private static Geometry rectangle(Box box) {
        return new GeometryFactory().toGeometry(new Envelope(box.min(0), box.max(0), box.min(1), box.max(1)));
    }

    private static <S> void assertSuppresses(
            BoundedGeometry<S> rule, List<S> shapes, List<Geometry> areas, double ratio, Share share) {
        BiPredicate<Geometry, Geometry> conflict = (a, b) -> a.intersection(b).getArea()
                > ratio * (share == Share.UNION ? a.union(b).getArea() : Math.min(a.getArea(), b.getArea()));
        List<Integer> kept = new ArrayList<>();
        for (int id = 0; id < shapes.size(); id++) {
            Geometry next = areas.get(id);
            if (kept.stream()
                    .noneMatch(other -> areas.get(other).intersects(next) && conflict.test(areas.get(other), next))) {
                kept.add(id);
            }
        }
        IndependentSet<Integer, S> set = IndependentSet.of(rule).prioritized().build();
        set.putAll(IntStream.range(0, shapes.size())
                .mapToObj(id -> Item.of(id, shapes.get(id)).withPriority(-id))
                .toList());
        assertEquals(Set.copyOf(kept), set.selected());
        assertTrue(kept.size() > 10 && kept.size() < shapes.size(), kept.size() + " kept");
    }

    @ParameterizedTest
    @CsvSource({"0, UNION", "0.3, UNION", "0.5, SMALLER", "0.9, SMALLER"})
    void boxesTurnedOrNot(double ratio, Share share) {
        List<Box> boxes = IntStream.range(0, 200)
                .mapToObj(id -> Box.around(
                        random.nextDouble(100),
                        random.nextDouble(100),
                        random.nextDouble(2, 40),
                        random.nextDouble(2, 12)))
                .toList();
        assertSuppresses(
                MaxOverlap.boxes(2, ratio, share),
                boxes,
                boxes.stream().map(OverlapSharesTest::rectangle).toList(),
                ratio,
                share);
        List<Footprint> turned = new ArrayList<>();
        List<Geometry> areas = new ArrayList<>();
        for (Box box : boxes) {
            double degrees = random.nextInt(4) == 0 ? 0 : random.nextDouble(-400, 400);
            turned.add(degrees == 0 ? new Footprint.Rectangle(box) : Outline.turned(box, degrees));
            areas.add(AffineTransformation.rotationInstance(
                            Math.toRadians(degrees), (box.min(0) + box.max(0)) / 2, (box.min(1) + box.max(1)) / 2)
                    .transform(rectangle(box)));
        }
        assertSuppresses(MaxOverlap.areas(ratio, share), turned, areas, ratio, share);
    }

    @ParameterizedTest
    @CsvSource({"0, UNION", "0.25, UNION", "0.5, SMALLER"})
    void intervals(double ratio, Share share) {
        List<Interval<Long>> spans = random.longs(300, 0, 900)
                .mapToObj(start -> Interval.of(start, start + random.nextInt(1, 40)))
                .toList();
        assertSuppresses(
                MaxOverlap.intervals(Long.class, ratio, share),
                spans,
                spans.stream()
                        .map(span -> rectangle(Box.of(span.start(), 0, span.end(), 1)))
                        .toList(),
                ratio,
                share);
    }

    @Test
    void whatOnlyTouchesOrHasNoAreaConflictsOnlyWithItself() throws ParseException {
        BoundedGeometry<Footprint> areas = MaxOverlap.areas(0, Share.SMALLER);
        Outline upright = Outline.turned(Box.around(0, 0, 10, 2), 90);
        Outline line = Outline.of(new WKTReader().read("LINESTRING (-5 0, 5 0)"));
        Outline mixed = Outline.of(
                new WKTReader().read("GEOMETRYCOLLECTION (LINESTRING (9 9, 8 8), POLYGON ((0 0, 3 0, 0 3, 0 0)))"));
        assertFalse(areas.overlaps(upright, Outline.turned(Box.around(2, 0, 10, 2), -270), Touching.CONFLICT));
        assertFalse(areas.overlaps(upright, line, Touching.CONFLICT));
        assertTrue(areas.overlaps(line, line, Touching.ALLOWED) && areas.overlaps(mixed, upright, Touching.ALLOWED));
        assertThrows(IllegalArgumentException.class, () -> areas.check(line.withPadding(1)));
        assertFalse(MaxOverlap.intervals(Double.class, 0.1, Share.SMALLER)
                .overlaps(Interval.of(0.0, 1.0), Interval.of(0.9, 3.0), Touching.ALLOWED));
    }
}
