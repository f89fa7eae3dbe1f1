package org.geomis.icalendar;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;

/** A wall clock. A time that it skips or shows twice has the offset from before the change. */
interface Zone {
    Instant at(LocalDateTime local);

    static Zone of(ZoneId id) {
        return local -> local.atZone(id).toInstant();
    }
}
