package org.geomis.flink;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.geomis.flink.StoredObject.Alternative;

/**
 * The order as a long, the first shape, a byte of flags, and then what is flagged: the weight, the priority, and the
 * other alternatives. Those are a byte for their number, and each one's shape and weight; version 1 never has them.
 */
final class StoredObjectSerializer<S> extends ValueSerializer<StoredObject<S>> {
    private static final long serialVersionUID = 1;
    private static final int HAS_WEIGHT = 1;
    private static final int HAS_PRIORITY = 2;
    private static final int HAS_OTHERS = 4;

    private final TypeSerializer<S> shapes;

    StoredObjectSerializer(TypeSerializer<S> shapes) {
        this.shapes = shapes;
    }

    @Override
    List<?> parameters() {
        return List.of(shapes);
    }

    @Override
    public StoredObjectSerializer<S> duplicate() {
        return new StoredObjectSerializer<>(shapes.duplicate());
    }

    @Override
    public StoredObject<S> createInstance() {
        return new StoredObject<>(0, shapes.createInstance(), 1, 0, List.of());
    }

    @Override
    public void serialize(StoredObject<S> object, DataOutputView out) throws IOException {
        out.writeLong(object.order());
        shapes.serialize(object.shape(), out);
        out.writeByte((object.weight() == 1 ? 0 : HAS_WEIGHT)
                | (object.priority() == 0 ? 0 : HAS_PRIORITY)
                | (object.others().isEmpty() ? 0 : HAS_OTHERS));
        if (object.weight() != 1) {
            out.writeDouble(object.weight());
        }
        if (object.priority() != 0) {
            out.writeDouble(object.priority());
        }
        if (!object.others().isEmpty()) {
            out.writeByte(object.others().size());
            for (Alternative<S> other : object.others()) {
                shapes.serialize(other.shape(), out);
                out.writeDouble(other.weight());
            }
        }
    }

    @Override
    public StoredObject<S> deserialize(DataInputView in) throws IOException {
        long order = in.readLong();
        S shape = shapes.deserialize(in);
        int flags = in.readByte();
        double weight = (flags & HAS_WEIGHT) == 0 ? 1 : in.readDouble();
        double priority = (flags & HAS_PRIORITY) == 0 ? 0 : in.readDouble();
        List<Alternative<S>> others = new ArrayList<>();
        for (int left = (flags & HAS_OTHERS) == 0 ? 0 : in.readUnsignedByte(); left > 0; left--) {
            others.add(new Alternative<>(shapes.deserialize(in), in.readDouble()));
        }
        return new StoredObject<>(order, shape, weight, priority, List.copyOf(others));
    }

    @Override
    public TypeSerializerSnapshot<StoredObject<S>> snapshotConfiguration() {
        return new Format<>(this);
    }

    /** Public, as is its constructor, because Flink creates it by reflection. */
    public static final class Format<S> extends WrapperSnapshot<StoredObject<S>> {
        public Format() {}

        Format(StoredObjectSerializer<S> serializer) {
            super(serializer);
        }

        @Override
        @SuppressWarnings("unchecked") // It is what getNestedSerializers gave.
        protected ValueSerializer<StoredObject<S>> createOuterSerializerWithNestedSerializers(
                TypeSerializer<?>[] nested) {
            return new StoredObjectSerializer<>((TypeSerializer<S>) nested[0]);
        }
    }
}
