package org.geomis.bench;

import java.util.List;
import java.util.function.Function;
import org.geomis.Box;
import org.geomis.IndependentSet;
import org.geomis.Interval;
import org.geomis.SetBuilder;

/** The engines and their peers. */
public enum Contender {
    INTERVAL_MAPS(1),
    K_VALID(1),
    K_VALID_DOUBLE(1),
    K_VALID_RED_BLACK(1),
    GREEDY_RESCAN(1),
    SQUARE_MAPS(2),
    QUADTREE(2),
    PH_TREE(2),
    JTS(2),

    /** The default engine for boxes of another version; see {@link Release}. */
    RELEASE(2),

    GUARDED(2),
    GUARDED_NO_SEARCH(2),
    GUARDED_LIGHT(2),
    AUGMENTING(2),
    LANES_16(1),
    LANES_60(1),

    /** The default engine, where each box may also lie at the three other corners of its lowest point. */
    CORNERS(2);

    /** Long endpoints count millionths, so that the smallest intervals keep a length. */
    private static final double LONG_UNITS = 1e6;

    final int dimensions;

    Contender(int dimensions) {
        this.dimensions = dimensions;
    }

    /** Returns the peers against the fastest of which this one is judged. */
    List<Contender> baselines() {
        return switch (this) {
            case INTERVAL_MAPS, SQUARE_MAPS, PH_TREE, JTS -> List.of();
            case K_VALID, K_VALID_DOUBLE, K_VALID_RED_BLACK -> List.of(INTERVAL_MAPS);
            case GREEDY_RESCAN, LANES_16, LANES_60 -> List.of(K_VALID);
            case QUADTREE -> List.of(SQUARE_MAPS);
            case RELEASE, GUARDED, GUARDED_NO_SEARCH, GUARDED_LIGHT, AUGMENTING -> List.of(PH_TREE, JTS);
            case CORNERS -> List.of(GUARDED);
        };
    }

    boolean isPeer() {
        return baselines().isEmpty() || this == GREEDY_RESCAN;
    }

    /** Returns nothing for those that select nothing, or would lie on top of another. */
    String chartLabel() {
        return switch (this) {
            case INTERVAL_MAPS, SQUARE_MAPS, K_VALID_DOUBLE, RELEASE, AUGMENTING, LANES_16, LANES_60, CORNERS -> "";
            case K_VALID -> "k-valid";
            case K_VALID_RED_BLACK -> "k-valid on red-black";
            case GREEDY_RESCAN -> "greedy rescan";
            case QUADTREE -> "quadtree";
            case PH_TREE -> "first come, PH-tree";
            case JTS -> "first come, JTS";
            case GUARDED -> "guarded";
            case GUARDED_NO_SEARCH -> "guarded, effort 0";
            case GUARDED_LIGHT -> "guarded, effort 0.01";
        };
    }

    Driver<?> driver(Workload workload, int count) {
        return workload.isPass()
                ? driver(workload, workload.objects(count, dimensions))
                : driver(workload, workload.scene(count, dimensions), count);
    }

    Driver<?> driver(Workload pass, List<double[]> objects) {
        return driver(pass, pass.arrange(objects), objects.size());
    }

    private Driver<?> driver(Workload workload, Scene scene, int count) {
        Function<double[], Interval<Long>> longs =
                ends -> Interval.of((long) (ends[0] * LONG_UNITS), (long) (ends[1] * LONG_UNITS));
        SetBuilder<Interval<Long>> intervals = IndependentSet.intervals(Long.class);
        return switch (this) {
            case INTERVAL_MAPS ->
                new Driver<>(new SortedMaps<>(each -> (double) each.start()), longs, 1, workload, scene, count);
            case K_VALID -> new Driver<>(new EngineSubject<>(intervals), longs, 1, workload, scene, count);
            case K_VALID_RED_BLACK ->
                new Driver<>(new EngineSubject<>(intervals.backend("red-black")), longs, 1, workload, scene, count);
            case LANES_16, LANES_60 ->
                new Driver<>(
                        new EngineSubject<>(intervals.lanes(this == LANES_16 ? 16 : 60)),
                        longs,
                        1,
                        workload,
                        scene,
                        count);
            case GREEDY_RESCAN -> new Driver<>(new GreedyRescan(), longs, 1, workload, scene, count);
            case K_VALID_DOUBLE ->
                new Driver<>(
                        new EngineSubject<>(IndependentSet.intervals(Double.class)),
                        ends -> Interval.of(ends[0], ends[1]),
                        1,
                        workload,
                        scene,
                        count);
            case RELEASE -> new Driver<>(Release.subject(), at -> at, 2, workload, scene, count);
            default -> new Driver<>(boxSubject(), at -> Box.of(at[0], at[1], at[2], at[3]), 2, workload, scene, count);
        };
    }

    private Subject<Box> boxSubject() {
        SetBuilder<Box> boxes = IndependentSet.boxes(2);
        return switch (this) {
            case SQUARE_MAPS -> new SortedMaps<>(box -> box.min(0));
            case PH_TREE -> new FirstCome(PhTreeIndex::new);
            case JTS -> new FirstCome(JtsIndex::new);
            case QUADTREE -> new EngineSubject<>(boxes.engine("quadtree"));
            case AUGMENTING -> new EngineSubject<>(boxes.engine("augmenting"));
            case CORNERS -> new Corners();
            case GUARDED_NO_SEARCH -> new EngineSubject<>(boxes.updateEffort(0));
            case GUARDED_LIGHT -> new EngineSubject<>(boxes.updateEffort(0.01));
            default -> new EngineSubject<>(boxes);
        };
    }
}
