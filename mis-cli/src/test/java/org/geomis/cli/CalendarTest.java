package org.geomis.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.base.Joiner;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.geomis.formats.Options;
import org.geomis.formats.io.Formats;
import org.geomis.records.EntryReader;
import org.geomis.records.reading.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** iCalendar: when events take place, and what is written. In the samples a space ends a line. */
class CalendarTest {
    private static final String OFFICE =
            "BEGIN:VTIMEZONE TZID:Office BEGIN:STANDARD DTSTART:16010101T030000 TZOFFSETFROM:+0200 TZOFFSETTO:+0100 RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10 END:STANDARD"
                    + " BEGIN:DAYLIGHT DTSTART:16010101T020000 TZOFFSETFROM:+0100 TZOFFSETTO:+0200 RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=3 END:DAYLIGHT END:VTIMEZONE";
    private static final String WEEKLY = "UID:w DTSTART:20270301T090000Z DURATION:PT1H RRULE:FREQ=WEEKLY";

    @TempDir
    Path directory;

    private static String calendar(String... events) {
        return Stream.of(events)
                .map(event -> "BEGIN:VEVENT " + event + " END:VEVENT ")
                .collect(joining("", "BEGIN:VCALENDAR VERSION:2.0 " + OFFICE + " ", "END:VCALENDAR "))
                .replace(" ", "\r\n");
    }

    private static List<String> uids(Run run) {
        return run.ok()
                .lines()
                .filter(line -> line.startsWith("UID:"))
                .map(line -> line.substring(4))
                .toList();
    }

