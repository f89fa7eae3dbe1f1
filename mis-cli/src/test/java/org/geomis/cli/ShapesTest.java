package org.geomis.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Columns and options give the shapes that the manual says. */
class ShapesTest {
    /** At zoom 0 a pixel is 1.40625 degrees wide, and latitude 66.51326 lies 64 pixels north of the equator. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    start,end                     | 0,5 5,9                 | ''                       | 2
                    start,end                     | 0,5 5,9                 | --touching conflict      | 1
                    xmin,ymin,xmax,ymax           | 0,0,2,2 2,0,4,2         | ''                       | 2
                    minx,miny,maxx,maxy           | 0,0,2,2 3,0,4,2         | --padding 0.51           | 1
                    xmin,ymin,zmin,xmax,ymax,zmax | 0,0,0,2,2,2 0,0,2,2,2,4 | ''                       | 2
                    min1,max1                     | 0,2 1,3                 | ''                       | 1
                    min1,min2,min3,min4,max1,max2,max3,max4 | 0,0,0,0,1,1,1,1 0,0,0,1,1,1,1,2 | ''     | 2
                    x,y,size                      | 0,0,2 3,0,4             | ''                       | 2
                    x,y,size                      | 0,0,2 3,0,4             | --size 3.1               | 1
                    x,y,z,size                    | 0,0,0,2 0,0,2,2         | ''                       | 2
                    x,y,width,height              | 0,0,9,1 0,1,9,1         | ''                       | 2
                    x,y,width                     | 0,0,9 0,1,9             | --height 1.1             | 1
                    x,y                           | 0,0 3,4                 | --radius 2.5             | 2
                    x,y                           | 0,0 3,4                 | --radius 2 --padding 0.6 | 1
                    x,y,z,radius                  | 0,0,0,1 0,0,2,1         | ''                       | 2
                    x,y,t                         | 0,0,iii 12,0,iii        | --label t                | 2
                    x,y,t                         | 0,0,WWW 12,0,WWW        | --label t                | 1
                    x,y,t                         | 0,0,a 0,24,a            | --label t --font-size 20 | 2
                    x,y,t                         | 0,0,a 0,23.9,a          | --label t --font-size 20 | 1
                    lon,lat                       | 0,0 14.0625,0           | --zoom 0 --size 10       | 2
                    lng,latitude                  | 0,0 14.06,0             | --zoom 0 --size 10       | 1
                    a,b                           | 0,0 14.0625,0           | --lon a --lat b --zoom 1 --size 20 | 2
                    lon,lat                       | 0,0 0,66.5133           | --zoom 0 --size 64       | 2
                    lon,lat                       | 0,0 0,66.5132           | --zoom 0 --size 64       | 1
                    lon,lat                       | 0,90 0,86               | --zoom 9 --size 1        | 1
                    lon,lat                       | 179,0 -179,0            | --zoom 0 --size 2        | 1
                    lon,lat                       | 179,0 -179,0            | --zoom 0 --radius 1      | 1
                    lon,lat                       | 179,0 -179,0            | --zoom 0 --size 1.4      | 2
                    lon,lat                       | 180,0 -180,0            | --zoom 0 --size 0        | 1
                    lon,lat                       | 350,0 -10,0             | --zoom 5 --size 1        | 1
                    lon,lat                       | 0,0 170,0               | --zoom 0 --size 999      | 1
                    lon,lat                       | 180,0 165.9375,0 -165.9375,0 | --zoom 0 --size 10  | 3
                    west,south,east,north         | 170,0,190,9 -175,0,-160,9 | --zoom 3               | 1
                    """)
    void selects(String header, String rows, String options, int count) {
        assertEquals(
                count,
                Run.select(header + "\n" + rows.replace(' ', '\n'), options)
                        .ids()
                        .size());
    }

    @Test
    void weightsAndPrioritiesComeFromAnyColumn() {
        String rows = "id,start,end,fee,rank\nlong,0,9,5,1\nleft,0,4,2,1\nright,5,9,2,2\n";
        assertEquals(List.of("left", "right"), Run.select(rows, "").ids());
        assertEquals(
                List.of("long"),
                Run.select(rows, "--weight fee").says("weight 5").ids());
        assertEquals(
                List.of("left", "right"),
                Run.select(rows, "--weight fee --priority rank").ids());
    }

    @Test
    void anEmptyNameTurnsAColumnOff() {
        String rows = "id,group,priority,start,end\na,1,high,0,9\na,2,low,1,2\n";
        assertEquals(
                "id,group,priority,start,end\na,2,low,1,2\n",
                Run.select(rows, "--id= --group= --priority=").ok());
    }

    @Test
    void missingSizesAndZoomAreAskedFor() {
        Run.select("x,y\n1,2\n", "").refused("no size", "--size");
        Run.select("lon,lat\n1,2\n", "--size 24").refused("--zoom", "--x lon --y lat");
        Run.select("x,y,size,radius\n1,2,3,4\n", "").refused("more than one");
        Run.select("xmin,ymin,zmin,xmax,ymax\n", "").refused("no column zmax");
    }

    @Test
    void plainBoxesAreUsedUnlessShapesGoAllTheWayRound() {
        String ring = "lon,lat\n0,0\n179,0\n";
        Run.select(ring, "--zoom 0 --size 100").says("(guarded)");
        Run.select(ring, "--zoom 0 --size 130").says("(augmenting)");
        Run.select(ring, "--zoom 0 --size 130 --engine quadtree").refused("antimeridian");
    }

    @Test
    void aGeometryCutAtTheAntimeridianDoesNotSpanTheWorld() {
        String cut = "{\"geometry\":{\"coordinates\":[[[[177,0],[180,9],[177,0]]],[[[-180,0],[-178,9],[-180,0]]]]}}\n";
        String far = "{\"geometry\":{\"coordinates\":[0,5]}}\n";
        String near = "{\"geometry\":{\"coordinates\":[-179,5]}}\n";
        assertEquals(2, Run.select(cut + far, "--zoom 3 --size 2").ok().lines().count());
        assertEquals(1, Run.select(cut + near, "--zoom 3 --size 2").ok().lines().count());
    }

    @ParameterizedTest
    @ValueSource(strings = {"size", "radius"})
    void aCrowdedEquatorIsIndependentAndMaximalAllTheWayRound(String column) {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            int[] x = random.ints(40, 0, 257).toArray();
            int[] half = random.ints(40, 1, List.of(6, 20, 150).get(seed % 3)).toArray();
            StringBuilder rows = new StringBuilder("id,lon,lat," + column + "\n");
            for (int i = 0; i < x.length; i++) {
                rows.append(
                        i + "," + (x[i] * 1.40625 - 180) + ",0," + (column.equals("size") ? 2 : 1) * half[i] + "\n");
            }
            List<Integer> chosen = Run.select(rows.toString(), "--zoom 0").ids().stream()
                    .map(Integer::valueOf)
                    .toList();
            for (int i : IntStream.range(0, x.length).toArray()) {
                boolean blocked = chosen.stream()
                        .anyMatch(j -> j != i
                                && Math.min(Math.abs(x[i] - x[j]), 256 - Math.abs(x[i] - x[j])) < half[i] + half[j]);
                assertTrue(blocked != chosen.contains(i), "seed " + seed + ", record " + i);
            }
        }
    }

    @Test
    void manyGroupsEachGetTheirOptimumInTheOrderOfTheFile() {
        StringBuilder all = new StringBuilder();
        StringBuilder best = new StringBuilder();
        for (int i = 0; i < 3000; i++) {
            String inner = "c" + i % 37 + "\t" + 10 * i + "\t" + (10 * i + 2) + "\n";
            all.append("c" + i % 37 + "\t" + 10 * i + "\t" + (10 * i + 400) + "\n")
                    .append(inner);
            best.append(inner);
        }
        assertEquals(best.toString(), Run.select(all.toString(), "").ok());
    }
}
