package org.geomis.flink;

import java.io.IOException;
import org.apache.flink.api.common.typeutils.CompositeTypeSerializerSnapshot;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSchemaCompatibility;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;

/** The snapshot of a serializer whose parameters are other serializers. */
abstract class WrapperSnapshot<T> extends CompositeTypeSerializerSnapshot<T, ValueSerializer<T>> {
    WrapperSnapshot() {}

    WrapperSnapshot(ValueSerializer<T> serializer) {
        super(serializer);
    }

    @Override
    protected final int getCurrentOuterSnapshotVersion() {
        return ValueSerializer.FORMAT_VERSION;
    }

    @Override
    protected final void readOuterSnapshot(int version, DataInputView in, ClassLoader loader) throws IOException {
        ValueSerializer.checkVersion(version);
    }

    @Override
    protected final TypeSerializer<?>[] getNestedSerializers(ValueSerializer<T> serializer) {
        return serializer.parameters().toArray(new TypeSerializer<?>[0]);
    }

    /** Flink compares the nested serializers in pairs, which makes sense only within one class. */
    @Override
    public final TypeSerializerSchemaCompatibility<T> resolveSchemaCompatibility(TypeSerializerSnapshot<T> old) {
        return old.getClass() == getClass()
                ? super.resolveSchemaCompatibility(old)
                : TypeSerializerSchemaCompatibility.incompatible();
    }
}
