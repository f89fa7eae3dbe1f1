package org.geomis.icalendar;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Streams;
import com.google.common.primitives.Longs;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;

/** The VEVENTs of one UID: that with the rule, those that change its occurrences, and older versions of either. */
final class Series {
    /** Its UID, with its start if another event has that too; empty without one. */
    final String name;

    final List<Component> events = new ArrayList<>();

    private Series(String name) {
        this.name = name;
    }

    /** Returns the series of some events, in their order. Events of one UID and SEQUENCE that start apart are no versions of one. */
    static List<Series> of(List<Component> events) {
        List<Series> all = new ArrayList<>();
        Map<String, Series> byName = new HashMap<>();
        Map<List<?>, String> firstStarts = new HashMap<>();
        for (Component event : events) {
            String uid = event.text("UID");
            String start = event.text("DTSTART");
            boolean apart = !uid.isEmpty()
                    && !isException(event)
                    && !firstStarts
                            .computeIfAbsent(List.of(uid, sequence(event)), key -> start)
                            .equals(start);
            Series series = uid.isEmpty()
                    ? new Series(uid)
                    : byName.computeIfAbsent(apart ? uid + " at " + start : uid, Series::new);
            if (series.events.isEmpty()) {
                all.add(series);
            }
            series.events.add(event);
        }
        return all;
    }

    private static boolean isException(Component event) {
        return event.first("RECURRENCE-ID").isPresent();
    }

    private static long sequence(Component event) {
        return Objects.requireNonNullElse(Longs.tryParse(event.text("SEQUENCE")), 0L);
    }

    static boolean isCancelled(Component event) {
        return event.says("STATUS", "CANCELLED");
    }

    /** Returns the occurrences of each event that has any. */
    ListMultimap<Component, Timing.Span> occurrences(Function<Component, Timing> timings, LocalDate lastDay) {
        ListMultimap<Component, Timing.Span> found =
                MultimapBuilder.linkedHashKeys().arrayListValues().build();
        List<Component> oldestFirst = events.stream()
                .sorted(Comparator.comparingLong(Series::sequence))
                .toList();
        Component main = Streams.findLast(oldestFirst.stream().filter(event -> !isException(event)))
                .orElse(null);
        if (main != null && isCancelled(main)) {
            return found;
        }
        Timing rule = timings.apply(main != null ? main : oldestFirst.get(0));
        NavigableMap<Instant, Timing> changed = new TreeMap<>();
        oldestFirst.stream()
                .filter(Series::isException)
                .forEachOrdered(event ->
                        changed.put(rule.named(Stamp.of(event.require("RECURRENCE-ID"))), timings.apply(event)));
        NavigableMap<Instant, Timing> onward = new TreeMap<>(Maps.filterValues(
                changed,
                each -> each.event.require("RECURRENCE-ID").parameter("RANGE").equalsIgnoreCase("THISANDFUTURE")));
        for (Timing.Span span :
                main == null ? List.<Timing.Span>of() : rule.spans(lastDay).values()) {
            Map.Entry<Instant, Timing> shift = onward.floorEntry(span.start());
            if (changed.containsKey(span.start())) {
                continue;
            }
            if (shift == null) {
                found.put(rule.event, span);
            } else {
                Timing later = shift.getValue();
                found.put(
                        later.event,
                        later.span(
                                later.start.local().plus(Duration.between(rule.local(shift.getKey()), span.local()))));
            }
        }
        changed.values().forEach(each -> found.put(each.event, each.span(each.start.local())));
        found.keySet().removeIf(Series::isCancelled);
        return found;
    }
}
