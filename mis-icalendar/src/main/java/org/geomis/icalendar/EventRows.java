package org.geomis.icalendar;

import static java.util.Objects.requireNonNull;
import static org.geomis.formats.Refusal.refuseIf;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.geomis.formats.Bytes;
import org.geomis.formats.Copier;
import org.geomis.formats.Decisions;
import org.geomis.formats.Header;
import org.geomis.formats.Rows;
import org.jspecify.annotations.Nullable;

/** The events that take time. All else in the file is a comment, which each output has too. */
final class EventRows implements Rows {
    /** The columns that are not properties. */
    private static final ImmutableList<String> OWN = ImmutableList.of("series", "start", "end");

    /** These hold several values between commas. */
    private static final ImmutableSet<String> LISTS = ImmutableSet.of("CATEGORIES", "RESOURCES");

    /** These are columns even if no event has them, as in a selection or among obstacles. */
    private static final String USUAL =
            "X-.+|ATTENDEE|CATEGORIES|CLASS|COLOR|COMMENT|CONTACT|DESCRIPTION|LOCATION|ORGANIZER|PRIORITY|RELATED-TO|RESOURCES|STATUS|TRANSP|UID|URL";

    /** A row, or without an event a comment. */
    private record Piece(Bytes raw, @Nullable Component event, String series, List<Occurrence> occurrences) {}

    private final CalendarText text;
    private final Schedule schedule;
    private final Header header;
    private final List<String> columns = new ArrayList<>(OWN);
    private final Set<String> present = new HashSet<>();
    private final Iterator<Component> events;
    private final Map<Component, Series> byFirstEvent = new HashMap<>();
    private final Deque<Piece> coming = new ArrayDeque<>();
    private Piece current = comment(Bytes.of(""));
    private long line;

    /** The end of the text that rows have covered. */
    private int done;

    EventRows(CalendarText text, Decisions decisions) {
        this.text = text;
        List<Component> all = text.calendars.stream()
                .flatMap(calendar -> calendar.children("VEVENT"))
                .toList();
        refuseIf(
                all.isEmpty()
                        && text.calendars.stream()
                                .anyMatch(calendar ->
                                        calendar.children.stream().anyMatch(child -> !child.name.equals("VTIMEZONE"))),
                "the calendar has no VEVENT, and only events are read");
        List<Series> series = Series.of(all);
        series.forEach(each -> byFirstEvent.put(each.events.get(0), each));
        events = all.iterator();
        all.forEach(event -> event.properties.forEach(property -> present.add(property.name())));
        schedule = new Schedule(text.calendars, series, decisions);
        columns.add("summary");
        if (all.stream().anyMatch(event -> !priority(event).isEmpty())) {
            columns.add("priority");
        }
        header = new Header(
                columns,
                Set.of(),
                Map.of(
                        Header.Role.SERIES,
                        "series",
                        Header.Role.START,
                        "start",
                        Header.Role.END,
                        "end",
                        Header.Role.RANK,
                        "priority"),
                this::column);
    }

    private OptionalInt column(String name) {
        String property = property(name);
        if (!present.contains(property) && !property.matches(USUAL)) {
            return OptionalInt.empty();
        }
        if (!columns.contains(name)) {
            columns.add(name);
        }
        return OptionalInt.of(columns.indexOf(name));
    }

    /** Zero is none. */
    private static String priority(Component event) {
        return event.says("PRIORITY", "0") ? "" : event.text("PRIORITY");
    }

    private static Piece comment(Bytes raw) {
        return new Piece(raw, null, "", List.of());
    }

    private void passTo(int position) {
        if (done < position) {
            coming.add(comment(text.slice(done, position)));
        }
        done = position;
    }

    @Override
    public boolean next() {
        while (coming.isEmpty() && events.hasNext()) {
            Component event = events.next();
            line = event.line;
            passTo(event.from);
            done = event.to;
            Series series = byFirstEvent.get(event);
            if (series != null) {
                queue(series);
            }
        }
        if (coming.isEmpty()) {
            passTo(text.length());
        }
        if (coming.isEmpty()) {
            return false;
        }
        current = coming.remove();
        line = current.event == null ? line : current.event.line;
        return true;
    }

    /** An event that takes no time, such as a cancelled occurrence, travels with the next of its series that does, or else with the last. */
    private void queue(Series series) {
        Map<Component, List<Occurrence>> times = schedule.occurrences(series);
        ByteArrayOutputStream raw = new ByteArrayOutputStream();
        int left = times.size();
        Component last = null;
        for (Component event : series.events) {
            Bytes own = text.slice(event.from, event.to);
            raw.write(own.array(), own.offset(), own.length());
            if (times.containsKey(event)) {
                last = event;
                if (--left > 0) {
                    add(raw, event, series, times);
                }
            }
        }
        add(raw, last, series, times);
    }

    private void add(
            ByteArrayOutputStream raw,
            @Nullable Component event,
            Series series,
            Map<Component, List<Occurrence>> times) {
        coming.add(new Piece(
                new Bytes(raw.toByteArray(), 0, raw.size()), event, series.name, times.getOrDefault(event, List.of())));
        raw.reset();
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public boolean isComment() {
        return current.event == null;
    }

    private String property(int column) {
        return property(columns.get(column));
    }

    private static String property(String name) {
        return Ascii.toUpperCase(name).replace('_', '-');
    }

    @Override
    public String field(int column) {
        return switch (column) {
            case 0 -> current.series;
            case 1 -> occurrences().get(0).start().toString();
            case 2 -> occurrences().get(0).end().toString();
            default ->
                property(column).equals("PRIORITY")
                        ? priority(requireNonNull(current.event))
                        : String.join(",", elements(column));
        };
    }

    /** An address is in lower case, as programs differ in that. */
    @Override
    public List<String> elements(int column) {
        if (column < OWN.size()) {
            return List.of(field(column));
        }
        return requireNonNull(current.event)
                .all(property(column))
                .flatMap(each -> LISTS.contains(each.name()) ? each.elements() : Stream.of(each.text()))
                .map(value -> value.matches("(?i)mailto:.*") ? Ascii.toLowerCase(value) : value)
                .toList();
    }

    @Override
    public List<Occurrence> occurrences() {
        return current.occurrences;
    }

    @Override
    public @Nullable String added(String name) {
        return Strings.emptyToNull(requireNonNull(current.event).text(EventCopier.property(name)));
    }

    @Override
    public Decimals decimals() {
        return Decimals.ALWAYS_POINT;
    }

    @Override
    public Bytes raw() {
        return current.raw;
    }

    @Override
    public Copier copier() {
        return new EventCopier(text.lineEnd);
    }
}
