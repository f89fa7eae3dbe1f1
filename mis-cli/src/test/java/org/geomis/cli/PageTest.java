package org.geomis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.geomis.Touching;
import org.geomis.maps.GlobeDisc;
import org.geomis.view.html.Recording;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.json.Json;

/** The data in a page, against plain loops. It takes no browser. */
class PageTest {
    private Path page;

    @BeforeEach
    void name(@TempDir Path directory) {
        page = directory.resolve("page.html");
    }

    private Map<String, Object> data() throws IOException {
        String html = Files.readString(page);
        int from = html.indexOf('>', html.indexOf("<script id=\"data\"")) + 1;
        byte[] packed = Base64.getDecoder().decode(html.substring(from, html.indexOf('<', from)));
        try (InputStream json = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return new Json().toType(new String(json.readAllBytes(), UTF_8), Json.MAP_TYPE);
        }
    }

    private static long number(Object mark, String field, long usual) {
        return ((Map<?, ?>) mark).get(field) instanceof Long value ? value : usual;
    }

    private static String id(Object mark) {
        return (((Map<?, ?>) mark).containsKey("obstacle") ? "obstacle " : "") + ((Map<?, ?>) mark).get("id");
    }

    /** Returns the blockers of each object that is hidden at a step. */
    private static Map<String, Set<String>> hidden(Map<String, Object> data, int step) {
        List<?> marks = (List<?>) data.get("marks");
        Map<String, Set<String>> hidden = new HashMap<>();
        for (Object mark : marks) {
            if (number(mark, "from", 0) <= step
                    && step < number(mark, "to", Long.MAX_VALUE)
                    && step < number(mark, "shown", Long.MAX_VALUE)
                    && !id(mark).startsWith("obstacle")) {
                Set<String> blockers = new HashSet<>();
                List<?> runs = ((Map<?, ?>) mark).get("hiddenBy") instanceof List<?> some ? some : List.of();
                for (int i = 0; i < runs.size(); i += 3) {
                    if ((Long) runs.get(i + 1) <= step && step < (Long) runs.get(i + 2)) {
                        blockers.add(id(marks.get(((Long) runs.get(i)).intValue())));
                    }
                }
                hidden.put(id(mark), blockers);
            }
        }
        return hidden;
    }

    /** Streams random points within these bounds, and checks the blockers after every event. */
    private void assertBlockers(
            String columns, double[] bounds, String options, BiPredicate<double[], double[]> overlap)
            throws IOException {
        Random random = new Random(options.hashCode());
        StringBuilder input = new StringBuilder("op,id," + columns + "\n");
        List<Map<String, double[]>> states = new ArrayList<>(List.of(Map.of()));
        for (int event = 1; event <= 150; event++) {
            Map<String, double[]> state = new HashMap<>(states.get(event - 1));
            String id = "p" + random.nextInt(60);
            double[] at = {random.nextDouble(bounds[0], bounds[2]), random.nextDouble(bounds[1], bounds[3])};
            state.compute(id, (key, old) -> random.nextInt(5) == 0 ? null : at);
            input.append((state.containsKey(id) ? "put," : "remove,") + id + "," + at[0] + "," + at[1] + "\n");
            states.add(state);
        }
        List<String[]> changes = Run.of(input.toString(), "stream " + options, "--html", page)
                .ok()
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        Map<String, Object> data = data();
        Set<String> selected = new HashSet<>();
        for (int event = 1; event < states.size(); event++) {
            for (String[] change : changes) {
                if (Integer.parseInt(change[0]) == event) {
                    assertTrue(change[1].equals("add") ? selected.add(change[2]) : selected.remove(change[2]));
                }
            }
            Map<String, double[]> state = states.get(event);
            Map<String, Set<String>> expected = new HashMap<>();
            state.forEach((id, at) -> expected.put(
                    id,
                    selected.stream()
                            .filter(other -> overlap.test(at, state.get(other)))
                            .collect(toSet())));
            expected.keySet().removeAll(selected);
            assertEquals(expected, hidden(data, event), "at event " + event);
        }
        assertFalse(hidden(data, 150).isEmpty());
    }

    @Test
    void blockersOfDiscs() throws IOException {
        assertBlockers(
                "x,y", new double[] {0, 0, 50, 50}, "--radius 5", (a, b) -> Math.hypot(a[0] - b[0], a[1] - b[1]) < 10);
    }

