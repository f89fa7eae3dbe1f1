package org.geomis.maps;

import static com.google.common.base.Preconditions.checkArgument;

import org.geomis.BoundedGeometry;
import org.geomis.Box;
import org.geomis.Touching;

/** Rectangles and outlines that conflict only if they share more than a ratio of their area. */
record AreaOverlap(MaxOverlap boxes, double ratio, MaxOverlap.Share share) implements BoundedGeometry<Footprint> {
    /** Far above the rounding of an area, so that shapes which only touch share nothing. */
    private static final double ROUNDING = 1e-9;

    @Override
    public String name() {
        return "outlines" + share.words(ratio);
    }

    @Override
    public void check(Footprint shape) {
        checkArgument(
                shape instanceof Footprint.Rectangle || (shape instanceof Outline outline && outline.padding() == 0),
                "a share of an area is for rectangles and for outlines without padding, not for %s",
                shape);
    }

    @Override
    public boolean overlaps(Footprint a, Footprint b, Touching touching) {
        if (a instanceof Footprint.Rectangle first && b instanceof Footprint.Rectangle second) {
            return boxes.overlaps(first.box(), second.box(), touching);
        }
        Outline first = outline(a);
        Outline second = outline(b);
        if (first.equals(second)) {
            return true;
        }
        // Most pairs are settled by the most that they could share.
        double most = Math.min(
                Math.min(first.area(), second.area()),
                shared(first.bounds(), second.bounds(), 0) * shared(first.bounds(), second.bounds(), 1));
        return exceeds(most, first, second) && exceeds(first.sharedArea(second), first, second);
    }

    private static double shared(Box a, Box b, int axis) {
        return Math.max(0, Math.min(a.max(axis), b.max(axis)) - Math.max(a.min(axis), b.min(axis)));
    }

    private boolean exceeds(double shared, Outline a, Outline b) {
        double whole = share == MaxOverlap.Share.UNION ? a.area() + b.area() - shared : Math.min(a.area(), b.area());
        return shared > Math.min(ratio + ROUNDING, (1 + ratio) / 2) * whole;
    }

    private static Outline outline(Footprint shape) {
        return shape instanceof Footprint.Rectangle rectangle ? Outline.of(rectangle.box()) : (Outline) shape;
    }

    @Override
    public int dimensions() {
        return 2;
    }

    @Override
    public double min(Footprint shape, int axis) {
        return Footprint.geometry().min(shape, axis);
    }

    @Override
    public double max(Footprint shape, int axis) {
        return Footprint.geometry().max(shape, axis);
    }

    @Override
    public String toString() {
        return name();
    }
}
