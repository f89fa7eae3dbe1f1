package org.geomis.records.value;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * A date, a time or both, as written. One field may give a part of it and another the rest.
 *
 * @param seconds since midnight, of the date or of a first day, so they may exceed a day's
 */
public record Moment(
        @Nullable LocalDate date,
        @Nullable BigDecimal seconds,
        @Nullable ZoneId zone) {
    static final int SECONDS_A_DAY = 86_400;

    /** Returns the start of a day that is known only by how many come before it. */
    static Moment ofDay(long before) {
        return new Moment(null, BigDecimal.valueOf(before * SECONDS_A_DAY), null);
    }

    /** Returns whether this is a time without a date. */
    public boolean isClock() {
        return date == null;
    }

    /** Returns whether this is a date without a time. */
    public boolean isWholeDate() {
        return date != null && seconds == null;
    }

    /** Returns whether there is a time, and not the midnight that programs write after a mere date. */
    public boolean isPastMidnight() {
        return seconds != null && seconds.signum() != 0;
    }

    /** Returns this time on the day of another moment, and in its zone if this has none. */
    public Moment on(Moment day) {
        return day.date != null
                ? new Moment(day.date, seconds, zone == null && day.isPastMidnight() ? day.zone : zone)
                : new Moment(null, secondsOrZero().add(day.secondsOrZero()), zone);
    }

    /** Returns the same time some days later. */
    public Moment plusDays(long days) {
        return date != null ? new Moment(date.plusDays(days), seconds, zone) : on(ofDay(days));
    }

    BigDecimal secondsOrZero() {
        return seconds == null ? BigDecimal.ZERO : seconds;
    }
}
