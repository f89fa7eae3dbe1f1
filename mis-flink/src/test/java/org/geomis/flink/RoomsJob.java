package org.geomis.flink;

import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.geomis.Interval;

/** Accepts as many bookings as fit in each room. */
public final class RoomsJob {
    public record Booking(String room, String id, boolean cancelled, long start, long end) {}

    private RoomsJob() {}

    public static void main(String[] args) throws Exception {
        // On a cluster, leave the argument out.
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment(Loopback.configuration());
        DataStream<Booking> bookings = env.fromData(
                new Booking("attic", "retreat", false, 9, 17),
                new Booking("attic", "standup", false, 9, 10),
                new Booking("cellar", "tasting", false, 9, 12),
                new Booking("cellar", "typo", false, 15, 14),
                new Booking("attic", "standup", true, 0, 0));

        Selections<Booking, String, String> selections = KeyedSets.intervals(Types.LONG)
                .settings(builder -> builder.epsilon(0.05))
                .select(bookings, Booking::room, Types.STRING, Types.STRING, RoomsJob::read);

        selections.changes().print();
        selections.rejections().print();
        env.execute("rooms");
    }

    private static Update<String, Interval<Long>> read(Booking booking) {
        return booking.cancelled()
                ? Update.remove(booking.id())
                : Update.put(booking.id(), Interval.of(booking.start(), booking.end()));
    }
}
