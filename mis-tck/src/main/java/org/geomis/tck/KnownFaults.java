package org.geomis.tck;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import org.geomis.Interval;
import org.geomis.IntervalGeometry;
import org.geomis.Item;
import org.geomis.Touching;

/** Short sequences of intervals on which plausible versions of the k-valid local search go wrong. */
final class KnownFaults {
    /** Each is k, and then intervals to put (+) and remove (-). */
    private static final List<String> SEQUENCES = List.of(
            "0 +1,4 +0,2 +3,5 -1,4",
            "1 +1,4 +5,8 +0,2 +3,6 +7,9 -1,4",
            "2 +1,4 +5,9 +10,14 +0,2 +3,7 +6,11 +8,12 +13,15 -5,9",
            "1 +1,2 +3,6 +5,7 +0,4",
            "0 +1,5 +4,7 +6,9 +0,2 -6,9 +3,8",
            "2 +1,4 +5,8 +0,2 +7,9 +3,6",
            "0 +0,2 +4,5 +1,3 -4,5",
            "1 +1,2 +1,2 +0,1",
            "1 +1,2 +2,3 +0,1",
            "0 +1,2 +1,2 +0,2 -1,2",
            "1 +4,5 +2,3 +1,2 +3,4 +0,1",
            "1 +1,2 +0,1 +2,3",
            "1 +1,2 +3,4 +0,1 +2,3 +4,5");

    private KnownFaults() {}

    /** Returns each sequence under both touching rules, if the shapes are intervals of {@code Long}. */
    @SuppressWarnings("unchecked") // The geometry has just been tested.
    static List<Trial<?>> trials(Setup<?> setup) {
        List<Trial<?>> trials = new ArrayList<>();
        if (setup.shapes().geometry() instanceof IntervalGeometry<?> line && line.endpointType() == Long.class) {
            for (String sequence : SEQUENCES) {
                for (Touching touching : Touching.values()) {
                    trials.add(trial((Setup<Interval<Long>>) setup, touching, sequence));
                }
            }
        }
        return trials;
    }

    private static Trial<?> trial(Setup<Interval<Long>> setup, Touching touching, String sequence) {
        List<String> words = Splitter.on(' ').splitToList(sequence);
        SetCalls<Interval<Long>> calls = new SetCalls<>(setup.shapes());
        List<Call<CheckedSet<Interval<Long>>>> steps = new ArrayList<>();
        for (int id = 1; id < words.size(); id++) {
            String ends = words.get(id).substring(1);
            List<Long> bounds =
                    Splitter.on(',').splitToStream(ends).map(Long::valueOf).toList();
            steps.add(
                    words.get(id).startsWith("+")
                            ? calls.put(Item.of(id, Interval.of(bounds.get(0), bounds.get(1))))
                            : calls.remove(words.indexOf("+" + ends)));
        }
        return EngineSuite.trial(setup.with(touching, Integer.parseInt(words.get(0)), 1, 1), steps);
    }
}
