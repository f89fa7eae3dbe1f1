package org.geomis.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geomis.formats.Options;
import org.geomis.formats.io.Formats;
import org.geomis.records.EntryReader;
import org.geomis.records.geometry.Geometries;
import org.geomis.records.reading.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@link ExportsTest} cannot show: exact bytes, sizes and messages. */
class ReadersTest {
    @TempDir
    Path directory;

    @Test
    void bgzipIsWrittenInBlocksAndRefusedIfCutBetweenAny() throws IOException {
        Random random = new Random(1);
        String rows = IntStream.range(0, 6000)
                .mapToObj(row -> "c\t" + row + "\t" + (row + 1) + "\t" + random.nextLong() + "\n")
                .collect(joining());
        Path file = directory.resolve("chosen.bed.bgz");
        Run.select(rows, "-o", file).ok();
        byte[] bytes = Files.readAllBytes(file);
        assertTrue(rows.equals(Run.of(bytes, "select -").ok()));
        assertEquals(
                "1f8b08040000000000ff0600424302001b0003000000000000000000",
                HexFormat.of().formatHex(bytes, bytes.length - 28, bytes.length));
        ByteBuffer blocks = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int cuts = 0;
        for (int at = blocks.getChar(16) + 1; at < bytes.length; at += blocks.getChar(at + 16) + 1) {
            Run.of(Arrays.copyOf(bytes, at), "select - --skip-invalid").refused("end marker");
            cuts++;
        }
        assertEquals(rows.length() / 0xFF00 + 1, cuts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    a.xlsx    | 504b03041400                       | Excel workbook
                    a.xls     | d0cf11e0a1b11ae1                   | Excel
                    a.parquet | 504152311504                       | Parquet
                    a.shp     | 0000270a00000000                   | Shapefile
                    a.bam     | 42414d0100000000                   | BAM
                    """)
    void otherKindsOfFileAreRefusedByName(String name, String hex, String kind) throws IOException {
        Run.of("", "select", Files.write(directory.resolve(name), HexFormat.of().parseHex(hex)))
                .refused(kind);
    }

    @Test
    void signaturesAreSoughtWithinGzipAndNotMistakenInText() {
        Run.of(Run.gzip("BAM\1...."), "select -").refused("bamtobed");
        assertEquals("PAR1\t1\t2\n", Run.select("PAR1\t1\t2\n", "").ok());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/*", "#", "'a'", "+1", ".5", "01", "1.", "\u001E", "\"\\x\"", "\"\t\"", "}", "1,,", "nul", "-I"
            })
    void noMessageNamesALibrary(String fault) {
        Run run = Run.select("[{\"a\":[" + fault + "]}]", "");
        run.refused("JSON");
        assertFalse(
                Pattern.compile("`|Feature|[A-Z]_[A-Z]|Source|[a-z][A-Z]\\w+\\.")
                        .matcher(run.err())
                        .find(),
                run.err());
    }

    @Test
    void aHeaderPastTheLimitNamesIt() {
        Run.select("start,end" + ",a".repeat(20_000) + "\n1,2\n", "").refused("line 1", "limit of 16384 fields");
    }

    @Test
    void aFeatureMayHaveVeryManyMembersAndProperties() {
        String members =
                IntStream.range(0, 100_000).mapToObj(at -> "\"m" + at + "\":0,").collect(joining());
        String feature = "{" + members + "\"properties\":{" + members.replace('m', 'p')
                + "\"size\":1},\"geometry\":{\"coordinates\":[0,0]}}\n";
        assertTrue(feature.equals(Run.select(feature, "--format jsonl").ok()));
    }

    @Test
    void rejectedRecordsStayInTheirFormat() throws IOException {
        String gff = "c\ts\tgene\t1\t%d\t.\t+\t.\t%s\n";
        String vcf = "c\t1\t.\t%s\tC\t.\t.\t%s\tGT\t0/1\n";
        assertEquals(
                gff.formatted(9, "ID=b;blocked_by=1"),
                rejected(gff.formatted(5, "ID=a") + gff.formatted(9, "ID=b;"), ""));
        assertEquals(
                gff.formatted(9, "n \"b\"; blocked_by \"1\";"),
                rejected(gff.formatted(5, "n \"a\";") + gff.formatted(9, "n \"b\";"), ""));
        assertEquals(
                vcf.formatted("AT", "blocked_by=1"),
                rejected(vcf.formatted("A", ".") + vcf.formatted("AT", "."), "--format vcf"));
        assertEquals("b,0,9,1\n", rejected("a,0,5\nb,0,9\n", "--start 2 --end 3"));
        assertEquals(
                "\u001E{\"start\":0,\"end\":9,\"blocked_by\":\"1\"}\n",
                rejected("\u001E{\"start\":0,\"end\":5}\n\u001E{\"start\":0,\"end\":9}\n", ""));
    }

    private String rejected(String input, String options) throws IOException {
        Path file = directory.resolve("rejected");
        Run.select(input, options + " --rejected", file).ok();
        return Files.readString(file);
    }

    @Test
    void aPutWithoutItsLabelTakesTheObjectAway() {
        assertEquals(
                "event,change,id\n1,add,a\n2,remove,a\n",
                Run.of("op,id,x,y,name\nput,a,0,0,Oslo\nput,a,0,0,\n", "stream --label name")
                        .says("is not shown")
                        .ok());
    }

    @Test
    void strayQuotesNeverJoinRows() {
        Random random = new Random(2);
        List<String> texts = List.of("\"", "\"a", "a\"", "\"a\" b", "\"\"", "a", "", " \"", "\"a\"\"");
        StringBuilder table = new StringBuilder("a\tstart\tb\tend\tc\n");
        for (int row = 0; row < 2000; row++) {
            Object[] cells =
                    random.ints(3, 0, texts.size()).mapToObj(texts::get).toArray();
            table.append(("%s\t" + row + "\t%s\t" + (row + 1) + "\t%s\n").formatted(cells));
        }
        assertEquals(
                table.toString(),
                Run.of(table.toString().getBytes(ISO_8859_1), "select -")
                        .says("2,000 of")
                        .ok());
    }

    @Test
    void aFeatureGivesItsGeometryOnDemand() {
        String features = """
                {"geometry":{"coordinates":[1,2,3],"type":"Point"}}
                {"geometry":{"type":"MultiPoint","coordinates":[[1,2],[3,4]]}}
                {"geometry":{"type":"GeometryCollection","geometries":[{"type":"Polygon","coordinates":[[[0,0],[1,0],[1,1],[0,0]]]}]}}
                """;
        ByteArrayOutputStream ignored = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(new ByteArrayInputStream(features.getBytes(UTF_8)), ignored, ignored, null);
        List<String> found = new ArrayList<>();
        new EntryReader(
                        Options.NONE,
                        Reading.Purpose.RECORDS,
                        new Formats(getClass().getClassLoader()),
                        terminal,
                        false)
                .read(
                        "-",
                        null,
                        cursor -> found.add(
                                Geometries.outline(cursor.rows().geometry()).toString()));
        assertEquals(
                List.of(
                        "POINT (1 2)",
                        "MULTIPOINT ((1 2), (3 4))",
                        "GEOMETRYCOLLECTION (POLYGON ((0 0, 1 0, 1 1, 0 0)))"),
                found);
    }
}
