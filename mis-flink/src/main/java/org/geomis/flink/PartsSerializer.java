package org.geomis.flink;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.geomis.Parts;

/** The number of parts as an int, and then each part. */
final class PartsSerializer<S> extends ValueSerializer<Parts<S>> {
    private static final long serialVersionUID = 1;

    private final TypeSerializer<S> shapes;

    PartsSerializer(TypeSerializer<S> shapes) {
        this.shapes = shapes;
    }

    @Override
    List<?> parameters() {
        return List.of(shapes);
    }

    @Override
    public PartsSerializer<S> duplicate() {
        return new PartsSerializer<>(shapes.duplicate());
    }

    @Override
    public Parts<S> createInstance() {
        return Parts.of(List.of(shapes.createInstance()));
    }

    @Override
    public boolean isImmutableType() {
        return shapes.isImmutableType();
    }

    @Override
    public Parts<S> copy(Parts<S> from) {
        return isImmutableType()
                ? from
                : Parts.of(from.shapes().stream().map(shapes::copy).toList());
    }

    @Override
    public void serialize(Parts<S> parts, DataOutputView out) throws IOException {
        out.writeInt(parts.shapes().size());
        for (S part : parts.shapes()) {
            shapes.serialize(part, out);
        }
    }

    @Override
    public Parts<S> deserialize(DataInputView in) throws IOException {
        List<S> parts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            parts.add(shapes.deserialize(in));
        }
        return Parts.of(parts);
    }

    @Override
    public TypeSerializerSnapshot<Parts<S>> snapshotConfiguration() {
        return new Format<>(this);
    }

    /** Public, as is its constructor, because Flink creates it by reflection. */
    public static final class Format<S> extends WrapperSnapshot<Parts<S>> {
        public Format() {}

        Format(PartsSerializer<S> serializer) {
            super(serializer);
        }

        @Override
        @SuppressWarnings("unchecked") // It is what getNestedSerializers gave.
        protected ValueSerializer<Parts<S>> createOuterSerializerWithNestedSerializers(TypeSerializer<?>[] nested) {
            return new PartsSerializer<>((TypeSerializer<S>) nested[0]);
        }
    }
}
