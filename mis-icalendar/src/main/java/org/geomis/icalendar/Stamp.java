package org.geomis.icalendar;

import static org.geomis.formats.Refusal.quote;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geomis.formats.BadRecord;

/**
 * A date, or a date and time, as it is written.
 *
 * @param zone a TZID, {@link #UTC}, or empty for a date and for a floating time
 */
record Stamp(LocalDateTime local, boolean isDate, String zone) {
    static final String UTC = "Z";

    private static final Pattern FORM =
            Pattern.compile("(?i)(\\d{4})-?(\\d\\d)-?(\\d\\d)(?:T(\\d\\d):?(\\d\\d):?(\\d\\d)?(Z)?|Z)?");

    static Stamp of(Property property) {
        return of(property, property.value());
    }

    /** Reads one of the values of a property. */
    static Stamp of(Property property, String text) {
        Matcher form = FORM.matcher(text);
        try {
            if (form.matches()) {
                int[] parts = IntStream.rangeClosed(1, 6)
                        .map(part -> Integer.parseInt(Objects.requireNonNullElse(form.group(part), "0")))
                        .toArray();
                LocalDate day = LocalDate.of(parts[0], parts[1], parts[2]);
                boolean isDate = form.group(4) == null;
                // A leap second counts as the one before it.
                LocalDateTime local = text.matches(".*T240000Z?")
                        ? day.plusDays(1).atStartOfDay()
                        : day.atTime(parts[3], parts[4], parts[5] == 60 ? 59 : parts[5]);
                return new Stamp(local, isDate, isDate ? "" : form.group(7) != null ? UTC : property.parameter("TZID"));
            }
        } catch (DateTimeException impossible) {
            throw new BadRecord(property.name() + " is " + quote(text) + ", and there is no such time");
        }
        throw new BadRecord(
                property.name() + " is " + quote(text) + ", which is no date or time such as 20270301T093000");
    }
}
