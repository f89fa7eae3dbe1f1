package org.geomis.icalendar;

import static org.geomis.formats.Refusal.quote;

import com.google.common.collect.Streams;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomis.formats.BadRecord;
import org.jspecify.annotations.Nullable;

/** The zones that the TZIDs of a file name. Nothing is fetched. */
final class Zones {
    /** The last change of a VTIMEZONE that is worked out. */
    private static final LocalDate LAST_DAY = LocalDate.of(2300, 1, 1);

    private record Key(@Nullable Component calendar, String name) {}

    private final Map<Key, Zone> known = new HashMap<>();

    /**
     * Returns the zone of a TZID. The world's own rules come first for a name of theirs, since most programs write only a
     * part of them, and then the calendar's.
     */
    Zone of(Component event, String name) {
        return known.computeIfAbsent(
                new Key(event.parent, name),
                key -> standard(name)
                        .map(Zone::of)
                        .or(() -> Stream.ofNullable(event.parent)
                                .flatMap(calendar -> calendar.children("VTIMEZONE"))
                                .filter(zone -> zone.text("TZID").equals(name) && !zone.children.isEmpty())
                                .findFirst()
                                .map(Zones::defined))
                        .or(() -> usual(name).map(Zone::of))
                        .orElseThrow(() -> new BadRecord(
                                "the zone " + quote(name) + " is unknown, and the calendar has no VTIMEZONE for it")));
    }

    /** Abbreviations such as CET are left out, since programs mean other things by them. */
    private static Optional<ZoneId> standard(String name) {
        return name.equals(Stamp.UTC)
                ? Optional.of(ZoneId.of("UTC"))
                : name.contains("/") ? named(name) : Optional.empty();
    }

    private static Optional<ZoneId> named(String name) {
        try {
            return Optional.of(ZoneId.of(name));
        } catch (DateTimeException unknown) {
            return Optional.empty();
        }
    }

    /** Returns the zone that is known by a name: the world's, also behind a program's prefix. */
    static Optional<ZoneId> usual(String name) {
        return standard(name).or(() -> named(name)).or(() -> named(name.replaceFirst("^/.*?/(?=[A-Z][a-z]+/)|^/", "")));
    }

    /** Returns a zone of the world for that of an event's start: by its name, or else one with the same clock in that year. */
    Optional<ZoneId> like(Component event) {
        Stamp start = Stamp.of(event.require("DTSTART"));
        Zone own = of(event, start.zone());
        List<LocalDateTime> noons = IntStream.rangeClosed(-183, 183)
                .mapToObj(day -> start.local().plusDays(day).with(LocalTime.NOON))
                .toList();
        return Stream.concat(
                        usual(start.zone()).stream(),
                        ZoneId.getAvailableZoneIds().stream()
                                .filter(name -> name.contains("/"))
                                .sorted()
                                .map(ZoneId::of))
                .filter(id ->
                        noons.stream().allMatch(noon -> Zone.of(id).at(noon).equals(own.at(noon))))
                .findFirst();
    }

    private static Zone defined(Component zone) {
        NavigableMap<LocalDateTime, ZoneOffset> after = new TreeMap<>();
        NavigableMap<LocalDateTime, ZoneOffset> before = new TreeMap<>();
        for (Component period : zone.children) {
            ZoneOffset from = offset(period.require("TZOFFSETFROM"));
            ZoneOffset to = offset(period.require("TZOFFSETTO"));
            LocalDateTime first = Stamp.of(period.require("DTSTART")).local();
            before.put(first, from);
            Streams.concat(
                            Stream.of(first),
                            period.all("RDATE")
                                    .flatMap(dates -> dates.elements()
                                            .map(date -> Stamp.of(dates, date).local())),
                            period.all("RRULE")
                                    .flatMap(rule -> new Rule(rule, new Stamp(first, false, ""))
                                            .laterStarts(Zone.of(from), LAST_DAY).stream()))
                    .forEach(onset -> after.put(
                            onset.plusSeconds(Math.max(0, to.getTotalSeconds() - from.getTotalSeconds())), to));
        }
        return local -> local.toInstant(Objects.requireNonNullElse(after.floorEntry(local), before.firstEntry())
                .getValue());
    }

    private static ZoneOffset offset(Property property) {
        try {
            return ZoneOffset.of(property.value());
        } catch (DateTimeException other) {
            throw new BadRecord(
                    property.name() + " is " + quote(property.value()) + ", which is no offset such as +0100");
        }
    }
}
