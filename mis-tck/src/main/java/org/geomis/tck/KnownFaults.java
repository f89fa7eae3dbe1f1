package org.geomis.tck;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import org.geomis.Box;
import org.geomis.BoxGeometry;
import org.geomis.Capability;
import org.geomis.Interval;
import org.geomis.IntervalGeometry;
import org.geomis.Item;
import org.geomis.Touching;

/** Short sequences on which plausible versions of a local search go wrong. */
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

    /** Weighted boxes. The last outweighs its rivals, but touches a heavier box at a corner. */
    private static final List<Item<Integer, Box>> OUTWEIGHING = List.of(
            Item.of(1, Box.of(3, 13, 8, 18)),
            Item.of(2, Box.of(12, 3, 15, 8)).withWeight(1024),
            Item.of(3, Box.of(9, 7, 13, 10)).withWeight(256),
            Item.of(4, Box.of(8, 14, 9, 15)).withWeight(16),
            Item.of(5, Box.of(10, 5, 14, 6)).withWeight(4096),
            Item.of(6, Box.of(7, 8, 10, 13)).withWeight(4),
            Item.of(7, Box.of(12, 6, 14, 7)).withWeight(16),
            Item.of(8, Box.of(5, 10, 9, 15)).withWeight(64));

    private KnownFaults() {}

    /** Returns each sequence that the setup takes, under both touching rules. */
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
        if (setup.shapes().geometry() instanceof BoxGeometry boxes
                && boxes.dimensions() == 2
                && setup.offers(Capability.WEIGHTS)) {
            Setup<Box> plane = (Setup<Box>) setup;
            for (Touching touching : Touching.values()) {
                trials.add(EngineSuite.trial(
                        plane.with(touching, 1, 1, 1),
                        OUTWEIGHING.stream()
                                .map(new SetCalls<>(plane.shapes())::put)
                                .toList()));
            }
            // Heaviest first takes the one large square, for an eighth of the optimum.
            List<Item<Integer, Box>> covered =
                    new ArrayList<>(List.of(Item.of(16, Box.of(0, 0, 8, 8)).withWeight(2)));
            for (int x = 0; x < 4; x++) {
                for (int y = 0; y < 4; y++) {
                    covered.add(Item.of(4 * x + y, Box.of(2.0 * x, 2.0 * y, 2.0 * x + 1, 2.0 * y + 1)));
                }
            }
            trials.add(EngineSuite.trial(plane, List.of(new SetCalls<>(plane.shapes()).putAll(covered))));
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
