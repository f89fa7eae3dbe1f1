package org.geomis.flink;

import java.io.IOException;
import java.util.List;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.geomis.Ball;

/** The centre's coordinates and then the radius, as doubles. The dimension is in the snapshot. */
final class BallSerializer extends ValueSerializer<Ball> {
    private static final long serialVersionUID = 1;

    private final int dimensions;

    BallSerializer(int dimensions) {
        this.dimensions = dimensions;
    }

    @Override
    List<?> parameters() {
        return List.of(dimensions);
    }

    @Override
    public BallSerializer duplicate() {
        return this;
    }

    @Override
    public Ball createInstance() {
        return Ball.of(new double[dimensions], 0);
    }

    @Override
    public void serialize(Ball ball, DataOutputView out) throws IOException {
        for (int axis = 0; axis < dimensions; axis++) {
            out.writeDouble(ball.center(axis));
        }
        out.writeDouble(ball.radius());
    }

    @Override
    public Ball deserialize(DataInputView in) throws IOException {
        double[] center = new double[dimensions];
        for (int axis = 0; axis < dimensions; axis++) {
            center[axis] = in.readDouble();
        }
        return Ball.of(center, in.readDouble());
    }

    @Override
    public TypeSerializerSnapshot<Ball> snapshotConfiguration() {
        return new Format(dimensions);
    }

    /** Public, as is its constructor, because Flink creates it by reflection. */
    public static final class Format extends DimensionSnapshot<Ball> {
        public Format() {}

        Format(int dimensions) {
            super(dimensions);
        }

        @Override
        public TypeSerializer<Ball> restoreSerializer() {
            return new BallSerializer(dimensions());
        }
    }
}
