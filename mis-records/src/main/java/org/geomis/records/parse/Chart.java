package org.geomis.records.parse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Scales the extent of a file's coordinates to the pixels of {@code --fit}, with the greatest y at the top. */
public final class Chart {
    private final List<BigDecimal> pixels;
    private final List<BigDecimal> low = new ArrayList<>();
    private final List<BigDecimal> high = new ArrayList<>();
    private boolean measured;

    /** Until it is {@linkplain #finish finished}, it only takes note of the places. Without pixels it does nothing. */
    public Chart(List<BigDecimal> pixels) {
        this.pixels = pixels;
        measured = pixels.isEmpty();
    }

    public boolean isMeasured() {
        return measured;
    }

    public void finish() {
        measured = true;
    }

    Position.Place map(Position.Place place) {
        if (!measured) {
            for (int axis = 0; axis < 2; axis++) {
                if (low.size() == axis) {
                    low.add(place.low().get(axis));
                    high.add(place.high().get(axis));
                }
                low.set(axis, low.get(axis).min(place.low().get(axis)));
                high.set(axis, high.get(axis).max(place.high().get(axis)));
            }
        }
        if (!measured || low.isEmpty()) {
            return place;
        }
        return new Position.Place(
                List.of(
                        scale(0, place.low().get(0).subtract(low.get(0))),
                        scale(1, high.get(1).subtract(place.high().get(1)))),
                List.of(
                        scale(0, place.high().get(0).subtract(low.get(0))),
                        scale(1, high.get(1).subtract(place.low().get(1)))));
    }

    private BigDecimal scale(int axis, BigDecimal offset) {
        BigDecimal extent = high.get(axis).subtract(low.get(axis));
        return extent.signum() == 0
                ? offset
                : offset.multiply(pixels.get(axis)).divide(extent, 4, RoundingMode.HALF_EVEN);
    }
}
