package org.geomis.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks, written here as XML, so that no library's habits hide a case. */
class WorkbookTest {
    private static final String MAIN = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    /** The styles that a cell such as {@code 46447@1} names: a date, a date and time, a time, a duration and money. */
    private static final String STYLES = "<styleSheet " + MAIN
            + "><numFmts><numFmt numFmtId=\"164\" formatCode=\"[$-F800]dd\\.mm\\.yyyy\\ hh:mm;@\"/>"
            + "<numFmt numFmtId=\"165\" formatCode=\"#,##0.000\\ &quot;days&quot;\"/></numFmts><cellXfs>"
            + IntStream.of(0, 14, 164, 20, 46, 165)
                    .mapToObj(id -> "<xf numFmtId=\"" + id + "\"/>")
                    .collect(joining()) + "</cellXfs></styleSheet>";

    @TempDir
    Path directory;

    /** Rows are parted by line ends and cells by bars. A cell that starts with a quote is text, and one with f= a formula. */
    private static String sheet(String rows, String... merges) {
        StringBuilder xml = new StringBuilder("<worksheet " + MAIN + "><sheetData>");
        int number = 0;
        for (String row : rows.lines().toList()) {
            xml.append("<row r=\"" + ++number + "\">");
            for (String cell : Splitter.on('|').split(row)) {
                xml.append(
                        cell.matches("[\\d.]+(@\\d)?")
                                ? (cell + "@0").replaceFirst("(.*?)@(\\d).*", "<c s=\"$2\"><v>$1</v></c>")
                                : cell.startsWith("f=")
                                        ? "<c><f>1+1</f>"
                                                + (cell.length() > 2 ? "<v>" + cell.substring(2) + "</v>" : "") + "</c>"
                                        : "<c t=\"inlineStr\"><is><t>" + cell.replaceFirst("^'", "") + "</t></is></c>");
            }
            xml.append("</row>");
        }
        return xml + "</sheetData><mergeCells>"
                + Stream.of(merges)
                        .map(range -> "<mergeCell ref=\"" + range + "\"/>")
                        .collect(joining()) + "</mergeCells></worksheet>";
    }

