import org.jspecify.annotations.NullMarked;

/** iCalendar, as a format of the command. */
@NullMarked
module org.geomis.icalendar {
    requires com.google.common;
    requires ical4j.core;
    requires org.geomis.formats;
    requires org.jspecify;
    requires static com.google.auto.service;

    provides org.geomis.formats.Format with
            org.geomis.icalendar.CalendarFormat;
}
