/** The near-optimal engine, its guard and its upper bound. Internal: reached through their services alone. */
@NullMarked
package org.geomis.augmenting;

import org.jspecify.annotations.NullMarked;
