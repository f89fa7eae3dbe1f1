package org.geomis.flink;

import static java.util.Objects.requireNonNull;

import org.apache.flink.api.java.functions.KeySelector;
import org.apache.flink.streaming.api.functions.ProcessFunction;
import org.apache.flink.util.Collector;
import org.apache.flink.util.OutputTag;

/** Rejects the events that have no group, on which {@code keyBy} would fail the job. */
final class GroupFilter<E> extends ProcessFunction<E, E> {
    private static final long serialVersionUID = 1;

    private final KeySelector<E, ?> group;
    private final OutputTag<Rejection<E>> rejections;

    GroupFilter(KeySelector<E, ?> group, OutputTag<Rejection<E>> rejections) {
        this.group = group;
        this.rejections = rejections;
    }

    @Override
    public void processElement(E event, Context context, Collector<E> out) {
        try {
            requireNonNull(group.getKey(event), "the group is null");
        } catch (Exception bad) {
            context.output(rejections, Rejection.of(event, bad));
            return;
        }
        out.collect(event);
    }
}
