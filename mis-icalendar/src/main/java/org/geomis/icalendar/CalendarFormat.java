package org.geomis.icalendar;

import static org.geomis.formats.FileOptions.ENCODING;
import static org.geomis.formats.FileOptions.FORMAT;
import static org.geomis.formats.Refusal.refuseIf;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.nio.file.Files;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import org.geomis.formats.Decisions;
import org.geomis.formats.Expectation;
import org.geomis.formats.Format;
import org.geomis.formats.Input;
import org.geomis.formats.Option;
import org.geomis.formats.Refusal;
import org.geomis.formats.Rows;

/** iCalendar. Each event is a row, and the events of a series are joined by their UID. */
@AutoService(Format.class)
public final class CalendarFormat implements Format {
    /** What an event is that its calendar shows as free time. */
    enum Transparent {
        BUSY,
        FREE
    }

    static final Option<LocalDate> UNTIL =
            Option.of("--until", "DATE", "The last day of a calendar's endless series.", CalendarFormat::date);
    static final Option<Transparent> TRANSPARENT = Option.oneOf(
            "--transparent", Transparent.class, "What events count as that a calendar shows as free (default: busy).");

    private static final String BEGIN = "BEGIN:VCALENDAR";

    public CalendarFormat() {}

    private static LocalDate date(String text) {
        try {
            refuseIf(text.startsWith("+"), "it must be a date before the year 10000");
            return LocalDate.parse(text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3"));
        } catch (DateTimeException other) {
            throw new Refusal("it must be a date such as 2027-06-30");
        }
    }

    @Override
    public List<String> names() {
        return List.of("ics");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(UNTIL, TRANSPARENT);
    }

    @Override
    public void recognize(Clue clue, Input input, Decisions decisions, Expectation expected) throws IOException {
        if ((clue == Clue.FIRST_BYTES && startsPlainly(input))
                || (clue == Clue.FIRST_LINES && input.firstRecord().strip().equalsIgnoreCase(BEGIN))) {
            decisions.fill(FORMAT, "ics", "the file starts with " + BEGIN);
        } else if (clue == Clue.NAME && input.isNamed("ics|ical")) {
            decisions.fill(FORMAT, "ics", "the file's name");
        }
    }

    private static boolean startsPlainly(Input input) {
        return input.startsWith(BEGIN) || input.startsWith(CalendarText.BYTE_ORDER_MARK + BEGIN);
    }

    @Override
    public Rows open(String name, Input input, Decisions decisions, Expectation expected) throws IOException {
        // Some programs fold a line in the middle of a character, so that the file is no valid text.
        byte[] bytes = startsPlainly(input) && !decisions.stated().has(ENCODING)
                ? Files.readAllBytes(input.file(CalendarText.MOST_BYTES))
                : input.text().readNBytes(CalendarText.MOST_BYTES + 1);
        return new EventRows(new CalendarText(bytes, input.name()), decisions);
    }
}