    private static String occurrences(String text) {
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(text.getBytes(UTF_8)),
                new ByteArrayOutputStream(),
                new ByteArrayOutputStream(),
                null);
        List<String> found = new ArrayList<>();
        new EntryReader(
                        Options.NONE,
                        Reading.Purpose.RECORDS,
                        new Formats(CalendarTest.class.getClassLoader()),
                        terminal,
                        false)
                .read(
                        "-",
                        null,
                        cursor -> cursor.rows()
                                .occurrences()
                                .forEach(each -> found.add(each.start() + "/" + each.end())));
        return found.stream()
                .sorted()
                .collect(joining(" "))
                .replaceAll("2027-|:00Z|T00:00(?![:\\d])", "")
                .replace(":00", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DTSTART;VALUE=DATE:20270301 | 03-01/03-02
            DTSTART;VALUE=DATE:20270301 DTEND;VALUE=DATE:20270303 | 03-01/03-03
            DTSTART:20270301T090000 | 03-01T09/03-01T09
            DTSTART;TZID=Europe/Oslo:20270321T090000 DURATION:PT1H RRULE:FREQ=WEEKLY;COUNT=2 | 03-21T08/03-21T09 03-28T07/03-28T08
            DTSTART;TZID="Office":20270321T090000 DURATION:PT1H RRULE:FREQ=WEEKLY;COUNT=2 | 03-21T08/03-21T09 03-28T07/03-28T08
            DTSTART;TZID=Office:20270328T023000 | 03-28T01:30/03-28T01:30
            DTSTART;TZID=Office:20271031T023000 | 10-31T00:30/10-31T00:30
            DTSTART;TZID=Office:20270327T120000 DURATION:P1D | 03-27T11/03-28T10
            DTSTART;TZID=Office:20270327T120000 DURATION:PT24H | 03-27T11/03-28T11
            DTSTART;TZID=/example.org/2005/Europe/Oslo:20270301T120000 DTEND;TZID=America/New_York:20270301T120000 | 03-01T11/03-01T17
            DTSTART;TZID=Asia/Tokyo:20270301T080000 RRULE:FREQ=DAILY;UNTIL=20270301T230000Z | 02-28T23/02-28T23 03-01T23/03-01T23
            DTSTART:20270301T090000 RRULE:FREQ=DAILY;UNTIL=20270302 | 03-01T09/03-01T09 03-02T09/03-02T09
            DTSTART:20270301 RRULE:FREQ=DAILY;UNTIL=20270301T230000Z | 03-01/03-02 03-02/03-03
            DTSTART:20270301 RRULE:FREQ=DAILY;UNTIL=20270302T045959Z | 03-01/03-02
            UID:a DTSTART:20270301 + UID:a DTSTART:20270301 + UID:a DTSTART:20270305 | 03-01/03-02 03-05/03-06
            DTSTART:20270131 RRULE:FREQ=MONTHLY;COUNT=3 | 01-31/02-01 03-31/04-01 05-31/06-01
            DTSTART:20270426 RRULE:FREQ=WEEKLY;BYMONTH=4,6;BYDAY=MO,SA;COUNT=2 | 04-26/04-27 06-05/06-06
            DTSTART:20270302 RRULE:FREQ=WEEKLY;BYDAY=MO;COUNT=2 | 03-02/03-03 03-08/03-09
            DTSTART:20240229 RRULE:FREQ=DAILY;BYMONTH=2;BYMONTHDAY=29;COUNT=2 | 2024-02-29/2024-03-01 2028-02-29/2028-03-01
            DTSTART:20270301 RRULE:FREQ=DAILY;COUNT=4 EXDATE:20270301,20270303 | 03-02/03-03 03-04/03-05
            DTSTART:20270301 RRULE:FREQ=DAILY;COUNT=2 EXDATE:20270301T230000Z | 03-01/03-02
            DTSTART;TZID=Office:20270301T090000 RRULE:FREQ=DAILY;COUNT=3 EXDATE:20270302T080000Z EXDATE;VALUE=DATE:20270303 | 03-01T08/03-01T08
            DTSTART:20270301T090000Z DURATION:PT1H RDATE:20270305T100000Z RDATE;VALUE=PERIOD:20270306T100000Z/PT3H | 03-01T09/03-01T10 03-05T10/03-05T11 03-06T10/03-06T13
            UID:a DTSTART:20270301 RRULE:FREQ=DAILY;COUNT=3 + UID:a RECURRENCE-ID:20270302 DTSTART:20270309 + UID:a RECURRENCE-ID:20270303 STATUS:CANCELLED | 03-01/03-02 03-09/03-10
            UID:a RECURRENCE-ID;RANGE=THISANDFUTURE:20270308 DTSTART:20270309 DURATION:P2D + UID:a DTSTART:20270301 RRULE:FREQ=WEEKLY;COUNT=3 | 03-01/03-02 03-09/03-11 03-16/03-18
            UID:a SEQUENCE:2 DTSTART:20270305 + UID:a SEQUENCE:1 DTSTART:20270301 | 03-05/03-06
            UID:a RECURRENCE-ID:20270302 DTSTART:20270309 | 03-09/03-10
            DTSTART:20270301 RRULE:FREQ=YEARLY + DTSTART:20270401 STATUS:CANCELLED | 03-01/03-02 2028-03-01/2028-03-02
            """)
    void eventsTakePlaceAsTheStandardSays(String events, String wanted) {
        assertEquals(wanted, occurrences(calendar(events.split(" \\+ ", -1))));
    }

    @Test
    void rulesGiveTheDaysThatAWalkThroughTheCalendarFinds() {
        Random random = new Random(1);
        for (int round = 0; round < 150; round++) {
            int kind = random.nextInt(3);
            ChronoUnit unit = List.of(ChronoUnit.DAYS, ChronoUnit.WEEKS, ChronoUnit.MONTHS)
                    .get(kind);
            int interval = 1 + random.nextInt(3);
            LocalDate first = LocalDate.of(2030, 1, 1).plusDays(random.nextInt(365));
            List<Integer> months = random.ints(6, 1, 13).distinct().boxed().toList();
            List<String> days = random.ints(2, 0, 7)
                    .distinct()
                    .mapToObj(day -> "MOTUWETHFRSASU".substring(2 * day, 2 * day + 2))
                    .toList();
            LocalDate origin = List.of(first, first.with(DayOfWeek.MONDAY), first.withDayOfMonth(1))
                    .get(kind);
            String wanted = first.datesUntil(LocalDate.of(2032, 1, 1))
                    .filter(day -> day.equals(first)
                            || (unit.between(origin, day) % interval == 0
                                    && months.contains(day.getMonthValue())
                                    && days.contains(day.getDayOfWeek().name().substring(0, 2))))
                    .map(day -> day + "/" + day.plusDays(1))
                    .collect(joining(" "));
            String event = "DTSTART:%s RRULE:FREQ=%s;INTERVAL=%d;BYMONTH=%s;BYDAY=%s;UNTIL=20311231"
                    .formatted(
                            first.toString().replace("-", ""),
                            List.of("DAILY", "WEEKLY", "MONTHLY").get(kind),
                            interval,
                            Joiner.on(',').join(months),
                            String.join(",", days));
            assertEquals(wanted, occurrences(calendar(event)), event);
        }
    }

    @Test
    void aSeriesIsKeptOrDroppedWithItsExceptionsAndCopiedAsItIs() throws IOException {
        String moved =
                "UID:w RECURRENCE-ID:20270308T090000Z DTSTART:20270309T090000Z DURATION:PT1H X-Odd;x=\"a:b\":c BEGIN:VALARM DURATION:P9D END:VALARM";
        String gap = "UID:gap DTSTART:20270308T090000Z DURATION:PT1H";
        String clash = "UID:clash DTSTART:20270309T093000Z DURATION:PT1H";
        Path all = Files.writeString(
                directory.resolve("all"), calendar(WEEKLY + ";COUNT=3 PRIORITY:1", moved, gap, clash + " PRIORITY:9"));
        Path rejected = directory.resolve("rejected.ics");
        Run run = Run.of("", "select", all, "--rejected", rejected);
        assertEquals(calendar(WEEKLY + ";COUNT=3 PRIORITY:1", moved, gap), run.ok());
        assertEquals(calendar("X-MIS-BLOCKED-BY:w " + clash + " PRIORITY:9"), Files.readString(rejected));
        Run.of(run.out(), "verify", all, "-").ok();
        assertEquals(run.out(), Run.of("", "select --together= --id uid", all).ok());
        Run.of("", "select --group locaton", all).refused("locaton");
    }

    @Test
    void anEndlessSeriesIsCutWhereANoteOrTheOptionSays() throws IOException {
        String text = calendar(WEEKLY + " PRIORITY:1", "UID:late DTSTART:20300107T093000Z");
        Run run = Run.select(text, "").says("cut after 2031-01-07", "--until");
        assertEquals(List.of("w"), uids(run));
        Run.of(run.out(), "verify", Files.writeString(directory.resolve("all"), text), "-")
                .ok();
        assertEquals(List.of("w", "late"), uids(Run.select(text, "--until 2030-01-06")));
        assertEquals(List.of("w"), uids(Run.select(text, "--until 2030-01-07")));
        assertEquals(
                run.out(),
                Run.select(text, "", Run.select(text, "--explain").pins().toArray())
                        .ok());
        Run.select("start,end\n1,2\n", "--until 2030-01-07").refused("--until is not for csv");
    }

    @Test
    void wholeDaysAreInTheCalendarsZone() throws IOException {
        String day = "UID:day DTSTART;VALUE=DATE:20270301 PRIORITY:1";
        String text = calendar(day, "UID:night DTSTART;TZID=Asia/Tokyo:20270301T010000 DURATION:PT1H");
        assertEquals(List.of("day"), uids(Run.select(text, "")));
        assertEquals(List.of("day", "night"), uids(Run.select(text, "--zone UTC")));
        Run.of(calendar(day), "verify", Files.writeString(directory.resolve("all"), text), "-")
                .ok();
        String summer =
                calendar("UID:day DTSTART:20270701 PRIORITY:1", "UID:night DTSTART;TZID=Office:20270701T001000");
        assertEquals(List.of("day"), uids(Run.select(summer, "")));
        Run.select(calendar(day, WEEKLY + ";COUNT=2"), "")
                .says("read in UTC", "--zone")
                .ok();
    }

    @Test
    void propertiesAreGroupsAndResourcesAlsoWhereAnExceptionChangesThem() {
        String other =
                "UID:o DTSTART:20270308T090000Z DURATION:PT1H LOCATION:Aula ATTENDEE:mailto:a@x.example ATTENDEE:MAILTO:B@x.example";
        String series = WEEKLY + ";COUNT=2 PRIORITY:1 LOCATION:Attic ATTENDEE;CN=B:mailto:b@x.example";
        assertEquals(List.of("w", "o"), uids(Run.select(calendar(series, other), "--group location")));
        assertEquals(
                List.of("w"), uids(Run.select(calendar(series, other), "--resource location --resource attendee")));
        assertEquals(
                List.of("w", "w"),
                uids(Run.select(
                        calendar(series, other, "UID:w RECURRENCE-ID:20270308T090000Z DURATION:PT1H LOCATION:Aula"),
                        "--group location")));
    }

    @Test
    void aCalendarIsTheObstaclesOfATable() throws IOException {
        Path busy = Files.writeString(
                directory.resolve("busy.ics"), calendar(WEEKLY, "UID:f DTSTART:20290102 TRANSP:TRANSPARENT"));
        String wishes = "id,from,to\na,2029-01-01 09:00,2029-01-01 10:00\nb,2029-01-02 09:00,2029-01-02 10:00\n";
        String options = "--start from --end to --zone UTC --until 2029-12-31 --obstacles " + busy;
        assertEquals(
                List.of(), Run.select(wishes, options).says("--transparent").ids());
        assertEquals(
                List.of("b"),
                Run.select(wishes, options + " --transparent free").ids());
    }

    @Test
    void eachFileSaysWhereItIsCut() throws IOException {
        Path busy = Files.writeString(directory.resolve("busy.ics"), calendar(WEEKLY.replace("2027", "2030")));
        Run.select(calendar(WEEKLY), "--obstacles", busy)
                .says("after 2028-03-01", "after 2031-03-01")
                .ok();
    }

    @Test
    void lanesAreWrittenOnceAndRefuseASeries() throws IOException {
        String text = calendar("UID:a DTSTART:20270301", "UID:b DTSTART:20270301");
        String twice =
                Run.select(Run.select(text, "--lanes 2").ok(), "--lanes 2").ok();
        assertEquals(
                List.of("X-MIS-LANE:1", "X-MIS-LANE:2"),
                twice.lines().filter(line -> line.startsWith("X-")).sorted().toList());
        Run.of(twice, "verify --lanes 2", Files.writeString(directory.resolve("all"), text), "-")
                .ok();
        Run.select(calendar(WEEKLY + ";COUNT=2"), "--lanes 2").refused("--lanes takes objects of one part");
    }

    @Test
    void aFoldMayCutACharacter() throws IOException {
        byte[] bytes = calendar(
                        "UID:a DTSTART:20270301 LOCATION:\303 \t\274", "UID:b DTSTART:20270301 LOCATION:\303\274")
                .getBytes(ISO_8859_1);
        Run.of(bytes, "select - --group location").says("1 of 2").ok();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SUMMARY:a | has no DTSTART
            DTSTART:20270230 | no such time
            DTSTART:20270302 DTEND:20270301 | ends before it starts
            DTSTART;TZID=Atlantis:20270301T090000 | is unknown
            DTSTART:20270301 RRULE:FREQ=OFTEN | is no rule
            DTSTART:20270301T090000 RRULE:FREQ=SECONDLY | limit of 65,536
            DTSTART:20270301 DURATION:-P1D | is negative
            """)
    void aBadEventIsNamedOrSkipped(String event, String cause) {
        String text = calendar(event, "UID:good DTSTART:20270301");
        Run.select(text, "").refused("line 18", cause);
        assertEquals(
                calendar("UID:good DTSTART:20270301"),
                Run.select(text, "--skip-invalid").ok());
    }

    @Test
    void aCutFileIsRefused() {
        Run.select(calendar(WEEKLY).replace("END:VCALENDAR", ""), "--skip-invalid")
                .refused("cut off");
        Run.select(calendar(WEEKLY, WEEKLY).replaceFirst("END:VEVENT", ""), "").refused("VEVENT of line 18 has no END");
    }
}
