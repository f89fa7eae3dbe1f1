package org.geomis.icalendar;

import static org.geomis.formats.FileOptions.ZONE;

import com.google.common.collect.Comparators;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Streams;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.geomis.formats.BadRecord;
import org.geomis.formats.Decisions;
import org.geomis.formats.Row;
import org.jspecify.annotations.Nullable;

/** What turns a file's events into occurrences: the zone of its dates, the end of its endless series, and what is free time. */
final class Schedule {
    private static final LocalDate LONG_AGO = LocalDate.of(1, 1, 1);

    private final Zones zones = new Zones();

    /** Null if no time has a zone. */
    private final @Nullable ZoneId home;

    private final LocalDate lastDay;
    private final boolean freeIsBusy;

    /** Fills in the options that say these things, where the file needs them. */
    Schedule(List<Component> calendars, List<Series> all, Decisions decisions) {
        List<Component> events =
                all.stream().flatMap(series -> series.events.stream()).toList();
        fillZone(calendars, events, decisions);
        home = decisions.options().get(ZONE);
        if (events.stream().anyMatch(Schedule::isFree)) {
            decisions.doubt(
                    CalendarFormat.TRANSPARENT,
                    "busy",
                    "events that the calendar shows as free conflict like others, as with --transparent busy; to keep them all, give --transparent free");
        }
        freeIsBusy = decisions.options().get(CalendarFormat.TRANSPARENT) != CalendarFormat.Transparent.FREE;
        if (!decisions.stated().has(CalendarFormat.UNTIL)
                && events.stream()
                        .anyMatch(event -> event.first("RRULE").isPresent()
                                && !Series.isCancelled(event)
                                && unlessBad(() -> timing(event).isEndless(), false))) {
            LocalDate cut = Comparators.min(lastNamedDay(all).plusYears(1), LocalDate.of(9998, 12, 31));
            decisions.doubt(
                    CalendarFormat.UNTIL,
                    cut.toString(),
                    "endless series are cut after " + cut
                            + ", a year past the calendar's last date; --until gives another day");
        }
        lastDay = decisions.options().get(CalendarFormat.UNTIL, LONG_AGO);
    }

    private static boolean isFree(Component event) {
        return event.says("TRANSP", "TRANSPARENT");
    }

    /** A bad event is reported when its row is read. */
    private static <T> T unlessBad(Supplier<T> value, T otherwise) {
        try {
            return value.get();
        } catch (BadRecord bad) {
            return otherwise;
        }
    }

    private void fillZone(List<Component> calendars, List<Component> events, Decisions decisions) {
        Multiset<String> used = LinkedHashMultiset.create();
        events.forEach(event -> used.addAll(unlessBad(
                () -> event.all("DTSTART").map(start -> Stamp.of(start).zone()).toList(), List.of())));
        boolean floating = used.elementSet().remove("");
        Optional<ZoneId> declared = calendars.stream()
                .flatMap(calendar -> calendar.all("X-WR-TIMEZONE"))
                .flatMap(name -> Zones.usual(name.text()).stream())
                .findFirst();
        if (floating && declared.isPresent()) {
            decisions.fill(ZONE, declared.get().getId(), "the calendar's X-WR-TIMEZONE");
        } else if (floating && !used.isEmpty()) {
            used.elementSet().remove(Stamp.UTC);
            Optional<ZoneId> usual = used.elementSet().stream()
                    .max(Comparator.comparingInt(used::count))
                    .flatMap(zone -> events.stream()
                            .filter(event -> event.first("DTSTART")
                                    .filter(start -> start.parameter("TZID").equals(zone))
                                    .isPresent())
                            .max(Comparator.comparing(event -> event.text("DTSTART"))))
                    .flatMap(latest -> unlessBad(() -> zones.like(latest), Optional.<ZoneId>empty()));
            String name = usual.map(ZoneId::getId).orElse("UTC");
            if (usual.isPresent() && used.elementSet().size() == 1) {
                decisions.fill(ZONE, name, "it has the clock of the one zone that the events name");
            } else {
                decisions.doubt(
                        ZONE,
                        name,
                        "whole days and times without a zone are read in " + name + "; --zone names another");
            }
        }
    }

    /** The time of an export counts too, so that an old series reaches the present. */
    private LocalDate lastNamedDay(List<Series> all) {
        return all.stream()
                .flatMap(series -> unlessBad(
                        () -> Streams.concat(
                                series.occurrences(this::timing, LONG_AGO).values().stream()
                                        .map(span -> LocalDate.ofInstant(span.end(), ZoneOffset.UTC)),
                                series.events.stream()
                                        .flatMap(event ->
                                                Stream.of("DTSTART", "DTSTAMP").flatMap(event::all))
                                        .map(each -> unlessBad(
                                                () -> Stamp.of(each).local().toLocalDate(), LONG_AGO))),
                        Stream.<LocalDate>empty()))
                .max(Comparator.naturalOrder())
                .orElse(LONG_AGO);
    }

    private Timing timing(Component event) {
        return new Timing(event, zones, home == null ? ZoneOffset.UTC : home);
    }

    /** Returns the times that the events of a series take; those that take none are left out. */
    Map<Component, List<Row.Occurrence>> occurrences(Series series) {
        Map<Component, List<Row.Occurrence>> found = new LinkedHashMap<>();
        series.occurrences(this::timing, lastDay).asMap().forEach((event, spans) -> {
            boolean local = home == null && timing(event).start.zone().isEmpty();
            Function<Instant, Temporal> time =
                    instant -> local ? LocalDateTime.ofInstant(instant, ZoneOffset.UTC) : instant;
            if (freeIsBusy || !isFree(event)) {
                found.put(
                        event,
                        spans.stream()
                                .map(span -> new Row.Occurrence(time.apply(span.start()), time.apply(span.end())))
                                .toList());
            }
        });
        return found;
    }
}
