package org.geomis.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers, dates and times are read exactly. Two points conflict only if they are equal, which shows their values. */
class ValuesTest {
    private static Run points(String a, String b, String options) {
        return Run.select("id\tstart\tend\na\t" + a + "\t" + a + "\nb\t" + b + "\t" + b + "\n", options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    1.5e3                      | +1500.00                    | ""
                    -0.0                       | 0                           | ""
                    1,234.5                    | 1234.5                      | ""
                    1.234,5                    | 1234,5                      | ""
                    1\u00a0234\u00a0567,5      | 1234567,5                   | ""
                    1'234                      | 1234                        | ""
                    1,234,567                  | 1234567                     | ""
                    0,125                      | 125e-3                      | ""
                    \u2212１２                  | -12                         | ""
                    1,234                      | 1234                        | --decimal point
                    1.234                      | 1234                        | --decimal comma
                    2027-03-01                 | 2027-03-01T00:00:00.000     | ""
                    2027-03-01 24:00           | 2027/3/2                    | ""
                    2027-03-01T09:00Z          | 2027-03-01 10:30:00 +01:30  | ""
                    20270301T090000Z           | 2027-03-01 04:00:00-05      | ""
                    2027-07-01 09:00           | 2027-07-01T07:00Z           | --zone Europe/Oslo
                    31/01/2027 2:05 PM         | 2027-01-31 14:05            | ""
                    1/31/2027 12:00 am         | 31 Jan 2027                 | ""
                    01.02.2027                 | February 1, 2027            | ""
                    01/02/2027                 | 2027-02-01                  | --dates dmy
                    01/02/2027                 | 2027-01-02                  | --dates mdy
                    9:05                       | 09:05:00                    | ""
                    9pm                        | 21:00                       | ""
                    """)
    void equalValues(String a, String b, String options) {
        assertEquals(1, points(a, b, options).ids().size());
    }

    @ParameterizedTest
    @CsvSource({
        "9223372036854775806, 9223372036854775807",
        "9223372036854775807, 9223372036854775808",
        "0.1, 0.10000000000000000001",
        "1e-400, 2e-400",
        "1e400, 2e400",
        "2027-03-01T00:00:00.000000001, 2027-03-01",
        "9999-12-31T23:59:59.999999, 9999-12-31T23:59:59.999998"
    })
    void valuesThatADoubleWouldConfuse(String a, String b) {
        assertEquals(List.of("a", "b"), points(a, b, "").ids());
    }

    @Test
    void oneDecimalDoesNotRoundTheWholeNumbersAroundIt() {
        String rows = "a,9007199254740992,9007199254740992\nb,0.5,1\nc,9007199254740993,9007199254740993\n";
        assertEquals(
                List.of("a", "b", "c"), Run.select("id,start,end\n" + rows, "").ids());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    1,234            | 5                 | line 2 | --decimal
                    1.5              | 2,5               | line 3 | --decimal
                    1.234            | 2,345             | line 3 | --decimal
                    01/02/2027       | 31/01/2027        | line 2 | --dates
                    31/01/2027       | 01/31/2027        | line 3 | --dates
                    2027-03-01 09:00 | 2027-03-01T09:00Z | line 3 | --zone
                    """)
    void unclearValuesStopTheRunEvenWhenSkipping(String a, String b, String line, String option) {
        points(a, b, "--skip-invalid").refused(line, option);
    }

    @Test
    void anEvidentDateSettlesThoseAfterIt() {
        String rows = "id,start,end\na,31/01/2027,01/02/2027\nb,2027-02-01,2027-02-02\n";
        assertEquals(List.of("a", "b"), Run.select(rows, "").ids());
    }

    @Test
    void inAFileAnEvidentDateSettlesThoseBeforeItToo(@TempDir Path directory) throws IOException {
        String rows = "id,start,end\na,1/2/2027,2/1/2027\nb,3/14/2027,3/15/2027\n";
        Path file = Files.writeString(directory.resolve("dates.csv"), rows);
        assertEquals(
                List.of("a", "b"), Run.of("", "select", file).says("3/14/2027").ids());
        Files.writeString(file, rows.replace("3/14", "14/3").replace("3/15", "15/3"));
        Run.of("", "select", file).refused("line 2", "is before");
    }

    @Test
    void semicolonsSuggestDecimalCommasAndAPointAmongThemIsAnnounced() {
        assertEquals(
                List.of("a", "b"),
                Run.select("id;start;end\na;0;1,250\nb;2;3\n", "").ids());
        assertEquals(
                List.of("a", "b"),
                Run.select("id;start;end\na;0;1.250\nb;2;3\n", "")
                        .says("--decimal")
                        .ids());
    }

    @Test
    void impossibleTimesAreRefused() {
        points("2027-02-30", "2027-03-01", "").refused("line 2", "no such date");
        points("2027-03-01", "7", "").refused("line 3", "a number");
        points("2027-03-28 02:30", "2027-03-29", "--zone Europe/Oslo").refused("line 2", "skip");
        points("2027-10-31 02:30", "2027-03-29", "--zone Europe/Oslo").refused("line 2", "twice");
    }

    @ParameterizedTest
    @CsvSource({"size,0.2", "radius,0.1"})
    void decimalShapesThatTouchOnPaperTouch(String column, String size) {
        String rows = "id,x,y," + column + "\na,0.1,0," + size + "\nb,0.3,0," + size + "\n";
        assertEquals(2, Run.select(rows, "").ids().size());
        assertEquals(1, Run.select(rows, "--touching conflict").ids().size());
    }

    @Test
    void aBoxThatLosesDigitsIsAnnounced() {
        Run.select("xmin,ymin,xmax,ymax\n0,0,9007199254740993,1\n", "").says("9007199254740993", "rounded");
        Run exact = Run.select("xmin,ymin,xmax,ymax\n0,0,0.30000000000000004,1e300\n", "");
        assertFalse(exact.err().contains("rounded"), exact.err());
    }
}
