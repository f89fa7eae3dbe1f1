package org.geomis.cli;

import static org.geomis.formats.Refusal.quote;

import com.google.common.hash.Hashing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.geomis.formats.BadRecord;
import org.geomis.records.Cursor;
import org.geomis.records.options.RecordOptions;
import org.geomis.records.shape.Entry;
import org.geomis.solve.LiveSets;

/** Makes the events of {@code --together} into events about whole objects. A part is known by its id, or else by its shape. */
final class PartEvents {
    /** No id starts with this, since ids have no spaces around them. */
    private static final String UNNAMED = " ";

    /** The name of the one part of a record that stands alone, under its own id. */
    private static final String ALONE = UNNAMED + "alone";

    private final LiveSets sets;
    private final Map<String, String> objectOfPart = new HashMap<>();

    PartEvents(LiveSets sets) {
        this.sets = sets;
        sets.forEach(held -> held.entry()
                .alternatives()
                .forEach(part -> remember(part.name(), held.entry().id())));
    }

    private void remember(String part, String object) {
        if (!part.startsWith(UNNAMED)) {
            objectOfPart.put(part, object);
        }
    }

    /** Returns the object of an event: its value, or else that of its part, or else the part alone. */
    String object(Cursor event) {
        String part = event.partId();
        String value = event.value(RecordOptions.TOGETHER);
        String known = objectOfPart.get(part);
        if (known != null && !value.isEmpty() && !value.equals(known)) {
            throw new BadRecord(
                    quote(part) + " is a part of " + quote(known) + "; remove it before it joins another object");
        }
        if (part.isEmpty() && value.isEmpty()) {
            throw new BadRecord("the event has neither an id nor a value for --together");
        }
        String object = known != null ? known : value.isEmpty() ? part : value;
        boolean alone = known == null && value.isEmpty();
        if (alone
                ? event.isPut() && sets.contains(object) && !isAlone(object)
                : isAlone(object) || (known == null && isAlone(part))) {
            throw new BadRecord(quote(isAlone(part) ? part : object)
                    + " would name both a record that stands alone and an object of parts, or a part; remove it first");
        }
        return object;
    }

    private boolean isAlone(String id) {
        return sets.contains(id) && sets.held(id).entry().first().name().equals(ALONE);
    }

    void put(Cursor event, Entry.Alternative place, Consumer<Entry> putting) {
        String object = object(event);
        String part = event.value(RecordOptions.TOGETHER).isEmpty() && !objectOfPart.containsKey(event.partId())
                ? ALONE
                : event.partId().isEmpty()
                        ? UNNAMED
                                + Hashing.farmHashFingerprint64()
                                        .hashUnencodedChars(place.parts().toString())
                        : event.partId();
        putting.accept(new Entry(object, List.of(place.withName(part))));
        remember(part, object);
    }

    /** Without an id, the whole object goes. */
    void remove(Cursor event, BiConsumer<String, String> removing) {
        String object = object(event);
        String part = event.partId();
        if (part.isEmpty() && sets.contains(object)) {
            sets.held(object).entry().alternatives().forEach(each -> objectOfPart.remove(each.name()));
        }
        objectOfPart.remove(part);
        removing.accept(object, isAlone(object) ? "" : part);
    }
}
