package org.geomis;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Primitives;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Order-preserving maps from the JDK's usual endpoint types to doubles. */
@SuppressWarnings("EnumOrdinal") // Enums compare by ordinal.
final class Positions {
    private static final ImmutableMap<Class<?>, ToDoubleFunction<Object>> KNOWN = ImmutableMap.ofEntries(
            known(Number.class, Number::doubleValue),
            Map.entry(Enum.class, constant -> ((Enum<?>) constant).ordinal()),
            known(Instant.class, Positions::seconds),
            known(OffsetDateTime.class, time -> seconds(time.toInstant())),
            known(ZonedDateTime.class, time -> seconds(time.toInstant())),
            known(LocalDateTime.class, time -> seconds(time.toInstant(ZoneOffset.UTC))),
            known(LocalDate.class, date -> (double) date.toEpochDay()),
            known(LocalTime.class, time -> (double) time.toNanoOfDay()),
            known(YearMonth.class, month -> 12.0 * month.getYear() + month.getMonthValue()),
            known(Year.class, Year::getValue),
            known(Duration.class, duration -> seconds(duration.getSeconds(), duration.getNano())));

    private Positions() {}

    static @Nullable ToDoubleFunction<Object> of(Class<?> endpointType) {
        for (Map.Entry<Class<?>, ToDoubleFunction<Object>> entry : KNOWN.entrySet()) {
            if (entry.getKey().isAssignableFrom(Primitives.wrap(endpointType))) {
                return entry.getValue();
            }
        }
        return null;
    }

    private static <T> Map.Entry<Class<?>, ToDoubleFunction<Object>> known(
            Class<T> type, ToDoubleFunction<T> position) {
        return Map.entry(type, value -> position.applyAsDouble(type.cast(value)));
    }

    private static double seconds(Instant instant) {
        return seconds(instant.getEpochSecond(), instant.getNano());
    }

    private static double seconds(long whole, int nanos) {
        return (double) whole + nanos / 1e9;
    }
}
