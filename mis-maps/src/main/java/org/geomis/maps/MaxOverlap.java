package org.geomis.maps;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import java.math.BigDecimal;
import org.geomis.BoundedGeometry;
import org.geomis.Box;
import org.geomis.BoxGeometry;
import org.geomis.Geometry;
import org.geomis.Interval;
import org.geomis.Touching;

/**
 * The geometry of boxes that conflict only if their intersection over union exceeds a ratio. With scores as priorities, a
 * set of them does non-maximum suppression.
 *
 * <p>The test is exact, for the ratio as it is written in decimal. The touching rule has no effect, and a box without area
 * conflicts only with an equal one. The same rule is there for {@linkplain #intervals intervals} and {@linkplain #areas outlines}.
 */
public final class MaxOverlap implements BoundedGeometry<Box> {
    /** Many times the relative rounding error of a volume in eight dimensions. */
    private static final double DOUBT = 0x1p-44;

    /** Products of eight lengths between this and its inverse neither overflow nor underflow. */
    private static final double TINY = 0x1p-100;

    /** What the overlap is a share of. */
    public enum Share {
        /** Both shapes together. */
        UNION,
        /** The smaller shape, so that one inside another conflicts with it. */
        SMALLER;

        /** Compares exactly, with the ratio as it is written in decimal. */
        boolean exceeds(BigDecimal shared, BigDecimal first, BigDecimal second, double ratio) {
            BigDecimal whole = this == UNION ? first.add(second).subtract(shared) : first.min(second);
            return shared.compareTo(BigDecimal.valueOf(ratio).multiply(whole)) > 0;
        }

        String words(double ratio) {
            return " that may overlap by " + ratio + (this == UNION ? "" : " of the smaller");
        }
    }

    private final Share share;
    private final BoxGeometry boxes;
    private final double ratio;

    private MaxOverlap(BoxGeometry boxes, double ratio, Share share) {
        this.share = checkNotNull(share);
        this.boxes = boxes;
        this.ratio = ratio;
    }

    /**
     * Returns the geometry for boxes in 1 to 8 dimensions.
     *
     * @param ratio at least 0, and less than 1
     */
    public static MaxOverlap of(int dimensions, double ratio) {
        return boxes(dimensions, ratio, Share.UNION);
    }

    /** Returns the same, with a choice of what the ratio is a share of. */
    public static MaxOverlap boxes(int dimensions, double ratio, Share share) {
        return new MaxOverlap(Geometry.boxes(dimensions), checked(ratio), share);
    }

    /** Returns the geometry for intervals of finite numbers, which are compared exactly, as they are written in decimal. */
    public static <C extends Number & Comparable<? super C>> BoundedGeometry<Interval<C>> intervals(
            Class<C> endpointType, double ratio, Share share) {
        return new IntervalOverlap<>(Geometry.intervals(endpointType), checked(ratio), checkNotNull(share));
    }

    /**
     * Returns the geometry for rectangles and for outlines without padding, {@linkplain Outline#turned turned boxes} among
     * them. The areas of outlines are rounded, so a ratio within a billionth of this one does not exceed it.
     */
    public static BoundedGeometry<Footprint> areas(double ratio, Share share) {
        return new AreaOverlap(boxes(2, ratio, share), ratio, share);
    }

    private static double checked(double ratio) {
        checkArgument(ratio >= 0 && ratio < 1, "the overlap must be at least 0 and less than 1: %s", ratio);
        return ratio;
    }

    @Override
    public String name() {
        return boxes.name() + share.words(ratio);
    }

    @Override
    public void check(Box shape) {
        boxes.check(shape);
    }

    @Override
    public boolean overlaps(Box a, Box b, Touching touching) {
        double shared = 1;
        double first = 1;
        double second = 1;
        boolean inRange = true;
        for (int axis = 0; axis < dimensions(); axis++) {
            double common = Math.min(a.max(axis), b.max(axis)) - Math.max(a.min(axis), b.min(axis));
            if (common <= 0) {
                return a.equals(b);
            }
            double along = a.max(axis) - a.min(axis);
            double other = b.max(axis) - b.min(axis);
            inRange &= common > TINY && Math.max(along, other) < 1 / TINY;
            shared *= common;
            first *= along;
            second *= other;
        }
        double allowed = ratio * (share == Share.UNION ? first + second - shared : Math.min(first, second));
        return (inRange && Math.abs(shared - allowed) > DOUBT * shared) ? shared > allowed : exceedsExactly(a, b);
    }

    private boolean exceedsExactly(Box a, Box b) {
        return share.exceeds(sharedVolume(a, b), sharedVolume(a, a), sharedVolume(b, b), ratio);
    }

    private BigDecimal sharedVolume(Box a, Box b) {
        BigDecimal volume = BigDecimal.ONE;
        for (int axis = 0; axis < dimensions(); axis++) {
            volume = volume.multiply(new BigDecimal(Math.min(a.max(axis), b.max(axis)))
                    .subtract(new BigDecimal(Math.max(a.min(axis), b.min(axis)))));
        }
        return volume;
    }

    @Override
    public int dimensions() {
        return boxes.dimensions();
    }

    @Override
    public double min(Box shape, int axis) {
        return shape.min(axis) + inset(shape, axis);
    }

    @Override
    public double max(Box shape, int axis) {
        return shape.max(axis) - inset(shape, axis);
    }

    /** By the union, conflicting boxes share more than the ratio of each one's length, so they still meet when each gives up that much. */
    private double inset(Box shape, int axis) {
        double half = shape.max(axis) / 2 - shape.min(axis) / 2;
        return half < TINY || share == Share.SMALLER ? 0 : half * ratio * (1 - DOUBT);
    }

    @Override
    public String toString() {
        return name();
    }
}
