package org.geomis.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them give the result of a clean one, or a message that says what is unclear. */
class SavedFilesTest {
    private static final String ROWS = "a,0,10.5\nZürich €,1.25,4\nc,4,9\n";
    private static final String CLEAN = "id,start,end\n" + ROWS;
    private static final String RESULT = "id,start,end\nZürich €,1.25,4\nc,4,9\n";
    private static final List<String> IDS = List.of("Zürich €", "c");

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void encodings(String charset, boolean mark) {
        byte[] bytes = ((mark ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(charset));
        assertEquals(RESULT, Run.of(bytes, "select -").ok());
        assertEquals(
                RESULT,
                Run.of(Run.trickle(bytes), new ByteArrayOutputStream(), "select -")
                        .ok());
    }

    @Test
    void aGuessedEncodingIsAnnouncedAndAnUnlikelyOneRefused() {
        Run.of(CLEAN.getBytes(Charset.forName("windows-1252")), "select -").says("Windows-1252", "--encoding");
        byte[] russian = "id,start,end\nМосква,1,2\n".getBytes(Charset.forName("windows-1251"));
        Run.of(russian, "select -").refused("line 2", "--encoding");
        assertEquals(
                List.of("Москва"),
                Run.of(russian, "select - --encoding windows-1251").ids());
    }

    @Test
    void mixedEncodingsAreRefusedInEitherOrder() {
        byte[] header = "id,start,end\n".getBytes(UTF_8);
        byte[] modern = "é,1,2\n".getBytes(UTF_8);
        byte[] legacy = "è,2,3\n".getBytes(ISO_8859_1);
        Run.of(Bytes.concat(header, modern, legacy), "select -").refused("line 3", "--encoding");
        Run.of(Bytes.concat(header, legacy, modern), "select -").refused("line 3", "--encoding");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "\n\n", "\n  \r\n,,\n"})
    void lineEndsAndEmptyRows(String end) {
        assertEquals(RESULT, Run.select(CLEAN.replace("\n", end), "").ok());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ID, Start ,END",
                "id,begin,stop",
                "Id,From,To",
                "id,start_time,End Time",
                "\"id\",\"start\",\"end\","
            })
    void headers(String header) {
        assertEquals(IDS, Run.select(header + "\n" + ROWS, "").ids());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bookings, March\n\n", "sep=,\n", "# exported\n", "An \"open quote\nby,me,on,a,day\n"})
    void titles(String title) {
        assertEquals(
                RESULT,
                Run.select(title + CLEAN, "").says("the header is on line").ok());
    }

    @ParameterizedTest
    @ValueSource(strings = {";", "\t", "|"})
    void separatorsWithDecimalCommas(String separator) {
        assertEquals(
                IDS,
                Run.select(CLEAN.replace(",", separator).replace('.', ','), "").ids());
    }

    @Test
    void aColumnsOwnNameWinsOverSynonymsAndTwoSynonymsAreUnclear() {
        assertEquals(
                List.of("a"),
                Run.select("id,from,to,start,end\na,OSL,BGO,1,2\n", "").ids());
        String twice = "id,begin,from,to\na,1,x,2\n";
        Run.select(twice, "").refused("line 1", "'begin'", "'from'", "--start");
        assertEquals(List.of("a"), Run.select(twice, "--start begin").ids());
    }

    @Test
    void unknownColumnsAreListedWithTheOptionsThatNameThem() {
        Run.select("Flights\nout,back\n1,2\n", "").refused("line 2", "'out', 'back'", "--start");
        Run.select("out,back\n1,2\n", "--start out --end bak").refused("--end names 'bak'");
        Run.select("start,end\n", "--weight fee").refused("line 1", "--weight names 'fee'");
    }

    @Test
    void twoShapesInOneFileAreUnclear() {
        String both = "id,start,end,xmin,ymin,xmax,ymax\na,1,2,0,0,1,1\nb,0,3,1,1,2,2\n";
        Run.select(both, "").refused("--shape interval or --shape box");
        assertEquals(List.of("a"), Run.select(both, "--shape interval").ids());
        assertEquals(List.of("a", "b"), Run.select(both, "--shape box").ids());
    }

    @Test
    void accentsInEitherFormNameOneGroup() {
        assertEquals(
                List.of("a"),
                Run.select("id,group,start,end\na,\u00e9,1,2\nb,e\u0301,0,3\n", "")
                        .ids());
    }

    @Test
    void groupsOfSeveralColumnsNeverRunTogether() {
        String rows = "id,p,q,start,end\na,x / y,z,1,2\nb,x,y / z,1,2\n";
        assertEquals(List.of("a", "b"), Run.select(rows, "--group p --group q").ids());
    }
}
