package org.geomis.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geomis.Box;
import org.geomis.Touching;
import org.geomis.maps.Anchor;
import org.geomis.maps.TextMeasure;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shows the written styles in MapLibre, and compares the labels that it lays out with those that were planned. */
class MapLibreBrowserTest {
    /** MapLibre rounds places to a tile's grid, and advances to a 24th of the font size. */
    private static final double SLACK = 1;

    @TempDir
    static Path directory;

    private static MapLibreBrowser map;

    private record Town(String id, String name, double lon, double lat) {}

    @BeforeAll
    static void start() throws IOException {
        map = new MapLibreBrowser(directory, 640, 480);
    }

    @AfterAll
    static void stop() {
        if (map != null) {
            map.close();
        }
    }

    private static void assertAt(Box planned, Box drawn, String name) {
        for (int axis = 0; axis < 2; axis++) {
            assertEquals(planned.min(axis), drawn.min(axis), SLACK, name);
            assertEquals(planned.max(axis), drawn.max(axis), SLACK, name);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            around | 6 | 14 | 512 | true  | 5 5.0624 5.0625 5.5 5.97 6 6.4 7.3
            left   | 0 | 12 | 256 | false | 5 5.3 6.75
            """)
    void drawsWhatWasPlanned(String anchors, int marker, int fontSize, int tile, boolean linked, String zooms)
            throws IOException {
        Random random = new Random(1);
        List<Town> towns = IntStream.range(0, 300)
                .mapToObj(id -> new Town(
                        "t" + id,
                        List.of("Ulm", "Wörth am Main", "Bad\nEms", "\nLindau", "1.50")
                                .get(id % 5),
                        7 + 6 * random.nextDouble(),
                        48 + 4 * random.nextDouble()))
                .toList();
        String table = towns.stream()
                .map(town -> "%s,\"%s\",%s,%s\n".formatted(town.id, town.name, town.lon, town.lat))
                .collect(joining("", "id,name,lon,lat\n", ""));
        int shift = tile == 512 ? 0 : 1;
        String options =
                "--zoom %d-%d --zoom-step 1/16 --tile-size %d --label name --anchor %s --marker %d --font-size %d --effort 0.1"
                        .formatted(5 + shift, 7 + shift, tile, anchors, marker, fontSize);
        Path style = directory.resolve(anchors + ".json");
        Run.select(
                        table,
                        options + (linked ? " --output-format geojson" : ""),
                        "--style",
                        style,
                        "-o",
                        directory.resolve(linked ? "my towns.geojson" : "towns.csv"))
                .ok();
        assertEquals(linked, Files.readString(style).contains("\"data\":\"my%20towns.geojson\""));
        List<MatchResult> plan = Pattern.compile("(?m)^t(\\d+),\"[^\"]*\",[^,]*,[^,]*,([\\d.]+),?(.*)")
                .matcher(Run.select(table, options).ok())
                .results()
                .toList();
        assertTrue(plan.stream().map(row -> row.group(2)).distinct().count() > 20);
        for (String step : Splitter.on(' ').split(zooms)) {
            double zoom = Double.parseDouble(step);
            Map<String, Box> drawn = map.show(anchors + ".json", zoom);
            Map<String, Box> planned = new HashMap<>();
            for (MatchResult row : plan) {
                Town town = towns.get(Integer.parseInt(row.group(1)));
                double[] at = map.project(town.lon, town.lat, zoom);
                if (Double.parseDouble(row.group(2)) <= zoom + shift) {
                    TextMeasure font = TextMeasure.helvetica();
                    planned.put(
                            town.id,
                            Anchor.parseList(row.group(3).isEmpty() ? anchors : row.group(3))
                                    .get(0)
                                    .place(
                                            at[0],
                                            at[1],
                                            font.width(town.name, fontSize),
                                            font.height(town.name, fontSize),
                                            marker));
                    assertTrue(drawn.containsKey(town.id) || !map.isOnScreen(at), town + " is missing at " + zoom);
                }
            }
            assertTrue(drawn.size() > 10 && planned.keySet().containsAll(drawn.keySet()), "at " + zoom);
            drawn.forEach((id, box) -> {
                assertAt(planned.get(id), box, id + " at " + zoom);
                Box inner = Box.of(box.min(0) + SLACK, box.min(1) + SLACK, box.max(0) - SLACK, box.max(1) - SLACK);
                assertEquals(
                        1,
                        drawn.values().stream()
                                .filter(other -> other.overlaps(inner, Touching.ALLOWED))
                                .count(),
                        id);
            });
        }
        map.browser.screenshot("maplibre-" + anchors);
    }

    @Test
    void drawsAPolygonsLabelAtItsPointAndInItsOwnSize() {
        String regions = "id,name,size,WKT\nbay,Bay,20,\"POLYGON((8 49,12 49,12 51,11.9 51,11.9 49.6,8 49.6,8 49))\"\n";
        Run run = Run.select(
                regions,
                "--zoom 6 --tile-size 512 --label name --font-size size --place point --style",
                directory.resolve("regions.json"));
        List<String> fields = Splitter.on(',').splitToList(run.ok().strip());
        double[] at = map.project(
                Double.parseDouble(fields.get(fields.size() - 2)),
                Double.parseDouble(fields.get(fields.size() - 1)),
                6);
        assertAt(
                Box.around(at[0], at[1], TextMeasure.helvetica().width("Bay", 20), 24),
                map.show("regions.json", 6).get("bay"),
                "Bay");
        assertEquals(Map.of(), map.show("regions.json", 5.9));
    }

    @Test
    void drawsPlainMarkersAsCircles() {
        Run.select(
                        "id,lon,lat\na,10,50\nb,10.1,50\nc,11,50\n",
                        "--zoom 5-9 --tile-size 512 --size 20 --effort 0 --style",
                        directory.resolve("markers.json"))
                .ok();
        assertEquals(
                "a,c",
                map.browser.evaluate(
                        "show('markers.json', [10, 50], 6).then(view => view.errors + view.markers.sort())"));
    }
}
