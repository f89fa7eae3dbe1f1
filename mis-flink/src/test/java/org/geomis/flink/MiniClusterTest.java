package org.geomis.flink;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.flink.api.common.JobID;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.runtime.jobgraph.JobGraph;
import org.apache.flink.runtime.jobgraph.SavepointRestoreSettings;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.testutils.CommonTestUtils;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.geomis.Box;
import org.geomis.IndependentSet;
import org.geomis.Interval;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Whole jobs on Flink's mini cluster, with Kryo switched off. The timeout only ends a job that hangs. */
@Timeout(120)
class MiniClusterTest {
    private static final MiniCluster cluster = Loopback.cluster();
    private final Script script = new Script();

    @BeforeEach
    void useScript() {
        Script.current = script;
    }

    private static <S> JobGraph job(KeyedSets<S> sets, KeyedSets.Reader<Event, Integer, S> reader, int parallelism) {
        return job(sets, reader, parallelism, /* readsChoices= */ false);
    }

    private static <S> JobGraph job(Problem<S> problem, int parallelism) {
        return job(problem.sets(), problem.reader(), parallelism, /* readsChoices= */ true);
    }

    @SuppressWarnings("deprecation") // See Script.
    private static <S> JobGraph job(
            KeyedSets<S> sets, KeyedSets.Reader<Event, Integer, S> reader, int parallelism, boolean readsChoices) {
        StreamExecutionEnvironment env = new StreamExecutionEnvironment(Configuration.fromMap(Map.of(
                "pipeline.generic-types", "false",
                "parallelism.default", Integer.toString(parallelism),
                "execution.checkpointing.interval", "1 h",
                "restart-strategy.type", "fixed-delay",
                "restart-strategy.fixed-delay.attempts", "1",
                "restart-strategy.fixed-delay.delay", "0 s")));
        Selections<Event, String, Integer> selections = sets.select(
                env.addSource(new Script.Source(), TypeInformation.of(Event.class))
                        .uid("source"),
                Event::group,
                Types.STRING,
                Types.INT,
                reader);
        selections.changes().addSink(new Script.ChangeSink()).setParallelism(1).uid("changes");
        selections.rejections().addSink(new Script.RejectionSink()).setParallelism(1);
        if (readsChoices) {
            selections.choices().addSink(new Script.ChoiceSink()).setParallelism(1);
        }
        return env.getStreamGraph().getJobGraph();
    }

    private static JobGraph intervalJob(int parallelism) {
        return job(KeyedSets.intervals(Types.LONG), Event::asInterval, parallelism);
    }

    private static JobID start(JobGraph job) throws Exception {
        return cluster.submitJob(job).get().getJobID();
    }

    private static JobID resume(JobGraph job, String savepoint) throws Exception {
        job.setSavepointRestoreSettings(SavepointRestoreSettings.forPath(savepoint));
        return start(job);
    }

    /** Runs a job on some events, and ends it with a savepoint. */
    private String savepointAfter(JobGraph graph, List<Event> events, Path directory) throws Exception {
        JobID job = start(graph);
        awaitRunning(job);
        script.send(events);
        String savepoint = cluster.triggerSavepoint(
                        job, directory.toUri().toString(), /* cancelJob= */ true, SavepointFormatType.CANONICAL)
                .get();
        cluster.requestJobResult(job).get();
        return savepoint;
    }

    private void finish(JobID job, List<Event> lastEvents) throws Exception {
        script.events.addAll(lastEvents);
        script.complete = true;
        cluster.requestJobResult(job).get().toJobExecutionResult(getClass().getClassLoader());
    }

    /** A checkpoint is refused until every task runs, which the source alone does not show. */
    private static void awaitRunning(JobID job) throws Exception {
        CommonTestUtils.waitForAllTaskRunning(cluster, job, false);
    }

    private static Library<Interval<Long>> intervalLibrary(List<Event> events) {
        return new Library<>(IndependentSet.intervals(Long.class), Event::asInterval, events);
    }

    @Test
    void intervalsChangeAsInTheLibrary() throws Exception {
        List<Event> events = Library.randomEvents(2000, 300, 1);

        finish(start(intervalJob(3)), events);

        intervalLibrary(events).assertSameChanges(script.changes);
    }

    @Test
    void boxesChangeAsInTheLibrary() throws Exception {
        List<Event> events = Library.randomEvents(2000, 60, 60);

        finish(start(job(KeyedSets.boxes(2), Event::asSquare, 2)), events);

        new Library<>(IndependentSet.boxes(2), Event::asSquare, events).assertSameChanges(script.changes);
    }

    @Test
    void badEventsGoToTheSideOutput() throws Exception {
        Event reversed = Event.put("a", 1, 5, -2);
        Event groupless = Event.put(null, 2, 0, 1);
        Event weighted = new Event("a", 1, 0, 0, 1, 2);

        finish(
                start(intervalJob(2)),
                List.of(Event.put("a", 1, 0, 9), reversed, groupless, weighted, Event.put("a", 3, 2, 2)));

        assertEquals(
                Map.of(
                        reversed,
                        "java.lang.IllegalArgumentException: the end 3 is before the start 5",
                        groupless,
                        "java.lang.NullPointerException: the group is null",
                        weighted,
                        "java.lang.IllegalArgumentException: cannot put 1: the engine k-valid takes no weights;"
                                + " build the set with weighted()"),
                script.rejections.stream().collect(Collectors.toMap(Rejection::event, Rejection::cause)));
        assertEquals(
                List.of(new GroupChange<>("a", List.of(1), List.of()), new GroupChange<>("a", List.of(3), List.of(1))),
                script.changes);
    }

