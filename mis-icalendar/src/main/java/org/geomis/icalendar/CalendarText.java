package org.geomis.icalendar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.geomis.formats.Refusal.quote;
import static org.geomis.formats.Refusal.refuseIf;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Utf8;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geomis.formats.Bytes;
import org.geomis.formats.Refusal;
import org.jspecify.annotations.Nullable;

/** The components of a file, each with its own bytes. A library's model of them would be written with other parameters and folds. */
final class CalendarText {
    static final String BYTE_ORDER_MARK = "\357\273\277";
    static final int MOST_BYTES = 1 << 30;

    /** A line with those that continue it, and its end. */
    static final Pattern LINE = Pattern.compile("(?!\\z)((?:[^\r\n]++|(?>\r*+\n|\r)[ \t])*+)(\r*+\n|\r|\\z)");

    private static final Pattern FOLD = Pattern.compile("[\r\n]++[ \t]");

    final List<Component> calendars = new ArrayList<>();
    final String lineEnd;
    private final byte[] bytes;

    CalendarText(byte[] bytes, String file) {
        refuseIf(bytes.length > MOST_BYTES, "the calendar is larger than the limit of 1 GiB");
        this.bytes = bytes;
        String text = new String(bytes, ISO_8859_1);
        lineEnd = text.contains("\r") ? "\r\n" : "\n";
        Component open = null;
        long number = 1;
        for (Matcher line = LINE.matcher(text)
                        .region(text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0, text.length());
                line.find(); ) {
            Property property = parse(line.group(1));
            String kind =
                    property == null ? "" : Ascii.toUpperCase(property.value().length() < 64 ? property.value() : "");
            if (property != null && property.name().equals("BEGIN")) {
                if ((open == null) != kind.equals("VCALENDAR")
                        || (open != null && open.parent != null && kind.equals("VEVENT"))) {
                    throw new Refusal(open == null ? "a calendar starts with BEGIN:VCALENDAR" : unclosed(open))
                            .at(file, number);
                }
                Component child = new Component(kind, number, open, line.start());
                (open == null ? calendars : open.children).add(child);
                open = child;
            } else if (open == null) {
                if (!line.group(1).isBlank()) {
                    throw new Refusal("this line is in no calendar, which starts with BEGIN:VCALENDAR")
                            .at(file, number);
                }
            } else if (property != null && property.name().equals("END")) {
                if (!kind.equals(open.name)) {
                    throw new Refusal(unclosed(open)).at(file, number);
                }
                open.to = line.end();
                open = open.parent;
            } else if (property != null) {
                open.properties.add(property);
            } else if (line.group(1).matches("(?s)(DTSTART|DTEND|DURATION|RDATE|EXDATE|RRULE|RECURRENCE-ID).*")) {
                throw new Refusal(quote(line.group(1)) + " lacks a colon after its name and parameters")
                        .at(file, number);
            }
            number += Math.max(1, CharMatcher.is('\n').countIn(line.group()));
        }
        if (open != null) {
            throw new Refusal("the file is cut off: " + unclosed(open));
        }
        refuseIf(calendars.isEmpty(), "the file has no BEGIN:VCALENDAR");
    }

    private static String unclosed(Component open) {
        return "the " + Refusal.printable(open.name) + " of line " + open.line + " has no END";
    }

    /** Reads a line that has a character for each byte. */
    static @Nullable Property parse(String line) {
        byte[] unfolded = FOLD.matcher(line).replaceAll("").getBytes(ISO_8859_1);
        return Property.parse(new String(unfolded, Utf8.isWellFormed(unfolded) ? UTF_8 : ISO_8859_1));
    }

    int length() {
        return bytes.length;
    }

    Bytes slice(int from, int to) {
        return new Bytes(bytes, from, to - from);
    }
}
