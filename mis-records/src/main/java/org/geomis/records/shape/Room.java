package org.geomis.records.shape;

/**
 * Where shapes can conflict: in one group, over one resource.
 *
 * @param resource empty without {@code --resource}
 */
public record Room(String group, String resource) implements Comparable<Room> {
    public static final Room PLAIN = new Room("", "");

    /** The resource of a record that names none, which it shares with no other. */
    public static final String NO_RESOURCE = "\0";

    private static final String TEXT = "\1";

    /** Returns the room in which labels keep away from those with the same text. */
    public static Room ofText(String text) {
        return new Room("", TEXT + text);
    }

    /** Returns whether this is such a room, which has no obstacles and is not drawn. */
    public boolean isOfText() {
        return resource.startsWith(TEXT);
    }

    /** Names it in a picture. */
    public String title() {
        return resource.isEmpty() || resource.equals(NO_RESOURCE)
                ? group
                : group.isEmpty() ? resource : group + " / " + resource;
    }

    @Override
    public int compareTo(Room other) {
        return group.equals(other.group) ? resource.compareTo(other.resource) : group.compareTo(other.group);
    }
}
