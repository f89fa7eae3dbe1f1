package org.geomis.formats;

import java.util.Collection;

/**
 * A field that records gain on their way out, after their own.
 *
 * @param type that of its values, which come as text
 */
public record AddedField(String name, Type type) {
    /** What a field holds. */
    public enum Type {
        TEXT,
        INTEGER,
        DECIMAL
    }

    public boolean numeric() {
        return type != Type.TEXT;
    }

    /** Returns the name, with a number after it if it is taken. */
    public String nameBeside(Collection<String> taken) {
        String free = name;
        for (int number = 2; taken.contains(free); number++) {
            free = name + "_" + number;
        }
        return free;
    }
}
