package org.geomis.js;

import static org.geomis.js.Wire.read;
import static org.geomis.js.Wire.write;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.geomis.Ball;
import org.geomis.Box;
import org.geomis.Geometry;
import org.geomis.Interval;

/** A geometry, and how its shapes cross the {@link Wire}. */
record Kind<S>(Geometry<S> geometry, Supplier<S> reader, Consumer<S> writer) {
    /** Returns the kind whose shapes are so many numbers. */
    static Kind<?> ofLength(int numbers) {
        return switch (numbers) {
            case 2 ->
                new Kind<Interval<Double>>(
                        Geometry.intervals(Double.class, end -> end),
                        () -> Interval.of(read() + 0.0, read() + 0.0),
                        interval -> {
                            write(interval.start());
                            write(interval.end());
                        });
            case 3 ->
                new Kind<Ball>(Geometry.balls(2), () -> Ball.of(read(), read(), read()), disc -> {
                    write(disc.center(0));
                    write(disc.center(1));
                    write(disc.radius());
                });
            default ->
                new Kind<Box>(Geometry.boxes(2), () -> Box.of(read(), read(), read(), read()), box -> {
                    write(box.min(0));
                    write(box.min(1));
                    write(box.max(0));
                    write(box.max(1));
                });
        };
    }
}
