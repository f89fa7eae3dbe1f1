package org.geomis.cli;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Zooms in on some towns in MapLibre, with its own placement and with ours. It runs only when it is named; see docs/maps.md. */
class MapLibreBrowserComparison {
    private static final String OWN = """
            {"version":8,"sources":{"towns":{"type":"geojson","data":"all.geojson"}},"layers":[{"id":"own","type":"symbol","source":"towns","layout":{
            "text-field":["get","name"],"text-font":["Arial","Liberation Sans"],"text-size":12,"text-max-width":1000,"text-padding":2,
            "text-variable-anchor":["bottom-left","bottom-right","top-left","top-right"],"symbol-sort-key":["-",["get","population"]]}}]}""";

    private record Town(double population, double lon, double lat) {}

    @Test
    void printsTheTable(@TempDir Path directory) throws IOException {
        Path file = Path.of(System.getProperty("towns"));
        Map<String, Town> towns = new HashMap<>();
        for (String line : Iterables.skip(Files.readAllLines(file), 1)) {
            List<String> fields = Splitter.on(',').splitToList(line);
            towns.put(
                    fields.get(0),
                    new Town(
                            Double.parseDouble(fields.get(1)),
                            Double.parseDouble(fields.get(2)),
                            Double.parseDouble(fields.get(3))));
        }
        Run.of(
                        "",
                        "select --zoom 30 --size 0.001 --output-format geojson",
                        file,
                        "-o",
                        directory.resolve("all.geojson"))
                .ok();
        Files.writeString(directory.resolve("own.json"), OWN);
        for (String step : List.of("1", "0.0625")) {
            Run.of(
                            "",
                            "select --zoom 4-9 --tile-size 512 --label name --padding 2 --anchor corners --weight population --zoom-step "
                                    + step,
                            file,
                            "--style",
                            directory.resolve(step + ".json"))
                    .ok();
        }
        try (MapLibreBrowser map = new MapLibreBrowser(directory, 1200, 900)) {
            for (String style : List.of("own.json", "1.json", "0.0625.json")) {
                long[] labels = new long[2];
                long vanished = 0;
                double population = 0;
                Set<String> before = Set.of();
                for (int frame = 0; frame <= 40; frame++) {
                    double zoom = 4 + frame / 10.0;
                    Predicate<String> inView =
                            id -> map.isOnScreen(map.project(towns.get(id).lon, towns.get(id).lat, zoom));
                    Set<String> shown = map.show(style, zoom).keySet().stream()
                            .filter(inView)
                            .collect(toSet());
                    vanished += before.stream()
                            .filter(inView)
                            .filter(id -> !shown.contains(id))
                            .count();
                    labels[frame % 10 == 0 ? 0 : 1] += shown.size();
                    population += shown.stream()
                            .mapToDouble(id -> towns.get(id).population)
                            .sum();
                    before = shown;
                }
                assertTrue(labels[0] > 0);
                System.out.printf(
                        "%s: %d labels at a whole zoom, %d between, %.1f million people, %d vanish%n",
                        style, labels[0] / 5, labels[1] / 36, population / 41e6, vanished);
            }
        }
    }
}
