package org.geomis.formats.io;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Gives a column to each unlisted field that options name, beyond any that a row can have. */
public final class UnlistedColumns {
    public static final int FIRST = Integer.MAX_VALUE - Limits.COLUMNS;

    private final List<String> names = new ArrayList<>();

    public OptionalInt column(String name) {
        if (!names.contains(name)) {
            names.add(name);
        }
        return OptionalInt.of(FIRST + names.indexOf(name));
    }

    public String name(int column) {
        return names.get(column - FIRST);
    }
}
