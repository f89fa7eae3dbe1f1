package org.geomis.augmenting;

import org.geomis.BoundedGeometry;
import org.geomis.BoxGeometry;
import org.geomis.Geometry;
import org.geomis.Touching;
import org.geomis.spi.EngineSettings;
import org.geomis.spi.ObjectTable;

/**
 * The objects of a set as closed bounding boxes, packed as the minimum and maximum of each axis in turn. A half-open box
 * holds the same doubles as the closed one that ends one double sooner, so for boxes the bounds decide every conflict.
 */
final class Shapes {
    final ObjectTable<?> table;
    final int dimensions;

    /** Whether two objects conflict exactly when their bounds meet. */
    final boolean boundsAreExact;

    /** Whether the shapes are balls under their usual overlap test. */
    final boolean areBalls;

    private final boolean halfOpen;

    Shapes(EngineSettings<?> settings, ObjectTable<?> table) {
        this.table = table;
        dimensions = ((BoundedGeometry<?>) settings.geometry()).dimensions();
        boundsAreExact = settings.geometry() instanceof BoxGeometry;
        areBalls = settings.geometry().equals(Geometry.balls(dimensions));
        halfOpen = boundsAreExact && settings.touching() == Touching.ALLOWED;
    }

    double[] newBounds() {
        return new double[2 * dimensions];
    }

    /** Writes an object's bounds, with no -0.0 among them, and returns the array. */
    double[] bounds(int slot, double[] into) {
        for (int axis = 0; axis < dimensions; axis++) {
            double min = table.min(slot, axis);
            double max = table.max(slot, axis);
            into[2 * axis] = min + 0.0;
            into[2 * axis + 1] = (halfOpen && max > min ? Math.nextDown(max) : max) + 0.0;
        }
        return into;
    }

    /** Returns whether two objects whose bounds meet conflict. */
    boolean confirm(int a, int b) {
        return boundsAreExact || table.overlap(a, b);
    }

    /** Orders objects by priority and then by weight, the highest first. */
    int compareRank(int a, int b) {
        int order = Double.compare(table.priority(b), table.priority(a));
        return order != 0 ? order : Double.compare(table.weight(b), table.weight(a));
    }
}
