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

class VerifyTest {
    private static final String HEADER = "id,start,end,rank\n";
    private static final String ALL = HEADER + "a,0,9,1\nb,0,3,1\nc,3,6,2\nd,6,9,1\n";

    @TempDir
    Path directory;

    private Run verify(String all, String chosen, String options) throws IOException {
        return Run.of(chosen, "verify " + options, Files.writeString(directory.resolve("all"), all), "-");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    d,6,9,1 b,0,3.0,1 c,3,6,2 | ""                  | 0 | quality: optimal
                    a,0,9,1                   | ""                  | 0 | quality: 33.3% of the optimum
                    a,0,9,1                   | --priority rank     | 1 | priorities: no, 'c' (line 4) is hidden by lower
                    b,0,3,1 c,3,6,2           | --weight rank       | 1 | maximal: no, 'd' (line 5) would fit
                    b,0,3,1 c,3,6,2           | --weight rank       | 1 | quality: 75.0% of the optimum
                    a,0,9,1 c,3,6,2           | ""                  | 1 | independent: no, 'a' (line 2) overlaps 'c' (line 4)
                    b,0,3,1 c,3,6,2           | --touching conflict | 1 | independent: no
                    a,0,8,1                   | ""                  | 1 | subset: no, 'a' (line 2)
                    ""                        | ""                  | 1 | would fit, and 3 more
                    """)
    void verdicts(String chosen, String options, int status, String line) throws IOException {
        Run run = verify(ALL, HEADER + chosen.replace(' ', '\n'), options);
        assertEquals(status, run.status(), run.err());
        assertTrue(run.out().contains(line), run.out());
    }

    @Test
    void recordsWithoutIdsAreMatchedOnceEach() throws IOException {
        String twice = "c\t1\t2\nc\t1\t2\n";
        assertEquals(0, verify(twice, "c\t1\t2\n", "").status());
        assertTrue(verify(twice, twice, "").out().contains("independent: no, record 1 (line 1) overlaps record 2"));
        assertTrue(verify("c\t1\t2\n", twice, "").out().contains("subset: no"));
    }

    /** Five boxes in a ring: two fit, and it takes three groups that all overlap to cover them. */
    @Test
    void otherShapesGetABoundThatHolds() throws IOException {
        String ring = "xmin,ymin,xmax,ymax\n0,0,5,1\n4,0,9,1\n8,0,9,9\n0,8,9,9\n0,0,1,9\n";
        String report = verify(ring, Run.select(ring, "").ok(), "").ok();
        assertTrue(
                report.matches("(?s).*selected: 2\noptimum: at most [23]\nquality: (optimal|at least 66.6%).*"),
                report);
    }

    @ParameterizedTest
    @CsvSource({
        "towns.csv, --zoom 8 --label name --weight population",
        "towns.csv, --zoom 7 --radius 6",
        "beacons.geojson, --zoom 6 --size 24 --priority rank",
        "reads.bed, --group strand"
    })
    void whatSelectPrintsIsVerified(String example, String options) {
        Path file = Run.ROOT.resolve("examples/data").resolve(example);
        String chosen = Run.of("", "select --effort 0.1 " + options, file).ok();
        Run.of(chosen, "verify " + options, file, "-").says("verified").ok();
    }
}
