package org.geomis.icalendar;

import static org.geomis.formats.Refusal.quote;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.Streams;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomis.formats.BadRecord;

/** When one VEVENT takes place, by its own properties. */
final class Timing {
    private static final Pattern DURATION = Pattern.compile(
            "(?i)\\+?P(?=.*\\d)(?:(\\d{1,5})W)?(?:(\\d{1,6})D)?(?:T(?:(\\d{1,7})H)?(?:(\\d{1,9})M)?(?:(\\d{1,9})S)?)?");

    /** One occurrence, which starts at {@code local} on the clock of its series. */
    record Span(LocalDateTime local, Instant start, Instant end) {}

    /** Days are counted on the clock, and the rest exactly. */
    private record Length(long days, Duration rest) {}

    final Component event;
    final Stamp start;
    private final Zones zones;
    private final Zone zone;
    private final Length length;
    private final List<Rule> rules;

    /** Dates and floating times are in the zone {@code home}. */
    Timing(Component event, Zones zones, ZoneId home) {
        this.event = event;
        this.zones = zones;
        if (event.first("EXRULE").isPresent()) {
            throw new BadRecord("the event has an EXRULE, which RFC 5545 has withdrawn");
        }
        start = Stamp.of(event.first("DTSTART")
                .or(() -> event.first("RECURRENCE-ID"))
                .orElseGet(() -> event.require("DTSTART")));
        zone = start.zone().isEmpty() ? Zone.of(home) : zones.of(event, start.zone());
        Length written = event.first("DTEND")
                .map(end -> between(start, Stamp.of(end)))
                .or(() -> event.first("DURATION").map(each -> length(each.value())))
                .orElse(new Length(0, Duration.ZERO));
        length = start.isDate() && written.days == 0 && written.rest.isZero() ? new Length(1, Duration.ZERO) : written;
        rules = event.all("RRULE").map(rule -> new Rule(rule, start)).toList();
    }

    private Length between(Stamp from, Stamp to) {
        Length found = from.isDate() && to.isDate()
                ? new Length(ChronoUnit.DAYS.between(from.local(), to.local()), Duration.ZERO)
                : new Length(0, Duration.between(at(from), at(to)));
        if (found.days < 0 || found.rest.isNegative()) {
            throw new BadRecord("the event ends before it starts");
        }
        return found;
    }

    private static Length length(String text) {
        Matcher form = DURATION.matcher(text);
        if (!form.matches()) {
            throw new BadRecord("the duration " + quote(text) + " is negative, or unlike PT1H30M");
        }
        long[] parts = IntStream.rangeClosed(1, 5)
                .mapToLong(part -> Long.parseLong(Objects.requireNonNullElse(form.group(part), "0")))
                .toArray();
        return new Length(
                7 * parts[0] + parts[1],
                Duration.ofHours(parts[2]).plusMinutes(parts[3]).plusSeconds(parts[4]));
    }

    private Zone zoneOf(Stamp stamp) {
        return stamp.zone().isEmpty() ? zone : zones.of(event, stamp.zone());
    }

    private Instant at(Stamp stamp) {
        return zoneOf(stamp).at(stamp.local());
    }

    /** Returns the start of the occurrence that an exception names, which programs write as a date or a time whatever the series has. */
    Instant named(Stamp stamp) {
        if (start.isDate()) {
            LocalDateTime local = stamp.zone().equals(Stamp.UTC)
                            && stamp.local().toLocalTime().toSecondOfDay() != 0
                    ? stamp.local().plusHours(12)
                    : stamp.local();
            return zone.at(local.truncatedTo(ChronoUnit.DAYS));
        }
        return stamp.isDate() ? zone.at(stamp.local().with(start.local().toLocalTime())) : at(stamp);
    }

    /** Returns the time on this event's clock. */
    LocalDateTime local(Instant instant) {
        LocalDateTime guess = LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
        for (int round = 0; round < 2; round++) {
            guess = guess.plus(Duration.between(zone.at(guess), instant));
        }
        return guess;
    }

    Span span(LocalDateTime local) {
        return span(local, zone.at(local), length);
    }

    private Span span(LocalDateTime local, Instant from, Length own) {
        return new Span(local, from, (own.days == 0 ? from : zone.at(local.plusDays(own.days))).plus(own.rest));
    }

    boolean isEndless() {
        return rules.stream().anyMatch(Rule::isEndless);
    }

    /** Returns its occurrences in order, by their starts. */
    NavigableMap<Instant, Span> spans(LocalDate lastDay) {
        NavigableMap<Instant, Span> spans = new TreeMap<>();
        Streams.concat(
                        Stream.of(span(start.local())),
                        rules.stream()
                                .flatMap(rule -> rule.laterStarts(zone, lastDay).stream())
                                .map(this::span),
                        event.all("RDATE").flatMap(dates -> dates.elements().map(date -> added(dates, date))))
                .forEachOrdered(span -> spans.put(span.start, span));
        Set<LocalDate> days = new HashSet<>();
        event.all("EXDATE")
                .flatMap(dates -> dates.elements().map(date -> Stamp.of(dates, date)))
                .forEach(stamp -> {
                    spans.remove(named(stamp));
                    if (stamp.isDate()) {
                        days.add(stamp.local().toLocalDate());
                    }
                });
        spans.values().removeIf(span -> days.contains(span.local.toLocalDate()));
        return spans;
    }

    /** An RDATE may be a period, with an end or a duration of its own. */
    private Span added(Property dates, String date) {
        List<String> ends = Splitter.on('/').limit(2).splitToList(date);
        Stamp from = Stamp.of(dates, ends.get(0));
        String to = ends.get(ends.size() - 1);
        Instant begins = ends.size() == 1 ? named(from) : at(from);
        return span(
                local(begins),
                begins,
                ends.size() == 1
                        ? length
                        : Ascii.toUpperCase(to).contains("P") ? length(to) : between(from, Stamp.of(dates, to)));
    }
}
