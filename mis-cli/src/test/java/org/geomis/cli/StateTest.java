package org.geomis.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateTest {
    private static final String EVENTS = "op,id,start,end\n";
    private static final String CHANGES = "event,change,id\n";

    private static final String ROOMS = "op,id,room,fee,x,y\n";

    private Path state;

    @BeforeEach
    void nameTheFile(@TempDir Path directory) {
        state = directory.resolve("state.jsonl");
    }

    private Run stream(String events, String options) {
        return Run.of(events, "stream " + options + " --state", state);
    }

    private static String randomPuts(String columns) {
        Random random = new Random(1);
        StringBuilder events = new StringBuilder("op,id,group," + columns + "\n");
        for (int i = 0; i < 300; i++) {
            int first = random.nextInt(1700);
            events.append("put,é" + random.nextInt(200) + "," + random.nextInt(2) + "," + first / 10.0 + ","
                    + (columns.startsWith("start") ? first + 1 + random.nextInt(90) : random.nextInt(400)) / 10.0 + ","
                    + random.nextInt(9) + "\n");
        }
        return events.toString();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "start,end,note|''",
                "start,end,weight|''",
                "x,y,size|''",
                "x,y,radius|''",
                "lon,lat,priority|--zoom 0 --size 20",
                "lon,lat,radius|--zoom 0.5"
            })
    void resumingChangesNothing(String columns, String options) throws IOException {
        stream(randomPuts(columns), options).ok();
        String saved = Files.readString(state);
        assertEquals(CHANGES, stream("op,id\n", options).ok());
        assertEquals(saved, Files.readString(state));
    }

    @Test
    void anEngineThatRebuildsReportsTheDifferenceAsEventZero() throws IOException {
        String first = stream(randomPuts("x,y,size"), "").ok();
        String second = stream("op,id\n", "--engine quadtree").ok();
        assertTrue(second.contains("\n0,remove,"));
        assertEquals(
                List.copyOf(Run.selection(first + second)),
                Files.readAllLines(state).stream()
                        .filter(line -> line.contains("\"selected\":true"))
                        .map(line -> line.replaceAll("\\{\"id\":\"(.*?)\".*", "$1"))
                        .sorted()
                        .toList());
    }

    @Test
    void aStateOfVersionOneStaysReadable() throws IOException {
        Files.writeString(state, """
                {"format":"mis-state","version":1,"touching":"allowed","shapes":"intervals","dimensions":1,\
                "scale":"number","northUp":false,"weighted":false,"prioritized":false}
                {"id":"a","group":"","shape":"0 1E+1","weight":1.0,"priority":0.0,"label":"a","selected":false}
                {"id":"b","group":"","shape":"1 4.5","weight":1.0,"priority":0.0,"label":"b","selected":true}
                {"crc32":3203178241}
                """);
        assertEquals(
                CHANGES + "1,remove,b\n1,add,a\n",
                stream(EVENTS + "remove,b\n", "").ok());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--size 4 --group room|--size 4|--group=room",
                "--size 4|--size 4 --group room|--group=room",
                "--size 4 --group room|--size 4 --group fee|--group=fee",
                "--size 4 --group room --group fee|--size 4 --group fee --group room|--group=fee",
                "--size 4 --weight fee|--size 4|--weight=fee",
                "--size 4 --priority fee|--size 4 --priority id|--priority=id",
                "--size 4 --padding 1|--size 4|--padding=1",
                "--size 4|--size 5|--size=4",
                "--label room|--label fee|--label=room"
            })
    void otherShapingOptionsAreRefused(String first, String second, String named) throws IOException {
        stream(ROOMS + "put,1,Hall,3,0,0\n", first).ok();
        String saved = Files.readString(state);
        Run refused = stream(ROOMS + "put,2,Hall,3,0,0\n", second);
        refused.refused("the state was made with", named);
        assertEquals("", refused.out());
        assertEquals(saved, Files.readString(state));
    }

    @Test
    void optionsMayDifferWhereThatMixesNothingUp() {
        stream(ROOMS + "put,1,Hall,3,0,0\nput,2,Hall,3,9,9\n", "--size 4 --group room")
                .ok();
        assertEquals(CHANGES + "1,remove,2\n", stream("op,id\nremove,2\n", "").ok());
        String alike = "--group ROOM --size 4.0 --padding 0 --x a --y b --id key --label room --seed 2";
        assertEquals(CHANGES, stream("op,key,room,a,b\nput,3,Hall,1,1\n", alike).ok());
        stream("op,id\nremove,1\nremove,3\n", "").ok();
        stream(ROOMS + "put,1,Hall,3,0,0\n", "--size 9").ok();
        stream(ROOMS + "put,1,Hall,3,0,0\n", "--size 4 --group room").refused("--size=9");
    }

    @Test
    void aColumnThatGroupsByItsNameMustNotGoMissing() {
        stream("op,id,group,start,end\nput,a,Hall,0,9\n", "").ok();
        stream(EVENTS + "put,b,0,9\n", "").refused("has groups, such as 'Hall'");
    }

    @Test
    void aGroupColumnMustNotAppearBesideTheChromosome() {
        stream("op,id,chrom,start,end\nput,a,c1,0,9\n", "").ok();
        stream("op,id,chrom,group,start,end\nput,b,c1,x,0,9\n", "").refused("group-columns=2");
    }

    @Test
    void weekdaysMustNotBeTurnedOff() {
        stream("op,id,day,start,end\nput,a,Tuesday,09:00,10:00\n", "").ok();
        stream("op,id,day,start,end\nput,b,Tuesday,09:00,10:00\n", "--date=").refused("--date=");
    }

    @Test
    void obstaclesMustHaveTheColumnsThatGroupTheEvents() throws IOException {
        Path obstacles = Files.writeString(state.resolveSibling("gaps.csv"), "chrom,start,end\nc1,0,9\n");
        stream("op,id,chrom,group,start,end\nput,b,c1,x,0,9\n", "--obstacles " + obstacles)
                .refused("give them the same columns");
    }

    @Test
    void numbersAndLabelsComeBackAsTheyWent() throws IOException {
        stream("op,id,name,start,end\nput,a,,0.1,2e23\nput,b,b,-1.23456789012345e-7,0\nput,c,Sea,3e23,4e23\n", "")
                .ok();
        String saved = Files.readString(state);
        for (String part : List.of(
                "\"0.1 2E+23\"", "\"-1.23456789012345E-7 0\"", "\"label\":\"\"", "\"label\":\"b\"", "\"Sea\"")) {
            assertTrue(saved.contains(part), part + " in " + saved);
        }
    }

    @Test
    void anObjectMayTakeALongerLineThanTheInputAllows() {
        stream(EVENTS + "put," + "i".repeat(9 << 20) + ",1,2\n", "").ok();
        stream("op,id\n", "").says("1 of 1").ok();
    }

    @Test
    void theEventsBeforeABadOneAreSaved() {
        stream(EVENTS + "put,a,1,2\nput,b,4,3\n", "").refused("line 3");
        assertEquals(
                CHANGES + "1,remove,a\n",
                stream(EVENTS + "remove,a\nremove,b\n", "").ok());
    }

    @Test
    void aRunThatIsRefusedAtOnceSavesNothing() {
        stream("a,b\n", "").refused("no shape");
        assertFalse(Files.exists(state));
        Run.of(EVENTS, "stream --state", state.resolve("missing/state")).refused("cannot write");
    }

    @Test
    void damageAnywhereIsRefusedAndLeftAlone() throws IOException {
        stream(EVENTS + "put,a,1,2\nput,b,0,3\n", "").ok();
        byte[] good = Files.readAllBytes(state);
        for (int at = 0; at < good.length - 1; at += 7) {
            byte[] flipped = good.clone();
            flipped[at] ^= 1;
            for (byte[] bad : new byte[][] {flipped, Arrays.copyOf(good, at)}) {
                Files.write(state, bad);
                stream(EVENTS + "put,c,5,6\n", "").refused(state.toString(), "left as it is");
                assertArrayEquals(bad, Files.readAllBytes(state));
            }
        }
    }

    @Test
    void aNewerOrDifferentStateIsRefusedAndLeftAlone() throws IOException {
        stream(EVENTS + "put,a,1,2\n", "").ok();
        String saved = Files.readString(state);
        stream(EVENTS, "--touching conflict").refused("--touching");
        stream("op,id,x,y,size\nput,b,1,1,1\n", "").refused("the events are boxes, but the state holds intervals");
        stream(EVENTS + "put,b,2027-01-01,2027-01-02\n", "").refused("a number");
        assertEquals(saved, Files.readString(state));
        String newer = saved.replace("\"version\":3", "\"version\":4");
        Files.writeString(state, newer);
        stream(EVENTS, "").refused("version 4", "newer");
        assertEquals(newer, Files.readString(state));
    }

    @ParameterizedTest
    @CsvSource({"weight,0.5", "priority,-1"})
    void eventsOfJsonWithoutARankComeLastWhereverTheStreamIsCut(String key, String value) throws IOException {
        String put = "{'op':'put','id':'%s','group':'%s','start':0,'end':9%s}\n".replace('\'', '"');
        String rank = ",\"" + key + "\":" + value;
        List<String> events = List.of(
                put.formatted("a", "g", ""),
                put.formatted("b", "h", ""),
                put.formatted("c", "g", rank),
                put.formatted("d", "g", ""),
                put.formatted("e", "h", rank));
        for (int cut = 1; cut < events.size(); cut++) {
            // A bad event leaves the journal in place of a last snapshot.
            for (String ending : List.of("", "{}\n")) {
                Files.deleteIfExists(state);
                String first = stream(String.join("", events.subList(0, cut)) + ending, "")
                        .out();
                String rest = stream(String.join("", events.subList(cut, events.size())), "")
                        .ok();
                assertEquals(Set.of("c", "e"), Run.selection(first + rest));
            }
        }
    }
}
