package org.geomis.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --zoom A-B}. At zoom 0 a pixel is 1.40625 degrees wide. */
class ZoomsTest {
    @TempDir
    Path directory;

    @Test
    void anObstacleDoesNotGrowToTheSizeOfItsName() throws IOException {
        Path pond = Files.writeString(
                directory.resolve("pond.csv"),
                "wkt,name\n\"POLYGON ((3 0, 3.01 0, 3.01 0.01, 3 0))\",The Pond With A Very Long Name\n");
        assertEquals(
                "name,lon,lat,minzoom\nA,0,0,4\n",
                Run.select("name,lon,lat\nA,0,0\n", "--zoom 4-8 --label name --obstacles", pond)
                        .ok());
    }

    @Test
    void ranksDecideWithinEachGroupAndHiddenRecordsNameABlocker() throws IOException {
        Path rejected = directory.resolve("rejected.csv");
        Path lake = Files.writeString(
                directory.resolve("lake.csv"), "wkt\n\"POLYGON ((80 -20, 120 -20, 120 20, 80 -20))\"\n");
        Run run = Run.select("""
                id,lon,lat,weight,priority,group
                light,0,0,1,0,a
                heavy,4,0,2,0,a
                twin,4,0,1,0,a
                apart,0,0,9,0,b
                first,8,0,1,1,b
                wet,115,-10,1,0,b
                shore,85,15,1,0,b
                """, "--zoom 0-2 --size 10 --outlines --rejected", rejected, "--obstacles", lake);
        assertEquals("""
                id,lon,lat,weight,priority,group,minzoom
                light,0,0,1,0,a,2
                heavy,4,0,2,0,a,0
                apart,0,0,9,0,b,1
                first,8,0,1,1,b,0
                shore,85,15,1,0,b,0
                """, run.says("5 of 7 boxes at zoom 2", "weight 14").ok());
        assertEquals("""
                id,lon,lat,weight,priority,group,blocked_by
                twin,4,0,1,0,a,heavy
                wet,115,-10,1,0,b,obstacle:1
                """, Files.readString(rejected));
    }

    @Test
    void aChoiceKeepsItsRecordAtEveryLevel() {
        assertEquals(
                "id,form,lon,lat,size,priority,minzoom\nb,only,0,0,10,2,0\na,short,9,0,2,1,0\n",
                Run.select(
                                "id,form,lon,lat,size,priority\nb,only,0,0,10,2\na,long,9,0,30,1\na,short,9,0,2,1\n",
                                "--zoom 0-5 --choice form")
                        .ok());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,"properties":{"é":1}  | ,"properties":{"é":1,"minzoom":3},"tippecanoe":{"minzoom":3}
            ,"properties":null     | ,"properties":{"minzoom":3},"tippecanoe":{"minzoom":3}
            ,"tippecanoe":"x"      | ,"tippecanoe":{"minzoom":3},"properties":{"minzoom":3}
            ,"tippecanoe":{"minzoom": 12 ,"layer":"é"} | ,"tippecanoe":{"minzoom": 3 ,"layer":"é"},"properties":{"minzoom":3}
            """)
    void aFeatureTellsTippecanoe(String before, String after) {
        String feature = "{\"type\":\"Feature\",\"geometry\":{\"type\":\"Point\",\"coordinates\":[1,1]}";
        assertEquals(
                feature + after + "}\n",
                Run.select(feature + before + "}\n", "--zoom 3-4 --size 9").ok());
    }

    @Test
    void otherJsonGainsOnlyTheFields() {
        assertEquals(
                "{\"lon\":1,\"lat\":1,\"minzoom\":3,\"anchor\":\"top\"}\n",
                Run.select("{\"lon\":1,\"lat\":1}\n", "--zoom 3-3 --size 9 --anchor top,left")
                        .ok());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            select - --zoom 5-2                   | the lower first
            select - --zoom 2.5-4                 | two whole levels
            select - --zoom 2-31                  | from 0 to 30
            select - --zoom 2-4 --engine quadtree | takes none of --engine
            select - --zoom 2-4 --max-overlap 0.5 | a range of zooms
            stream - --zoom 2-4                   | a range is for mis select
            verify - other.csv --zoom 2-4         | a range is for mis select
            """)
    void refusals(String command, String cause) {
        Run.of("lon,lat,size\n0,0,1\n", command).refused(cause);
    }

    /** What the manual's command shows at a level is then checked as a selection at that one zoom. */
    @Test
    void theManualsCommandGivesLevelsWithoutOverlaps() throws IOException {
        Matcher example = Pattern.compile(
                        "\\./mis select (\\S+) --zoom 4-12 (--zoom-step \\S+) ((?s:.*?)) --output-format ")
                .matcher(Files.readString(Run.ROOT.resolve("docs/maps.md")));
        assertTrue(example.find());
        String options = example.group(3).replaceAll("\\\\\\s+", "");
        List<String> rows = Run.of(
                        "",
                        "select --zoom 4-12 --effort 0.05 " + example.group(2) + " " + options,
                        Run.ROOT.resolve(example.group(1)))
                .ok()
                .lines()
                .toList();
        assertTrue(rows.get(0).endsWith(",minzoom,anchor"), rows.get(0));
        for (double level : new double[] {4, 7, 7.5, 12}) {
            List<String> shown = rows.stream()
                    .filter(row -> row.equals(rows.get(0))
                            || Double.parseDouble(
                                            Splitter.on(',').splitToList(row).get(4))
                                    <= level)
                    .toList();
            assertTrue(shown.size() > 2);
            Path file = Files.write(directory.resolve("shown.csv"), shown);
            Run.of("", "verify --zoom " + level + " " + options, file, file).ok();
        }
    }
}
