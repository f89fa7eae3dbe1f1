package org.geomis.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateTest {
    private static final String EVENTS = "op,id,start,end\n";
    private static final String CHANGES = "event,change,id\n";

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
        Set<String> selected = new TreeSet<>();
        String first = stream(randomPuts("x,y,size"), "").ok();
        String second = stream("op,id\n", "--engine quadtree").ok();
        assertTrue(second.contains("\n0,remove,"));
        (first + second).lines().filter(line -> !line.startsWith("event")).forEach(line -> {
            String id = line.substring(line.lastIndexOf(',') + 1);
            assertTrue(line.contains(",add,") ? selected.add(id) : selected.remove(id), line);
        });
        assertEquals(
                selected.stream().toList(),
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
        String newer = saved.replace("\"version\":1", "\"version\":2");
        Files.writeString(state, newer);
        stream(EVENTS, "").refused("version 2", "newer");
        assertEquals(newer, Files.readString(state));
    }
}
