package org.geomis.flink;

import java.io.IOException;
import org.apache.flink.api.common.typeutils.TypeSerializerSchemaCompatibility;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;

/** The snapshot of a serializer whose parameter is a number of dimensions. */
abstract class DimensionSnapshot<T> implements TypeSerializerSnapshot<T> {
    private int dimensions;

    DimensionSnapshot() {}

    DimensionSnapshot(int dimensions) {
        this.dimensions = dimensions;
    }

    final int dimensions() {
        return dimensions;
    }

    @Override
    public int getCurrentVersion() {
        return ValueSerializer.FORMAT_VERSION;
    }

    @Override
    public void writeSnapshot(DataOutputView out) throws IOException {
        out.writeInt(dimensions);
    }

    @Override
    public void readSnapshot(int version, DataInputView in, ClassLoader loader) throws IOException {
        ValueSerializer.checkVersion(version);
        dimensions = in.readInt();
    }

    @Override
    public TypeSerializerSchemaCompatibility<T> resolveSchemaCompatibility(TypeSerializerSnapshot<T> old) {
        return old.getClass() == getClass() && ((DimensionSnapshot<T>) old).dimensions == dimensions
                ? TypeSerializerSchemaCompatibility.compatibleAsIs()
                : TypeSerializerSchemaCompatibility.incompatible();
    }
}
