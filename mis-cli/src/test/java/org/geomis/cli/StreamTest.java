package org.geomis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamTest {
    private static final String HEADER = "event,change,id\n";

    @Test
    void jsonEventsMayStartWithARemovalAndGainAWeightLater() {
        String events = """
                {"op":"remove","id":"unknown"}
                {"op":"put","id":"a,b","start":1,"end":4}
                {"op":"PUT","id":7,"start":0,"end":9,"weight":5}
                {"id":7,"op":"remove"}
                """;
        assertEquals(
                HEADER + "2,add,\"a,b\"\n3,remove,\"a,b\"\n3,add,7\n4,remove,7\n4,add,\"a,b\"\n",
                Run.of(events, "stream").ok());
    }

    @Test
    void anObjectThatMovesToAnotherGroupAndStaysSelectedIsNoChange() {
        String events = "op,id,room,start,end\nput,a,x,1,2\nput,b,x,0,3\nput,a,y,1,2\nremove,a\n";
        assertEquals(
                HEADER + "1,add,a\n3,add,b\n4,remove,a\n",
                Run.of(events, "stream --group room").ok());
    }

    @Test
    void badEventsKeepTheirNumbersAndEarlierChangesArePrinted() {
        String events = "op,id,start,end\nput,a,1,2\nmove,a,2,3\nput,b,2,3\n";
        Run stopped = Run.of(events, "stream");
        stopped.refused("line 3", "'move'");
        assertEquals(HEADER + "1,add,a\n", stopped.out());
        assertEquals(
                HEADER + "1,add,a\n3,add,b\n",
                Run.of(events, "stream --skip-invalid").ok());
    }

    @Test
    void theFirstShapeAcrossTheAntimeridianMeetsThoseBeforeIt() {
        String events = "op,id,lon,lat\nput,a,-172,0\nput,b,179,0\nremove,a\n";
        assertEquals(
                HEADER + "1,add,a\n3,remove,a\n3,add,b\n",
                Run.of(events, "stream --zoom 0 --size 10").ok());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "op,id,start,end\nput,a,1,2\n",
                "op,id,start,end\rput,a,1,2\r",
                "op,start,end,id\nput,1,2,\"a\"\n",
                "{\"op\":\"put\",\"id\":\"a\",\"start\":1,\"end\":2}\n"
            })
    void changesAreOutBeforeThePauseEnds(String events) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> duringPause = new ArrayList<>();
        InputStream pause = new ByteArrayInputStream(new byte[0]) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                duringPause.add(out.toString(UTF_8));
                return -1;
            }
        };
        Run.of(new SequenceInputStream(new ByteArrayInputStream(events.getBytes(UTF_8)), pause), out, "stream")
                .ok();
        assertEquals(List.of(HEADER + "1,add,a\n"), duringPause);
    }

    @Test
    void givingMemoryBackKeepsTheChangesTrue() {
        StringBuilder events = new StringBuilder("op,id,x,y,size\n");
        Random random = new Random(1);
        for (int id = 0; id < 1100; id++) {
            events.append("put," + id + "," + random.nextInt(99) + "," + random.nextInt(99) + ",4\n");
        }
        for (int id = 0; id < 1100; id++) {
            events.append("remove," + id + "\n");
        }
        assertEquals(
                Set.of(),
                Run.selection(
                        Run.of(events.toString(), "stream --engine quadtree").ok()));
    }

    @Test
    void optionsOfAStreamAreChecked() {
        Run.of("op,id\n", "stream --max-changes -1").refused("--max-changes must not be negative");
        Run.of("op,id\n", "stream --resend").refused("--resend needs --state");
        Run.of("op,id\n", "stream --inertia -1").refused("inertia must be from 0");
        Run.of("op,id,start,end\nput,a,0,1\n", "stream --inertia 1 --engine k-valid")
                .refused("does not offer inertia");
    }

    @Test
    void inertiaKeepsOneIntervalAgainstTwo() {
        String events = "op,id,start,end\nput,long,0,4\nput,a,0,2\nput,b,2,4\n";
        assertEquals(
                Set.of("a", "b"),
                Run.selection(Run.of(events, "stream --inertia 0.5").ok()));
        assertEquals(
                Set.of("long"),
                Run.selection(Run.of(events, "stream --inertia 1").ok()));
    }

    private record Span(int group, BigDecimal start, BigDecimal end) {
        boolean overlaps(Span other) {
            return group == other.group && start.compareTo(other.end) < 0 && other.start.compareTo(end) < 0;
        }
    }

    /** Whole numbers, then short decimals, then decimals that differ only past the precision of a double. */
    @Test
    void changesAddUpToAMaximalSelectionAsTheNumbersGetFiner() {
        Random random = new Random(1);
        StringBuilder events = new StringBuilder("op,id,group,start,end\n");
        List<Map<String, Span>> states = new ArrayList<>();
        Map<String, Span> live = new HashMap<>();
        for (int event = 0; event < 900; event++) {
            String id = "o" + random.nextInt(40);
            if (random.nextInt(4) == 0) {
                live.remove(id);
                events.append("remove," + id + "\n");
            } else {
                BigDecimal fine = new BigDecimal(event < 300 ? "0" : event < 600 ? "0.1" : "1e-25");
                BigDecimal start =
                        BigDecimal.valueOf(random.nextInt(30)).add(random.nextBoolean() ? fine : BigDecimal.ZERO);
                Span span = new Span(random.nextInt(2), start, start.add(BigDecimal.valueOf(1 + random.nextInt(4))));
                live.put(id, span);
                events.append("put," + id + "," + span.group + "," + span.start + "," + span.end + "\n");
            }
            states.add(Map.copyOf(live));
        }
        List<List<String>> changes = Run.of(events.toString(), "stream")
                .ok()
                .lines()
                .skip(1)
                .map(Splitter.on(',')::splitToList)
                .toList();
        Set<String> selected = new HashSet<>();
        int next = 0;
        for (int event = 1; event <= states.size(); event++) {
            for (; next < changes.size() && changes.get(next).get(0).equals(String.valueOf(event)); next++) {
                String id = changes.get(next).get(2);
                assertTrue(changes.get(next).get(1).equals("add") ? selected.add(id) : selected.remove(id));
            }
            Map<String, Span> state = states.get(event - 1);
            assertTrue(state.keySet().containsAll(selected));
            state.forEach((id, span) -> assertFalse(selected.contains(id)
                    == selected.stream().anyMatch(other -> !other.equals(id) && span.overlaps(state.get(other)))));
        }
        assertEquals(changes.size(), next);
    }

    @Test
    void aStreamSaysHowItTakesAColumnThatMayBeAnId() {
        String boxes = "op,id,frame_id,xmin,ymin,xmax,ymax\nput,a,1,0,0,5,5\nput,b,2,0,0,5,5\n";
        Run.of(boxes, "stream").says("'frame_id' is not used", "selected 1 of 2");
        Run.of(boxes, "stream --group frame_id").says("selected 2 of 2");
        Run.of("op,id,seqid,start,end\nput,a,1,0,5\nput,b,2,0,5\n", "stream")
                .says("'seqid' is taken for a chromosome", "selected 2 of 2");
    }

    @Test
    void aRecordWithoutAnObjectStandsAlone() {
        String events = "op,id,t,start,end\nput,a,NA,0,10\nput,b,,5,15\nput,p,x,20,21\nremove,a\n";
        assertEquals(
                Set.of("b", "x"),
                Run.selection(Run.of(events, "stream --together t").ok()));
        Run.of(events + "put,q,b,0,1\n", "stream --together t").refused("'b' would name both");
        Run.of(events + "put,x,,0,1\n", "stream --together t").refused("'x' would name both");
        Run.of("{\"op\":\"put\",\"id\":1,\"start\":1,\"end\":2}\n", "stream --resource rom")
                .refused("--resource");
    }
}
