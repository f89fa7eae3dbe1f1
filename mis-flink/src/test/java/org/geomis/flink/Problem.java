package org.geomis.flink;

import java.util.function.Supplier;
import org.apache.flink.api.common.typeinfo.Types;
import org.geomis.Geometry;
import org.geomis.InRoom;
import org.geomis.IndependentSet;
import org.geomis.Interval;
import org.geomis.Parts;
import org.geomis.SetBuilder;

/** One kind of set, for the operator and for the plain library, and how events are read for it. */
record Problem<S>(
        String name,
        Geometry<S> geometry,
        Supplier<KeyedSets<S>> shapes,
        KeyedSets.Settings<S> settings,
        KeyedSets.Reader<Event, Integer, S> reader) {
    static final Problem<Interval<Long>> INTERVALS = ofIntervals("intervals", builder -> {}, Event::asInterval);
    static final Problem<Interval<Long>> LANES = ofIntervals("lanes", builder -> builder.lanes(3), Event::asInterval);
    static final Problem<Interval<Long>> ALTERNATIVES =
            ofIntervals("alternatives", builder -> builder.weighted().withAlternatives(), Event::asAlternatives);
    static final Problem<Parts<InRoom<String, Interval<Long>>>> PARTS = new Problem<>(
            "parts",
            Geometry.parts(Geometry.inRooms(String.class, Geometry.intervals(Long.class))),
            () -> KeyedSets.intervals(Types.LONG).inRooms(Types.STRING).asParts(),
            builder -> builder.withAlternatives(),
            Event::asTalk);

    private static Problem<Interval<Long>> ofIntervals(
            String name,
            KeyedSets.Settings<Interval<Long>> settings,
            KeyedSets.Reader<Event, Integer, Interval<Long>> reader) {
        return new Problem<>(
                name, Geometry.intervals(Long.class), () -> KeyedSets.intervals(Types.LONG), settings, reader);
    }

    KeyedSets<S> sets() {
        return shapes.get().settings(settings);
    }

    SetBuilder<S> builder() {
        SetBuilder<S> builder = IndependentSet.of(geometry);
        settings.configure(builder);
        return builder;
    }

    @Override
    public String toString() {
        return name;
    }
}
