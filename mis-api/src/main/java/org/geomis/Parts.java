package org.geomis;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.List;

/**
 * A shape that needs all of its parts, such as a room and a speaker, or the meetings of a course; see {@link Geometry#parts}.
 * The parts may overlap each other.
 *
 * @param shapes from 1 to 65,536 parts
 * @param <S> the type of the parts
 */
public record Parts<S>(List<S> shapes) {
    private static final int MOST = 1 << 16;

    /** Copies the list, and refuses nulls. */
    public Parts {
        shapes = ImmutableList.copyOf(shapes);
        checkArgument(
                !shapes.isEmpty() && shapes.size() <= MOST,
                "a shape has from 1 to 65,536 parts, not %s",
                shapes.size());
    }

    /** Returns the shape of these parts. */
    public static <S> Parts<S> of(List<S> shapes) {
        return new Parts<>(shapes);
    }

    @Override
    public String toString() {
        return "all of " + shapes;
    }
}
