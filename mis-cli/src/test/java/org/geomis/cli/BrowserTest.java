package org.geomis.cli;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomis.Box;
import org.geomis.cli.Browser.Text;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Drives the page in a real browser, and compares what it draws with what the command printed. */
class BrowserTest {
    private static final Path TOWNS = Run.ROOT.resolve("examples/data/towns.csv");
    private static final String LABELS =
            "--label name --padding 2 --weight population --anchor corners --marker 5 --effort 0";
    private static final double SLACK = 0.05;

    private static Browser browser;

    private Path page;

    @BeforeAll
    static void start() throws IOException {
        browser = Browser.start();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void name(@TempDir Path directory) {
        page = directory.resolve("page.html");
    }

    private static List<List<String>> rows(String table) {
        return table.lines().skip(1).map(Splitter.on(',')::splitToList).toList();
    }

    private static Set<String> sorted(Stream<String> names) {
        return names.collect(toCollection(TreeSet::new));
    }

    private static boolean encloses(Box outer, Box inner) {
        return IntStream.of(0, 1)
                .allMatch(axis ->
                        outer.min(axis) <= inner.min(axis) + SLACK && outer.max(axis) >= inner.max(axis) - SLACK);
    }

    private static void assertFitAndApart(List<Text> texts) {
        for (Text text : texts) {
            assertTrue(encloses(text.box(), text.ink()), text::toString);
            for (Text other : texts) {
                boolean meet = IntStream.of(0, 1)
                        .allMatch(axis -> text.box().min(axis) + SLACK
                                        < other.box().max(axis)
                                && other.box().min(axis) + SLACK < text.box().max(axis));
                assertTrue(!meet || text.equals(other), () -> text + " overlaps " + other);
            }
        }
    }

    /** Returns the names that lie within the boxes outlined in a colour. */
    private static Set<String> outlined(String colour) {
        List<Box> boxes = browser.outlined(colour);
        return sorted(browser.drawnTexts().stream()
                .filter(text -> boxes.stream().anyMatch(box -> encloses(box, text.box())))
                .map(Text::text));
    }

    @Test
    void labelsAppearAtTheirLevelAtFullSizeAndWithinTheirBoxes() throws IOException {
        String table = Run.of("", "select --zoom 5-11 " + LABELS, TOWNS, "--html", page)
                .ok();
        int column = Splitter.on(',')
                .splitToList(table.lines().findFirst().orElseThrow())
                .indexOf("minzoom");
        browser.open(page, 1400, 1000);
        browser.screenshot("map");
        browser.press(Keys.HOME);
        for (int level = 5; level <= 8; level++) {
            int zoom = level;
            Set<String> expected = sorted(rows(table).stream()
                    .filter(row -> Integer.parseInt(row.get(column)) <= zoom)
                    .map(row -> row.get(0)));
            List<Text> texts = browser.drawnTexts();
            assertEquals(expected, sorted(texts.stream().map(Text::text)));
            assertEquals(expected.size() + " of 720 labels selected at zoom " + level, browser.text("summary"));
            assertTrue(texts.stream().allMatch(text -> text.size() == 12), texts::toString);
            assertFitAndApart(texts);
            browser.press(level % 2 == 0 ? "+" : ".");
        }

        String late = rows(table).stream()
                .filter(row -> row.get(column).equals("11"))
                .findFirst()
                .orElseThrow()
                .get(0);
        browser.press("/", late, Keys.ENTER);
        assertEquals("Shown from zoom 11", browser.text("card-state"));
        browser.press(",");
        assertEquals("Hidden until zoom 11", browser.text("card-state"));
        assertFalse(outlined("removed").isEmpty());
        assertTrue(outlined("removed").containsAll(browser.texts("#card button")));
        browser.screenshot("hidden");
    }

    @Test
    void labelsAppearInStepsOverTheirOutlines() throws IOException {
        String regions = "name,WKT\n"
                + IntStream.range(0, 12)
                        .mapToObj(
                                i -> "Region %d,\"POLYGON((%d 0,%d 0,%d 3,%d 0))\"\n".formatted(i, i, i + 1, i + 1, i))
                        .collect(joining());
        String table = Run.select(regions, "--zoom 4-7 --zoom-step 0.25 --label name --place point --html", page)
                .ok();
        browser.open(page, 1400, 900);
        browser.press(Keys.HOME);
        for (int step = 16; step < 24; step++) {
            double zoom = step / 4.0;
            assertEquals(
                    sorted(rows(table).stream()
                            .filter(row -> Double.parseDouble(row.get(5)) <= zoom)
                            .map(row -> row.get(0))),
                    sorted(browser.drawnTexts().stream().map(Text::text)));
            assertTrue(browser.text("summary").endsWith("at zoom " + (step % 4 == 0 ? "" + step / 4 : "" + zoom)));
            assertFitAndApart(browser.drawnTexts());
            browser.press(".");
        }
        assertEquals(12, browser.outlined("hidden").size());
        browser.screenshot("steps");
    }

    @Test
    void pointingAtAHiddenLabelShowsWhatHidesIt() {
        String towns = "name,x,y,weight\nZürich,0,0,9\nBern,40,0,9\nOlten,20,0,1\nChur,20,60,1\nBasel,20,-60,1\n";
        Run.select(towns, "--width 30 --height 10 --weight weight --html", page).ok();
        browser.open(page, 800, 600);
        browser.point("canvas", 0, 0, false);
        assertEquals("Olten", browser.text("card-name"));
        assertEquals(Set.of("Bern", "Zürich"), Set.copyOf(browser.texts("#card button")));
        assertEquals(Set.of("Bern", "Zürich"), outlined("removed"));

        double before = browser.drawnTexts().get(0).box().min(0);
        browser.point("canvas", 30, 0, true);
        browser.press(Keys.ARROW_LEFT);
        assertEquals(before + 30 + 80, browser.drawnTexts().get(0).box().min(0), SLACK);

        browser.press("/", "zuri", Keys.ENTER);
        assertEquals("Zürich Selected", browser.text("card-name") + " " + browser.text("card-state"));
        browser.press("0", Keys.ESCAPE, "p");
        assertEquals("Bern", browser.text("card-name"));
    }

    @Test
    void thePartsOfAnObjectShowAsOne() throws IOException {
        Run.of(
                        "",
                        "select --resource room --resource speakers --weight votes",
                        Run.ROOT.resolve("examples/data/talks.csv"),
                        "--html",
                        page)
                .ok();
        browser.open(page, 1200, 900);
        assertEquals("3 of 5 intervals selected", browser.text("summary"));
        browser.press("/", "databases", Keys.ENTER, "0");
        assertEquals(List.of("panel"), browser.texts("#card button"));
        assertEquals(4, browser.outlined("removed").size());
        browser.screenshot("parts");
    }

    @Test
    void eachLaneOfEachGroupIsARow() throws IOException {
        Random random = new Random(1);
        String bookings = IntStream.range(0, 50)
                .mapToObj(i -> {
                    int hour = 8 + random.nextInt(9);
                    return "b%d,%s,2027-03-01 %02d:00,2027-03-01 %02d:30\n"
                            .formatted(i, i % 2 == 0 ? "Hall" : "Annex", hour, hour + 1 + random.nextInt(3));
                })
                .collect(joining("", "id,room,start,end\n", ""));
        List<List<String>> rows =
                rows(Run.select(bookings, "--group room --lanes 3 --html", page).ok());
        browser.open(page, 1200, 900);
        String white = browser.colour("panel");
        List<Text> selected = browser.drawnTexts().stream()
                .filter(text -> text.colour().equals(white))
                .toList();
        Map<String, Double> heights = new HashMap<>();
        selected.forEach(text -> heights.put(text.text(), text.box().min(1)));
        assertEquals(sorted(rows.stream().map(row -> row.get(0))), heights.keySet());
        List<Double> lanes = List.copyOf(new TreeSet<>(heights.values()));
        for (List<String> row : rows) {
            int lane = (row.get(1).equals("Hall") ? 0 : 3) + Integer.parseInt(row.get(4)) - 1;
            assertEquals(lanes.get(lane), heights.get(row.get(0)), row::toString);
        }
        assertFitAndApart(browser.drawnTexts());

        String hidden = IntStream.range(0, 50)
                .mapToObj(i -> "b" + i)
                .filter(id -> !heights.containsKey(id))
                .findFirst()
                .orElseThrow();
        browser.press("/", hidden, Keys.ENTER, "0");
        assertTrue(browser.text("card-facts").matches("\\w+ · 2027-03-01 \\d\\d:00 to 2027-03-01 \\d\\d:30"));
        assertTrue(outlined("removed").size() >= 3);
        assertEquals(outlined("removed"), sorted(browser.texts("#card button").stream()));
        browser.screenshot("timeline");
    }

    @Test
    void thePlayerShowsEachEventWithItsChanges() throws IOException {
        Random random = new Random(2);
        int events = 60;
        String input = IntStream.range(0, events)
                .mapToObj(i -> (i % 5 == 4 ? "remove" : "put") + ",van" + random.nextInt(40) + "," + random.nextInt(200)
                        + "," + random.nextInt(70) + "\n")
                .collect(joining("", "op,id,x,y\n", ""));
        List<List<String>> changes = rows(Run.of(input, "stream --label id --anchor corners --marker 4 --html", page)
                .ok());
        browser.open(page, 1100, 700);
        assertShows(changes, events);
        browser.press(Keys.HOME);
        assertShows(changes, 0);
        browser.point("step", 0, 0, true);
        assertShows(changes, events / 2);
        int moves = 0;
        for (int event = events / 2 + 1; event <= events / 2 + 12; event++) {
            browser.press(".");
            assertShows(changes, event);
            assertEquals(changed(changes, event, "add"), outlined("added"));
            assertEquals(
                    changed(changes, event, "remove").size(),
                    browser.outlined("removed").size());
            assertTrue(outlined("moved").containsAll(changed(changes, event, "move")));
            if (!changed(changes, event, "move").isEmpty() && moves++ == 0) {
                browser.screenshot("stream");
            }
        }
        assertTrue(moves > 0);

        browser.press(" ");
        browser.await("document.getElementById('step').value > " + (events / 2 + 12));
        browser.click("play");
        assertEquals("Play", browser.evaluate("document.getElementById('play').ariaLabel"));
        assertShows(changes, Integer.parseInt((String) browser.evaluate("document.getElementById('step').value")));
    }

    private static Set<String> changed(List<List<String>> changes, int event, String change) {
        return sorted(changes.stream()
                .filter(row ->
                        Integer.parseInt(row.get(0)) == event && row.get(1).equals(change))
                .map(row -> row.get(2)));
    }

    private static void assertShows(List<List<String>> changes, int event) {
        Set<String> selected = new TreeSet<>();
        for (int each = 1; each <= event; each++) {
            selected.removeAll(changed(changes, each, "remove"));
            selected.addAll(changed(changes, each, "add"));
        }
        List<Text> texts = browser.drawnTexts();
        assertEquals(selected, sorted(texts.stream().map(Text::text)), "at event " + event);
        assertFitAndApart(texts);
    }

    @Test
    void textStaysTextAlsoOnANarrowScreen() throws IOException {
        String name = "</script><img src=x onerror=spy.errors.push(1)><!-- &amp; $& \\";
        Path file = Files.writeString(
                page.resolveSibling("a&lt;b.csv"), Files.readString(TOWNS) + name + ",99999999,-22.5,-29.8\n");
        Run.of("", "select --zoom 6-9 --effort 0 --label name --weight population", file, "--html", page)
                .ok();
        browser.open(page, 360, 640);
        browser.press("/", "<img");
        assertTrue(browser.text("matches").startsWith(name));
        browser.press(Keys.ENTER);
        assertEquals(name, browser.text("card-name"));
        assertEquals("a&lt;b.csv", browser.evaluate("document.title"));
        assertTrue(browser.drawnTexts().stream().anyMatch(text -> text.text().equals(name)));
        assertEquals(0L, browser.evaluate("document.images.length"));
        assertEquals(0L, browser.evaluate("performance.getEntriesByType('resource').length"));
        assertEquals(
                List.of(),
                browser.evaluate("[...document.querySelectorAll('[id]')].filter(each => {"
                        + "const at = each.getBoundingClientRect();"
                        + "return at.left < 0 || at.right > innerWidth || at.bottom > innerHeight;"
                        + "}).map(each => each.id)"));
        browser.screenshot("narrow");
    }

    @Test
    void aCrowdTakesFewCallsOfTheCanvas() {
        Random random = new Random(3);
        String points = IntStream.range(0, 12_000)
                .mapToObj(i -> random.nextInt(2000) + "," + random.nextInt(2000) + "\n")
                .collect(joining("", "x,y\n", ""));
        int selected =
                Run.select(points, "--size 16 --effort 0 --html", page).ids().size();
        browser.open(page, 800, 600);
        assertTrue(browser.text("summary").replace(",", "").startsWith(selected + " of 12000"));
        assertTrue((Long) browser.evaluate("spy.calls") < 100);
        long painted = (Long) browser.evaluate("document.getElementById('canvas').getContext('2d')"
                + ".getImageData(300, 200, 100, 100).data.filter((value, i) => i % 4 === 3 && value).length");
        assertEquals(selected * 16.0 * 16 / 2000 / 2000, painted / 1e4, 0.2);
    }

    @Test
    void anEmptyStreamHasAPage() {
        Run.of("op,id,start,end\n", "stream --html", page).ok();
        browser.open(page, 800, 600);
        browser.press(" ", ".", "n", "+");
        assertEquals("0 of 0 intervals selected", browser.text("summary"));
    }
}
