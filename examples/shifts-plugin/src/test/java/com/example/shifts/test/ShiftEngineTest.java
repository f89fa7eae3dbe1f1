package com.example.shifts.test;

import com.example.shifts.Shift;
import com.example.shifts.ShiftEngineProvider;
import com.example.shifts.ShiftGeometry;
import java.util.List;
import java.util.random.RandomGenerator;
import org.geomis.spi.EngineProvider;
import org.geomis.tck.EngineKit;
import org.geomis.tck.Shapes;

class ShiftEngineTest extends EngineKit {
    @Override
    protected EngineProvider provider() {
        return new ShiftEngineProvider();
    }

    @Override
    protected List<Shapes<?>> shapes() {
        return List.of(Shapes.of(
                ShiftGeometry.INSTANCE,
                ShiftEngineTest::randomShift,
                shift -> "new Shift(" + shift.start() + ", " + shift.end() + ")"));
    }

    /** Whole hours, so that shifts often touch or are equal. */
    private static Shift randomShift(RandomGenerator random) {
        int start = random.nextInt(24);
        return Shift.ofHours(start, (start + random.nextInt(9)) % 24);
    }
}
