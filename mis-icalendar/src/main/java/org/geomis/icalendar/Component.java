package org.geomis.icalendar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Refusal;
import org.jspecify.annotations.Nullable;

/** What stands between a BEGIN and its END. */
final class Component {
    final String name;
    final long line;
    final @Nullable Component parent;
    final List<Property> properties = new ArrayList<>();
    final List<Component> children = new ArrayList<>();

    /** Its place in the text, with the end of its last line. */
    final int from;

    int to;

    Component(String name, long line, @Nullable Component parent, int from) {
        this.name = name;
        this.line = line;
        this.parent = parent;
        this.from = from;
    }

    Stream<Property> all(String property) {
        return properties.stream()
                .filter(each -> each.name().equals(property) && !each.value().isEmpty());
    }

    Optional<Property> first(String property) {
        return all(property).findFirst();
    }

    Property require(String property) {
        return first(property)
                .orElseThrow(() -> new BadRecord("the " + Refusal.printable(name) + " has no " + property));
    }

    /** Returns the text of a property; empty without it. */
    String text(String property) {
        return first(property).map(Property::text).orElse("");
    }

    boolean says(String property, String word) {
        return text(property).equalsIgnoreCase(word);
    }

    Stream<Component> children(String kind) {
        return children.stream().filter(child -> child.name.equals(kind));
    }
}
