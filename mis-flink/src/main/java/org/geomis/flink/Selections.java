package org.geomis.flink;

import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;

/**
 * The outputs of {@link KeyedSets#select}.
 *
 * @param <E> the type of the events
 * @param <G> the type of the groups
 * @param <K> the type of the ids
 */
public final class Selections<E, G, K> {
    private final SingleOutputStreamOperator<GroupChange<G, K>> changes;
    private final DataStream<ChoiceChange<G, K>> choices;
    private final DataStream<Rejection<E>> rejections;

    Selections(
            SingleOutputStreamOperator<GroupChange<G, K>> changes,
            DataStream<ChoiceChange<G, K>> choices,
            DataStream<Rejection<E>> rejections) {
        this.changes = changes;
        this.choices = choices;
        this.rejections = rejections;
    }

    /**
     * Returns the changes, partitioned by group, so that a reader of any parallelism gets each group's in order. Settings
     * such as the parallelism go to the keyed operator.
     */
    public SingleOutputStreamOperator<GroupChange<G, K>> changes() {
        return changes;
    }

    /**
     * Returns the changes with their moves, and with the alternative or lane of each id. They are partitioned as
     * {@link #changes} are.
     */
    public DataStream<ChoiceChange<G, K>> choices() {
        return choices;
    }

    /** Returns the side output of bad events. */
    public DataStream<Rejection<E>> rejections() {
        return rejections;
    }
}
