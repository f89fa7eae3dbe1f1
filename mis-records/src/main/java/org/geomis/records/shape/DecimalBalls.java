package org.geomis.records.shape;

import java.math.BigDecimal;
import org.geomis.BoundedGeometry;
import org.geomis.Geometry;
import org.geomis.Touching;
import org.geomis.records.shape.Figure.Round;

/** Balls with decimal coordinates. In doubles, discs of radius 0.1 at 0.1 and 0.3 overlap; here they only touch. */
record DecimalBalls(@Override int dimensions) implements BoundedGeometry<Round> {
    /** Far more than the relative error of rounding the decimals, and of the sums below. */
    private static final double DOUBT = 0x1p-40;

    @Override
    public String name() {
        return "balls with decimal coordinates";
    }

    @Override
    public boolean overlaps(Round a, Round b, Touching touching) {
        double reach = a.ball().radius() + b.ball().radius();
        double distance = 0;
        double magnitude = reach;
        for (int axis = 0; axis < dimensions; axis++) {
            double gap = a.ball().center(axis) - b.ball().center(axis);
            distance += gap * gap;
            magnitude += Math.abs(a.ball().center(axis)) + Math.abs(b.ball().center(axis));
        }
        distance = Math.sqrt(distance);
        // The constant covers squares that underflow.
        if (Double.isFinite(distance) && Math.abs(distance - reach) > DOUBT * magnitude + 1e-150) {
            return distance < reach;
        }
        return overlapsExactly(a, b, touching);
    }

    private boolean overlapsExactly(Round a, Round b, Touching touching) {
        BigDecimal reach = a.exact(dimensions).add(b.exact(dimensions));
        BigDecimal squared = BigDecimal.ZERO;
        for (int axis = 0; axis < dimensions; axis++) {
            squared = squared.add(a.exact(axis).subtract(b.exact(axis)).pow(2));
        }
        int order = squared.compareTo(reach.pow(2));
        return order < 0 || (order == 0 && (touching == Touching.CONFLICT || reach.signum() == 0));
    }

    @Override
    public double min(Round shape, int axis) {
        return Math.max(shape.min(axis) - margin(shape, axis), -Double.MAX_VALUE);
    }

    @Override
    public double max(Round shape, int axis) {
        return Math.min(shape.max(axis) + margin(shape, axis), Double.MAX_VALUE);
    }

    /** The margins and the rounding of the decimals are far within what this share leaves to spare. */
    @Override
    public double solidity(Round shape) {
        return 0.99 * Geometry.balls(dimensions).solidity(shape.ball());
    }

    private static double margin(Round shape, int axis) {
        return 2 * (Math.ulp(shape.ball().center(axis)) + Math.ulp(shape.ball().radius()));
    }
}
