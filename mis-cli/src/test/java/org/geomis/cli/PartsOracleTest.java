package org.geomis.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds objects of several parts to the rules, in select, stream, saved state and verify, as a search of all pairs reads them. */
class PartsOracleTest {
    private static final String HEADER = "id,course,group,crew,start,end,priority";

    private record Row(int id, String group, List<String> crew, double start, int length, int priority) {
        String course() {
            return "c" + id % 9;
        }

        String text() {
            return String.join(
                    ",",
                    "p" + id,
                    course(),
                    group,
                    String.join(";", crew),
                    "" + start,
                    "" + (start + length),
                    "" + priority);
        }

        boolean meets(Row other, boolean byCrew) {
            return group.equals(other.group)
                    && (!byCrew || !Collections.disjoint(crew, other.crew))
                    && start < other.start + other.length
                    && other.start < start + length;
        }
    }

    private static final Row CLOSED = new Row(0, "g1", List.of("a"), 10, 2, 0);

    @TempDir
    Path directory;

    private final Random random = new Random(1);

    private Row row(int id) {
        List<String> crew = List.of("a", "b", "c").stream()
                .filter(each -> random.nextBoolean())
                .toList();
        return new Row(
                id,
                "g" + random.nextInt(2),
                crew,
                random.nextInt(30) + (random.nextInt(20) == 0 ? 0.5 : 0),
                1 + random.nextInt(8),
                random.nextInt(3));
    }

    private String options(boolean byCrew) throws IOException {
        Path closed = Files.writeString(directory.resolve("closed.csv"), HEADER + "\n" + CLOSED.text() + "\n");
        return " --together course --obstacles " + closed + (byCrew ? " --resource crew" : "");
    }

    private static boolean meet(List<Row> one, List<Row> other, boolean byCrew) {
        return one.stream().anyMatch(row -> other.stream().anyMatch(each -> row.meets(each, byCrew)));
    }

    private static int priority(List<Row> parts) {
        return parts.stream().mapToInt(Row::priority).max().orElseThrow();
    }

    private static void assertSound(Collection<Row> rows, Set<String> selected, boolean byCrew) {
        Map<String, List<Row>> courses = rows.stream().collect(groupingBy(Row::course));
        assertTrue(courses.keySet().containsAll(selected));
        courses.forEach((name, parts) -> {
            boolean obstructed = meet(parts, List.of(CLOSED), byCrew);
            List<List<Row>> met = selected.stream()
                    .filter(other -> !other.equals(name))
                    .map(courses::get)
                    .filter(other -> meet(parts, other, byCrew))
                    .toList();
            assertTrue(
                    selected.contains(name)
                            ? met.isEmpty() && !obstructed
                            : obstructed || met.stream().anyMatch(other -> priority(other) >= priority(parts)),
                    () -> name + selected + rows);
        });
    }

    private static String table(Collection<Row> rows) {
        return rows.stream().map(row -> row.text() + "\n").collect(joining("", HEADER + "\n", ""));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void selectKeepsWholeObjectsAndVerifyWantsThem(boolean byCrew) throws IOException {
        for (int round = 0; round < 30; round++) {
            List<Row> rows = IntStream.range(0, 18).mapToObj(this::row).toList();
            Run run = Run.select(table(rows), options(byCrew));
            Set<String> selected = rows.stream()
                    .filter(row -> run.ids().contains("p" + row.id))
                    .map(Row::course)
                    .collect(toCollection(TreeSet::new));
            List<Row> whole =
                    rows.stream().filter(row -> selected.contains(row.course())).toList();
            assertEquals(table(whole), run.out());
            assertSound(rows, selected, byCrew);
            String verify =
                    "verify " + Files.writeString(directory.resolve("all.csv"), table(rows)) + " -" + options(byCrew);
            Run.of(run.out(), verify).ok();
            assertTrue(
                    Run.of(table(whole.subList(1, whole.size())), verify).out().contains("not a whole object"));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStreamIsSoundAfterEveryEventAndAcrossRuns(boolean byCrew) throws IOException {
        List<Row> rows = new ArrayList<>();
        Set<String> selected = new TreeSet<>();
        for (int run = 0; run < 10; run++) {
            StringBuilder events = new StringBuilder("op," + HEADER + "\n");
            List<List<Row>> after = new ArrayList<>(List.of(List.copyOf(rows)));
            for (int event = 0; event < 60; event++) {
                Row row = row(random.nextInt(27));
                int kind = random.nextInt(8);
                rows.removeIf(each -> kind == 0 ? each.course().equals(row.course()) : each.id == row.id);
                events.append(
                                kind == 0
                                        ? "remove,," + row.course()
                                        : kind == 1 ? "remove,p" + row.id : "put," + row.text())
                        .append('\n');
                if (kind > 1) {
                    rows.add(row);
                }
                after.add(List.copyOf(rows));
            }
            List<String> changes = Run.of(
                            events.toString(), "stream --state " + directory.resolve("state") + options(byCrew))
                    .ok()
                    .lines()
                    .toList();
            assertFalse(changes.stream().anyMatch(line -> line.startsWith("0,")));
            for (int event = 0; event < after.size(); event++) {
                String prefix = event + ",";
                changes.stream().filter(line -> line.startsWith(prefix)).forEachOrdered(line -> {
                    String id = line.substring(line.lastIndexOf(',') + 1);
                    assertTrue(line.contains(",add,") ? selected.add(id) : selected.remove(id), line);
                });
                assertSound(after.get(event), selected, byCrew);
            }
        }
    }
}
