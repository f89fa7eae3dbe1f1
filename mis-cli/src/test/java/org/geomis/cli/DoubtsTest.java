package org.geomis.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Strings;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Doubts about files that are too long for a sample, in any order. */
class DoubtsTest {
    private static String rows(int count, IntFunction<String> row) {
        return "c,start,end\n" + IntStream.range(0, count).mapToObj(row).collect(joining("\n", "", "\n"));
    }

    @Test
    void aColumnThatChangesOnlyFarDownIsNoticed() {
        Run.select(rows(60_000, at -> "m" + at / 20_000 + "," + at % 20_000 * 7 + "," + (at % 20_000 * 7 + 10)), "")
                .says("'c' is not used");
    }

    @Test
    void soIsOneWhoseRecordsAreMixedAndNeverConflictWithinAValue() {
        Run.select(rows(5000, at -> "m" + at % 7 + "," + at + "," + (at + 5)), "")
                .says("'c' is not used");
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 300, 30_000})
    void aColumnOfChanceOrOfTheTimeIsNot(int count) {
        Random random = new Random(count);
        int notes = 0;
        for (int round = 0; round < 10; round++) {
            int values = 2 + round;
            notes += (int) Run.select(
                                    rows(
                                            count,
                                            at -> "m" + random.nextInt(values) + "," + at + ","
                                                    + (at + 1 + random.nextInt(9))),
                                    "")
                            .err()
                            .lines()
                            .count()
                    - 1;
            notes += (int) Run.select(rows(count, at -> "m" + at * values / count + "," + at + "," + (at + 9)), "")
                            .err()
                            .lines()
                            .count()
                    - 1;
        }
        assertTrue(notes <= 1, notes + " notes");
    }

    @Test
    void aStreamRaisesEachDoubtOnceAndItsStateTakesTheAnswer(@TempDir Path directory) {
        String events =
                "op,id,room,start,end\nput,a,Hall,2027-03-01,2027-03-02\nput,b,hall,2027-03-01,2027-03-03\nput,c,HALL,2027-03-05,2027-03-06\n";
        Path state = directory.resolve("state");
        assertEquals(
                3,
                Run.of(events, "stream --group room --state", state)
                        .says("--ends", "--group-match")
                        .err()
                        .lines()
                        .count());
        Object[] pins = Run.of(events, "stream --group room --explain").pins().toArray();
        assertEquals(
                1,
                Run.of(events, "stream --state " + state, pins)
                        .says("selected 3 of 3")
                        .err()
                        .lines()
                        .count());
        Run.of(events, "stream --group room --ends inclusive --state", state).refused("--ends=inclusive");
    }

    @Test
    void obstaclesShareTheChartAndSurviveTheOptionsOfAnotherFormat(@TempDir Path directory) throws IOException {
        Path logo = Files.writeString(directory.resolve("logo.csv"), "xmin,ymin,xmax,ymax\n0.4,0.4,0.6,0.6\n");
        assertEquals(
                List.of("a", "c"),
                Run.select("n,x,y\na,0,0\nb,0.5,0.5\nc,1,1\n", "--label n --fit 400x400 --obstacles", logo)
                        .ids());
        Path gaps = Files.writeString(directory.resolve("gaps.bed"), "c1\t0\t10\n");
        String table = "n,chrom,start,end\na,c1,10,10\nb,c1,11,12\n";
        List<String> pins = Run.select(table, "--explain --ends inclusive --obstacles", gaps)
                .pins();
        assertEquals(List.of("b"), Run.select(table, "", pins.toArray()).ids());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "n,chrom,start,end,width/a,c1,1,5,5/b,c1,11,15,5|chrom,start,end/c1,5,10/c1,15,20|",
                "n,start,end/a,1,5/b,6,9|group,start,end/A,1,2|",
                "n,x,y,width,height/a,25,0,4,4/b,100,100,4,4|x,y,size/10,0,20|--anchor top-left"
            })
    void anExplanationLeavesOpenWhatWouldChangeTheObstacles(
            String records, String obstacles, String options, @TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("obstacles.csv"), obstacles.replace('/', '\n'));
        String table = records.replace('/', '\n');
        String stated = Strings.nullToEmpty(options) + " --obstacles " + file;
        assertEquals(
                Run.select(table, stated).ids(),
                Run.select(
                                table,
                                "",
                                Run.select(table, stated + " --explain").pins().toArray())
                        .ids());
    }

    @Test
    void tinyPrioritiesKeepTheirOrder() {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("id,start,end,priority\n");
        List<String> highest = new ArrayList<>();
        for (int pair = 0; pair < 2000; pair++) {
            int exponent = random.nextInt(295, 999);
            BigDecimal a = BigDecimal.valueOf(random.nextInt(-9999, 9999), exponent);
            BigDecimal b = BigDecimal.valueOf(random.nextInt(-9999, 9999), exponent + random.nextInt(-1, 2));
            table.append("a" + pair + "," + pair + "," + (pair + 1) + "," + a + "\nb" + pair + "," + pair + ","
                    + (pair + 1) + "," + b + "\n");
            highest.add((a.compareTo(b) > 0 ? "a" : "b") + pair);
        }
        assertEquals(highest, Run.select(table.toString(), "").ids());
    }
}
