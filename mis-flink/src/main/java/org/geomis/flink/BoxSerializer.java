package org.geomis.flink;

import java.io.IOException;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSchemaCompatibility;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.geomis.Box;

/** Version 1: the minimum and the maximum of each axis in turn, as doubles. The dimension is in the snapshot. */
final class BoxSerializer extends ValueSerializer<Box> {
    private static final long serialVersionUID = 1;

    private final int dimensions;

    BoxSerializer(int dimensions) {
        this.dimensions = dimensions;
    }

    @Override
    Object parameter() {
        return dimensions;
    }

    @Override
    public BoxSerializer duplicate() {
        return this;
    }

    @Override
    public Box createInstance() {
        return Box.of(new double[dimensions], new double[dimensions]);
    }

    @Override
    public void serialize(Box box, DataOutputView out) throws IOException {
        for (int axis = 0; axis < dimensions; axis++) {
            out.writeDouble(box.min(axis));
            out.writeDouble(box.max(axis));
        }
    }

    @Override
    public Box deserialize(DataInputView in) throws IOException {
        double[] min = new double[dimensions];
        double[] max = new double[dimensions];
        for (int axis = 0; axis < dimensions; axis++) {
            min[axis] = in.readDouble();
            max[axis] = in.readDouble();
        }
        return Box.of(min, max);
    }

    @Override
    public TypeSerializerSnapshot<Box> snapshotConfiguration() {
        return new Format(dimensions);
    }

    /** Public, as is its constructor, because Flink creates it by reflection. */
    public static final class Format implements TypeSerializerSnapshot<Box> {
        private int dimensions;

        public Format() {}

        Format(int dimensions) {
            this.dimensions = dimensions;
        }

        @Override
        public int getCurrentVersion() {
            return FORMAT_VERSION;
        }

        @Override
        public void writeSnapshot(DataOutputView out) throws IOException {
            out.writeInt(dimensions);
        }

        @Override
        public void readSnapshot(int version, DataInputView in, ClassLoader loader) throws IOException {
            checkVersion(version);
            dimensions = in.readInt();
        }

        @Override
        public TypeSerializer<Box> restoreSerializer() {
            return new BoxSerializer(dimensions);
        }

        @Override
        public TypeSerializerSchemaCompatibility<Box> resolveSchemaCompatibility(TypeSerializerSnapshot<Box> old) {
            return old instanceof Format that && that.dimensions == dimensions
                    ? TypeSerializerSchemaCompatibility.compatibleAsIs()
                    : TypeSerializerSchemaCompatibility.incompatible();
        }
    }
}
