package org.geomis.flink;

import java.io.IOException;
import java.util.List;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.geomis.Box;

/** The minimum and the maximum of each axis in turn, as doubles. The dimension is in the snapshot. */
final class BoxSerializer extends ValueSerializer<Box> {
    private static final long serialVersionUID = 1;

    private final int dimensions;

    BoxSerializer(int dimensions) {
        this.dimensions = dimensions;
    }

    @Override
    List<?> parameters() {
        return List.of(dimensions);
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
    public static final class Format extends DimensionSnapshot<Box> {
        public Format() {}

        Format(int dimensions) {
            super(dimensions);
        }

        @Override
        public TypeSerializer<Box> restoreSerializer() {
            return new BoxSerializer(dimensions());
        }
    }
}
