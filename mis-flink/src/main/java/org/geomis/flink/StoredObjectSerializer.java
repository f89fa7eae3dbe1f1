package org.geomis.flink;

import java.io.IOException;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;

/** Version 1: the order as a long, the shape, a byte of flags, and then the weight and the priority if flagged. */
final class StoredObjectSerializer<S> extends ValueSerializer<StoredObject<S>> {
    private static final long serialVersionUID = 1;
    private static final int HAS_WEIGHT = 1;
    private static final int HAS_PRIORITY = 2;

    private final TypeSerializer<S> shapes;

    StoredObjectSerializer(TypeSerializer<S> shapes) {
        this.shapes = shapes;
    }

    @Override
    Object parameter() {
        return shapes;
    }

    @Override
    public StoredObjectSerializer<S> duplicate() {
        return new StoredObjectSerializer<>(shapes.duplicate());
    }

    @Override
    public StoredObject<S> createInstance() {
        return new StoredObject<>(0, shapes.createInstance(), 1, 0);
    }

    @Override
    public void serialize(StoredObject<S> object, DataOutputView out) throws IOException {
        out.writeLong(object.order());
        shapes.serialize(object.shape(), out);
        out.writeByte((object.weight() == 1 ? 0 : HAS_WEIGHT) | (object.priority() == 0 ? 0 : HAS_PRIORITY));
        if (object.weight() != 1) {
            out.writeDouble(object.weight());
        }
        if (object.priority() != 0) {
            out.writeDouble(object.priority());
        }
    }

    @Override
    public StoredObject<S> deserialize(DataInputView in) throws IOException {
        long order = in.readLong();
        S shape = shapes.deserialize(in);
        int flags = in.readByte();
        double weight = (flags & HAS_WEIGHT) == 0 ? 1 : in.readDouble();
        double priority = (flags & HAS_PRIORITY) == 0 ? 0 : in.readDouble();
        return new StoredObject<>(order, shape, weight, priority);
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
