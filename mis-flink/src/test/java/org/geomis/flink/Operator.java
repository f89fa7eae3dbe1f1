package org.geomis.flink;

import java.util.List;
import java.util.Queue;
import org.apache.flink.api.common.ExecutionConfig;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.runtime.checkpoint.OperatorSubtaskState;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.streaming.util.KeyedOneInputStreamOperatorTestHarness;
import org.apache.flink.util.OutputTag;
import org.geomis.Interval;

/** The keyed operator alone, in Flink's harness, where its state can be seen. */
final class Operator {
    static final OutputTag<Rejection<Event>> REJECTIONS = StreamTypes.rejections(TypeInformation.of(Event.class));
    static final OutputTag<ChoiceChange<String, Integer>> CHOICES = StreamTypes.choices(Types.STRING, Types.INT);
    static final TypeSerializer<GroupChange<String, Integer>> CHANGES =
            serializer(StreamTypes.changes(Types.STRING, Types.INT));

    final KeyedOneInputStreamOperatorTestHarness<String, Tuple2<Event, Long>, GroupChange<String, Integer>> harness;

    <S> Operator(KeyedSets<S> sets, KeyedSets.Reader<Event, Integer, S> reader, OperatorSubtaskState state)
            throws Exception {
        harness = new KeyedOneInputStreamOperatorTestHarness<>(
                new SetOperator<>(sets.function(Types.STRING, Types.INT, reader, REJECTIONS)),
                stamped -> stamped.f0.group(),
                Types.STRING);
        harness.setup(CHANGES);
        if (state != null) {
            harness.initializeState(state);
        }
        harness.open();
    }

    static Operator ofIntervals(KeyedSets<Interval<Long>> sets) throws Exception {
        return new Operator(sets, Event::asInterval, null);
    }

    static <T> TypeSerializer<T> serializer(TypeInformation<T> type) {
        return type.createSerializer(new ExecutionConfig().getSerializerConfig());
    }

    /** Returns the changes that these events cause. */
    List<GroupChange<String, Integer>> send(List<Event> events) throws Exception {
        harness.getOutput().clear();
        for (Event event : events) {
            harness.processElement(Tuple2.of(event, 0L), 0);
        }
        return harness.extractOutputValues();
    }

    /** Returns what has gone to a side output so far. */
    <T> List<T> sent(OutputTag<T> tag) {
        Queue<StreamRecord<T>> records = harness.getSideOutput(tag);
        return records == null
                ? List.of()
                : records.stream().map(StreamRecord::getValue).toList();
    }
}