    @Test
    void blockersOfBoxesThatMayOverlap() throws IOException {
        assertBlockers("x,y", new double[] {0, 0, 30, 30}, "--size 10 --max-overlap 0.25", (a, b) -> {
            double common = Math.max(0, 10 - Math.abs(a[0] - b[0])) * Math.max(0, 10 - Math.abs(a[1] - b[1]));
            return common / (200 - common) > 0.25;
        });
    }

    @Test
    void blockersAcrossTheAntimeridian() throws IOException {
        assertBlockers(
                "lon,lat",
                new double[] {-180, 0, 180, 1e-9},
                "--zoom 0 --size 32",
                (a, b) -> Math.abs(Math.IEEEremainder(a[0] - b[0], 360)) < 45);
    }

    @Test
    void blockersAroundAPole() throws IOException {
        assertBlockers(
                "lon,lat",
                new double[] {-180, 78, 180, 90},
                "--radius 300km",
                (a, b) -> GlobeDisc.geometry()
                        .overlaps(GlobeDisc.of(a[0], a[1], 3e5), GlobeDisc.of(b[0], b[1], 3e5), Touching.ALLOWED));
    }

    @Test
    void everyAlternativeAndObstacleCountsInItsOwnGroup() throws IOException {
        Path closed = Files.writeString(page.resolveSibling("closed.csv"), "room,start,end\nC,0,9\n");
        String bookings = """
                id,room,start,end,weight
                a,A,0,5,9
                b,B,0,5,9
                d,D,0,5,9
                e,A,5,6,9
                c,A,1,5,1
                c,B,1,5,1
                c,C,1,5,1
                """;
        Run.select(bookings, "--group room --choice room --weight weight --obstacles", closed, "--html", page)
                .ok();
        assertEquals(Map.of("c", Set.of("a", "b", "obstacle 1")), hidden(data(), 0));
    }

    @Test
    void blockersChangeWithTheLevel() throws IOException {
        String points = "id,lon,lat,weight\na,0,0,9\nb,10,0,5\nc,11,0,1\n";
        Run.select(points, "--zoom 0-5 --size 20 --weight weight --html", page).ok();
        assertEquals(Map.of("b", Set.of("a"), "c", Set.of("a")), hidden(data(), 1));
        assertEquals(Map.of("c", Set.of("b")), hidden(data(), 2));
        assertEquals(Map.of(), hidden(data(), 5));
    }

    @Test
    void aLongStreamKeepsItsLastEventsAndTheObjectsBeforeThem() throws IOException {
        String input = IntStream.range(0, Recording.MOST_EVENTS)
                .mapToObj(i -> "remove,unknown,,\n")
                .collect(joining("", "op,id,start,end\nput,a,0,9\nput,b,0,9\nput,c,0,9\nremove,c,,\n", ""));
        Run.of(input, "stream --html", page).ok();
        Map<String, Object> data = data();
        assertEquals(4L, data.get("dropped"));
        assertEquals(5, number(((List<?>) data.get("events")).get(0), "number", 0));
        assertEquals(Map.of("b", Set.of("a")), hidden(data, 0));
    }

    @Test
    void aResumedStreamStartsFromItsState() throws IOException {
        Path state = page.resolveSibling("state.jsonl");
        Run.of("op,id,start,end\nput,a,0,9\nput,b,0,9\n", "stream --state", state)
                .ok();
        Run.of("op,id,start,end\nremove,a,,\n", "stream --state", state, "--html", page)
                .ok();
        assertEquals(Map.of("b", Set.of("a")), hidden(data(), 0));
        assertEquals(Map.of(), hidden(data(), 1));
    }

    @Test
    void aPageCarriesTheLicenceAndARefusedRunLeavesItAlone() throws IOException {
        Run.select("start,end\n0,1\n", "--html", page).ok();
        String html = Files.readString(page);
        assertTrue(html.contains("Mike Bostock") && html.contains("Permission to use, copy"));
        Run.select("x,y,z\n0,0,0\n", "--size 1 --html", page).refused("--html", "3-D boxes");
        Run.of("op,id,start,end\nput,a,0,1\nput,b,x,1\n", "stream --html", page).refused("line 3");
        assertEquals(html, Files.readString(page));
    }
}
