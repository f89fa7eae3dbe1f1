package org.geomis.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Labels inside polygons, and points as GeoJSON. */
class LabelPointTest {
    private static final String REGIONS = """
            name,WKT,priority
            Town,POINT(50 50),2
            Land,"POLYGON((0 0,100 0,100 100,0 100,0 0))",1
            Road,"LINESTRING(0 200,100 200)",1
            """;

    @TempDir
    Path directory;

    @Test
    void aLabelWhosePointIsTakenMovesToAnotherAndVerifies() throws IOException {
        Run.select(REGIONS, "--label name --fit=")
                .says("--place point", "selected 2 of 3")
                .ok();
        assertEquals(
                1,
                Run.select(REGIONS, "--label name --fit= --place bounds")
                        .err()
                        .lines()
                        .count());
        String chosen =
                Run.select(REGIONS, "--label name --place point").says("3 of 3").ok();
        assertTrue(
                chosen.startsWith("name,WKT,priority,label_x,label_y\nTown,POINT(50 50),2,50,50\n")
                        && chosen.endsWith(",1,50,200\n")
                        && !chosen.contains(",1,50,50"),
                chosen);
        Path all = Files.writeString(directory.resolve("all.csv"), REGIONS);
        Run.of(chosen, "verify --label name --place point", all, "-").ok();
        assertTrue(Run.of(chosen.replace(",50,200", ",51,200"), "verify --label name --place point", all, "-")
                .out()
                .contains("does not offer"));
        assertTrue(Run.of(
                        chosen.replaceFirst("(0\\)\\)\",1),.*", "$1,50,50"),
                        "verify --label name --place point",
                        all,
                        "-")
                .out()
                .contains("independent: no"));
        Run.of(REGIONS, "verify --label name --place point", all, "-").refused("needs the columns label_x and label_y");
    }

    @Test
    void eachPointHasEachAnchor() throws IOException {
        String options = " --label name --place point --anchor left,right --marker 4 ";
        String chosen = Run.select(REGIONS, options + "--svg", directory.resolve("a.svg"))
                .says("3 of 3")
                .ok();
        assertTrue(chosen.endsWith(",1,left,50,200\n"), chosen);
        Run.of(chosen, "verify" + options, Files.writeString(directory.resolve("all.csv"), REGIONS), "-")
                .ok();
    }

    @Test
    void aTableBecomesFeaturesWhoseTilesStartAtAWholeLevel() throws IOException {
        Path rejected = directory.resolve("rejected.geojson");
        String towns = "name,lon,lat,zip,minzoom\n12,0,0,007,\nb,1.5,0,8001,x\nc,0,0,,\n";
        assertEquals(
                """
                {"type":"FeatureCollection","features":[
                {"type":"Feature","properties":{"name":"12","lon":0,"lat":0,"zip":"007","minzoom":null,"minzoom_2":4},"geometry":{"type":"Point","coordinates":[0,0]},"tippecanoe":{"minzoom":4}},
                {"type":"Feature","properties":{"name":"b","lon":1.5,"lat":0,"zip":"8001","minzoom":"x","minzoom_2":4.25},"geometry":{"type":"Point","coordinates":[1.5,0]},"tippecanoe":{"minzoom":4}}
                ]}
                """,
                Run.select(
                                towns,
                                "--zoom 4-6 --zoom-step 0.25 --size 20 --label name --effort 0 --output-format geojson --rejected",
                                rejected)
                        .ok());
        assertTrue(Files.readString(rejected).contains("\"blocked_by\":\"1\"},\"geometry\""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [{"name":"A","lon":7,"lat":47}] | --label name | "data":{"type":"FeatureCollection"
            {"name":"A","geometry":{"type":"Point","coordinates":[7,47]}} | --label name | {"type":"Feature","properties":{"name":"A"
            {"type":"Feature","id":"USA","geometry":{"type":"Point","coordinates":[7,47]}} | --label id | "mis:label":"USA"
            {"tags":["A","B"],"lon":7,"lat":47} | --label tags.1 | "mis:label":"B"
            name,lon,lat,name//A,7,47,B | --label 4 | ["coalesce",["get","mis:label"],["get","name"]]
            lon;lat;s//7,5;47,1;10,5 | --size s | "mis:size":"10.5"
            """)
    void aStyleFindsWhatWasMeasured(String input, String options, String expected) throws IOException {
        Path style = directory.resolve("style.json");
        Run.select(
                        input.replace("//", "\n"),
                        options + " --zoom 4-6 --style",
                        style,
                        "-o",
                        directory.resolve("out.json"))
                .ok();
        assertTrue(Files.readString(style).contains(expected), Files.readString(style));
    }

    @Test
    void aStyleNeedsOneNameForTheZoom() {
        Run.select(
                        "{\"lon\":7,\"lat\":47}\n{\"lon\":9,\"lat\":47,\"minzoom\":1}\n",
                        "--size 9 --zoom 4-6 --style",
                        directory.resolve("style.json"))
                .refused("only some records have a property minzoom");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            select - --label name --zoom 5 --anchor corners --marker 2 --font-size 0 --style s.json | above 0
            select - --label name --output-format geojson | give polygons and lines --place point
            select - --label name --style s.json | --style needs --zoom
            select - --label name --zoom 5 --zoom-step 0.5 | needs a range
            select - --label name --zoom 5-6 --zoom-step 0.3 | it must be 1, 0.5
            select - --label name --place point --together name | takes neither
            stream --label name --place point | for select and verify
            """)
    void refusesWhatDoesNotFit(String command, String cause) {
        Run.of(REGIONS, command).refused(cause);
    }

    @ParameterizedTest
    @CsvSource({"'Bern', 2", "'\nBern', 1", "'Bern\n', 2", "'Bern\n\n', 1", "' Bern ', 2"})
    void anEmptyLineTakesRoomUnlessItIsTheLast(String name, int shown) {
        assertEquals(
                shown,
                Run.select("id,name,x,y\na,\"" + name + "\",0,0\nb,Thun,0,15\n", "--label name --fit=")
                        .ok()
                        .lines()
                        .filter(line -> line.matches("[ab],.*"))
                        .count());
    }
}
