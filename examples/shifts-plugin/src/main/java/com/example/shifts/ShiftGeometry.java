package com.example.shifts;

import org.geomis.Geometry;
import org.geomis.Touching;

/** Shifts as arcs on the circle of the day. */
public final class ShiftGeometry implements Geometry<Shift> {
    /** The only instance. */
    public static final ShiftGeometry INSTANCE = new ShiftGeometry();

    private ShiftGeometry() {}

    @Override
    public String name() {
        return "daily shifts";
    }

    @Override
    public boolean overlaps(Shift a, Shift b, Touching touching) {
        return covers(a, b.start(), touching) || covers(b, a.start(), touching);
    }

    private static boolean covers(Shift shift, int minute, Touching touching) {
        int offset = Math.floorMod(minute - shift.start(), Shift.DAY);
        int length = Math.floorMod(shift.end() - shift.start(), Shift.DAY);
        return offset == 0 || offset < length || (offset == length && touching == Touching.CONFLICT);
    }
}
