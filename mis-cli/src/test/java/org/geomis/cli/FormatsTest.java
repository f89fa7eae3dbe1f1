package org.geomis.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Records come out as they went in, in every format. */
class FormatsTest {
    @TempDir
    Path directory;

    private String rejected(String input, String options) throws IOException {
        Path file = directory.resolve("rejected");
        Run.select(input, options + " --rejected", file).ok();
        return Files.readString(file);
    }

    private static String feature(String properties, String type, String coordinates) {
        return "{\"type\": \"Feature\", \"properties\": {" + properties + "}, \"geometry\": {\"type\": \"" + type
                + "\", \"coordinates\": " + coordinates + "}}";
    }

    @Test
    void csvKeepsQuotesSpacesAndLineBreaks() throws IOException {
        String header = "id,note,start,end\n";
        String kept = "\"b,1\", \"say \"\"hi\"\"\r\nagain\" ,01,4.0\nc,5\" nail,5,9\n";
        String input = header + "a,,0,10\n" + kept;
        assertEquals(header + kept, Run.select(input, "").ok());
        assertEquals("id,note,start,end,blocked_by\na,,0,10,\"b,1\"\n", rejected(input, ""));
    }

    @Test
    void tsvMayHaveBareQuotes() throws IOException {
        String input = "name\tstart\tend\n\"Big\" one\t1\t2\n\"Bigger\" one\t0\t3\n";
        assertEquals(
                "name\tstart\tend\n\"Big\" one\t1\t2\n", Run.select(input, "").ok());
        assertEquals("name\tstart\tend\tblocked_by\n\"Bigger\" one\t0\t3\t1\n", rejected(input, ""));
    }

    @Test
    void rejectedRowsLineUpUnderAFreeName() throws IOException {
        assertEquals(
                "start,end,blocked_by,,blocked_by_2\n0,9,x,,1\n0,8,y,,1\n",
                rejected("start,end,blocked_by,\n1,2,,\n0,9,x\n0,8,y,,,\n", ""));
    }

    @Test
    void theBlockerIsTheOneWithTheHighestPriority() throws IOException {
        assertEquals(
                "id,start,end,priority,blocked_by\nwide,0,9,2,high\n",
                rejected("id,start,end,priority\nlow,0,2,1\nhigh,5,7,3\nwide,0,9,2\n", ""));
    }

    @Test
    void bedKeepsCommentsInPlaceAndChromosomesApart() throws IOException {
        String head = "browser position chr1:1-9\ntrack name=a\n#chrom\tstart\tend\n";
        String kept = "chr1\t1\t4\tname with spaces\t0\t+\n# between\ntracks\t1\t4\t.\t0\t+\n";
        String hidden = "chr1\t0\t9\tx\t0\t-";
        String input = head + kept + hidden + "\n";
        assertEquals(
                head + kept, Run.select(input, "").says("2 groups by chrom").ok());
        assertEquals(input, Run.select(input, "--group strand").says("3 groups").ok());
        assertEquals(head + "# between\n" + hidden + "\t1\n", rejected(input, ""));
    }

    @Test
    void bedMayHaveSpacesColumnNamesAndExtraColumns() {
        assertEquals(
                "chrom start end\nc  0 9 n 7\n",
                Run.select("chrom start end\nc  0 9 n 7\nc 1 2 m 3\n", "--format bed --weight score")
                        .ok());
        String filler = "\t.".repeat(9);
        assertEquals(
                "c\t0\t9" + filler + "\t7\n",
                Run.select("c\t0\t9" + filler + "\t7\nc\t1\t2" + filler + "\t3\n", "--weight 13")
                        .ok());
    }

    @Test
    void geoJsonKeepsTheCollectionAndEachFeature() throws IOException {
        String prefix = "{\"name\": \"é\",\n \"features\": [";
        String suffix = "], \"type\": \"FeatureCollection\", \"bbox\": [0, 0, 9, 9]}";
        String point = feature("\"id\": \"p\", \"deep\": {\"a\": [1.10, \"\\u00e9\"]}", "Point", "[1.0, 1, 99]");
        String line = feature("\"id\": \"l\"", "LineString", "[[5, 5], [8, 9]]");
        String area = feature("\"id\": \"a\"", "Polygon", "[[[0, 0], [9, 0], [9, 9], [0, 0]]]");
        String input = prefix + point + " , " + area + "," + line + suffix;
        assertEquals(
                prefix + "\n" + point + ",\n" + line + "\n" + suffix + "\n",
                Run.select(input, "--size 1").ok());
        assertEquals(
                prefix + "\n" + area.replace("\"a\"", "\"a\",\"blocked_by\":\"p\"") + "\n" + suffix + "\n",
                rejected(input, "--size 1"));
    }

