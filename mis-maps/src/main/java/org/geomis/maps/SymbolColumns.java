package org.geomis.maps;

import com.carrotsearch.hppc.DoubleArrayList;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Symbols by number. Those at points are kept as numbers side by side, and made anew when asked for: a large map is read many
 * times, and the objects that it was given as lie all over the memory.
 */
final class SymbolColumns {
    private static final ImmutableList<Anchor> ANCHORS = ImmutableList.copyOf(Anchor.values());

    private final DoubleArrayList numbers = new DoubleArrayList();
    private final List<Symbol.Body> others = new ArrayList<>();

    /** Where the numbers of a box start, or the complement of another's index. */
    private final int[] bodies;

    private final byte[] anchors;

    SymbolColumns(int size, IntFunction<Symbol> symbols) {
        bodies = new int[size];
        anchors = new byte[size];
        Symbol.Body last = null;
        for (int at = 0; at < size; at++) {
            Symbol symbol = symbols.apply(at);
            Symbol.Body body = symbol.body;
            anchors[at] = (byte) ANCHORS.indexOf(symbol.anchor());
            if (body.equals(last)) {
                bodies[at] = bodies[at - 1];
            } else if (body.form() == Symbol.Form.BOX) {
                bodies[at] = numbers.size();
                numbers.add(
                        body.place().west(),
                        body.place().north(),
                        body.width(),
                        body.height(),
                        body.markerSide(),
                        body.padding());
            } else {
                bodies[at] = ~others.size();
                others.add(body);
            }
            last = body;
        }
        numbers.trimToSize();
    }

    /** Writes the left, right, top and bottom of a box at a point, but for rounding and the copy of the world. Returns false for another symbol. */
    boolean roughly(int index, double world, double[] into) {
        int at = bodies[index];
        if (at < 0) {
            return false;
        }
        double[] own = numbers.buffer;
        Anchor anchor = ANCHORS.get(anchors[index]);
        into[0] = own[at] * world
                + (0.5 - anchor.shareLeft()) * own[at + 4]
                - anchor.shareLeft() * own[at + 2]
                - own[at + 5];
        into[1] = into[0] + own[at + 2] + 2 * own[at + 5];
        into[2] = own[at + 1] * world
                + (0.5 - anchor.shareAbove()) * own[at + 4]
                - anchor.shareAbove() * own[at + 3]
                - own[at + 5];
        into[3] = into[2] + own[at + 3] + 2 * own[at + 5];
        return into[1] - into[0] < world;
    }

    Symbol get(int index) {
        int at = bodies[index];
        double[] own = numbers.buffer;
        Symbol.Body body = at < 0
                ? others.get(~at)
                : new Symbol.Body(
                        Symbol.Form.BOX,
                        new Symbol.Place(own[at], own[at + 1], own[at], own[at + 1], null),
                        own[at + 2],
                        own[at + 3],
                        own[at + 4],
                        own[at + 5]);
        return new Symbol(body, ANCHORS.get(anchors[index]));
    }
}
