package org.geomis.formats;

import java.util.Collection;

/**
 * A field that records gain on their way out, after their own.
 *
 * @param numeric whether its values are numbers, which JSON writes without quotes
 */
public record AddedField(String name, boolean numeric) {
    public static final AddedField BLOCKED_BY = new AddedField("blocked_by", false);
    public static final AddedField MIN_ZOOM = new AddedField("minzoom", true);

    /** Returns the name, with a number after it if it is taken. */
    public String nameBeside(Collection<String> taken) {
        String free = name;
        for (int number = 2; taken.contains(free); number++) {
            free = name + "_" + number;
        }
        return free;
    }
}
