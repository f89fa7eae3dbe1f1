package org.geomis.flink;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.io.Resources;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.api.common.typeutils.base.LongSerializer;
import org.apache.flink.api.common.typeutils.base.StringSerializer;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.geomis.Ball;
import org.geomis.Box;
import org.geomis.InRoom;
import org.geomis.Interval;
import org.geomis.Item;
import org.geomis.Parts;
import org.geomis.flink.StoredObject.Alternative;
import org.junit.jupiter.api.Test;

/** Holds every release to every format version. Never rewrite a file. */
class StoredFormatTest {
    private static final TypeSerializer<StoredObject<Interval<Long>>> INTERVALS =
            new StoredObjectSerializer<>(new IntervalSerializer<>(LongSerializer.INSTANCE));
    private static final TypeSerializer<StoredObject<Box>> BOXES = new StoredObjectSerializer<>(new BoxSerializer(2));
    private static final TypeSerializer<StoredObject<Ball>> BALLS = new StoredObjectSerializer<>(new BallSerializer(2));
    private static final TypeSerializer<StoredObject<Parts<InRoom<String, Interval<Long>>>>> TALKS =
            new StoredObjectSerializer<>(new PartsSerializer<>(new RoomSerializer<>(
                    StringSerializer.INSTANCE, new IntervalSerializer<>(LongSerializer.INSTANCE))));

    @Test
    void intervalsOfVersion1() throws IOException {
        assertHolds(
                "format-1/intervals.bin",
                INTERVALS,
                List.of(
                        new StoredObject<>(0, Interval.of(Long.MIN_VALUE, 7L), 1, 0, List.of()),
                        new StoredObject<>(1L << 40, Interval.of(3L, 3L), 2.5, -1, List.of())));
    }

    @Test
    void boxesOfVersion1() throws IOException {
        assertHolds(
                "format-1/boxes.bin",
                BOXES,
                List.of(
                        new StoredObject<>(4, Box.of(-1, 2, 3, 1e300), 0, 0, List.of()),
                        new StoredObject<>(5, Box.of(0, 0, 0, Double.MIN_VALUE), 1, 9, List.of())));
    }

    @Test
    void ballsOfVersion2() throws IOException {
        assertHolds(
                "format-2/balls.bin",
                BALLS,
                List.of(
                        new StoredObject<>(1, Ball.of(-1, 2, 3), 0, Double.POSITIVE_INFINITY, List.of()),
                        new StoredObject<>(
                                2, Ball.of(0, 0, 0), 2, 7, List.of(new Alternative<>(Ball.of(4, 5, 6), 0.5)))));
    }

    @Test
    void partsInRoomsOfVersion2() throws IOException {
        Parts<InRoom<String, Interval<Long>>> early =
                Parts.of(List.of(InRoom.of("Hall", Interval.of(9L, 10L)), InRoom.of("chair", Interval.of(8L, 10L))));
        Parts<InRoom<String, Interval<Long>>> late = Parts.of(List.of(InRoom.of("Studio", Interval.of(11L, 12L))));

        assertHolds(
                "format-2/talks.bin",
                TALKS,
                List.of(new StoredObject<>(3, early, 1, 0, List.of(new Alternative<>(late, 4)))));
    }

    /** An unaligned checkpoint holds such bytes with no snapshot, so today's serializers must read them as they are. */
    @Test
    void recordsInFlight() throws IOException {
        DataInputDeserializer first = open("format-1/in-flight.bin");
        DataInputDeserializer second = open("format-2/in-flight.bin");

        assertEquals(new GroupChange<>("a", List.of(1, 2), List.of(3)), Operator.CHANGES.deserialize(first));
        assertEquals(
                new Rejection<>("event", "cause"),
                Operator.serializer(StreamTypes.rejections(Types.STRING).getTypeInfo())
                        .deserialize(first));
        assertEquals(
                new ChoiceChange<>("a", Map.of(1, 2), List.of(3), Map.of(4, 5)),
                Operator.serializer(Operator.CHOICES.getTypeInfo()).deserialize(second));
        assertEquals(
                Tuple2.of("event", 7L),
                Operator.serializer(StreamTypes.stamped(Types.STRING)).deserialize(second));
        assertEquals(0, first.available() + second.available());
    }