    private Path book(boolean from1904, String... sheets) throws IOException {
        Function<String, String> each = text -> IntStream.rangeClosed(1, sheets.length)
                .mapToObj(at -> text.replace("#", "" + at))
                .collect(joining());
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName=\"/xl/styles.xml\" ContentType=\"" + TYPE + "styles+xml\"/></Types>");
        parts.put("xl/styles.xml", STYLES);
        parts.put(
                "xl/workbook.xml",
                "<workbook " + MAIN
                        + " xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\"><workbookPr date1904=\""
                        + from1904 + "\"/><sheets>" + each.apply("<sheet name=\"Week #\" sheetId=\"#\" r:id=\"r#\"/>")
                        + "</sheets></workbook>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + each.apply("<Relationship Id=\"r#\" Target=\"s#.xml\"/>") + "</Relationships>");
        IntStream.range(0, sheets.length).forEach(at -> parts.put("xl/s" + (at + 1) + ".xml", sheets[at]));
        Path file = directory.resolve("book.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }

    /** Selects, checks that the output verifies, and returns the run. */
    private Run select(Path book, String options) {
        Path chosen = directory.resolve("chosen.xlsx");
        Run run = Run.of("", "select " + options, book, "-o", chosen, "--rejected", directory.resolve("rejected.xlsx"));
        run.ok();
        Run.of("", "verify " + options, book, chosen).ok();
        return run;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void datesAreTheSameInBothEpochs(boolean from1904) throws IOException {
        int day = from1904 ? 44_985 : 46_447;
        Path closed =
                Files.writeString(directory.resolve("closed.csv"), "start,end\n2027-03-01 09:30,2027-03-01 09:31\n");
        Path book = book(
                from1904,
                sheet("start|end\n#.375@2|#.39583333333333@2\n#.39583333333334@2|#.5@2".replace("#", "" + day)));
        select(book, "--weight length --obstacles " + closed).says("selected 1 of 2 intervals, weight 1,800");
    }

    @Test
    void wholeDatesTimesAndDurationsAreToldByTheirFormats() throws IOException {
        select(book(false, sheet("start|end\n46447@1|46448@1")), "").says("--ends inclusive");
        select(
                        book(false, sheet("date|start|duration\n46447@1|0.375@3|1.25@4\n46448@1|0.5@3|0.125@4")),
                        "--weight length")
                .says("1 of 2", "weight 108,000");
    }

    @Test
    void aNumberIsNoTextAndTextMayHaveADecimalComma() throws IOException {
        select(
                        book(
                                false,
                                sheet("start|end|fee\n0|1|'2,5\n1|2|1.250@5\n2|2.9999999999999996|f=2\n3|4|'1.000,5")),
                        "--weight fee")
                .says("4 of 4", "weight 1,006.25");
        Run.of("", "select --weight fee", book(false, sheet("start|end|fee\n0|1|f=")))
                .refused("line 2", "without a value");
    }

    @Test
    void digitsThatAreNoNoiseCount() throws IOException {
        select(
                        book(
                                false,
                                sheet(
                                        "start|end\n1700000000.1|1700000000.123464\n1700000000.123459|1700000001\n0.1|0.30000000000000004\n0.3|1")),
                        "")
                .says("3 of 4");
    }

    @Test
    void aFormulaThatWasNeverWorkedOutHasNoValue() throws IOException {
        String later = "<calcPr fullCalcOnLoad=\"1\"/></worksheet>";
        Run.of("", "select", book(false, sheet("start|end|weight\n0|1|f=0").replace("</worksheet>", later)))
                .refused("without a value");
        select(book(false, sheet("start|end|weight|sum\n0|1|f=0|f=")), "").says("weight 0", "empty in the output");
        Run.of("", "select", book(false, sheet("start|end|group\n0|1|#REF!"))).refused("#REF!");
    }

    @Test
    void aSmallFileThatWouldTakeAllMemoryIsRefused() throws IOException {
        String sheet = sheet("start|end\n0|x");
        Run.of("", "select", book(false, sheet.replace("<c s=", "<c r=\"ZZZZZZ2\" s=")))
                .refused("16,384 columns");
        Run.of("", "select", book(false, sheet.replace(">x<", ">" + "x".repeat(17 << 20) + "<")))
                .refused("16 MiB");
        Run.of(
                        "",
                        "select",
                        book(
                                false,
                                sheet.replace(
                                        "</sheetData>", "<row><c r=\"XFD3\"/></row>".repeat(13_000) + "</sheetData>")))
                .refused("200 million cells");
    }

    @Test
    void aMergedCellIsInEachOfItsRows() throws IOException {
        select(
                        book(false, sheet("Plan\nroom|start|end\nHall|0|5\n|3|8\nStudio|0|5", "A1:C1", "A3:A4")),
                        "--group room --lanes 1")
                .says("2 of 3 intervals in 2 groups", "line 2");
        select(book(false, sheet("site|room|start|end\nHall||1|5\nHall|Hall|2|6", "A2:B2")), "--group room")
                .says("1 of 2");
    }

    @Test
    void severalSheetsNeedAChoiceUnlessOnlyOneFits() throws IOException {
        String records = sheet("start|end\n0|5");
        select(book(false, sheet("Read me"), records), "").says("'Week 2'", "--sheet");
        Path book = book(false, sheet("start|end\n0|5\n5|9"), records);
        Run.of("", "select", book).refused("'Week 1', 'Week 2'", "--sheet");
        Run.of("", "select --sheet 3", book).refused("'Week 1'");
        select(book, "--sheet 2").says("1 of 1");
        assertTrue(Run.of(Files.readAllBytes(book), "select - --explain --sheet 1")
                .pins()
                .containsAll(List.of("xlsx", "Week 1")));
        Run.select("start,end\n", "--sheet 1").refused("--sheet is not for csv");
    }

    @Test
    void textNeverBecomesAFormula() throws IOException {
        select(book(false, sheet("id|start|end|priority\n=HYPERLINK(A1)|0|5|f=2\nb|0|5|1")), "");
        for (String name : List.of("chosen.xlsx", "rejected.xlsx")) {
            try (ZipFile zip = new ZipFile(directory.resolve(name).toFile())) {
                assertFalse(new String(
                                zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml"))
                                        .readAllBytes(),
                                UTF_8)
                        .contains("<f>"));
                assertTrue(new String(
                                zip.getInputStream(zip.getEntry("xl/sharedStrings.xml"))
                                        .readAllBytes(),
                                UTF_8)
                        .contains("=HYPERLINK(A1)"));
            }
        }
    }

    /** The last entry of the directory is the sheet's, and its size stands 24 bytes in. */
    @ParameterizedTest
    @ValueSource(ints = {10, Integer.MAX_VALUE})
    void aWorkbookThatUnpacksTooFarIsRefusedWhateverItStates(int size) throws IOException {
        byte[] bytes = Files.readAllBytes(book(false, sheet("start|end\n0|5")));
        ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(new String(bytes, ISO_8859_1).lastIndexOf("PK\1\2") + 24, size);
        Run.of(bytes, "select -").refused("limit of 1024 MiB");
    }

    @Test
    void aDamagedWorkbookIsRefused() throws IOException {
        Path book = book(false, sheet("start|end\n0|5\n5|9").replace("<v>9</v>", "<v>9"));
        Run.of("", "select --skip-invalid", book).refused("book.xlsx", "damaged");
        Files.write(book, Arrays.copyOf(Files.readAllBytes(book), 500));
        Run.of("", "select", book).refused("book.xlsx", "cut off");
    }

    @Test
    void anOutputOfAnotherNameGetsANote() throws IOException {
        Run.of("", "select", book(false, sheet("start|end\n0|5")), "-o", directory.resolve("out.csv"))
                .says("is written as xlsx");
    }
}
