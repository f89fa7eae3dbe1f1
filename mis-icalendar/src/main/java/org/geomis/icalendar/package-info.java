/** iCalendar, as RFC 5545 has it. */
@NullMarked
package org.geomis.icalendar;

import org.jspecify.annotations.NullMarked;