    private static DataInputDeserializer open(String file) throws IOException {
        return new DataInputDeserializer(Resources.toByteArray(Resources.getResource(file)));
    }

    /** The file is a serializer's snapshot and then values. */
    private <T> void assertHolds(String file, TypeSerializer<T> current, List<T> values) throws IOException {
        DataInputDeserializer in = open(file);
        TypeSerializerSnapshot<T> stored =
                TypeSerializerSnapshot.readVersionedSnapshot(in, getClass().getClassLoader());

        assertTrue(current.snapshotConfiguration()
                .resolveSchemaCompatibility(stored)
                .isCompatibleAsIs());
        assertEquals(current, stored.restoreSerializer());
        for (T value : values) {
            assertEquals(value, current.deserialize(in));
        }
        assertEquals(0, in.available());
    }

    @Test
    void bytesAreAsDocumented() throws IOException {
        DataOutputSerializer out = new DataOutputSerializer(64);

        INTERVALS.serialize(new StoredObject<>(1, Interval.of(2L, 3L), 1, 2, List.of()), out);

        assertEquals(
                "0000000000000001" + "0000000000000002" + "0000000000000003" + "02" + "4000000000000000",
                HexFormat.of().formatHex(out.getCopyOfBuffer()));
    }

    @Test
    void anObstacleComesBackAsOne() throws IOException {
        assertComesBack(Item.obstacle(1, Box.of(0, 0, 2, 3)));
    }

    @Test
    void theMostAlternativesComeBackWithTheirWeights() throws IOException {
        List<Box> shapes =
                IntStream.range(0, 256).mapToObj(i -> Box.of(0, 0, i, 1)).toList();

        assertComesBack(Item.anyOf(1, shapes)
                .withWeight(2)
                .withWeightAt(0, 5)
                .withWeightAt(255, 0)
                .withPriority(3));
    }

    private static void assertComesBack(Item<Integer, Box> item) throws IOException {
        DataOutputSerializer out = new DataOutputSerializer(64);

        BOXES.serialize(StoredObject.of(item, shape -> shape), out);

        DataInputDeserializer in = new DataInputDeserializer(out.getCopyOfBuffer());
        assertEquals(item, BOXES.deserialize(in).toItem(item.id()));
    }

    @Test
    void eachShapeTakesOnlyItsOwnState() {
        TypeSerializer<Interval<Long>> intervals = new IntervalSerializer<>(LongSerializer.INSTANCE);
        List<TypeSerializer<?>> shapes = List.of(
                intervals,
                new BoxSerializer(2),
                new BallSerializer(2),
                new BallSerializer(3),
                new PartsSerializer<>(intervals),
                new RoomSerializer<>(LongSerializer.INSTANCE, intervals),
                new RoomSerializer<>(StringSerializer.INSTANCE, intervals));

        for (TypeSerializer<?> now : shapes) {
            shapes.forEach(old -> assertEquals(!now.equals(old), refuses(now, old), now + " after " + old));
        }
    }

    @SuppressWarnings("unchecked") // Stored state may be of any type.
    private static <T> boolean refuses(TypeSerializer<T> now, TypeSerializer<?> old) {
        return now.snapshotConfiguration()
                .resolveSchemaCompatibility((TypeSerializerSnapshot<T>) old.snapshotConfiguration())
                .isIncompatible();
    }

    @Test
    void laterVersionIsRefused() {
        DataInputDeserializer in = new DataInputDeserializer(new byte[4]);

        assertEquals(
                "the state has format version 3, and this mis-flink reads only 1 to 2",
                assertThrows(IOException.class, () -> new BoxSerializer.Format().readSnapshot(3, in, null))
                        .getMessage());
    }
}
