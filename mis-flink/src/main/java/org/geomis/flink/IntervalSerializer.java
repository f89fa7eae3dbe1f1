package org.geomis.flink;

import java.io.IOException;
import java.util.List;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.geomis.Interval;

/** The start and then the end, each in the format of the endpoints. */
final class IntervalSerializer<C extends Comparable<? super C>> extends ValueSerializer<Interval<C>> {
    private static final long serialVersionUID = 1;

    private final TypeSerializer<C> endpoints;

    IntervalSerializer(TypeSerializer<C> endpoints) {
        this.endpoints = endpoints;
    }

    @Override
    List<?> parameters() {
        return List.of(endpoints);
    }

    @Override
    public IntervalSerializer<C> duplicate() {
        return new IntervalSerializer<>(endpoints.duplicate());
    }

    @Override
    public Interval<C> createInstance() {
        C point = endpoints.createInstance();
        return Interval.of(point, point);
    }

    @Override
    public void serialize(Interval<C> interval, DataOutputView out) throws IOException {
        endpoints.serialize(interval.start(), out);
        endpoints.serialize(interval.end(), out);
    }

    @Override
    public Interval<C> deserialize(DataInputView in) throws IOException {
        return Interval.of(endpoints.deserialize(in), endpoints.deserialize(in));
    }

    @Override
    public TypeSerializerSnapshot<Interval<C>> snapshotConfiguration() {
        return new Format<>(this);
    }

    /** Public, as is its constructor, because Flink creates it by reflection. */
    public static final class Format<C extends Comparable<? super C>> extends WrapperSnapshot<Interval<C>> {
        public Format() {}

        Format(IntervalSerializer<C> serializer) {
            super(serializer);
        }

        @Override
        @SuppressWarnings("unchecked") // It is what getNestedSerializers gave.
        protected ValueSerializer<Interval<C>> createOuterSerializerWithNestedSerializers(TypeSerializer<?>[] nested) {
            return new IntervalSerializer<>((TypeSerializer<C>) nested[0]);
        }
    }
}