    /** Without ties the k-valid engine has no hidden state, so even the changes are those of an unbroken run. */
    @Test
    void recoversFromAFailureInMidStream() throws Exception {
        List<Event> events = distinctIntervals(2400);
        JobID job = start(intervalJob(2));
        awaitRunning(job);
        script.send(events.subList(0, 1200));
        cluster.triggerCheckpoint(job).get();
        script.failAt = script.changes.size() + 100;
        List<Event> all = new ArrayList<>(events);
        all.addAll(intervalLibrary(events).removals());

        finish(job, all.subList(1200, all.size()));

        assertEquals(100, script.discardedChanges.get(), "the job should have gone back to its checkpoint");
        intervalLibrary(all).assertSameChanges(script.changes);
    }

    private static List<Event> distinctIntervals(int count) {
        List<Event> events = new ArrayList<>();
        for (Event event : Library.randomEvents(count, 300, 1)) {
            long offset = events.size();
            events.add(new Event(
                    event.group(), event.id(), (count * event.x()) + offset, 0, count * event.size(), event.weight()));
        }
        return events;
    }

    @Test
    void restoresASavepointAtAnotherParallelism(@TempDir Path directory) throws Exception {
        List<Event> events = Library.randomEvents(1500, 60, 60);
        String savepoint =
                savepointAfter(job(KeyedSets.boxes(2), Event::asSquare, 2), events.subList(0, 1200), directory);

        JobID second = resume(job(KeyedSets.boxes(2), Event::asSquare, 3), savepoint);
        awaitRunning(second);
        script.send(events.subList(1200, events.size()));
        cluster.triggerCheckpoint(second).get();

        Library<Box> library = new Library<>(IndependentSet.boxes(2), Event::asSquare, events);
        library.assertValid(script.changes);

        // Once all the others of its group are gone, an object is selected if and only if it was not lost.
        List<Event> removals = new ArrayList<>(library.removals());
        Map<String, Set<Integer>> selected = Library.addUp(script.changes);
        Map<String, Set<Integer>> spared = new TreeMap<>();
        removals.removeIf(event -> !selected.get(event.group()).contains(event.id())
                && spared.putIfAbsent(event.group(), Set.of(event.id())) == null);
        finish(second, removals);
        assertEquals(spared, Library.addUp(script.changes));
    }

    @Test
    void rescalingKeepsTheChoices(@TempDir Path directory) throws Exception {
        List<Event> events = Library.randomEvents(600, 80, 1);
        String savepoint = savepointAfter(job(Problem.PARTS, 2), events, directory);

        finish(resume(job(Problem.PARTS, 3), savepoint), Library.repeats(events));

        new Library<>(Problem.PARTS.builder(), Event::asTalk, events).assertSameChoices(script.choices);
    }

    /** Released state must open for ever: never write a stored savepoint again. Add one for each new format. */
    private String stored(int version) {
        return getClass().getResource("/format-" + version + "/savepoint").toString();
    }

    /** The savepoint holds the state after these events, and the positions of the source and the sink. */
    private String ofFormatVersion1() {
        script.events.addAll(List.of(
                Event.put("a", 1, 0, 10), Event.put("a", 2, 1, 3), Event.put("b", 1, 0, 5), Event.put("b", 2, 3, 5)));
        script.changes.addAll(Collections.nCopies(3, null));
        return stored(1);
    }

    @Test
    void opensASavepointOfFormatVersion1() throws Exception {
        finish(resume(intervalJob(2), ofFormatVersion1()), List.of(Event.remove("a", 2), Event.remove("b", 1)));

        assertEquals(
                Set.of(new GroupChange<>("a", List.of(1), List.of(2)), new GroupChange<>("b", List.of(2), List.of(1))),
                Set.copyOf(script.changes.subList(3, script.changes.size())));
    }

    /** Group a is changed before the second savepoint, and group b passes through it unread. */
    @Test
    void aJobOfFormatVersion1GainsLanesAndIsSavedAgain(@TempDir Path directory) throws Exception {
        JobGraph first = job(Problem.LANES, 2);
        first.setSavepointRestoreSettings(SavepointRestoreSettings.forPath(ofFormatVersion1()));
        String savepoint = savepointAfter(first, List.of(Event.remove("a", 2)), directory);

        finish(resume(job(Problem.LANES, 1), savepoint), List.of(Event.remove("a", 1), Event.remove("b", 1)));

        assertEquals(
                List.of(
                        new ChoiceChange<>("a", Map.of(1, 1), List.of(), Map.of()),
                        new ChoiceChange<>("a", Map.of(), List.of(2), Map.of()),
                        new ChoiceChange<>("a", Map.of(), List.of(1), Map.of()),
                        new ChoiceChange<>("b", Map.of(2, 1), List.of(), Map.of()),
                        new ChoiceChange<>("b", Map.of(), List.of(1), Map.of())),
                script.choices);
    }

    @Test
    void opensASavepointOfFormatVersion2() throws Exception {
        // It holds three talks of one speaker: 1 at its first alternative, 6 at its third, and 11 hidden.
        script.events.addAll(List.of(Event.put("a", 1, 0, 9), Event.put("a", 6, 0, 9), Event.put("a", 11, 0, 9)));
        script.changes.addAll(Collections.nCopies(2, null));

        finish(resume(job(Problem.PARTS, 3), stored(2)), List.of(Event.remove("a", 6)));

        assertEquals(List.of(new ChoiceChange<>("a", Map.of(11, 2), List.of(6), Map.of())), script.choices);
    }
}