    @Test
    void aGeometryCollectionCountsByAllItsMembers() {
        String both = "{\"type\":\"Feature\",\"id\":1,\"properties\":null,\"geometry\":{\"geometries\":["
                + "{\"coordinates\":[0,0]},{\"coordinates\":[9,9]}]}}\n";
        String kept =
                feature("", "LineString", "[[1,1],[2,2]]") + "\n" + feature("", "LineString", "[[7,7],[8,8]]") + "\n";
        assertEquals(kept, Run.select(both + kept, "").ok());
    }

    @Test
    void jsonLinesMayOrderAndOmitKeysFreely() throws IOException {
        String light = "{\"start\": 1, \"end\": 2, \"tags\": [1, {}]}";
        String heavy = "{\"weight\": 5, \"End\": \"9\", \"start\": 0}\n";
        assertEquals(heavy, Run.select(light + "\n\n" + heavy, "").ok());
        assertEquals(light.replace("]}", "],\"blocked_by\":\"2\"}\n"), rejected(light + "\n" + heavy, ""));
    }

    @Test
    void jsonMayBeAnArrayOrIndentedObjects() {
        String inner = "{\n  \"start\": 1,\n  \"end\": 2\n}";
        String outer = "{\"start\":0,\"end\":3}";
        assertEquals(
                "[\n" + inner + "\n]\n",
                Run.select("[" + outer + "," + inner + "]", "").ok());
        assertEquals(inner + "\n", Run.select(inner + outer, "").ok());
    }

    @Test
    void anArrayMayBeMisnamedAndFeaturesMayHaveNullIds() throws IOException {
        String array = "[\n" + feature("\"id\": null", "Point", "[0, 0]") + ",\n"
                + feature("\"id\": null", "Point", "[5, 5]") + "\n]\n";
        assertEquals(
                array,
                Run.of("", "select --size 1", Files.writeString(directory.resolve("a.jsonl"), array))
                        .ok());
    }

    @Test
    void filesWithoutRecordsKeepTheirFrame() {
        assertEquals("start,end\n", Run.select("start,end", "").ok());
        assertEquals("", Run.select("", "--format bed").ok());
        assertEquals(
                "{\"features\":[\n]}\n",
                Run.select("{\"features\":[]}", "--size 1").ok());
    }

    @Test
    void gzipMayHaveSeveralMembersAndPauseBetweenThem() {
        byte[] members = Bytes.concat(Run.gzip("id,start,end\na,1,2\n"), Run.gzip("b,2,3\n"), Run.gzip(""));
        assertEquals(List.of("a", "b"), Run.of(members, "select -").ids());
        assertEquals(
                List.of("a", "b"),
                Run.of(Run.trickle(members), new ByteArrayOutputStream(), "select -")
                        .ids());
    }

    @Test
    void anOutputNamedGzIsCompressed() throws IOException {
        Path file = directory.resolve("chosen.BED.gz");
        assertEquals("", Run.select("c\t1\t2\nc\t0\t3\n", "-o", file).ok());
        assertEquals(0x1F, Files.readAllBytes(file)[0]);
        assertEquals("c\t1\t2\n", Run.of("", "select", file).ok());
    }

    @Test
    void recordsOutgrowEveryBuffer() {
        StringBuilder table = new StringBuilder("start,end,text\n");
        StringBuilder array = new StringBuilder("[");
        for (int i = 0; i < 40; i++) {
            String text = "é".repeat(i * i * 100);
            table.append(i + "," + (i + 1) + "," + text + "\n");
            array.append((i == 0 ? "\n" : ",\n") + "{\"start\":" + i + ",\"end\":" + i + ",\"t\":\"" + text + "\"}");
        }
        for (String input : List.of(table.toString(), array + "\n]\n")) {
            assertTrue(input.equals(Run.select(input, "").ok()));
        }
    }
}
