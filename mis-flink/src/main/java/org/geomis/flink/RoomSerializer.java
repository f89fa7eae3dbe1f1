package org.geomis.flink;

import java.io.IOException;
import java.util.List;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.geomis.InRoom;

/** The room and then the shape, each in its own format. */
final class RoomSerializer<R, S> extends ValueSerializer<InRoom<R, S>> {
    private static final long serialVersionUID = 1;

    private final TypeSerializer<R> rooms;
    private final TypeSerializer<S> shapes;

    RoomSerializer(TypeSerializer<R> rooms, TypeSerializer<S> shapes) {
        this.rooms = rooms;
        this.shapes = shapes;
    }

    @Override
    List<?> parameters() {
        return List.of(rooms, shapes);
    }

    @Override
    public RoomSerializer<R, S> duplicate() {
        return new RoomSerializer<>(rooms.duplicate(), shapes.duplicate());
    }

    @Override
    public InRoom<R, S> createInstance() {
        return InRoom.of(rooms.createInstance(), shapes.createInstance());
    }

    @Override
    public boolean isImmutableType() {
        return rooms.isImmutableType() && shapes.isImmutableType();
    }

    @Override
    public InRoom<R, S> copy(InRoom<R, S> from) {
        if (isImmutableType()) {
            return from;
        }
        return InRoom.of(
                ByValue.copy(
                        rooms, from.room(), "the room %s does not equal its own copy, so nothing in it would conflict"),
                shapes.copy(from.shape()));
    }

    @Override
    public void serialize(InRoom<R, S> inRoom, DataOutputView out) throws IOException {
        rooms.serialize(inRoom.room(), out);
        shapes.serialize(inRoom.shape(), out);
    }

    @Override
    public InRoom<R, S> deserialize(DataInputView in) throws IOException {
        return InRoom.of(rooms.deserialize(in), shapes.deserialize(in));
    }

    @Override
    public TypeSerializerSnapshot<InRoom<R, S>> snapshotConfiguration() {
        return new Format<>(this);
    }

    /** Public, as is its constructor, because Flink creates it by reflection. */
    public static final class Format<R, S> extends WrapperSnapshot<InRoom<R, S>> {
        public Format() {}

        Format(RoomSerializer<R, S> serializer) {
            super(serializer);
        }

        @Override
        @SuppressWarnings("unchecked") // They are what getNestedSerializers gave.
        protected ValueSerializer<InRoom<R, S>> createOuterSerializerWithNestedSerializers(TypeSerializer<?>[] nested) {
            return new RoomSerializer<>((TypeSerializer<R>) nested[0], (TypeSerializer<S>) nested[1]);
        }
    }
}
