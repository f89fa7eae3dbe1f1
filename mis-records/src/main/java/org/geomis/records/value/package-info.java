/** Numbers, dates, times and durations, as people write them. */
@NullMarked
package org.geomis.records.value;

import org.jspecify.annotations.NullMarked;
