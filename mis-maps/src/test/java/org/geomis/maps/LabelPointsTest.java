package org.geomis.maps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class LabelPointsTest {
    private static Geometry read(String wkt) throws ParseException {
        return new WKTReader().read(wkt);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POLYGON((0 0,4 0,4 4,0 4,0 0)) | 2 | 2
            MULTIPOLYGON(((0 0,1 0,1 1,0 0)),((10 0,14 0,14 4,10 4,10 0))) | 12 | 2
            MULTIPOLYGON(((0 76,8 76,8 80,0 80,0 76)),((10 0,14 0,14 4,10 4,10 0))) | 12 | 2
            POLYGON((177 -2,179 -2,-179.5 -1.9,-179 -2,-179 2,-179.5 2.1,179 2,177 2,177 -2)) | 179 | 0
            POLYGON((-100 -70.6,100 -70.6,100 70.6,-100 70.6,-100 -70.6)) | 0 | 0
            MULTIPOINT((170 0),(179 0),(-179 0),(-170 0),(-178 0)) | -179 | 0
            POLYGON((179 -2,183 -2,183 2,179 2,179 -2)) | -179 | 0
            MULTIPOLYGON(((179 -2,180 -2,180 2,179 2,179 -2)),((-180 -2,-177 -2,-177 2,-180 2,-180 -2))) | -179 | 0
            LINESTRING(0 0,1 0,10 0) | 5 | 0
            LINESTRING(-100 0,100 0) | 0 | 0
            MULTILINESTRING((178 0,180 0),(-180 0,-176 0)) | -179 | 0
            MULTILINESTRING((0 0,4 0),(0 9,5 9),(4 0,8 0)) | 4 | 0
            MULTIPOINT(0 0,4 1,9 0) | 4 | 1
            GEOMETRYCOLLECTION(POINT(50 50),LINESTRING(0 9,90 9),POLYGON((0 0,4 0,4 4,0 4,0 0))) | 2 | 2
            POLYGON((0 0,4 0,2 0,0 0)) | 4 | 0
            POLYGON((3 3,3 3,3 3,3 3)) | 3 | 3
            """)
    void theBestPointOnAMap(String wkt, double longitude, double latitude) throws ParseException {
        Symbol best = Symbol.labelsIn(read(wkt), "Name", 12).get(0);
        assertEquals(longitude, best.longitude(), 0.1);
        assertEquals(latitude, best.latitude(), 0.1);
    }

    @Test
    void everyPointIsWellInsideAndTheFirstNearlyTheDeepest() {
        SplittableRandom random = new SplittableRandom(1);
        GeometryFactory factory = new GeometryFactory();
        for (int trial = 0; trial < 40; trial++) {
            double size = Math.pow(10, random.nextDouble(-5, 5));
            Coordinate[] path = Stream.generate(
                            () -> new Coordinate(size * random.nextDouble(), size * random.nextDouble()))
                    .limit(6)
                    .toArray(Coordinate[]::new);
            Geometry polygon = factory.createLineString(path).buffer(size * random.nextDouble(0.005, 0.1), 2);
            ToDoubleFunction<Coordinate> depth = at -> polygon.contains(factory.createPoint(at))
                    ? polygon.getBoundary().distance(factory.createPoint(at))
                    : 0;
            double deepest = Stream.generate(
                            () -> new Coordinate(size * random.nextDouble(), size * random.nextDouble()))
                    .limit(300)
                    .mapToDouble(depth)
                    .max()
                    .orElseThrow();
            List<Coordinate> points = LabelPoints.inPlane(polygon);
            assertTrue(points.size() > 1 && depth.applyAsDouble(points.get(0)) >= 0.9 * deepest);
            assertTrue(points.stream()
                    .allMatch(point -> depth.applyAsDouble(point) > 0.35 * depth.applyAsDouble(points.get(0))));
        }
    }

    @Test
    void aPolygonAroundThePoleHasItsLabelOnTheMap() throws ParseException {
        Geometry cap = read("POLYGON((-180 -90,180 -90,180 -80,60 -66,-60 -78,-180 -80,-180 -90))");
        assertTrue(LabelPoints.onMap(cap).stream()
                .allMatch(
                        point -> point.y > -85 && cap.contains(cap.getFactory().createPoint(point))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"POLYGON EMPTY", "POINT(0 91)", "LINESTRING(0 0,400 0)"})
    void refusesWhatIsNotOnTheMap(String wkt) throws ParseException {
        Geometry geometry = read(wkt);
        assertThrows(IllegalArgumentException.class, () -> LabelPoints.onMap(geometry));
    }
}
