package org.geomis.icalendar;

import static com.google.common.base.Preconditions.checkArgument;
import static org.geomis.formats.Refusal.quote;

import com.google.common.base.Ascii;
import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import net.fortuna.ical4j.model.Recur;
import org.geomis.formats.BadRecord;
import org.jspecify.annotations.Nullable;

/** An RRULE, on the clock of its start. The library has its pattern; its end is kept here, where the zone is known. */
final class Rule {
    /** The most parts that an object has. */
    private static final int MOST_STARTS = 1 << 16;

    private static final int MOST_TRIES = 1 << 22;

    /** Programs write an end this far off for a series that has none. */
    private static final int ENDLESS_YEARS = 100;

    /** The library gives up in silence after so many periods without a start, by default fewer than the days between leap days. */
    private static final int MOST_EMPTY_PERIODS = 1 << 17;

    static {
        System.setProperty(Recur.KEY_MAX_INCREMENT_COUNT, Integer.toString(MOST_EMPTY_PERIODS));
    }

    private final Property source;
    private final LocalDateTime first;
    private final Recur<LocalDateTime> pattern;
    private final Predicate<LocalDateTime> admitted;
    private final int count;
    private final @Nullable Stamp until;

    Rule(Property source, Stamp origin) {
        this.source = source;
        first = origin.local();
        Map<String, String> parts = new LinkedHashMap<>();
        try {
            parts.putAll(Splitter.on(';')
                    .omitEmptyStrings()
                    .withKeyValueSeparator('=')
                    .split(Ascii.toUpperCase(source.value()).replace(" ", "")));
            parts.entrySet()
                    .removeIf(part ->
                            part.getKey().startsWith("X-") || part.getValue().isEmpty());
            checkArgument(!parts.containsKey("RSCALE") && Integer.parseInt(parts.getOrDefault("INTERVAL", "1")) > 0);
            count = Integer.parseInt(Objects.requireNonNullElse(parts.remove("COUNT"), "0"));
            String last = parts.remove("UNTIL");
            Stamp end = last == null ? null : Stamp.of(source, last);
            until = end != null && origin.isDate() && end.zone().equals(Stamp.UTC) ? lastDay(end) : end;
            parts.putIfAbsent("WKST", "MO");
            String period = parts.getOrDefault("FREQ", "");
            Predicate<LocalDateTime> inMonth = limit(parts, "BYMONTH", !period.matches("YEARLY|MONTHLY"), month -> {
                Month own = Month.of(Integer.parseInt(month));
                return start -> start.getMonth() == own;
            });
            admitted = inMonth.and(limit(parts, "BYDAY", period.matches("HOURLY|MINUTELY|SECONDLY"), day -> {
                checkArgument(day.length() == 2);
                return start -> start.getDayOfWeek().name().startsWith(day);
            }));
            pattern = new Recur<>(Joiner.on(';').withKeyValueSeparator('=').join(parts));
        } catch (IllegalArgumentException | IndexOutOfBoundsException | DateTimeException unknown) {
            throw unreadable();
        }
    }

    /** Programs end a series of days at the first or the last second of its last day, in a zone that they do not name. */
    private static Stamp lastDay(Stamp end) {
        LocalDateTime midnight = end.local().getSecond() == 59 ? end.local().minusDays(1) : end.local();
        return new Stamp(midnight.plusHours(12), true, "");
    }

    /** Takes a part that only limits the starts from the library, which judges a week by one of its days, and loses hours. */
    private static Predicate<LocalDateTime> limit(
            Map<String, String> parts, String name, boolean limits, Function<String, Predicate<LocalDateTime>> test) {
        String values = limits ? parts.remove(name) : null;
        return values == null
                ? start -> true
                : Splitter.on(',')
                        .splitToStream(values)
                        .map(test)
                        .reduce(Predicate::or)
                        .orElseThrow();
    }

    private BadRecord unreadable() {
        return new BadRecord("the RRULE " + quote(source.value()) + " is no rule of RFC 5545");
    }

    boolean isEndless() {
        return count <= 0 && (until == null || until.local().isAfter(first.plusYears(ENDLESS_YEARS)));
    }

    /** Returns its starts after the first, which always counts. An endless rule stops after {@code lastDay}. */
    List<LocalDateTime> laterStarts(Zone zone, LocalDate lastDay) {
        Stamp last =
                until != null && (!isEndless() || until.local().toLocalDate().isBefore(lastDay))
                        ? until
                        : new Stamp((count > 0 ? LocalDate.of(9999, 12, 31) : lastDay).atStartOfDay(), true, "");
        LocalDateTime end = last.isDate() ? last.local().with(LocalTime.MAX) : last.local();
        boolean utc = last.zone().equals(Stamp.UTC);
        List<LocalDateTime> starts = new ArrayList<>();
        try {
            // Without a filter, the iterator of the library's stream ends at the first start that it passes over.
            Iterator<LocalDateTime> all = pattern.getDatesAsStream(first, first, end.plusDays(1), -1)
                    .filter(first::isBefore)
                    .iterator();
            for (int tried = 0; starts.size() != count - 1 && starts.size() < MOST_STARTS && all.hasNext(); tried++) {
                LocalDateTime start = all.next();
                if (utc ? zone.at(start).isAfter(end.toInstant(ZoneOffset.UTC)) : start.isAfter(end)) {
                    break;
                }
                if (tried > MOST_TRIES) {
                    throw new BadRecord("the RRULE " + quote(source.value()) + " is too fine for its length");
                }
                if (admitted.test(start)) {
                    starts.add(start);
                }
            }
        } catch (DateTimeException | IllegalArgumentException | ArithmeticException impossible) {
            throw unreadable();
        }
        if (starts.size() == MOST_STARTS) {
            throw new BadRecord("the series has more than the limit of 65,536 occurrences"
                    + (isEndless() ? "; give an earlier --until" : ""));
        }
        return starts;
    }
}
